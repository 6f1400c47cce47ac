import * as z from 'zod';
import { ALERT_COLUMNS } from '../../jobs/results/read-alerts.ts';
import { alertCountsSchema, countsSchema } from '../../jobs/results/tally.ts';

const alertsSchema = alertCountsSchema.extend({
  /** The job that these results were held against. */
  accepted_job: z.string(),
  /** Those of `rows` that the results before did not have. */
  new_rows: z.number(),
  first_new: z.array(z.object(Object.fromEntries(ALERT_COLUMNS.map((name) => [name, z.string()])))),
});

export type Alerts = z.infer<typeof alertsSchema>;

export const resultsSchema = z.object({
  job: z.string(),
  input_sha256: z.string(),
  /** Of the input, its catalogues and the engine: the same fingerprint gives the same results. */
  fingerprint: z.string(),
  /** By file name. Calculation sheets are listed in summary.json. */
  keys: z.record(z.string(), z.string()),
  counts: countsSchema,
  changes: z.object({ rows: z.number(), alerts: z.number(), mass_difference_kg: z.number() }).optional(),
  /** Absent where these results are the accepted ones, or there are none to hold them against. */
  alerts: alertsSchema.optional(),
});

export type Results = z.infer<typeof resultsSchema>;

/** The file by which jobs are compared. A type of job without it has no accepted results. */
export const COMPARED_FILE = 'results.csv';

export const acceptedSchema = z.object({
  job: z.string(),
  /** Not known for a job from before runs were recorded, once two others have followed it. */
  input_sha256: z.string().nullable(),
  /** `null` where they stand as the file's first results. */
  accepted_at: z.iso.datetime().nullable(),
});

/** The results that steel may have been ordered from. */
export type Accepted = z.infer<typeof acceptedSchema>;

/** Nothing can have been ordered from results with no `ok` row, as when the catalogue came after the schedule. */
export function acceptedAsFirst(results: Results | null): Accepted | null {
  if (!results || !(COMPARED_FILE in results.keys) || results.counts.ok === 0) return null;
  return { job: results.job, input_sha256: results.input_sha256, accepted_at: null };
}
