import * as z from 'zod';
import { storedJson } from '../../jobs/steps/codec.ts';
import { inputSchema } from './keys.ts';
import { resultsSchema } from './status.ts';

const ofRun = { input: inputSchema, run: z.string(), chunks: z.number().int().positive() };

const taskSchema = z.discriminatedUnion('step', [
  z.object({ step: z.literal('sweep') }),
  z.object({ step: z.literal('refresh'), input: inputSchema }),
  z.object({ step: z.enum(['survey', 'size']), ...ofRun, index: z.number().int().nonnegative() }),
  z.object({ step: z.enum(['agree', 'merge']), ...ofRun }),
  // Results whose upload or catalogues seemed out of date by the time they were merged.
  z.object({ step: z.literal('finish'), input: inputSchema, run: z.string(), results: resultsSchema }),
]);

export type Task = z.infer<typeof taskSchema>;
export type ChunkTask = Extract<Task, { step: 'survey' | 'size' }>;
export type JoinTask = Extract<Task, { step: 'agree' | 'merge' }>;

export const taskCodec = storedJson<Task>('A message', 1, taskSchema);

/** S3 says that an object was written or deleted. Handlers look at the object as it is now, so order is harmless. */
export interface Notice {
  readonly step: 'notice';
  readonly key: string;
  readonly time: string;
}

export type Message = Task | Notice;

const noticeSchema = z
  .object({ eventTime: z.string().default(''), s3: z.object({ object: z.object({ key: z.string() }) }) })
  .transform(({ eventTime, s3 }): Notice => ({
    step: 'notice',
    key: decodeURIComponent(s3.object.key.replaceAll('+', ' ')),
    time: eventTime,
  }));

const notificationSchema = z.union([
  z.object({ Event: z.literal('s3:TestEvent') }).transform(() => []),
  z.object({ Records: z.array(noticeSchema) }).transform(({ Records }) => Records),
]);

/** Throws if the body is neither a task nor a notification of S3. */
export function messagesIn(body: string): Message[] {
  return notificationSchema.safeParse(JSON.parse(body)).data ?? [taskCodec.decode(body)];
}

export function chunkTasks(step: ChunkTask['step'], { input, run, chunks }: Omit<JoinTask, 'step'>): string[] {
  return Array.from({ length: chunks }, (_, index) => taskCodec.encode({ step, input, run, chunks, index }));
}
