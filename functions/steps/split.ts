import { ObjectChanged, type Head } from '../aws/bucket.ts';
import type { Services } from '../services.ts';
import { inboxKey, inputAt, type Input } from '../state/keys.ts';
import type { Message } from '../state/messages.ts';
import { isCurrent, versionsInUse } from '../state/snapshots.ts';
import { changed, isUnsplit, updateStatus, type Status } from '../state/status.ts';
import { acceptCatalogues } from './accept-catalogues.ts';
import { dispatch } from './dispatch.ts';
import { announce, failure, finishRun, nextRun } from './outcome.ts';

const ROUNDS = 6;

const DELETED = 'the file was deleted before its job ended';

async function nextStatus(
  services: Services,
  status: Status | undefined,
  upload: Head | undefined,
  uploadedAt: number,
): Promise<Status | undefined> {
  if (!upload) return status?.state === 'running' ? changed(status, failure(DELETED)) : undefined;
  if (!status) return nextRun(services, upload, status);
  await acceptCatalogues(services, Object.keys(status.catalogues));
  const isNewUpload = status.upload.stamp !== upload.stamp;
  // A copy keeps its stamp, so the notice's time counts too. A repeated notice is no retry.
  const isRetry = status.state === 'failed' && (isNewUpload || uploadedAt > Date.parse(status.updated_at));
  if (isRetry || !(await isCurrent(status, upload.etag, versionsInUse(services.bucket))))
    return nextRun(services, upload, status);
  return isNewUpload ? { ...status, upload: { etag: upload.etag, stamp: upload.stamp } } : undefined;
}

/**
 * Makes an input's job the one that its present bytes and catalogues call for. It looks again after each change that
 * it makes, since whoever handled a newer upload or catalogue meanwhile may have found nothing to do.
 */
async function reconcile(services: Services, input: Input, uploadedAt = 0): Promise<void> {
  for (let round = 0; round < ROUNDS; round++) {
    let upload: Head | undefined;
    let next: Status | undefined;
    const status = await updateStatus(services.bucket, input, async (current) => {
      upload = await services.bucket.head(inboxKey(input));
      return (next = await nextStatus(services, current, upload, round === 0 ? uploadedAt : 0));
    });
    if (upload && status && isUnsplit(status)) {
      await dispatch(services, input, status, upload).catch((error: unknown) => {
        if (!(error instanceof ObjectChanged)) throw error;
      });
    } else {
      await announce(services, input, status);
      if (!next) return;
    }
  }
  throw new Error('the file or its catalogues kept changing');
}

export async function split(message: Message, services: Services): Promise<void> {
  if (message.step === 'refresh') return reconcile(services, message.input);
  if (message.step === 'finish') {
    // `reconcile` replaces a run that is out of date. This one survives only if the change to its inputs was undone.
    await reconcile(services, message.input);
    return finishRun(services, message.input, message.run, message.results);
  }
  if (message.step !== 'notice') throw new Error(`split was sent the step ${message.step}`);
  const input = inputAt(message.key);
  if (input) return reconcile(services, input, Date.parse(message.time));
  services.log.info('not an input', { key: message.key });
}
