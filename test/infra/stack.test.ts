import { readFileSync } from 'node:fs';
import { Bucket } from 'aws-cdk-lib/aws-s3';
import { expect, it, vi } from 'vitest';
import { lightspanApp } from '../../infra/app.ts';
import { folderWith } from '../support/cli.ts';
import { allows, idIn, synthesised } from './template.ts';

const { template, all, statementsOfRole } = synthesised({
  schedule: 'rate(6 hours)',
  concurrency: '7',
  rerunConcurrency: '3',
  alertEmail: 'design@example.com',
  alarmEmail: 'ops@example.com',
});
const [bucket] = all('S3::Bucket');
const objectArn = (key) => `arn:aws:s3:::${bucket.id.toLowerCase()}/${key}`;

it('keeps the bucket private, encrypted, versioned and TLS-only, beyond the life of the stack', () => {
  expect(bucket).toMatchObject({
    DeletionPolicy: 'Retain',
    UpdateReplacePolicy: 'Retain',
    VersioningConfiguration: { Status: 'Enabled' },
  });
  expect(Object.values(bucket.PublicAccessBlockConfiguration)).toEqual([true, true, true, true]);
  expect(bucket.BucketEncryption.ServerSideEncryptionConfiguration).toHaveLength(1);
  expect(all('S3::BucketPolicy')[0].PolicyDocument.Statement).toEqual([
    expect.objectContaining({
      Effect: 'Deny',
      Action: 's3:*',
      Condition: { Bool: { 'aws:SecureTransport': 'false' } },
    }),
  ]);
  const expiring = bucket.LifecycleConfiguration.Rules.filter((rule) => rule.ExpirationInDays);
  expect(expiring.map(({ Prefix }) => Prefix)).toEqual(['work/']);
});

it('keeps the logical id of every resource that release 1 deployed, so that an upgrade replaces none', () => {
  const types = Object.fromEntries(Object.entries(template.Resources).map(([id, { Type }]) => [id, Type]));
  expect(types).toMatchObject(JSON.parse(readFileSync('test/stored/stack-of-release-1.json', 'utf8')));
  // A name would replace them too.
  expect([bucket, ...all('SQS::Queue')].flatMap(({ BucketName, QueueName }) => BucketName ?? QueueName ?? [])).toEqual(
    [],
  );
});

it('has a topic of its own for alerts, with its email', () => {
  const { TopicArn } = all('SNS::Subscription').find(({ Endpoint }) => Endpoint === 'design@example.com');
  expect(all('Lambda::Function')[0].Environment.Variables).toMatchObject({ ALERT_TOPIC: TopicArn, STACK: 'lightspan' });
  expect(all('CloudWatch::Alarm')[0].AlarmActions).not.toContain(TopicArn);
});

it('feeds each function from a queue with a dead-letter queue, capped concurrency and six times its timeout', () => {
  const sources = all('Lambda::EventSourceMapping').map((source) => ({
    source,
    queue: all('SQS::Queue').find(({ id }) => id === idIn(source.EventSourceArn)),
    worker: all('Lambda::Function').find(({ id }) => id === source.FunctionName),
  }));
  expect(sources).toHaveLength(all('Lambda::Function').length);
  const [dead, ...others] = sources.filter(({ queue }) => !queue.RedrivePolicy);
  expect(others).toEqual([]);
  for (const { source, queue, worker } of sources) {
    expect(source.FunctionResponseTypes).toEqual(['ReportBatchItemFailures']);
    expect(source.ScalingConfig.MaximumConcurrency).toBeLessThanOrEqual(10);
    expect(queue.VisibilityTimeout).toBe(6 * worker.Timeout);
    expect(worker).toMatchObject({ Runtime: 'nodejs24.x', Architectures: ['arm64'] });
    expect(all('Logs::LogGroup').find(({ id }) => id === worker.LoggingConfig.LogGroup).RetentionInDays).toBe(30);
    if (queue.id !== dead.queue.id) expect(queue.RedrivePolicy.deadLetterTargetArn).toBe(dead.source.EventSourceArn);
  }
});

it("lets no function change users' files or delete anything", () => {
  expect(all('IAM::Role').flatMap(({ ManagedPolicyArns = [] }) => ManagedPolicyArns)).toEqual([]);
  for (const { Role } of all('Lambda::Function')) {
    const statements = statementsOfRole(Role);
    expect(allows(statements, 's3:PutObject', objectArn('results/schedules/a.csv/status.json'))).toBe(true);
    for (const key of [
      'inbox/schedules/a.csv',
      'inbox/schedules/status.json',
      'catalogues/a.csv',
      'acceptances/schedules/a.csv',
    ]) {
      expect(allows(statements, 's3:PutObject', objectArn(key)), key).toBe(false);
    }
    expect(statements.flatMap(({ Action }) => Action).filter((action) => /^s3:Delete|\*/.test(action))).toEqual([]);
    expect(statements.flatMap(({ Resource }) => Resource)).not.toContain('*');
  }
});

it('gives an uploader and a catalogue editor only their own part of the bucket', () => {
  const keys = [
    'inbox/tables/a.csv',
    'catalogues/a.csv',
    'results/catalogues/a/status.json',
    'results/tables/a.csv/status.json',
    'work/a',
    'acceptances/schedules/a.csv',
  ];
  const rights = all('IAM::ManagedPolicy').map(({ Description, PolicyDocument: { Statement } }) => [
    Description,
    ...['Put', 'Get'].map((verb) =>
      keys.map((key) => Number(allows(Statement, `s3:${verb}Object`, objectArn(key)))).join(''),
    ),
  ]);
  expect(rights).toEqual([
    ['lightspan uploader', '100001', '101101'],
    ['lightspan catalogue-editor', '010000', '011000'],
  ]);
});

it('lets a catalogue editor fetch an earlier version, to undo a mistake', () => {
  const { Statement } = all('IAM::ManagedPolicy').find(({ Description }) => /editor/.test(Description)).PolicyDocument;
  expect(allows(Statement, 's3:ListBucketVersions', objectArn('').slice(0, -1))).toBe(true);
  expect(allows(Statement, 's3:GetObjectVersion', objectArn('catalogues/a.csv'))).toBe(true);
  expect(allows(Statement, 's3:GetObjectVersion', objectArn('inbox/schedules/a.csv'))).toBe(false);
});

it('alarms on dead letters and on the age of every queue, to a topic that alarms may publish to', () => {
  const [topic] = all('SNS::Topic');
  const alarms = all('CloudWatch::Alarm');
  const watching = (metric) => alarms.filter(({ MetricName }) => MetricName === metric).length;
  expect([watching('NumberOfMessagesReceived'), watching('ApproximateAgeOfOldestMessage')]).toEqual([
    1,
    all('SQS::Queue').length,
  ]);
  for (const { AlarmActions } of alarms) expect(AlarmActions).toEqual([topic.id]);
  expect(all('SNS::TopicPolicy')[0].PolicyDocument.Statement).toContainEqual(
    expect.objectContaining({ Effect: 'Allow', Principal: { Service: 'cloudwatch.amazonaws.com' } }),
  );
  expect(all('SNS::Subscription')[0].Endpoint).toBe('ops@example.com');
});

it('takes its schedule from the context, and names what users need in its outputs', () => {
  expect(all('Events::Rule')[0].ScheduleExpression).toBe('rate(6 hours)');
  expect(Object.keys(template.Outputs)).toEqual([
    'BucketName',
    'UploaderPolicyArn',
    'CatalogueEditorPolicyArn',
    'AlertTopicArn',
    'AlarmTopicArn',
    'RerunQueueUrl',
  ]);
  expect(() => lightspanApp({ outdir: folderWith(), context: { schedule: 'nightly' } })).toThrow(/cron/);
});

it('fails to synthesise on a finding that has no reason', () => {
  vi.spyOn(console, 'error').mockImplementation(() => undefined);
  const app = lightspanApp({ outdir: folderWith(), context: { 'aws:cdk:bundling-stacks': [] } });
  new Bucket(app.node.findChild('lightspan'), 'careless');
  expect(() => app.synth()).toThrow(/AwsSolutions-S10/);
});
