import pMap, { pMapSkip } from 'p-map';
import { summaryCodec } from '../../jobs/steps/summary.ts';
import type { Bucket } from '../aws/bucket.ts';
import { requireDocument } from './document.ts';
import { historyPrefix, isJobId, jobPrefix, LONGEST_PATH_BYTES, resultsPrefix, type Input } from './keys.ts';
import type { Results } from './results.ts';
import { statusCodec, type Status } from './status.ts';

/** One job of a file. */
export interface PastJob extends Pick<Status, 'job' | 'state' | 'reason' | 'rows' | 'engine_version' | 'catalogues'> {
  readonly updated_at: string;
  readonly results: Pick<Results, 'keys' | 'counts' | 'changes' | 'alerts'> | null;
}

const RECORD_NAME = /^[\da-f-]{36}\.json$/;

/** Keeps the status of a run that has ended. A path that was refused for its length has no room for it. */
export async function recordRun(bucket: Bucket, input: Input, status: Status): Promise<void> {
  if (Buffer.byteLength(input.path) > LONGEST_PATH_BYTES) return;
  await bucket.put(`${historyPrefix(input)}${status.run}.json`, statusCodec.encode(status));
}

/** A job as its own files show it. Nothing if it has not written them all. */
export async function storedJob(bucket: Bucket, input: Input, job: string): Promise<PastJob | undefined> {
  const prefix = jobPrefix(input, job);
  const stored = isJobId(job) ? await bucket.head(`${prefix}summary.json`) : undefined;
  if (!stored) return undefined;
  const summary = await requireDocument(bucket, stored.key, summaryCodec);
  const { rows, engine_version, catalogues, counts, changes, files } = summary;
  const results = { keys: resultKeys(prefix, files), counts, changes };
  const updated_at = stored.modified.toISOString();
  return { job, state: 'done', reason: null, rows, engine_version, catalogues, updated_at, results };
}

/** By file name, without the calculation sheets. */
export const resultKeys = (prefix: string, files: readonly string[]): Record<string, string> =>
  Object.fromEntries(files.filter((file) => !file.includes('/')).map((file) => [file, prefix + file]));

async function namesIn(bucket: Bucket, prefix: string): Promise<string[]> {
  const names: string[] = [];
  for await (const { key } of bucket.list(prefix, { isShallow: true })) names.push(key.slice(prefix.length));
  return names;
}

export async function recordedRuns(bucket: Bucket, input: Input): Promise<Status[]> {
  const names = (await namesIn(bucket, historyPrefix(input))).filter((name) => RECORD_NAME.test(name));
  const read = (name: string): Promise<Status> => requireDocument(bucket, historyPrefix(input) + name, statusCodec);
  return pMap(names, read, { concurrency: 16 });
}

/** Oldest first. Jobs from before runs were recorded are found by their folders. */
export async function historyOf(bucket: Bucket, input: Input, current: Status | undefined): Promise<PastJob[]> {
  const runs = await recordedRuns(bucket, input);
  if (current && !runs.some(({ run }) => run === current.run)) runs.push(current);
  runs.sort((a, b) => a.updated_at.localeCompare(b.updated_at));

  const seen = new Set<string>();
  // A run that finds nothing changed ends with the results of the one before.
  const recorded = runs.filter(({ results }) => !results || (!seen.has(results.job) && seen.add(results.job)));
  const folders = (await namesIn(bucket, resultsPrefix(input))).map((name) => name.slice(0, -1));
  const unrecorded = await pMap(
    folders.filter((job) => !seen.has(job)),
    async (job) => (await storedJob(bucket, input, job)) ?? pMapSkip,
    { concurrency: 16 },
  );
  return [...unrecorded, ...recorded].sort((a, b) => a.updated_at.localeCompare(b.updated_at));
}
