import { host } from '#host';
import { compareResults } from '../jobs/compare/compare.ts';
import { explainRows, partsOf, resultsOf, tableRecordsOf } from '../jobs/in-process.ts';
import { openJob, type JobType, type Summary } from '../jobs/job.ts';
import { sectionProperties, type SectionProperties, type SectionSettings } from '../jobs/section/properties.ts';
import { cataloguesOf, jobOf, sourceOf, type Input, type Options } from './inputs.ts';
import type { Comparison, Explanation, Result, Sized, TableRow, Tables } from './outputs.ts';
import type { LooseRequest, LooseRow, Row } from './row-types.ts';
import type { GivenRow } from './rows.ts';

export type SectionOptions<R = Row> = SectionSettings & Pick<Options<R>, 'catalogues'>;

export interface CompareOptions<R = Row> extends Options<R> {
  /** The later run's schedule. The other options are for reading it. */
  readonly schedule?: Input<R>;
}

/** Sizes a schedule in memory. A bad row comes back as `invalid`; a bad file throws `FileError`. */
export async function size(schedule: Input<LooseRow>, options: Options<LooseRow> = {}): Promise<Sized> {
  const job = await jobOf('schedules', schedule, options);
  const results: Result[] = [];
  for await (const batch of resultsOf(job)) results.push(...(batch as Result[]));
  return { results, warnings: job.warnings };
}

/** Load-span tables, one for each row of the request. */
export async function table(request: Input<LooseRequest>, options: Options<LooseRequest> = {}): Promise<Tables> {
  const job = await jobOf('tables', request, options);
  const { rows, refused } = await tableRecordsOf(job);
  return { rows: rows as TableRow[], refused, warnings: job.warnings };
}

async function save(
  type: JobType,
  input: Input<GivenRow>,
  folder: string,
  options: Options<GivenRow>,
): Promise<Summary> {
  const job = await jobOf(type, input, options);
  const paths = [input, ...(options.catalogues ?? [])].filter((each) => typeof each === 'string');
  const summary = await openJob(job.plan, job.catalogues).merge(partsOf(job), host.folderSink(folder, paths));
  return { ...summary, warnings: [...new Set([...job.warnings, ...summary.warnings])] };
}

/** Writes the files of `lightspan size`. Rows stream, so the schedule may be of any length. */
export async function sizeToFolder(
  schedule: Input<LooseRow>,
  folder: string,
  options: Options<LooseRow> = {},
): Promise<Summary> {
  return save('schedules', schedule, folder, options);
}

/** Writes the files of `lightspan table`. */
export async function tableToFolder(
  request: Input<LooseRequest>,
  folder: string,
  options: Options<LooseRequest> = {},
): Promise<Summary> {
  return save('tables', request, folder, options);
}

/** Every row with this id. Throws `FileError` if there is none. */
export async function explain(
  schedule: Input<LooseRow>,
  id: string | number,
  options: Options<LooseRow> = {},
): Promise<Explanation[]> {
  const job = await jobOf('schedules', schedule, options);
  const rows = await explainRows(job, String(id));
  return rows.map(({ result, sheet }) => ({ result: result as Result, html: sheet?.html, warnings: job.warnings }));
}

/** Gross and effective properties of one profile. Throws `RowError` for an unknown name or grade. */
export async function section(
  name: string,
  { catalogues, ...settings }: SectionOptions<LooseRow> = {},
): Promise<SectionProperties> {
  return sectionProperties(name, (await cataloguesOf(catalogues)).catalogues, settings);
}

/** What changed between two results.csv. Given the later run's `schedule`, each earlier choice is checked again. */
export async function compare(
  older: Input,
  newer: Input,
  { schedule, ...options }: CompareOptions<LooseRow> = {},
): Promise<Comparison> {
  const idle = Object.entries(options).find(([, value]) => schedule === undefined && value !== undefined)?.[0];
  if (idle) throw new TypeError(`the option ${idle} has no effect without schedule`);
  const job = schedule === undefined ? undefined : await jobOf('schedules', schedule, options);
  return {
    ...(await compareResults(await sourceOf(older), await sourceOf(newer), job)),
    warnings: job?.warnings ?? [],
  };
}
