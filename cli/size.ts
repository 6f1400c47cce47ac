import type { Command } from 'commander';
import { partsOf, resultsOf, type LocalJob } from '../jobs/in-process.ts';
import { openJob } from '../jobs/job.ts';
import { folderSink } from '../node/folder-sink.ts';
import { planFile, withJobOptions, withProgress, withThreadsOption, type JobOptions } from './options.ts';
import { exitStatusOf, printSummary, warnOfStaleFiles } from './summary.ts';
import { warn, writeJsonLines } from './terminal.ts';

async function printResults(job: LocalJob): Promise<0 | 1> {
  warn(job.plan.warnings);
  let allOk = true;
  for await (const results of resultsOf(job)) {
    allOk &&= results.every(({ status }) => status === 'ok');
    await writeJsonLines(results);
  }
  return allOk ? 0 : 1;
}

export async function saveJob(label: string, path: string, job: LocalJob, options: JobOptions): Promise<0 | 1> {
  const sink = folderSink(options.out, [path, ...(options.catalogue ?? [])]);
  const summary = await withProgress(label, job, (shown) =>
    openJob(job.plan, job.catalogues).merge(partsOf(shown), sink),
  );
  warnOfStaleFiles(summary, options.out);
  printSummary(summary, options.out);
  return exitStatusOf(summary);
}

export function addSizeCommand(program: Command): void {
  withThreadsOption(withJobOptions(program.command('size')))
    .description('find the lightest passing section for each row of a schedule')
    .argument('<file>', 'the schedule, as CSV or XLSX')
    .action(async (path: string, options: JobOptions) => {
      const job = await planFile('schedules', path, options);
      process.exitCode = await (options.json
        ? withProgress('Sizing', job, printResults)
        : saveJob('Sizing', path, job, options));
    });
}
