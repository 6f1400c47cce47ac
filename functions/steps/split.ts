import { ObjectChanged, type Head } from '../aws/bucket.ts';
import type { Delivery } from '../services.ts';
import { newlyAccepted } from '../state/acceptance.ts';
import { inboxKey, inputAcceptedAt, inputAt, type Input } from '../state/keys.ts';
import type { Message } from '../state/messages.ts';
import { isCurrent, versionsInUse } from '../state/snapshots.ts';
import { changed, isUnsplit, updateStatus, type Status } from '../state/status.ts';
import { acceptCatalogues } from './accept-catalogues.ts';
import { DELETED } from './bulletins.ts';
import { dispatch } from './dispatch.ts';
import { announce, failure, finishRun, nextRun, publishOutcome } from './outcome.ts';

const ROUNDS = 6;

/** Whether the upload needs another run than the one that its status has. */
async function needsRun(delivery: Delivery, status: Status, upload: Head, uploadedAt: number): Promise<boolean> {
  await acceptCatalogues(delivery, Object.keys(status.catalogues));
  const isNewUpload = status.upload.stamp !== upload.stamp;
  // A copy keeps its stamp, so the notice's time counts too. A repeated notice is no retry.
  const isRetry = status.state === 'failed' && (isNewUpload || uploadedAt > Date.parse(status.updated_at));
  const isNowAwaited = isNewUpload && status.state === 'running' && status.background;
  return isRetry || isNowAwaited || !(await isCurrent(status, upload.etag, versionsInUse(delivery.bucket)));
}

async function nextStatus(
  delivery: Delivery,
  input: Input,
  status: Status | undefined,
  upload: Head | undefined,
  uploadedAt: number,
): Promise<Status | undefined> {
  if (!upload) return status?.state === 'running' ? changed(status, failure(DELETED)) : undefined;
  const accepted = await newlyAccepted(delivery.bucket, input, status);
  if (accepted && status?.results?.job === accepted.job) {
    if (!status.announced) await publishOutcome(delivery, input, status);
    return { ...status, accepted, announced: true, results: { ...status.results, alerts: undefined } };
  }
  // The newest results have yet to be held against an older job that is accepted, and its user waits for that.
  if (accepted) return { ...(await nextRun(delivery, input, upload, status)), accepted, background: false };
  if (!status || (await needsRun(delivery, status, upload, uploadedAt)))
    return nextRun(delivery, input, upload, status);
  const isNewUpload = status.upload.stamp !== upload.stamp;
  return isNewUpload ? { ...status, upload: { etag: upload.etag, stamp: upload.stamp } } : undefined;
}

/**
 * Makes an input's job the one that its present bytes and catalogues call for. It looks again after each change that
 * it makes, since whoever handled a newer upload or catalogue meanwhile may have found nothing to do.
 */
async function reconcile(delivery: Delivery, input: Input, uploadedAt = 0): Promise<void> {
  for (let round = 0; round < ROUNDS; round++) {
    let upload: Head | undefined;
    let next: Status | undefined;
    const status = await updateStatus(delivery.bucket, input, async (current) => {
      upload = await delivery.bucket.head(inboxKey(input));
      return (next = await nextStatus(delivery, input, current, upload, round === 0 ? uploadedAt : 0));
    });
    if (upload && status && isUnsplit(status)) {
      await dispatch(delivery, input, status, upload).catch((error: unknown) => {
        if (!(error instanceof ObjectChanged)) throw error;
      });
    } else {
      await announce(delivery, input, status);
      if (!next) return;
    }
  }
  throw new Error('the file or its catalogues kept changing');
}

export async function split(message: Message, delivery: Delivery): Promise<void> {
  if (message.step === 'refresh') return reconcile(delivery, message.input);
  if (message.step === 'finish') {
    // `reconcile` replaces a run that is out of date. This one survives only if the change to its inputs was undone.
    await reconcile(delivery, message.input);
    return finishRun(delivery, message.input, message.run, message.results);
  }
  if (message.step !== 'notice') throw new Error(`split was sent the step ${message.step}`);
  const input = inputAt(message.key);
  if (input) return reconcile(delivery, input, Date.parse(message.time));
  const accepted = inputAcceptedAt(message.key);
  if (accepted) return reconcile(delivery, accepted);
  delivery.log.info('not an input', { key: message.key });
}
