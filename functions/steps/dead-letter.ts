import pMap, { pMapSkip } from 'p-map';
import type { Delivery } from '../services.ts';
import { unlessUnreadable } from '../state/document.ts';
import { catalogueAt, errorKey, INBOX, inboxKey, inputAcceptedAt, inputAt, type Input } from '../state/keys.ts';
import { taskCodec, type Message } from '../state/messages.ts';
import { isCurrent, pinsOf, versionsInUse } from '../state/snapshots.ts';
import { changed, isUnsplit, readStatus, updateStatus } from '../state/status.ts';
import { DELIVERIES } from '../wiring.ts';
import { failCatalogue } from './accept-catalogues.ts';
import { announce, failRun, failure, nextRun } from './outcome.ts';

const NO_ERROR = 'it stopped without an error, as when it runs out of time or memory';

/** Leaves alone a job that another copy of the message has started or finished. */
async function failUnsplit(delivery: Delivery, input: Input, reason: string): Promise<void> {
  const { bucket } = delivery;
  const status = await updateStatus(bucket, input, async (current) => {
    const upload = await bucket.head(inboxKey(input));
    const versionOf = versionsInUse(bucket);
    if (upload && !(current && (await isCurrent(current, upload.etag, versionOf)))) {
      // Records the catalogues' current versions, so that a stray copy of the message does not start a run that nothing
      // would finish.
      const names = current?.upload.etag === upload.etag ? Object.keys(current.catalogues) : [];
      const catalogues = await pinsOf(names, versionOf);
      return changed(await nextRun(delivery, input, upload, current), { ...failure(reason), catalogues });
    }
    if (!current) return undefined;
    const isAbandoned = current.state === 'running' && !(upload && current.dispatched);
    const stamp = upload?.stamp ?? current.upload.stamp;
    if (!isAbandoned && stamp === current.upload.stamp) return undefined;
    return changed(current, { ...(isAbandoned && failure(reason)), upload: { ...current.upload, stamp } });
  });
  await announce(delivery, input, status);
}

/** Each file that the catalogue may affect gets a message of its own, and so ends `done` or `failed`. */
async function refreshUsers({ bucket, queues }: Delivery, catalogue: string): Promise<void> {
  const refreshes = await pMap(
    bucket.list(INBOX),
    async ({ key }) => {
      const input = inputAt(key);
      const status = input && (await readStatus(bucket, input).catch(unlessUnreadable));
      const isAffected = status && (isUnsplit(status) || Object.hasOwn(status.catalogues, catalogue));
      return isAffected ? taskCodec.encode({ step: 'refresh', input }) : pMapSkip;
    },
    { concurrency: 16 },
  );
  await queues.refresh.send(refreshes);
}

export async function deadLetter(message: Message, delivery: Delivery): Promise<void> {
  const cause = (await delivery.bucket.read(errorKey(delivery.messageId)))?.text ?? NO_ERROR;
  const reason = (step: string): string => `${step} failed ${DELIVERIES} times: ${cause}`;
  delivery.log.error('dead letter', { letter: message, cause });
  delivery.count('DeadLetters');
  if ('run' in message) {
    const step = 'index' in message ? `${message.step} of chunk ${message.index + 1}` : message.step;
    return failRun(delivery, message.input, message.run, reason(step));
  }
  const input = message.step === 'notice' ? inputAt(message.key) : message.step === 'refresh' && message.input;
  if (input) return failUnsplit(delivery, input, reason('split'));
  // It may have begun a run, and left it.
  const accepted = message.step === 'notice' && inputAcceptedAt(message.key);
  if (accepted) return delivery.queues.refresh.send([taskCodec.encode({ step: 'refresh', input: accepted })]);
  const catalogue = message.step === 'notice' ? catalogueAt(message.key) : 'catalogue' in message && message.catalogue;
  if (!catalogue) return;
  await failCatalogue(delivery, catalogue, reason('its check'));
  await refreshUsers(delivery, catalogue);
}
