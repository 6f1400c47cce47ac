import * as z from 'zod';
import { storedJson } from '../../jobs/steps/codec.ts';
import { rangeSchema } from '../../jobs/steps/stint.ts';
import { inputSchema } from './keys.ts';
import { resultsSchema } from './results.ts';

const ofRun = { input: inputSchema, run: z.string(), chunks: z.number().int().positive() };
const passSchema = z.enum(['survey', 'size']);
/** A row whose candidates are assessed by several workers, a share each. */
const slowRowSchema = z.object({ line: z.number().int(), shares: z.number().int().positive() });
const ofChunk = { ...ofRun, index: z.number().int().nonnegative(), range: rangeSchema.optional() };

const bulletinSchema = z.object({
  kind: z.enum(['alerts', 'unchecked', 'catalogue_rejected']),
  subject: z.string(),
  text: z.string(),
});

/** What people are told through the alert topic. */
export type Bulletin = z.infer<typeof bulletinSchema>;

const taskSchema = z.discriminatedUnion('step', [
  // The scheduled run, or the rest of a sweep: that of a catalogue, or that which the message `began` started.
  z.object({ step: z.literal('sweep'), catalogue: z.string().optional(), began: z.string().optional() }),
  z.object({ step: z.literal('refresh'), input: inputSchema }),
  z.object({ step: z.literal('tell'), bulletin: bulletinSchema }),
  // With `slowRow`, the range is that one row, and all its shares are assessed.
  z.object({ step: passSchema, ...ofChunk, slowRow: slowRowSchema.optional() }),
  z.object({
    step: z.literal('assess'),
    ...ofChunk,
    pass: passSchema,
    slowRow: slowRowSchema,
    share: z.number().int(),
  }),
  z.object({ step: z.enum(['agree', 'merge']), ...ofRun }),
  // Results whose upload or catalogues seemed out of date by the time they were merged.
  z.object({ step: z.literal('finish'), input: inputSchema, run: z.string(), results: resultsSchema }),
]);

export type Task = z.infer<typeof taskSchema>;
export type SweepTask = Extract<Task, { step: 'sweep' }>;
export type ChunkTask = Extract<Task, { step: 'survey' | 'size' }>;
export type AssessTask = Extract<Task, { step: 'assess' }>;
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

export function chunkTasks(step: ChunkTask['step'], { input, run, chunks }: Omit<JoinTask, 'step'>): Task[] {
  return Array.from({ length: chunks }, (_, index) => ({ step, input, run, chunks, index }));
}
