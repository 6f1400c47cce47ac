import { ENGINE_VERSION } from '../../jobs/steps/version.ts';
import type { Head } from '../aws/bucket.ts';
import type { Delivery } from '../services.ts';
import { sendOnce } from '../state/claim.ts';
import { recordRun } from '../state/history.ts';
import { claimKey, type Input } from '../state/keys.ts';
import { acceptedAsFirst, type Results } from '../state/results.ts';
import { isRunning, newRun, readStatus, statusCodec, updateRun, updateStatus, type Status } from '../state/status.ts';
import { bulletinsOfRun, ENGINE_UPDATED, queueBulletins } from './bulletins.ts';

const LONGEST_REASON = 4000;

const awaitsEvent = (status: Status | undefined): status is Status =>
  status !== undefined && status.state !== 'running' && !status.announced;

export async function publishOutcome(delivery: Delivery, input: Input, status: Status): Promise<void> {
  const { bucket, settings, publish, log, count } = delivery;
  const bulletins = bulletinsOfRun(status);
  if (bulletins.length > 0)
    await sendOnce(delivery, claimKey(status.run, 'bulletin'), () => queueBulletins(delivery, bulletins));
  await sendOnce(delivery, claimKey(status.run, 'event'), async () => {
    const ended = { ...status, announced: true };
    const detail = { ...ended, bucket: bucket.name, stack: settings.STACK };
    await recordRun(bucket, input, ended);
    await publish(`Job ${status.state}`, statusCodec.encode(detail));
    log.info(`job ${status.state}`, { input: status.input, job: status.job, reason: status.reason });
    count(status.state === 'done' ? 'JobsDone' : 'JobsFailed');
  });
}

/** Records a run that has ended and tells of it, and then marks that as done, so it may be repeated but is never lost. */
export async function announce(delivery: Delivery, input: Input, status: Status | undefined): Promise<void> {
  if (!awaitsEvent(status)) return;
  await publishOutcome(delivery, input, status);
  await updateStatus(delivery.bucket, input, (current) =>
    current?.run === status.run && !current.announced ? { ...current, announced: true } : undefined,
  );
}

/** The status that takes the place of `before`, whose event could not be sent afterwards. */
export async function nextRun(
  delivery: Delivery,
  input: Input,
  upload: Head,
  before: Status | undefined,
): Promise<Status> {
  if (awaitsEvent(before)) await publishOutcome(delivery, input, before);
  return newRun(upload, before);
}

export const failure = (reason: string): Partial<Status> => ({
  state: 'failed',
  reason: reason.slice(0, LONGEST_REASON),
});

export async function failRun(delivery: Delivery, input: Input, run: string, reason: string): Promise<void> {
  await announce(delivery, input, await updateRun(delivery.bucket, input, run, () => failure(reason)));
}

export async function finishRun(delivery: Delivery, input: Input, run: string, results: Results): Promise<void> {
  const status = await updateRun(delivery.bucket, input, run, ({ progress: { total }, accepted }) => ({
    state: 'done',
    job: results.job,
    results,
    accepted: accepted ?? acceptedAsFirst(results),
    progress: { done: total, total },
  }));
  await announce(delivery, input, status);
}

/** The status of a run that still wants work done. One job never mixes two engines. */
export async function liveStatus(delivery: Delivery, input: Input, run: string): Promise<Status | undefined> {
  const status = await readStatus(delivery.bucket, input);
  if (status?.run !== run) return undefined;
  if (!isRunning(status, run)) await announce(delivery, input, status);
  else if (status.engine_version === ENGINE_VERSION) return status;
  else {
    // A deployment updates the functions in any order. With both versions named, the status is current under neither.
    const engine_version = `${status.engine_version}, ${ENGINE_VERSION}`;
    const change = { ...failure(ENGINE_UPDATED), engine_version };
    await announce(delivery, input, await updateRun(delivery.bucket, input, run, () => change));
  }
  return undefined;
}
