import pMap, { pMapSkip } from 'p-map';
import { isForbidden, type Bucket } from '../../functions/aws/bucket.ts';
import { UnreadableDocument } from '../../functions/state/document.ts';
import { INBOX, inboxKey, inputAt, type Input } from '../../functions/state/keys.ts';
import { readStatus, type Status } from '../../functions/state/status.ts';
import type { JobType } from '../../jobs/steps/plan.ts';
import { FileError } from '../../tabular/errors.ts';
import { inputNamed } from './connect.ts';
import { strayWarning } from './overlooked.ts';

/** A file of the inbox, and what is known of its job. */
export interface Entry {
  readonly input: Input;
  /** Absent while the latest upload waits on the queue, or where there is a `fault`. */
  readonly status?: Status;
  /** Its status.json, which may still be about an older upload. */
  readonly stored?: Status;
  /** Only its results are left. */
  readonly isDeleted?: boolean;
  /** Why its status.json cannot be read. */
  readonly fault?: string;
}

export const stateOf = ({ status, fault }: Entry): string => status?.state ?? (fault ? 'unreadable' : 'queued');

async function entryOf(bucket: Bucket, input: Input, etag: string | undefined): Promise<Entry> {
  const stored = await readStatus(bucket, input);
  return { input, stored, status: etag === undefined || stored?.upload.etag === etag ? stored : undefined };
}

/** Throws `FileError` if there is neither such a file nor a job of it. */
export async function entryNamed(bucket: Bucket, path: string, isTable: boolean | undefined): Promise<Entry> {
  const input = inputNamed(path, isTable);
  const upload = await bucket.head(inboxKey(input));
  const entry = await entryOf(bucket, input, upload?.etag);
  if (upload || entry.stored) return { ...entry, isDeleted: !upload };
  const key = path.startsWith(INBOX) ? path : INBOX + path;
  const stray = inputAt(key) ? undefined : await bucket.head(key).catch(() => undefined);
  throw new FileError(stray ? strayWarning(key) : `${inboxKey(input)} has no job in ${bucket.name}`);
}

/** One status that cannot be read does not hide the others. */
export function entriesUnder(bucket: Bucket, prefix: string): Promise<Entry[]> {
  return pMap(
    bucket.list(prefix),
    async ({ key, etag }) => {
      const input = inputAt(key);
      if (!input) return pMapSkip;
      return entryOf(bucket, input, etag).catch((error: unknown) => {
        if (!(error instanceof UnreadableDocument)) throw error;
        return { input, fault: error.message };
      });
    },
    { concurrency: 16 },
  ).catch((error: unknown) => {
    if (!isForbidden(error)) throw error;
    const refusal = `S3 refuses to show ${prefix} (${(error as Error).name}).`;
    throw new FileError(`${refusal} If you may use only part of the inbox, name your own folder, with / at its end`);
  });
}

export const isFolder = (path: string): boolean => path.endsWith('/');

/** The file at `path`, the files in that folder, or with no path all those of the type. */
export async function entriesAt(bucket: Bucket, path: string | undefined, type: JobType): Promise<Entry[]> {
  if (path !== undefined && !isFolder(path)) return [await entryNamed(bucket, path, type === 'tables')];
  return entriesUnder(bucket, path?.startsWith(INBOX) ? path : `${INBOX}${type}/${path ?? ''}`);
}
