import { join } from 'node:path';
import type { Bucket } from '../../functions/aws/bucket.ts';
import { inboxKey } from '../../functions/state/keys.ts';
import { newestResults } from '../../functions/state/status.ts';
import { csvFormat, recordsCsv } from '../../jobs/results/cells.ts';
import { ALERT_COLUMNS, readAlerts, type Alert } from '../../jobs/results/read-alerts.ts';
import { folderSink } from '../../node/folder-sink.ts';
import { counted } from '../../reports/numbers.ts';
import { FileError } from '../../tabular/errors.ts';
import { PLAIN_CSV } from '../../tabular/layout.ts';
import { printable, textTable, warn, writeJsonLines, writeOut } from '../terminal.ts';
import { alertsOf, assuranceOf } from './assurance.ts';
import type { Entry } from './entries.ts';

export interface AlertOptions {
  readonly json?: boolean;
  readonly out?: string;
  readonly wait?: boolean;
}

type FileAlert = Alert & { readonly file: string };

const COLUMNS = ['file', ...ALERT_COLUMNS] as const;
const LISTED_ALERTS = 500;
async function* alertsIn(bucket: Bucket, entries: readonly Entry[]): AsyncIterable<FileAlert[]> {
  for (const { input, stored } of entries) {
    if (!alertsOf(stored)?.rows) continue;
    const key = newestResults(stored)?.keys['alerts.csv'] ?? '';
    const object = await bucket.head(key);
    if (!object) throw new FileError(`${inboxKey(input)} has alerts, but their list ${key} is gone`);
    for await (const batch of readAlerts(bucket.source(key, object))) {
      yield batch.map((alert) => ({ file: inboxKey(input), ...alert }));
    }
  }
}

const cellsOf = (alert: FileAlert): string[] => COLUMNS.map((name) => alert[name]);

async function printTable(alerts: AsyncIterable<FileAlert[]>, count: number): Promise<void> {
  const rows: string[][] = [];
  for await (const batch of alerts) {
    if (rows.push(...batch.slice(0, LISTED_ALERTS - rows.length).map(cellsOf)) === LISTED_ALERTS) break;
  }
  const more = count > rows.length ? `and ${count - rows.length} more, which --json or --out gives\n` : '';
  if (rows.length > 0) await writeOut(`${textTable(COLUMNS, rows)}\n${more}\n`);
}

/** Gives the exit status: 1 if there is an alert, or accepted results that have not been checked. */
export async function showAlerts(
  bucket: Bucket,
  path: string | undefined,
  { json, out, wait }: AlertOptions,
): Promise<0 | 1> {
  const { entries, unchecked, pending, remarks } = await assuranceOf(bucket, path, wait !== false);
  if (path !== undefined && entries.length === 0) throw new FileError(`the inbox has no schedule in ${path}`);
  warn([...unchecked, ...pending, ...remarks]);
  const open = unchecked.length + pending.length;
  const count = entries.reduce((sum, { stored }) => sum + (alertsOf(stored)?.rows ?? 0), 0);
  if (json) for await (const batch of alertsIn(bucket, entries)) await writeJsonLines(batch);
  else {
    await printTable(alertsIn(bucket, entries), count);
    const files = entries.filter(({ stored }) => stored?.accepted).length;
    console.log(
      `${count > 0 ? counted(count, 'alert') : 'No alerts'} in the ${counted(files, 'file')} with accepted results${open > 0 ? `, but ${open} could not be checked` : ''}.`,
    );
  }
  if (out !== undefined) {
    await folderSink(out, []).write(
      'alerts.csv',
      recordsCsv(COLUMNS, alertsIn(bucket, entries), csvFormat(PLAIN_CSV, true)),
    );
    console.log(printable(`Saved in ${join(out, '/')}: alerts.csv`));
  }
  return count + open > 0 ? 1 : 0;
}
