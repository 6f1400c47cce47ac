import middy from '@middy/core';
import sqsPartialBatchFailure from '@middy/sqs-partial-batch-failure';
import type { Context, SQSBatchResponse, SQSEvent } from 'aws-lambda';
import * as z from 'zod';
import type { Delivery, Services } from './services.ts';
import { errorKey } from './state/keys.ts';
import { messagesIn, type Message } from './state/messages.ts';
import type { FunctionName } from './wiring.ts';

const recordSchema = z.object({
  messageId: z.string(),
  receiptHandle: z.string(),
  body: z.string(),
  attributes: z.object({ ApproximateReceiveCount: z.string().transform(Number) }),
});

const eventSchema = z.object({ Records: z.array(recordSchema) });

type QueueRecord = z.infer<typeof recordSchema>;

const LONGEST_WAIT_SECONDS = 900;

/** Throws to have the message delivered again. Every step is safe to repeat, from any point. */
export type Step = (message: Message, delivery: Delivery) => Promise<void>;

export type Handler = (event: SQSEvent, context: Context) => Promise<SQSBatchResponse>;

function readMessages(name: FunctionName, { body }: QueueRecord, { log }: Services): Message[] {
  try {
    return messagesIn(body);
  } catch (error) {
    if (name !== 'dead-letter') throw error;
    log.error('dead letter that names no job', { body });
    return [];
  }
}

/** Leaves the cause for the dead-letter handler, and asks for the message back sooner than its timeout would give it. */
async function prepareRetry(
  name: FunctionName,
  record: QueueRecord,
  error: unknown,
  services: Services,
): Promise<void> {
  const { messageId, receiptHandle, attributes } = record;
  const wait = services.settings.RETRY_SECONDS * 2 ** Math.min(attributes.ApproximateReceiveCount - 1, 10);
  services.log.error('message failed', { messageId, body: record.body, error });
  if (name !== 'dead-letter') await services.bucket.put(errorKey(messageId), String(error)).catch(() => undefined);
  await services.queues[name]
    .redeliverAfter(receiptHandle, Math.min(wait, LONGEST_WAIT_SECONDS))
    .catch(() => undefined);
}

function deliveryOf({ messageId }: QueueRecord, context: Partial<Context>, services: Services): Delivery {
  const start = performance.now();
  const most = (context.getRemainingTimeInMillis?.() ?? Infinity) / 2;
  return { ...services, messageId, hasTaken: (seconds) => performance.now() - start >= Math.min(1000 * seconds, most) };
}

export function queueHandler(name: FunctionName, step: Step, services: Services): Handler {
  async function settle(record: QueueRecord, context: Context): Promise<PromiseSettledResult<void>> {
    const delivery = deliveryOf(record, context, services);
    try {
      for (const message of readMessages(name, record, services)) await step(message, delivery);
      return { status: 'fulfilled', value: undefined };
    } catch (reason) {
      await prepareRetry(name, record, reason, services);
      return { status: 'rejected', reason };
    }
  }

  async function settleAll(event: SQSEvent, context: Context): Promise<PromiseSettledResult<void>[]> {
    services.log.addContext(context);
    const outcomes: PromiseSettledResult<void>[] = [];
    for (const record of eventSchema.parse(event).Records) outcomes.push(await settle(record, context));
    return outcomes;
  }

  // An early answer would freeze a slow step, to wake beside the next message. Lambda's own timeout ends the process.
  const handler = middy(settleAll, { timeoutEarlyInMillis: 0 })
    .use(sqsPartialBatchFailure({ logger: () => undefined }))
    .onError(({ error }) => services.log.error('batch failed', { error }));
  // The middleware turns the outcomes into a batch response.
  return handler as unknown as Handler;
}
