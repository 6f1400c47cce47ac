import { join } from 'node:path';
import type { Bucket } from '../../functions/aws/bucket.ts';
import type { CatalogueStatus } from '../../functions/state/catalogue-status.ts';
import { inboxKey } from '../../functions/state/keys.ts';
import type { Alerts } from '../../functions/state/results.ts';
import { newestResults, type Status } from '../../functions/state/status.ts';
import { isBuiltInName } from '../../catalogue/built-in.ts';
import { csvFormat } from '../../jobs/results/cells.ts';
import { ALERT_COLUMNS, readAlerts, type Alert } from '../../jobs/results/read-alerts.ts';
import { folderSink } from '../../node/folder-sink.ts';
import { FileError } from '../../tabular/errors.ts';
import { printable, textTable, warn, writeJsonLines, writeOut } from '../terminal.ts';
import { entriesAt, type Entry } from './entries.ts';
import { catalogueStatuses } from './overlooked.ts';

type FileAlert = Alert & { readonly file: string };

const COLUMNS = ['file', ...ALERT_COLUMNS] as const;
const LISTED_ALERTS = 500;
const PLAIN_CSV = { container: 'csv', encoding: 'utf-8', separator: ',', decimalMark: '.', lineEnd: '\n' } as const;

/** What a file's newest results found, if they were held against the results that are accepted now. */
function alertsOf(stored: Status | undefined): Alerts | undefined {
  const alerts = newestResults(stored)?.alerts;
  return alerts?.accepted_job === stored?.accepted?.job ? alerts : undefined;
}

/** Why a file may have alerts that nothing will show until someone acts. */
function whyUnchecked({ status, fault }: Entry): string | undefined {
  if (!status?.accepted) return fault;
  const { state, reason, results, accepted } = status;
  if (state === 'failed') return `its newest job failed: ${reason}`;
  const isGone = results && results.job !== accepted.job && !alertsOf(status);
  return isGone ? `the files of its accepted job ${accepted.job} are gone; accept another` : undefined;
}

function isPending({ status, stored }: Entry, catalogues: ReadonlyMap<string, CatalogueStatus>): boolean {
  if (!stored?.accepted) return false;
  if (status?.state !== 'done') return true;
  return Object.entries(status.catalogues).some(([name, hash]) => {
    const inUse = catalogues.get(name)?.in_use;
    // The version of a built-in catalogue is the deployment's, which may not be this command's.
    return inUse !== undefined && inUse !== hash && (inUse !== null || !isBuiltInName(name));
  });
}

function warningsOf(entry: Entry, catalogues: ReadonlyMap<string, CatalogueStatus>): string[] {
  const [file, why, dropped] = [inboxKey(entry.input), whyUnchecked(entry), alertsOf(entry.stored)?.dropped_rows];
  return [
    why && `The accepted results of ${file} are not checked: ${why}`,
    !why && isPending(entry, catalogues) && `${file} is being sized again, and may get more alerts.`,
    dropped && `${file} no longer has ${dropped} of its accepted rows, so they are not checked.`,
  ].filter((warning) => typeof warning === 'string');
}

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

async function* asCsv(alerts: AsyncIterable<FileAlert[]>): AsyncIterable<Uint8Array> {
  const csv = csvFormat(PLAIN_CSV, true);
  yield csv.header(COLUMNS);
  for await (const batch of alerts) yield csv.encode(batch.map((alert) => csv.line(cellsOf(alert))).join(''));
}

async function printTable(alerts: AsyncIterable<FileAlert[]>, count: number): Promise<void> {
  const rows: string[][] = [];
  for await (const batch of alerts) {
    if (rows.push(...batch.slice(0, LISTED_ALERTS - rows.length).map(cellsOf)) === LISTED_ALERTS) break;
  }
  const more = count > rows.length ? `and ${count - rows.length} more, which --json or --out gives\n` : '';
  if (rows.length > 0) await writeOut(`${textTable(COLUMNS, rows)}\n${more}\n`);
}

/** Gives the exit status: 1 if there is an alert, or accepted results that cannot be checked. */
export async function showAlerts(
  bucket: Bucket,
  path: string | undefined,
  { json, out }: { readonly json?: boolean; readonly out?: string },
): Promise<0 | 1> {
  const entries = await entriesAt(bucket, path, 'schedules');
  const catalogues = await catalogueStatuses(bucket);
  warn(entries.flatMap((entry) => warningsOf(entry, catalogues)));
  const count = entries.reduce((sum, { stored }) => sum + (alertsOf(stored)?.rows ?? 0), 0);
  if (json) for await (const batch of alertsIn(bucket, entries)) await writeJsonLines(batch);
  else {
    await printTable(alertsIn(bucket, entries), count);
    const files = entries.filter(({ stored }) => stored?.accepted).length;
    console.log(
      `${count || 'No'} alert${count === 1 ? '' : 's'} in the ${files} file${files === 1 ? '' : 's'} with accepted results.`,
    );
  }
  if (out !== undefined) {
    await folderSink(out, []).write('alerts.csv', asCsv(alertsIn(bucket, entries)));
    console.log(printable(`Saved in ${join(out, '/')}: alerts.csv`));
  }
  return count > 0 || entries.some(whyUnchecked) ? 1 : 0;
}
