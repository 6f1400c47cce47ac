import { readAlerts, type Alert } from '../../jobs/results/read-alerts.ts';
import { shortened } from '../../reports/html.ts';
import type { Bucket } from '../aws/bucket.ts';
import type { Alerts, Results } from '../state/results.ts';

const LISTED = 10;
const LISTED_CHARACTERS = 80;

/** Nothing where there is no such file. */
async function* alertsAt(bucket: Bucket, key: string | undefined): AsyncIterable<readonly Alert[]> {
  const stored = key === undefined ? undefined : await bucket.head(key);
  if (stored) yield* readAlerts(bucket.source(stored.key, stored));
}

const identityOf = ({ id, earlier_choice, profile_before }: Alert): string =>
  JSON.stringify([id, earlier_choice, profile_before]);

/** The alerts at `key` that `before` did not have. Rows may share an id, so they are counted. */
export async function newAlerts(
  bucket: Bucket,
  key: string,
  before: Results | null,
): Promise<Pick<Alerts, 'new_rows' | 'first_new'>> {
  const told = new Map<string, number>();
  for await (const batch of alertsAt(bucket, before?.alerts?.rows ? before.keys['alerts.csv'] : undefined)) {
    for (const identity of batch.map(identityOf)) told.set(identity, (told.get(identity) ?? 0) + 1);
  }
  const found = { new_rows: 0, first_new: [] as Alert[] };
  for await (const batch of alertsAt(bucket, key)) {
    for (const alert of batch) {
      const times = told.get(identityOf(alert));
      if (times) told.set(identityOf(alert), times - 1);
      else if (++found.new_rows <= LISTED)
        found.first_new.push({ ...alert, id: shortened(alert.id, LISTED_CHARACTERS) });
    }
  }
  return found;
}
