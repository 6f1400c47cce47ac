import { CreateBucketCommand, PutBucketNotificationConfigurationCommand } from '@aws-sdk/client-s3';
import { CreateQueueCommand, GetQueueAttributesCommand, type SQSClient } from '@aws-sdk/client-sqs';
import type { Clients } from '../functions/services.ts';
import {
  DELIVERIES,
  FUNCTION_NAMES,
  FUNCTIONS,
  NOTIFICATIONS,
  NOTIFIED_EVENTS,
  visibilitySeconds,
  type FunctionName,
} from '../functions/wiring.ts';

export interface LocalQueue {
  readonly url: string;
  readonly arn: string;
}

export async function createQueue(sqs: SQSClient, name: string, attributes: object): Promise<LocalQueue> {
  const { QueueUrl: url = '' } = await sqs.send(new CreateQueueCommand({ QueueName: name, Attributes: attributes }));
  const { Attributes } = await sqs.send(new GetQueueAttributesCommand({ QueueUrl: url, AttributeNames: ['QueueArn'] }));
  return { url, arn: Attributes?.QueueArn ?? '' };
}

export interface Resources {
  readonly queues: Readonly<Record<FunctionName, LocalQueue>>;
  /** As the stack gives it to the functions. */
  readonly environment: Readonly<Record<string, string>>;
}

export async function createResources({ s3, sqs }: Clients, bucket: string): Promise<Resources> {
  const timeout = (name: FunctionName): object => ({ VisibilityTimeout: String(visibilitySeconds(name)) });
  const dead = await createQueue(sqs, `${bucket}-dead-letter`, timeout('dead-letter'));
  const RedrivePolicy = JSON.stringify({ deadLetterTargetArn: dead.arn, maxReceiveCount: DELIVERIES });
  const queues = { 'dead-letter': dead } as Record<FunctionName, LocalQueue>;
  for (const name of FUNCTION_NAMES) {
    queues[name] ??= await createQueue(sqs, `${bucket}-${name}`, { ...timeout(name), RedrivePolicy });
  }

  await s3.send(new CreateBucketCommand({ Bucket: bucket }));
  const QueueConfigurations = NOTIFICATIONS.map(({ prefix, queue }) => ({
    QueueArn: queues[queue].arn,
    Events: [...NOTIFIED_EVENTS],
    Filter: { Key: { FilterRules: [{ Name: 'prefix' as const, Value: prefix }] } },
  }));
  await s3.send(
    new PutBucketNotificationConfigurationCommand({
      Bucket: bucket,
      NotificationConfiguration: { QueueConfigurations },
    }),
  );

  const urls = FUNCTION_NAMES.map((name) => [FUNCTIONS[name].queueVariable, queues[name].url]);
  const ALERT_TOPIC = `arn:aws:sns:us-east-1:000000000000:${bucket}-alerts`;
  return { queues, environment: { BUCKET: bucket, EVENT_BUS: 'default', ALERT_TOPIC, ...Object.fromEntries(urls) } };
}
