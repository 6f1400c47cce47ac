import * as z from 'zod';
import { changeSchema } from './change.ts';
import { STATUSES } from './core-columns.ts';

/** Lists of rows stop here, so that a report stays small however long the file is. */
export const LISTED_ROWS = 200;
export const UTILISATION_BANDS = 10;

export const countsSchema = z.object({
  ok: z.number(),
  fails: z.number(),
  no_section: z.number(),
  invalid: z.number(),
});

export const listedRowSchema = z.object({
  id: z.string(),
  line: z.number(),
  status: z.enum(STATUSES),
  profile: z.string(),
  total_mass_kg: z.number().nullable(),
  utilisation: z.number().nullable(),
  governing: z.string(),
  message: z.string(),
});

/** What holding a job against the accepted results shows, and what it cannot. */
export const alertCountsSchema = z.object({
  /** Those in alerts.csv. */
  rows: z.number(),
  /** Accepted `ok` rows that the file no longer has. */
  dropped_rows: z.number(),
  /** Rows that are `ok` now, and have no accepted profile. */
  unaccepted_rows: z.number(),
  /** Rows of a revised file that have no id, and were matched by their number. */
  unnamed_rows: z.number(),
  /** Accepted `ok` rows of a revised file whose grades and the like are not stored. */
  unspecified_rows: z.number(),
});

export type AlertCounts = z.infer<typeof alertCountsSchema>;

export const noAlerts = (): AlertCounts => ({
  rows: 0,
  dropped_rows: 0,
  unaccepted_rows: 0,
  unnamed_rows: 0,
  unspecified_rows: 0,
});

/** Masses are whole grams, so that totals do not depend on how the file was cut. */
export const tallySchema = z.object({
  counts: countsSchema,
  profiles: z.array(
    z.object({ kind: z.string(), profile: z.string(), rows: z.number(), pieces: z.number(), grams: z.number() }),
  ),
  /** Rows that are `ok`, in tenths of utilisation. */
  bands: z.array(z.number()),
  governing: z.record(z.string(), z.number()),
  first: z.array(listedRowSchema),
  /** The first rows that are not `ok`, then the first that are and have a message. */
  attention: z.array(listedRowSchema),
  sheets: z.array(z.object({ id: z.string(), file: z.string() })),
  assumptions: z.array(z.string()),
  defaults: z.array(z.string()),
  changes: z
    .object({
      rows: z.number(),
      alerts: z.number(),
      earlierGrams: z.number(),
      firstAlerts: z.array(changeSchema),
      firstOthers: z.array(changeSchema),
    })
    .optional(),
  alerts: z.object({ counts: alertCountsSchema, first: z.array(changeSchema) }).optional(),
});

export type Tally = z.infer<typeof tallySchema>;
export type ListedRow = z.infer<typeof listedRowSchema>;

export const gramsOf = (kilograms: number | null): number => Math.round((kilograms ?? 0) * 1000);

export function emptyTally(): Tally {
  return {
    counts: { ok: 0, fails: 0, no_section: 0, invalid: 0 },
    profiles: [],
    bands: new Array<number>(UTILISATION_BANDS).fill(0),
    governing: {},
    first: [],
    attention: [],
    sheets: [],
    assumptions: [],
    defaults: [],
  };
}

/** A sentence for each way in which rows were not held against an accepted profile of their own. */
export function unheldRows({ dropped_rows, unaccepted_rows, unnamed_rows, unspecified_rows }: AlertCounts): string[] {
  const sentences = [
    [dropped_rows, 'Accepted rows that the file no longer has, and that are not checked'],
    [unaccepted_rows, 'Rows that are ok but have no accepted profile, and so can raise no alert'],
    [unnamed_rows, 'Rows with no id, which were matched by their place and may have been taken for others'],
    [
      unspecified_rows,
      "Accepted rows whose grades and details are not stored, and that were checked with the revision's",
    ],
  ] as const;
  return sentences.flatMap(([count, rows]) => (count > 0 ? `${rows}: ${count}.` : []));
}
