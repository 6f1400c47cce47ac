import { Duration, RemovalPolicy, Stack, Validations } from 'aws-cdk-lib';
import { PolicyStatement, ServicePrincipal } from 'aws-cdk-lib/aws-iam';
import type { IKey } from 'aws-cdk-lib/aws-kms';
import {
  BlockPublicAccess,
  Bucket,
  BucketEncryption,
  EventType,
  ObjectOwnership,
  type CfnBucket,
  type IBucket,
} from 'aws-cdk-lib/aws-s3';
import { SqsDestination } from 'aws-cdk-lib/aws-s3-notifications';
import type { Construct } from 'constructs';
import { remembered } from '../engine/remembered.ts';
import { NOTIFICATIONS, NOTIFIED_EVENTS } from '../functions/wiring.ts';
import type { Queues } from './queues.ts';

/** In each app, the names of the buckets that have a pipeline. */
const namesInUse = remembered<Construct, Set<string>>(() => new Set());

/** Set on the bucket itself: the CDK's usual way adds a function with rights over every bucket's notifications. */
function notify(bucket: Bucket, queues: Queues): void {
  const resource = bucket.node.defaultChild as CfnBucket;
  for (const name of new Set(NOTIFICATIONS.map(({ queue }) => queue))) {
    const { policyDependable } = queues[name].addToResourcePolicy(
      new PolicyStatement({
        principals: [new ServicePrincipal('s3.amazonaws.com')],
        actions: ['sqs:SendMessage'],
        resources: [queues[name].queueArn],
        // Naming the bucket would be circular. A notice from another one only makes a handler look at ours.
        conditions: { StringEquals: { 'aws:SourceAccount': Stack.of(bucket).account } },
      }),
    );
    if (policyDependable) resource.node.addDependency(policyDependable);
  }
  resource.notificationConfiguration = {
    queueConfigurations: NOTIFICATIONS.flatMap(({ prefix, queue }) =>
      NOTIFIED_EVENTS.map((event) => ({
        event,
        queue: queues[queue].queueArn,
        filter: { s3Key: { rules: [{ name: 'prefix', value: prefix }] } },
      })),
    ),
  };
}

export function createBucket(scope: Construct, queues: Queues, encryptionKey: IKey | undefined): Bucket {
  const bucket = new Bucket(scope, 'bucket', {
    blockPublicAccess: BlockPublicAccess.BLOCK_ALL,
    objectOwnership: ObjectOwnership.BUCKET_OWNER_ENFORCED,
    ...(encryptionKey ? { encryptionKey, bucketKeyEnabled: true } : { encryption: BucketEncryption.S3_MANAGED }),
    enforceSSL: true,
    versioned: true,
    removalPolicy: RemovalPolicy.RETAIN,
    lifecycleRules: [
      // An expiry in days also clears the delete markers that it leaves.
      { id: 'work', prefix: 'work/', expiration: Duration.days(7), noncurrentVersionExpiration: Duration.days(1) },
      // Only status.json is ever replaced there.
      { id: 'old-statuses', prefix: 'results/', noncurrentVersionExpiration: Duration.days(30) },
      { id: 'leftovers', abortIncompleteMultipartUploadAfter: Duration.days(1) },
    ],
  });
  namesInUse(scope.node.root).add(bucket.bucketName);
  notify(bucket, queues);
  Validations.of(bucket).acknowledge({
    id: 'AwsSolutions-S1',
    reason: 'The bucket is private and versioned. Auditing reads is left to the CloudTrail of the account.',
  });
  return bucket;
}

/** The CDK's own function, one a stack, which sets notifications on a bucket that CloudFormation has made already. */
function acknowledgeNotifier(stack: Stack): void {
  for (const child of stack.node.children.filter(({ node }) => node.id.startsWith('BucketNotificationsHandler'))) {
    Validations.of(child).acknowledge({
      id: 'AwsSolutions-IAM4',
      reason: "The CDK gives its notifications handler AWS's policy for writing logs.",
    });
  }
}

/** Adds the pipeline's notifications to those that the bucket has, and changes nothing else about it. */
export function adoptBucket(scope: Construct, given: IBucket, queues: Queues): IBucket {
  const names = namesInUse(scope.node.root);
  if (names.has(given.bucketName))
    throw new Error(`${scope.node.path}: another Lightspan has this bucket; each needs its own`);
  names.add(given.bucketName);
  const stack = Stack.of(scope);
  // Notifications in another stack would name our queues, and the two stacks would depend on each other.
  const bucket =
    given.stack === stack
      ? given
      : Bucket.fromBucketAttributes(scope, 'bucket', { bucketName: given.bucketName, bucketArn: given.bucketArn });
  for (const { prefix, queue } of NOTIFICATIONS) {
    for (const event of [EventType.OBJECT_CREATED, EventType.OBJECT_REMOVED]) {
      bucket.addEventNotification(event, new SqsDestination(queues[queue]), { prefix });
    }
  }
  acknowledgeNotifier(stack);
  return bucket;
}
