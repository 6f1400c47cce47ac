import { availableParallelism } from 'node:os';
import { InvalidArgumentError, type Command } from 'commander';
import { unusedCatalogues } from '../catalogue/in-use.ts';
import type { LocalJob } from '../jobs/in-process.ts';
import { planJob, type JobType } from '../jobs/job.ts';
import { builtInCatalogues } from '../node/built-in.ts';
import { fileSource } from '../node/file-source.ts';
import { tuneForLongRun } from '../node/v8-tuning.ts';
import { aboutFile } from '../tabular/errors.ts';
import { loadCatalogues } from './catalogue-option.ts';
import { progressBar } from './progress.ts';
import { warn } from './terminal.ts';
import { threadedRunner } from './threads.ts';

export interface JobOptions {
  readonly out: string;
  readonly json?: boolean;
  readonly catalogue?: string[];
  readonly set?: Record<string, string>;
  readonly sheet?: string;
  readonly threads?: number;
}

/** Each thread adds up to 100 MB, so more than two must be asked for. */
const USUAL_THREADS = Math.min(availableParallelism(), 2);

const LONG_FILE_BYTES = 1_000_000;

function addSetting(text: string, settings: Record<string, string> = {}): Record<string, string> {
  const match = /^\s*([^=\s]+)\s*=\s*(\S.*?)\s*$/.exec(text);
  if (!match) throw new InvalidArgumentError('Give COLUMN=VALUE.');
  return { ...settings, [match[1].toLowerCase()]: match[2] };
}

export function withInputOptions(command: Command): Command {
  return command
    .option(
      '--catalogue <file>',
      'a catalogue in place of the built-in one; may be repeated',
      (file, files: string[] = []) => [...files, file],
    )
    .option('--set <column=value>', 'a value for empty or absent cells; may be repeated', addSetting)
    .option('--sheet <name>', 'the worksheet of an XLSX file');
}

export function withJobOptions(command: Command): Command {
  return withInputOptions(command)
    .option('--out <dir>', 'where to save the results', 'results')
    .option('--json', 'print one JSON object a line, and write no files');
}

function parseThreads(text: string): number {
  if (!/^[1-9]\d?$/.test(text)) throw new InvalidArgumentError('Give a whole number from 1 to 99.');
  return Number(text);
}

export function withThreadsOption(command: Command): Command {
  return command.option('--threads <count>', 'the most threads to use on a long file', parseThreads, USUAL_THREADS);
}

export async function planFile(type: JobType, path: string, options: Omit<JobOptions, 'out'>): Promise<LocalJob> {
  const catalogues = await loadCatalogues(options.catalogue ?? []);
  const source = await fileSource(path);
  if (source.size > LONG_FILE_BYTES) tuneForLongRun();
  const plan = await aboutFile(path, () => planJob(type, source, { settings: options.set, worksheet: options.sheet }));
  warn(unusedCatalogues(await builtInCatalogues(), catalogues, plan.catalogues));
  return { plan, source, catalogues, runner: threadedRunner(options.threads ?? 1) };
}

export async function withProgress<T>(label: string, job: LocalJob, work: (job: LocalJob) => Promise<T>): Promise<T> {
  const progress = progressBar(label, job.plan.rows);
  try {
    return await work({ ...job, onProgress: progress.update });
  } finally {
    progress.stop();
  }
}
