import { setTimeout as sleep } from 'node:timers/promises';
import * as z from 'zod';
import { storedJson } from '../../jobs/steps/codec.ts';
import type { Delivery } from '../services.ts';
import { decodeDocument, updateDocument } from './document.ts';

const claimSchema = z.object({
  state: z.enum(['held', 'given_up', 'fulfilled']),
  /** The id of the message whose handler holds it. */
  message: z.string(),
  at: z.iso.datetime(),
});

type Claim = z.infer<typeof claimSchema>;

export const claimCodec = storedJson('A claim', 1, claimSchema);

const [FIRST_WAIT_MILLISECONDS, LONGEST_WAIT_MILLISECONDS] = [20, 1000];

const claimOf = ({ messageId }: Delivery, state: Claim['state']): Claim => ({
  state,
  message: messageId,
  at: new Date().toISOString(),
});

/** False once another message has fulfilled it. */
async function take(delivery: Delivery, key: string): Promise<boolean> {
  const { bucket, messageId, settings } = delivery;
  for (let wait = FIRST_WAIT_MILLISECONDS; ; wait = Math.min(2 * wait, LONGEST_WAIT_MILLISECONDS)) {
    const stored = await bucket.read(key);
    const claim = stored && decodeDocument(key, claimCodec, stored.text);
    if (claim?.state === 'fulfilled') return false;
    const isAnothers = claim?.state === 'held' && claim.message !== messageId;
    if (isAnothers && Date.now() - Date.parse(claim.at) < 1000 * settings.CLAIM_SECONDS) await sleep(wait);
    else if (await bucket.putIf(key, claimCodec.encode(claimOf(delivery, 'held')), stored?.etag)) return true;
  }
}

/**
 * Of all the handlers that come to `send`, one does it. A retry of its message takes the claim again at once. The
 * others wait until it is sent, since the holder may have been a stray copy of a message, which no queue delivers again.
 */
export async function sendOnce(delivery: Delivery, key: string, send: () => Promise<void>): Promise<void> {
  const { bucket, messageId } = delivery;
  if (!(await take(delivery, key))) return;
  try {
    await send();
  } catch (error) {
    await updateDocument(bucket, key, claimCodec, (claim) =>
      claim?.state === 'held' && claim.message === messageId ? claimOf(delivery, 'given_up') : undefined,
    ).catch(() => undefined);
    throw error;
  }
  await bucket.put(key, claimCodec.encode(claimOf(delivery, 'fulfilled')));
}
