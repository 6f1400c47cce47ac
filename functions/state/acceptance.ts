import * as z from 'zod';
import { storedJson } from '../../jobs/steps/codec.ts';
import type { Bucket } from '../aws/bucket.ts';
import { readDocument, unlessUnreadable } from './document.ts';
import { recordedRuns } from './history.ts';
import { acceptanceKey, isJobId, jobPrefix, type Input } from './keys.ts';
import { COMPARED_FILE, type Accepted, type Results } from './results.ts';
import type { Status } from './status.ts';

const stored = storedJson('An acceptance', 1, z.object({ job: z.string().refine(isJobId) }));

/** What a user writes to accept a job. Users cannot write status.json, so a handler carries it there. */
export const acceptanceCodec: typeof stored = {
  ...stored,
  // An editor on Windows may begin the file with a byte-order mark, which counts as white space here.
  decode: (text) => stored.decode(text.trim()),
};

/** The results that a user has accepted, if the status does not show them yet. A request for no stored job is void. */
export async function newlyAccepted(
  bucket: Bucket,
  input: Input,
  status: Status | undefined,
): Promise<Accepted | undefined> {
  const { job } = (await readDocument(bucket, acceptanceKey(input), acceptanceCodec).catch(unlessUnreadable)) ?? {};
  if (job === undefined || job === status?.accepted?.job) return undefined;
  if (!(await bucket.head(jobPrefix(input, job) + COMPARED_FILE))) return undefined;
  const jobIn = (each: Status | undefined): Results | null | undefined =>
    [each?.results, each?.earlier_results].find((results) => results?.job === job);
  const known = jobIn(status) ?? (await recordedRuns(bucket, input).catch(unlessUnreadable))?.map(jobIn).find(Boolean);
  return { job, input_sha256: known?.input_sha256 ?? null, accepted_at: new Date().toISOString() };
}
