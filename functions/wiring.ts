import { jobTypeSchema } from '../jobs/steps/plan.ts';

/** Each function reads the queue of its own name. The stack and the embedded deployment are both built from this. */
export const FUNCTIONS = {
  split: { queueVariable: 'SPLIT_QUEUE_URL', timeoutSeconds: 900, batchSize: 1, concurrency: 10 },
  size: { queueVariable: 'SIZE_QUEUE_URL', timeoutSeconds: 900, batchSize: 1, concurrency: 50 },
  merge: { queueVariable: 'MERGE_QUEUE_URL', timeoutSeconds: 900, batchSize: 1, concurrency: 10 },
  rerun: { queueVariable: 'RERUN_QUEUE_URL', timeoutSeconds: 900, batchSize: 1, concurrency: 2 },
  // Does every step of a re-run, so that re-runs never stand in the queues of new uploads.
  refresh: { queueVariable: 'REFRESH_QUEUE_URL', timeoutSeconds: 900, batchSize: 1, concurrency: 20 },
  'dead-letter': { queueVariable: 'DEAD_LETTER_QUEUE_URL', timeoutSeconds: 300, batchSize: 10, concurrency: 2 },
} as const;

export type FunctionName = keyof typeof FUNCTIONS;

export const FUNCTION_NAMES = Object.keys(FUNCTIONS) as FunctionName[];

/** Deliveries of a message before it is a dead letter. */
export const DELIVERIES = 5;

/** As AWS advises for a queue that feeds a function. */
export const visibilitySeconds = (name: FunctionName): number => 6 * FUNCTIONS[name].timeoutSeconds;

export const NOTIFICATIONS: readonly { readonly prefix: string; readonly queue: FunctionName }[] = [
  ...jobTypeSchema.options.map((type) => ({ prefix: `inbox/${type}/`, queue: 'split' as const })),
  { prefix: 'acceptances/', queue: 'split' },
  { prefix: 'catalogues/', queue: 'rerun' },
];

export const NOTIFIED_EVENTS = ['s3:ObjectCreated:*', 's3:ObjectRemoved:*'] as const;

export const METRICS_NAMESPACE = 'lightspan';

/** The least memory at which Lambda gives a function a whole core. */
export const MEMORY_MB = 1769;
