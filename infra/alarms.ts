import { Duration, Stack } from 'aws-cdk-lib';
import { ComparisonOperator, Metric, TreatMissingData } from 'aws-cdk-lib/aws-cloudwatch';
import { SnsAction } from 'aws-cdk-lib/aws-cloudwatch-actions';
import { PolicyStatement, ServicePrincipal } from 'aws-cdk-lib/aws-iam';
import { Topic } from 'aws-cdk-lib/aws-sns';
import { EmailSubscription } from 'aws-cdk-lib/aws-sns-subscriptions';
import type { Construct } from 'constructs';
import { FUNCTION_NAMES, METRICS_NAMESPACE, type FunctionName } from '../functions/wiring.ts';
import type { Queues } from './queues.ts';

/** A re-run of every file is a backlog by design. */
const longestWait = (name: FunctionName): Duration => (name === 'refresh' ? Duration.hours(4) : Duration.minutes(30));

export function createAlarms(scope: Construct, queues: Queues, service: string, email: string | undefined): Topic {
  const { account } = Stack.of(scope);
  const topic = new Topic(scope, 'alarms', { enforceSSL: true });
  // A topic's own policy replaces the default one, which is what lets alarms publish.
  topic.addToResourcePolicy(
    new PolicyStatement({
      principals: [new ServicePrincipal('cloudwatch.amazonaws.com')],
      actions: ['sns:Publish'],
      resources: [topic.topicArn],
      conditions: { StringEquals: { 'aws:SourceAccount': account } },
    }),
  );
  if (email) topic.addSubscription(new EmailSubscription(email));

  function alarm(id: string, metric: Metric, threshold: number, alarmDescription: string): void {
    metric
      .createAlarm(scope, id, {
        alarmDescription,
        threshold,
        evaluationPeriods: 1,
        comparisonOperator: ComparisonOperator.GREATER_THAN_OR_EQUAL_TO_THRESHOLD,
        treatMissingData: TreatMissingData.NOT_BREACHING,
      })
      .addAlarmAction(new SnsAction(topic));
  }

  // A function empties this queue at once, so its depth would never show a dead letter.
  alarm('dead-letters', queues['dead-letter'].metricNumberOfMessagesReceived(), 1, 'A message failed every delivery.');
  for (const name of FUNCTION_NAMES) {
    const [age, wait] = [queues[name].metricApproximateAgeOfOldestMessage(), longestWait(name)];
    alarm(`${name}-age`, age, wait.toSeconds(), `A ${name} message has waited ${wait.toHumanString()}.`);
  }
  const stalled = { namespace: METRICS_NAMESPACE, metricName: 'JobsStalled', dimensionsMap: { service } };
  alarm('stalled-jobs', new Metric({ ...stalled, statistic: 'Sum' }), 1, 'The scheduled run found a stalled job.');
  return topic;
}
