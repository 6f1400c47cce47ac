import { Duration } from 'aws-cdk-lib';
import { Queue, QueueEncryption, type DeadLetterQueue } from 'aws-cdk-lib/aws-sqs';
import type { Construct } from 'constructs';
import { DELIVERIES, FUNCTION_NAMES, visibilitySeconds, type FunctionName } from '../functions/wiring.ts';

export type Queues = Readonly<Record<FunctionName, Queue>>;

export function createQueues(scope: Construct): Queues {
  const queueOf = (name: FunctionName, deadLetterQueue?: DeadLetterQueue): Queue =>
    new Queue(scope, `${name}-queue`, {
      encryption: QueueEncryption.SQS_MANAGED,
      enforceSSL: true,
      visibilityTimeout: Duration.seconds(visibilitySeconds(name)),
      retentionPeriod: Duration.days(deadLetterQueue ? 4 : 14),
      deadLetterQueue,
    });
  const dead = queueOf('dead-letter');
  const entries = FUNCTION_NAMES.map((name) => [
    name,
    name === 'dead-letter' ? dead : queueOf(name, { queue: dead, maxReceiveCount: DELIVERIES }),
  ]);
  return Object.fromEntries(entries) as Queues;
}
