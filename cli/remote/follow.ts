import { setTimeout as sleep } from 'node:timers/promises';
import type { Bucket } from '../../functions/aws/bucket.ts';
import { inboxKey, type Input } from '../../functions/state/keys.ts';
import type { Results } from '../../functions/state/results.ts';
import { readStatus } from '../../functions/state/status.ts';
import { FileError } from '../../tabular/errors.ts';
import { progressBar } from '../progress.ts';

const LONGEST_POLL_MILLISECONDS = 2000;
const PATIENCE_MILLISECONDS = 60_000;

/** Quick at first, since a small job ends at once. Says so once if nothing takes the upload. */
export function poller(fixedMilliseconds?: number): (isTaken: boolean) => Promise<void> {
  const start = Date.now();
  let hasWarned = false;
  return async (isTaken) => {
    const waited = Date.now() - start;
    if (!isTaken && !hasWarned && waited > PATIENCE_MILLISECONDS) {
      hasWarned = true;
      console.error('Nothing has taken it up yet. The pipeline is busy, or this is not its bucket.');
    }
    await sleep(fixedMilliseconds ?? Math.min(100 + waited / 10, LONGEST_POLL_MILLISECONDS));
  };
}

/** Waits for the job of the upload with this stamp. Throws `FileError` if it fails or another upload replaces it. */
export async function follow(bucket: Bucket, input: Input, stamp: string, pollMilliseconds?: number): Promise<Results> {
  const pause = poller(pollMilliseconds);
  const progress = progressBar('Running', 100);
  try {
    for (;;) {
      const status = await readStatus(bucket, input);
      const isOurs = status?.upload.stamp === stamp;
      if (isOurs && status.results) return status.results;
      if (isOurs && status.state === 'failed') throw new FileError(`${input.path}: ${status.reason}`);
      if (isOurs) progress.update(Math.floor((99 * status.progress.done) / Math.max(status.progress.total, 1)));
      else if ((await bucket.head(inboxKey(input)))?.stamp !== stamp) {
        throw new FileError(`${inboxKey(input)} was replaced or deleted before its job ended`);
      }
      await pause(isOurs);
    }
  } finally {
    progress.stop();
  }
}
