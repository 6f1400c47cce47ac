import pMap, { pMapSkip } from 'p-map';
import * as z from 'zod';
import { storedJson } from '../../jobs/steps/codec.ts';
import type { StoredObject } from '../aws/bucket.ts';
import type { Delivery } from '../services.ts';
import { newlyAccepted } from '../state/acceptance.ts';
import { readDocument } from '../state/document.ts';
import { INBOX, inputAt, sweepKey, type Input } from '../state/keys.ts';
import { taskCodec } from '../state/messages.ts';
import { isCurrent, versionsInUse, type VersionOf } from '../state/snapshots.ts';
import { isUnsplit, readStatus } from '../state/status.ts';
import { announce, failRun } from './outcome.ts';

/** The files between two checkpoints. */
const PAGE = 250;

/** The last key that a sweep has dealt with. */
export const checkpointCodec = storedJson("A sweep's checkpoint", 1, z.object({ after: z.string() }));

export interface Sweep {
  /** Sweeps with the same id share a checkpoint. */
  readonly id: string;
  /** It also looks for stalled jobs and lost acceptances. */
  readonly isScheduled: boolean;
}

async function needsRefresh(
  delivery: Delivery,
  input: Input,
  etag: string,
  versionOf: VersionOf,
  { isScheduled }: Sweep,
): Promise<boolean> {
  const { bucket, settings, count } = delivery;
  const status = await readStatus(bucket, input);
  if (!status || isUnsplit(status) || !(await isCurrent(status, etag, versionOf))) return true;
  await announce(delivery, input, status);
  if (!isScheduled) return false;
  const idleMinutes = (Date.now() - Date.parse(status.updated_at)) / 60_000;
  if (status.state === 'running' && idleMinutes >= settings.STALL_MINUTES) {
    await failRun(delivery, input, status.run, `the job stalled: no progress since ${status.updated_at}`);
    count('JobsStalled');
  }
  return (await newlyAccepted(bucket, input, status)) !== undefined;
}

async function refreshPage(delivery: Delivery, page: readonly StoredObject[], sweep: Sweep): Promise<void> {
  const { bucket, queues, log, count } = delivery;
  const versionOf = versionsInUse(bucket);
  async function messageFor({ key, etag }: StoredObject): Promise<string | typeof pMapSkip> {
    const input = inputAt(key);
    // A file that cannot be looked at gets a message too. That has its own retries, and holds up no other file.
    const isDue = input && (await needsRefresh(delivery, input, etag, versionOf, sweep).catch(() => true));
    return isDue ? taskCodec.encode({ step: 'refresh', input }) : pMapSkip;
  }
  const refreshes = await pMap(page, messageFor, { concurrency: 16 });
  await queues.refresh.send(refreshes);
  log.info('inputs out of date', { inputs: refreshes.length, of: page.length });
  count('JobsRerun', refreshes.length);
}

/** Queues the files that are out of date, from the sweep's checkpoint on. False if it ran out of time. */
export async function sweepInbox(delivery: Delivery, sweep: Sweep): Promise<boolean> {
  const { bucket, settings, hasTaken } = delivery;
  const checkpoint = await readDocument(bucket, sweepKey(sweep.id), checkpointCodec);
  const page: StoredObject[] = [];
  for await (const object of bucket.list(INBOX, checkpoint)) {
    if (page.push(object) < PAGE) continue;
    await refreshPage(delivery, page.splice(0), sweep);
    await bucket.put(sweepKey(sweep.id), checkpointCodec.encode({ after: object.key }));
    if (hasTaken(settings.SWEEP_SECONDS)) return false;
  }
  await refreshPage(delivery, page, sweep);
  return true;
}
