import { join } from 'node:path';
import type { Command } from 'commander';
import { compareResults, type Comparison } from '../jobs/compare/compare.ts';
import { csvFormat } from '../jobs/results/cells.ts';
import { changesCsv, isAlert, type Change } from '../jobs/results/change.ts';
import { dialectOfResults } from '../jobs/results/read-results.ts';
import { fileSource } from '../node/file-source.ts';
import { folderSink } from '../node/folder-sink.ts';
import { counted, signed } from '../reports/numbers.ts';
import { FileError } from '../tabular/errors.ts';
import { planFile, withInputOptions, type JobOptions } from './options.ts';
import { textTable, writeJsonLines } from './terminal.ts';

type CompareOptions = Omit<JobOptions, 'out'> & { readonly out?: string; readonly schedule?: string };

const LISTED_CHANGES = 100;

function changesBlock(title: string, changes: readonly Change[]): string | false {
  const outcome = (profile: string, status: string): string =>
    status === 'ok' ? profile : `${profile} (${status || 'absent'})`.trim();
  const rows = changes
    .slice(0, LISTED_CHANGES)
    .map((change) => [
      change.id,
      outcome(change.profile_before, change.status_before),
      outcome(change.profile_after, change.status_after),
      signed(change.mass_difference_kg, 1),
      change.earlier_choice.replaceAll('_', ' '),
    ]);
  const more = changes.length > rows.length ? `\nand ${changes.length - rows.length} more; --out saves them all` : '';
  return (
    rows.length > 0 && `${title}\n${textTable(['id', 'before', 'after', 'kg', 'earlier choice'], rows, ['kg'])}${more}`
  );
}

function printComparison({ changes, mass_difference_kg }: Comparison): void {
  const blocks = [
    changesBlock(
      'The profile chosen earlier no longer passes or is withdrawn (that steel may be on order):',
      changes.filter(isAlert),
    ),
    changesBlock(
      'Changed:',
      changes.filter((change) => !isAlert(change)),
    ),
    `${counted(changes.length, 'row')} changed; tonnage difference ${signed(mass_difference_kg / 1000, 3)} t.`,
    changes.some((change) => change.earlier_choice === 'not_rechecked') &&
      'A lighter answer, or one that follows its group, does not show that the earlier profile still passes. Add --schedule to check it.',
    changes.some((change) => change.earlier_choice === 'no_longer_passes_or_withdrawn') &&
      'Two results cannot show whether a profile fails or is withdrawn, nor always which row of a group it fails. Add --schedule to find out.',
  ];
  console.log(blocks.filter(Boolean).join('\n\n'));
}

async function compare(olderPath: string, newerPath: string, options: CompareOptions): Promise<void> {
  if (!options.schedule && (options.catalogue ?? options.set ?? options.sheet)) {
    throw new FileError('--catalogue, --set and --sheet have an effect only with --schedule');
  }
  const [older, newer] = [await fileSource(olderPath), await fileSource(newerPath)];
  const schedule = options.schedule === undefined ? undefined : await planFile('schedules', options.schedule, options);
  const comparison = await compareResults({ ...older, name: olderPath }, { ...newer, name: newerPath }, schedule);
  const { changes } = comparison;
  process.exitCode = changes.some(isAlert) ? 1 : 0;
  if (options.json) return writeJsonLines(changes);
  printComparison(comparison);
  if (options.out === undefined) return;
  const needsUnicode = changes.some((change) => /\P{ASCII}/u.test(Object.values(change).join()));
  const csv = csvFormat(await dialectOfResults(newer), needsUnicode);
  await folderSink(options.out, [olderPath, newerPath]).write(
    'changes.csv',
    changesCsv(() => [changes], csv),
  );
  console.log(`Saved ${join(options.out, 'changes.csv')}`);
}

export function addCompareCommand(program: Command): void {
  withInputOptions(program.command('compare'))
    .description('list the rows whose profile or status differs between two results')
    .argument('<old>', 'the earlier results.csv')
    .argument('<new>', 'the later results.csv')
    .option('--schedule <file>', "the later run's schedule, to check each earlier choice again")
    .option('--out <dir>', 'also save changes.csv there')
    .option('--json', 'print one JSON object a line, and write no files')
    .action(compare);
}
