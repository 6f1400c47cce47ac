import { Logger } from '@aws-lambda-powertools/logger';
import { Metrics, MetricUnit } from '@aws-lambda-powertools/metrics';
import { EventBridgeClient } from '@aws-sdk/client-eventbridge';
import { S3Client } from '@aws-sdk/client-s3';
import { SNSClient } from '@aws-sdk/client-sns';
import { SQSClient } from '@aws-sdk/client-sqs';
import * as z from 'zod';
import { CHUNK_LIMITS } from '../jobs/steps/chunk.ts';
import { Bucket } from './aws/bucket.ts';
import { eventPublisher, type Publish } from './aws/events.ts';
import { Queue } from './aws/queue.ts';
import { topicPublisher, type Tell } from './aws/topic.ts';
import { FUNCTION_NAMES, FUNCTIONS, METRICS_NAMESPACE, type FunctionName } from './wiring.ts';

const count = (usual: number): z.ZodType<number> => z.string().regex(/^\d+$/).transform(Number).default(usual);

const settingsSchema = z.object({
  BUCKET: z.string().min(1),
  EVENT_BUS: z.string().min(1),
  ALERT_TOPIC: z.string().min(1),
  STACK: z.string().default('local'),
  /** Names this pipeline in logs and metrics, where its stack has several. */
  SERVICE: z.string().optional(),
  CHUNK_ROWS: count(CHUNK_LIMITS.rows),
  /** After this, a worker begins no further row of its chunk and hands back the rest. */
  STINT_SECONDS: count(30),
  /** After this, it also gives up the row that it is on. */
  OVERDUE_SECONDS: count(120),
  /** After this, a sweep hands on the rest of the inbox. */
  SWEEP_SECONDS: count(300),
  /** A claim that is not fulfilled by then may be taken over. */
  CLAIM_SECONDS: count(20),
  /** A running job that shows no progress for this long has stalled. It outlasts every delivery of a message. */
  STALL_MINUTES: count(8 * 60),
  /** The wait after a first failed delivery; it doubles with each. */
  RETRY_SECONDS: count(15),
  LOG_LEVEL: z.enum(['INFO', 'ERROR', 'SILENT']).default('INFO'),
});

export type Environment = Readonly<Record<string, string | undefined>>;

export type Metric =
  | 'JobsDone'
  | 'ChunksHandedBack'
  | 'JobsFailed'
  | 'JobsStalled'
  | 'RowsSized'
  | 'JobsRerun'
  | 'CataloguesRejected'
  | 'DeadLetters';

export interface Clients {
  readonly s3: S3Client;
  readonly sqs: SQSClient;
  readonly sns: SNSClient;
  readonly eventBridge: EventBridgeClient;
}

/** All that a handler touches outside itself. */
export interface Services {
  readonly settings: z.infer<typeof settingsSchema>;
  readonly bucket: Bucket;
  readonly queues: Readonly<Record<FunctionName, Queue>>;
  readonly publish: Publish;
  readonly tell: Tell;
  readonly log: Logger;
  count(metric: Metric, value?: number): void;
}

/** The services, and the message in hand. */
export interface Delivery extends Services {
  /** The same for each delivery of one message. */
  readonly messageId: string;
  /** Whether so long has passed since it was delivered, or half of the time that the function then had left. */
  hasTaken(seconds: number): boolean;
}

export function lambdaClients(): Clients {
  // Without a limit, a connection that goes silent holds the function until its own timeout.
  const config = { requestHandler: { connectionTimeout: 5000, socketTimeout: 60_000 } };
  return {
    s3: new S3Client(config),
    sqs: new SQSClient({ ...config, useQueueUrlAsEndpoint: false }),
    sns: new SNSClient(config),
    eventBridge: new EventBridgeClient(config),
  };
}

export function servicesOf(environment: Environment, clients: Clients): Services {
  const settings = settingsSchema.parse(environment);
  const queueOf = (name: FunctionName): Queue =>
    new Queue(clients.sqs, z.url().parse(environment[FUNCTIONS[name].queueVariable]));
  const serviceName = settings.SERVICE ?? settings.STACK;
  const metrics = new Metrics({ namespace: METRICS_NAMESPACE, serviceName });
  return {
    settings,
    bucket: new Bucket(clients.s3, settings.BUCKET),
    queues: Object.fromEntries(FUNCTION_NAMES.map((name) => [name, queueOf(name)])) as Services['queues'],
    publish: eventPublisher(clients.eventBridge, settings.EVENT_BUS),
    tell: topicPublisher(clients.sns, settings.ALERT_TOPIC),
    log: new Logger({ serviceName, logLevel: settings.LOG_LEVEL }),
    count(metric, value = 1) {
      // A metric is a line of the log.
      if (settings.LOG_LEVEL === 'INFO') metrics.addMetric(metric, MetricUnit.Count, value).publishStoredMetrics();
    },
  };
}
