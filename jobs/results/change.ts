import * as z from 'zod';
import { roundTo } from '../../kinds/shared/rounding.ts';
import { recordsCsv, type CsvFormat } from './cells.ts';
import { specificationSchema } from './specifications.ts';

export const earlierResultSchema = z.object({
  line: z.number(),
  status: z.string(),
  profile: z.string(),
  /** Zero unless the row was `ok`. */
  mass: z.number(),
  /** Only where a revision has changed it. */
  specification: specificationSchema.optional(),
  /** What the results chose beside the profile, such as a joint's pitches. */
  layout: specificationSchema.optional(),
});

export type EarlierResult = z.infer<typeof earlierResultSchema>;

/** Steel of these profiles may be on order, so they are listed first. */
const ALERTS = ['no_longer_passes', 'withdrawn', 'no_longer_passes_or_withdrawn', 'cannot_be_checked'] as const;

const earlierChoiceSchema = z.enum([...ALERTS, 'still_passes', 'not_rechecked', '']);

/** What became of the profile of a row that was `ok`; empty for any other row. */
export type EarlierChoice = z.infer<typeof earlierChoiceSchema>;

export const changeSchema = z.object({
  id: z.string(),
  earlier_choice: earlierChoiceSchema,
  profile_before: z.string(),
  profile_after: z.string(),
  status_before: z.string(),
  status_after: z.string(),
  mass_difference_kg: z.number(),
});

/** A row of changes.csv or alerts.csv. */
export type Change = z.infer<typeof changeSchema>;

export type Outcome = Omit<EarlierResult, 'line'>;
type Choice = Pick<Outcome, 'status' | 'profile'>;

/** Of a row that one of two compared results lacks. */
export const ABSENT: Outcome = { status: '', profile: '', mass: 0 };

/** Rows are matched by this. Programs differ in how they save an accent or a space. */
export const comparableId = (id: string): string => id.normalize().replace(/\s+/g, ' ');

export function hasChanged(before: Choice, after: Choice): boolean {
  return before.profile !== after.profile || before.status !== after.status;
}

export function describeChange(id: string, before: Outcome, after: Outcome, earlierChoice: EarlierChoice): Change {
  return {
    id,
    earlier_choice: earlierChoice,
    profile_before: before.profile,
    profile_after: after.profile,
    status_before: before.status,
    status_after: after.status,
    mass_difference_kg: roundTo(after.mass - before.mass, 2),
  };
}

export function isAlert(change: Change): boolean {
  return ALERTS.some((alert) => alert === change.earlier_choice);
}

export const CHANGE_COLUMNS = changeSchema.keyof().options;

/** `changes` is read twice: for the alerts, then for the rest. */
export function changesCsv(
  changes: () => AsyncIterable<readonly Change[]> | Iterable<readonly Change[]>,
  csv: CsvFormat,
): AsyncIterable<Uint8Array> {
  async function* alertsFirst(): AsyncIterable<Change[]> {
    for (const alerts of [true, false]) {
      for await (const batch of changes()) yield batch.filter((change) => isAlert(change) === alerts);
    }
  }
  return recordsCsv(CHANGE_COLUMNS, alertsFirst(), csv);
}
