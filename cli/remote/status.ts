import type { Bucket } from '../../functions/aws/bucket.ts';
import { INBOX, inboxKey } from '../../functions/state/keys.ts';
import { STATUS_FORMAT, statusCodec, type Status } from '../../functions/state/status.ts';
import { FileError } from '../../tabular/errors.ts';
import { textTable, warn, writeOut } from '../terminal.ts';
import { download } from './download.ts';
import { entriesAt, entriesUnder, entryNamed, isFolder, stateOf, type Entry } from './entries.ts';
import { outcomeText, showHistory, timeText } from './history.ts';
import { catalogueWarnings, strayWarnings } from './overlooked.ts';

export interface StatusOptions {
  readonly table?: boolean;
  readonly json?: boolean;
  readonly out?: string;
  readonly history?: boolean;
  readonly job?: string;
}

function details(status: Status): string {
  const { done, total } = status.progress;
  if (status.state !== 'running') return outcomeText(status);
  return total > 0 ? `${done} of ${total} steps` : 'being read';
}

function jsonLine(entry: Entry): string {
  const { input, status, fault: reason = null } = entry;
  const standIn = { format_version: STATUS_FORMAT, state: stateOf(entry), input: inboxKey(input), reason };
  return `${status ? statusCodec.encode(status) : JSON.stringify(standIn)}\n`;
}

function table(entries: readonly Entry[]): string {
  const rows = entries.map((entry) => {
    const { input, status, fault = '' } = entry;
    const [updated, detail] = status ? [timeText(status.updated_at), details(status)] : ['', fault];
    return [inboxKey(input), stateOf(entry), updated, detail];
  });
  return `${rows.length > 0 ? textTable(['file', 'state', 'updated', 'details'], rows) : 'There is no job to show.'}\n`;
}

/** Gives the exit status. */
async function showEntries(entries: readonly Entry[], json: boolean | undefined): Promise<0 | 1> {
  await writeOut(json ? entries.map(jsonLine).join('') : table(entries));
  const needsAttention = ({ status, fault }: Entry): boolean =>
    fault !== undefined ||
    status?.state === 'failed' ||
    (status?.state === 'done' && status.results?.counts.ok !== status.rows);
  return entries.some(needsAttention) ? 1 : 0;
}

async function showFile(bucket: Bucket, entry: Entry, options: StatusOptions): Promise<0 | 1> {
  const { input, status } = entry;
  if (options.history || options.job !== undefined) return showHistory(bucket, entry, options);
  if (options.out === undefined) return showEntries([entry], options.json);
  if (!status?.results) throw new FileError(`${inboxKey(input)} has no results; it is ${stateOf(entry)}`);
  return download(bucket, status.results, options.out, []);
}

/** Gives the exit status: 1 if a job that it shows has failed or has a row that is not `ok`. */
export async function showStatus(bucket: Bucket, path: string | undefined, options: StatusOptions): Promise<0 | 1> {
  const { table: isTable, json } = options;
  if (path !== undefined && !isFolder(path)) return showFile(bucket, await entryNamed(bucket, path, isTable), options);
  const forOneFile = (['out', 'history', 'job'] as const).find((name) => options[name] !== undefined);
  if (forOneFile) throw new FileError(`--${forOneFile} needs a file's path`);
  if (path !== undefined || isTable)
    return showEntries(await entriesAt(bucket, path, isTable ? 'tables' : 'schedules'), json);

  const entries = await entriesUnder(bucket, INBOX);
  const pins = entries.map(({ stored }) => stored?.catalogues ?? {});
  warn([...(await strayWarnings(bucket)), ...(await catalogueWarnings(bucket, pins))]);
  return showEntries(entries, json);
}
