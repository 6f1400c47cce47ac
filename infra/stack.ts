import { CfnOutput, Stack } from 'aws-cdk-lib';
import { Schedule } from 'aws-cdk-lib/aws-events';
import { ManagedPolicy } from 'aws-cdk-lib/aws-iam';
import type { Construct } from 'constructs';
import {
  acknowledgeKeyPatterns,
  bucketStatements,
  CATALOGUE_EDITOR_ACCESS,
  uploaderAccess,
  type BucketAccess,
} from './access.ts';
import { Lightspan } from './lightspan.ts';
import type { StackOptions } from './options.ts';

export class LightspanStack extends Stack {
  constructor(scope: Construct, id: string, { schedule, logDays, ...options }: StackOptions) {
    super(scope, id, { description: 'lightspan: finds the lightest passing section for each row of a load schedule' });
    // This id adds nothing to logical ids. Under any other, a deployed stack would lose its bucket and queues.
    const { bucket, alertTopic, alarmTopic, rerunQueue } = new Lightspan(this, 'Default', {
      ...options,
      schedule: schedule === undefined ? undefined : Schedule.expression(schedule),
      logRetention: logDays,
    });

    const policyFor = (user: string, access: BucketAccess): string => {
      const statements = bucketStatements({ bucket, key: undefined }, access);
      const policy = new ManagedPolicy(this, `${user}-policy`, { description: `lightspan ${user}`, statements });
      acknowledgeKeyPatterns(policy);
      return policy.managedPolicyArn;
    };
    const outputs = {
      BucketName: bucket.bucketName,
      UploaderPolicyArn: policyFor('uploader', uploaderAccess('')),
      CatalogueEditorPolicyArn: policyFor('catalogue-editor', CATALOGUE_EDITOR_ACCESS),
      AlertTopicArn: alertTopic.topicArn,
      AlarmTopicArn: alarmTopic.topicArn,
      RerunQueueUrl: rerunQueue.queueUrl,
    };
    for (const [name, value] of Object.entries(outputs)) new CfnOutput(this, name, { value });
  }
}
