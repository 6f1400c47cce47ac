import { ENGINE_VERSION } from '../../jobs/steps/version.ts';
import type { Head } from '../aws/bucket.ts';
import type { Services } from '../services.ts';
import type { Input } from '../state/keys.ts';
import {
  isRunning,
  newRun,
  readStatus,
  statusCodec,
  updateRun,
  updateStatus,
  type Results,
  type Status,
} from '../state/status.ts';

const LONGEST_REASON = 4000;

const awaitsEvent = (status: Status | undefined): status is Status =>
  status !== undefined && status.state !== 'running' && !status.announced;

async function publishOutcome({ publish, log, count }: Services, status: Status): Promise<void> {
  await publish(`Job ${status.state}`, statusCodec.encode({ ...status, announced: true }));
  log.info(`job ${status.state}`, { input: status.input, job: status.job, reason: status.reason });
  count(status.state === 'done' ? 'JobsDone' : 'JobsFailed');
}

/** Sends the event of a run that has ended, and then marks it as sent, so it may be repeated but is never lost. */
export async function announce(services: Services, input: Input, status: Status | undefined): Promise<void> {
  if (!awaitsEvent(status)) return;
  await publishOutcome(services, status);
  await updateStatus(services.bucket, input, (current) =>
    current?.run === status.run && !current.announced ? { ...current, announced: true } : undefined,
  );
}

/** The status that takes the place of `before`, whose event could not be sent afterwards. */
export async function nextRun(services: Services, upload: Head, before: Status | undefined): Promise<Status> {
  if (awaitsEvent(before)) await publishOutcome(services, before);
  return newRun(upload, before);
}

export const failure = (reason: string): Partial<Status> => ({
  state: 'failed',
  reason: reason.slice(0, LONGEST_REASON),
});

export async function failRun(services: Services, input: Input, run: string, reason: string): Promise<void> {
  await announce(services, input, await updateRun(services.bucket, input, run, () => failure(reason)));
}

export async function finishRun(services: Services, input: Input, run: string, results: Results): Promise<void> {
  const status = await updateRun(services.bucket, input, run, ({ progress: { total } }) => ({
    state: 'done',
    job: results.job,
    results,
    progress: { done: total, total },
  }));
  await announce(services, input, status);
}

/** The status of a run that still wants work done. One job never mixes two engines. */
export async function liveStatus(services: Services, input: Input, run: string): Promise<Status | undefined> {
  const status = await readStatus(services.bucket, input);
  if (status?.run !== run) return undefined;
  if (!isRunning(status, run)) await announce(services, input, status);
  else if (status.engine_version === ENGINE_VERSION) return status;
  else {
    // A deployment updates the functions in any order. With both versions named, the status is current under neither.
    const engine_version = `${status.engine_version}, ${ENGINE_VERSION}`;
    const change = { ...failure('the engine was updated while the job ran'), engine_version };
    await announce(services, input, await updateRun(services.bucket, input, run, () => change));
  }
  return undefined;
}
