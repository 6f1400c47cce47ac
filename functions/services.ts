import { Logger } from '@aws-lambda-powertools/logger';
import { Metrics, MetricUnit } from '@aws-lambda-powertools/metrics';
import { EventBridgeClient } from '@aws-sdk/client-eventbridge';
import { S3Client } from '@aws-sdk/client-s3';
import { SQSClient } from '@aws-sdk/client-sqs';
import * as z from 'zod';
import { CHUNK_LIMITS } from '../jobs/steps/chunk.ts';
import { Bucket } from './aws/bucket.ts';
import { eventPublisher, type Publish } from './aws/events.ts';
import { Queue } from './aws/queue.ts';
import { FUNCTION_NAMES, FUNCTIONS, METRICS_NAMESPACE, type FunctionName } from './wiring.ts';

const count = (usual: number): z.ZodType<number> => z.string().regex(/^\d+$/).transform(Number).default(usual);

const settingsSchema = z.object({
  BUCKET: z.string().min(1),
  EVENT_BUS: z.string().min(1),
  STACK: z.string().default('local'),
  CHUNK_ROWS: count(CHUNK_LIMITS.rows),
  /** A running job that shows no progress for this long has stalled. It outlasts every delivery of a message. */
  STALL_MINUTES: count(8 * 60),
  /** The wait after a first failed delivery; it doubles with each. */
  RETRY_SECONDS: count(15),
  LOG_LEVEL: z.enum(['INFO', 'ERROR', 'SILENT']).default('INFO'),
});

export type Environment = Readonly<Record<string, string | undefined>>;

export type Metric =
  'JobsDone' | 'JobsFailed' | 'JobsStalled' | 'RowsSized' | 'JobsRerun' | 'CataloguesRejected' | 'DeadLetters';

export interface Clients {
  readonly s3: S3Client;
  readonly sqs: SQSClient;
  readonly eventBridge: EventBridgeClient;
}

/** All that a handler touches outside itself. */
export interface Services {
  readonly settings: z.infer<typeof settingsSchema>;
  readonly bucket: Bucket;
  readonly queues: Readonly<Record<FunctionName, Queue>>;
  readonly publish: Publish;
  readonly log: Logger;
  count(metric: Metric, value?: number): void;
}

export function lambdaClients(): Clients {
  // Without a limit, a connection that goes silent holds the function until its own timeout.
  const config = { requestHandler: { connectionTimeout: 5000, socketTimeout: 60_000 } };
  return {
    s3: new S3Client(config),
    sqs: new SQSClient({ ...config, useQueueUrlAsEndpoint: false }),
    eventBridge: new EventBridgeClient(config),
  };
}

export function servicesOf(environment: Environment, clients: Clients): Services {
  const settings = settingsSchema.parse(environment);
  const queueOf = (name: FunctionName): Queue =>
    new Queue(clients.sqs, z.url().parse(environment[FUNCTIONS[name].queueVariable]));
  const metrics = new Metrics({ namespace: METRICS_NAMESPACE, serviceName: settings.STACK });
  return {
    settings,
    bucket: new Bucket(clients.s3, settings.BUCKET),
    queues: Object.fromEntries(FUNCTION_NAMES.map((name) => [name, queueOf(name)])) as Services['queues'],
    publish: eventPublisher(clients.eventBridge, settings.EVENT_BUS),
    log: new Logger({ serviceName: settings.STACK, logLevel: settings.LOG_LEVEL }),
    count(metric, value = 1) {
      // A metric is a line of the log.
      if (settings.LOG_LEVEL === 'INFO') metrics.addMetric(metric, MetricUnit.Count, value).publishStoredMetrics();
    },
  };
}
