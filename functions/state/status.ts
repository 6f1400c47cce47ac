import { randomUUID } from 'node:crypto';
import * as z from 'zod';
import { storedJson } from '../../jobs/steps/codec.ts';
import { ENGINE_VERSION } from '../../jobs/steps/version.ts';
import type { Bucket, Head } from '../aws/bucket.ts';
import { readDocument, updateDocument } from './document.ts';
import { statusKey, type Input } from './keys.ts';
import { acceptedAsFirst, acceptedSchema, resultsSchema, type Results } from './results.ts';

/** The version of each catalogue that a file names: a snapshot's hash, or `null` where there is no such catalogue. */
export const pinsSchema = z.record(z.string(), z.string().nullable());

export type Pins = z.infer<typeof pinsSchema>;

const statusSchema = z.object({
  state: z.enum(['running', 'done', 'failed']),
  input: z.string(),
  reason: z.string().nullable(),
  /** Steps, once the file is cut: one a chunk, or two where it has groups. */
  progress: z.object({ done: z.number(), total: z.number() }),
  rows: z.number().nullable(),
  job: z.string().nullable(),
  /** Only when `done`, so that those of an older upload cannot be taken for them. */
  results: resultsSchema.nullable(),
  /** The results that were current before this run. */
  earlier_results: resultsSchema.nullable(),
  /** What every job of the file is held against. */
  accepted: acceptedSchema.nullable().default(null),
  engine_version: z.string(),
  catalogues: pinsSchema,
  upload: z.object({ etag: z.string(), stamp: z.string() }),
  /** One attempt at a job. Messages of any other run are dropped. */
  run: z.string(),
  /** Nobody is waiting for this run, so its steps go to the `refresh` queue. */
  background: z.boolean().default(false),
  /** Every chunk is on the queue. */
  dispatched: z.boolean(),
  /** The run's end is in the history, and has been sent to the event bus. */
  announced: z.boolean().default(false),
  started_at: z.iso.datetime(),
  updated_at: z.iso.datetime(),
});

/** The content of status.json. */
export type Status = z.infer<typeof statusSchema>;

export const STATUS_FORMAT = 1;

/** In a status from before results were accepted, the newest count as the first. */
function withAccepted(status: Status): Status {
  const accepted = status.accepted ?? acceptedAsFirst(status.results) ?? acceptedAsFirst(status.earlier_results);
  return { ...status, accepted };
}

export const statusCodec = storedJson('status.json', STATUS_FORMAT, statusSchema.transform(withAccepted));

/** The newest results that the file has, though a later job may be running or have failed. */
export const newestResults = (status: Status | undefined): Results | null =>
  status?.results ?? status?.earlier_results ?? null;

/** Why the accepted results have not been checked by the run that has ended, and will not be until someone acts. */
export function whyUnchecked({ state, reason, results, accepted }: Status): string | undefined {
  if (!accepted) return undefined;
  if (state === 'failed') return `its newest job failed: ${reason}`;
  const isLost = results && results.job !== accepted.job && !results.alerts;
  return isLost ? `the results of its accepted job ${accepted.job} are gone or damaged; accept another` : undefined;
}

export function newRun(upload: Head, before: Status | undefined): Status {
  const now = new Date().toISOString();
  const isSameUpload = before?.upload.etag === upload.etag && before.upload.stamp === upload.stamp;
  return {
    state: 'running',
    input: upload.key,
    reason: null,
    progress: { done: 0, total: 0 },
    rows: null,
    job: null,
    results: null,
    earlier_results: newestResults(before),
    accepted: before?.accepted ?? null,
    engine_version: ENGINE_VERSION,
    catalogues: {},
    upload: { etag: upload.etag, stamp: upload.stamp },
    run: randomUUID(),
    background: isSameUpload && (before.state !== 'running' || before.background),
    dispatched: false,
    announced: false,
    started_at: now,
    updated_at: now,
  };
}

export const isRunning = (status: Status | undefined, run: string): status is Status =>
  status?.run === run && status.state === 'running';

/**
 * A run whose chunks are not all queued. It may not name its catalogues yet, and may have no message left to finish it.
 */
export const isUnsplit = ({ state, dispatched }: Status): boolean => state === 'running' && !dispatched;

export const changed = (status: Status, change: Partial<Status>): Status => ({
  ...status,
  ...change,
  updated_at: new Date().toISOString(),
});

export function readStatus(bucket: Bucket, input: Input): Promise<Status | undefined> {
  return readDocument(bucket, statusKey(input), statusCodec);
}

export function updateStatus(
  bucket: Bucket,
  input: Input,
  change: (current: Status | undefined) => Status | undefined | Promise<Status | undefined>,
): Promise<Status | undefined> {
  return updateDocument(bucket, statusKey(input), statusCodec, change);
}

/** Has no effect once the run has ended or another has taken its place. */
export function updateRun(
  bucket: Bucket,
  input: Input,
  run: string,
  change: (current: Status) => Partial<Status>,
): Promise<Status | undefined> {
  return updateStatus(bucket, input, (status) =>
    isRunning(status, run) ? changed(status, change(status)) : undefined,
  );
}
