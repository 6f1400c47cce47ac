import { unguarded } from '../../tabular/csv/writer.ts';
import type { ByteSource } from '../../tabular/source.ts';
import { openResults } from './read-results.ts';

export const ALERT_COLUMNS = ['id', 'earlier_choice', 'profile_before', 'profile_after'] as const;

/** A row whose accepted profile is no longer approved. */
export type Alert = Record<(typeof ALERT_COLUMNS)[number], string>;

/** Reads a job's alerts.csv. */
export async function* readAlerts(source: ByteSource): AsyncIterable<readonly Alert[]> {
  const { names, rows } = await openResults(source);
  const alertOf = (cells: readonly string[]): Alert =>
    Object.fromEntries(ALERT_COLUMNS.map((name) => [name, unguarded(cells[names.indexOf(name)] ?? '')])) as Alert;
  for await (const batch of rows()) yield batch.map(({ cells }) => alertOf(cells));
}
