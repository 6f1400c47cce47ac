import pMap from 'p-map';
import type { Delivery } from '../services.ts';
import { catalogueStatusCodec, type CatalogueStatus } from '../state/catalogue-status.ts';
import { readDocument, updateDocument } from '../state/document.ts';
import { catalogueAt, catalogueStatusKey, hashOf } from '../state/keys.ts';
import { taskCodec, type Message, type SweepTask } from '../state/messages.ts';
import { acceptCatalogues, knownCatalogues } from './accept-catalogues.ts';
import { bulletinOfRejection, queueBulletins, tell } from './bulletins.ts';
import { sweepInbox } from './sweep.ts';

/** Clears a duty from a catalogue's status, if `holds` is still true of it. */
async function markDone(
  { bucket }: Delivery,
  name: string,
  duty: 'sweep_due' | 'bulletin_due',
  holds: (status: CatalogueStatus) => boolean,
): Promise<void> {
  await updateDocument(bucket, catalogueStatusKey(name), catalogueStatusCodec, (status) =>
    status && holds(status) ? { ...status, [duty]: undefined } : undefined,
  );
}

/** Tells of the catalogue if it is newly rejected, and gives its `sweep_due`. A job may have been the one to judge it. */
async function followUp(delivery: Delivery, name: string): Promise<string | undefined> {
  const status = await readDocument(delivery.bucket, catalogueStatusKey(name), catalogueStatusCodec);
  if (status?.bulletin_due) {
    await queueBulletins(delivery, [bulletinOfRejection(name, status)]);
    await markDone(delivery, name, 'bulletin_due', ({ upload }) => upload?.etag === status.upload?.etag);
  }
  return status?.sweep_due;
}

/** Checks one catalogue, or on the scheduled run all. One that fails holds up nothing: its error is thrown at the end. */
async function checkAndSweep(
  delivery: Delivery,
  { catalogue, began = delivery.messageId }: Omit<SweepTask, 'step'>,
): Promise<void> {
  const isScheduled = catalogue === undefined;
  const names = isScheduled ? [...(await knownCatalogues(delivery.bucket))].sort() : [catalogue];
  const errors: unknown[] = [];
  const putOff = (error: unknown): undefined => void errors.push(error);
  await acceptCatalogues(delivery, names).catch(putOff);
  const dues = await pMap(names, (name) => followUp(delivery, name).catch(putOff), { concurrency: 16 });

  if (isScheduled || dues.some(Boolean)) {
    // After a further change to a catalogue, the checkpoint no longer holds.
    const id = hashOf([isScheduled && began, dues.filter(Boolean)]);
    if (!(await sweepInbox(delivery, { id, isScheduled }))) {
      return delivery.queues.rerun.send([taskCodec.encode({ step: 'sweep', catalogue, began })]);
    }
  }
  for (const [at, due] of dues.entries()) {
    if (due) await markDone(delivery, names[at], 'sweep_due', ({ sweep_due }) => sweep_due === due);
  }
  if (errors.length > 0) throw errors[0];
}

export async function rerun(message: Message, delivery: Delivery): Promise<void> {
  if (message.step === 'sweep') return checkAndSweep(delivery, message);
  if (message.step === 'tell') return tell(delivery, message.bulletin);
  if (message.step !== 'notice') throw new Error(`rerun was sent the step ${message.step}`);
  const catalogue = catalogueAt(message.key);
  if (catalogue !== undefined) await checkAndSweep(delivery, { catalogue });
}
