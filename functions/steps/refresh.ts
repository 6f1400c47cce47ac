import type { Delivery } from '../services.ts';
import type { Message } from '../state/messages.ts';
import { merge } from './merge.ts';
import { size } from './size.ts';
import { split } from './split.ts';

/** Any step of a re-run. */
export function refresh(message: Message, delivery: Delivery): Promise<void> {
  const { step } = message;
  if (step === 'survey' || step === 'size' || step === 'assess') return size(message, delivery);
  return step === 'agree' || step === 'merge' ? merge(message, delivery) : split(message, delivery);
}
