import { App, Stack, Validations } from 'aws-cdk-lib';
import { EventBus } from 'aws-cdk-lib/aws-events';
import { AccountRootPrincipal, AnyPrincipal, Group, Role, User } from 'aws-cdk-lib/aws-iam';
import { Alias, Key } from 'aws-cdk-lib/aws-kms';
import { Bucket } from 'aws-cdk-lib/aws-s3';
import { AwsSolutionsChecks } from 'cdk-nag';
import { describe, expect, it } from 'vitest';
import { Lightspan } from '../../infra/lightspan.ts';
import { ordered, schedule, WEAK } from '../pipeline/ordered.ts';
import { folderWith, jsonLines } from '../support/cli.ts';
import { allows, needsOf, synthesised } from './template.ts';

const KEY_ARN = 'arn:aws:kms:us-east-1:000000000000:key/own';

/** Synthesis fails on any finding of cdk-nag. */
const appWith = (fill) =>
  synthesised({ '@aws-cdk/core:validateAgainstDefaultRules': true }, (props) => {
    const app = new App(props);
    fill(new Stack(app, 'office'));
    Validations.of(app).addPlugins(new AwsSolutionsChecks(app));
    return app;
  });

const { all, template, statementsOfRole } = appWith((stack) => {
  const own = new Lightspan(stack, 'Own', { encryptionKey: new Key(stack, 'key', { enableKeyRotation: true }) });
  const shared = new Lightspan(stack, 'Shared', {
    bucket: Bucket.fromBucketName(stack, 'existing', 'test'),
    encryptionKey: Key.fromKeyArn(stack, 'existing-key', KEY_ARN),
    eventBus: EventBus.fromEventBusName(stack, 'bus', 'design'),
  });
  const [north, south] = ['north', 'south'].map((id) => new Role(stack, id, { assumedBy: new AccountRootPrincipal() }));
  shared.grantUpload(north, 'north');
  shared.grantUpload(south, 'south/');
  for (const grantee of [new User(stack, 'user'), new Group(stack, 'group')]) shared.grantUpload(grantee, 'north/');
  own.grantUpload(north);
  own.grantUpload(south);
  own.grantCatalogueUpload(south);
});
const functionsOf = (id) => all('Lambda::Function').filter((each) => each.id.startsWith(id));
const rightsOf = (name) => statementsOfRole(all('IAM::Role').find(({ id }) => id.startsWith(name)).id);

it('two in one stack share no bucket, queue, topic or metric', () => {
  const [own, shared] = ['Own', 'Shared'].map((id) => functionsOf(id)[0].Environment.Variables);
  expect(Object.keys(own).filter((name) => own[name] === shared[name])).toEqual(['FUNCTION', 'STACK']);
  const watched = all('CloudWatch::Alarm').filter(({ MetricName }) => MetricName === 'JobsStalled');
  expect(watched.map(({ Dimensions }) => Dimensions[0].Value)).toEqual([own.SERVICE, shared.SERVICE]);
});

it('uses an existing bucket, key and bus', () => {
  expect(all('S3::Bucket')).toMatchObject([{ id: expect.stringMatching(/^Own/) }]);
  expect(JSON.stringify(all('S3::Bucket')[0].BucketEncryption)).toContain('aws:kms');
  for (const { Role: role, Environment } of functionsOf('Shared')) {
    expect(Environment.Variables).toMatchObject({ BUCKET: 'test', EVENT_BUS: 'design' });
    for (const action of ['kms:Decrypt', 'kms:GenerateDataKey'])
      expect(allows(statementsOfRole(role), action, KEY_ARN)).toBe(true);
  }
  expect(allows(rightsOf('north'), 'kms:GenerateDataKey', KEY_ARN)).toBe(true);
  const { Properties } = Object.values(template.Resources).find(({ Type }) => Type === 'Custom::S3BucketNotifications');
  expect(Properties).toMatchObject({ BucketName: 'test', Managed: false });
  const prefixes = Properties.NotificationConfiguration.QueueConfigurations.map(
    ({ Filter }) => Filter.Key.FilterRules[0].Value,
  );
  expect(new Set(prefixes)).toEqual(new Set(['inbox/schedules/', 'inbox/tables/', 'acceptances/', 'catalogues/']));
});

describe('an uploader with a prefix', () => {
  it('may be a role, a user or a group, which share one managed policy', () => {
    const [policy, ...others] = all('IAM::ManagedPolicy').filter(({ Users }) => Users);
    expect([policy.Roles.length, policy.Users.length, policy.Groups.length, others]).toEqual([1, 1, 1, []]);
  });

  it('reaches no other folder', () => {
    const keys = (folder) => ['inbox', 'results', 'acceptances'].map((top) => `${top}/schedules/${folder}/a.csv`);
    const rights = (action, folder) =>
      keys(folder).map((key) => allows(rightsOf('north'), action, `arn:aws:s3:::test/${key}`));
    expect([rights('s3:GetObject', 'north'), rights('s3:PutObject', 'north')]).toEqual([
      [true, true, true],
      [true, false, true],
    ]);
    for (const folder of ['south', 'north-east']) {
      expect([...rights('s3:GetObject', folder), ...rights('s3:PutObject', folder)]).not.toContain(true);
    }
    expect(allows(rightsOf('north'), 's3:ListBucket', 'arn:aws:s3:::test', { 's3:prefix': 'inbox/' })).toBe(false);
  });

  it('can use every command, even where S3 answers 403 for a missing key', async () => {
    const isAllowed = (request) => {
      const [[action, resource]] = needsOf(request);
      return allows(rightsOf('north'), action, resource, { 's3:prefix': request.query.prefix });
    };
    // The test and the handlers are in this process, and only the command's SDK is given an application's name.
    const isCommand = ({ headers }) => headers['user-agent']?.includes('app/north');
    function prepare(app) {
      app.addHook('preHandler', async (request, reply) => {
        if (isCommand(request) && !isAllowed(request))
          await reply.code(403).send('<Error><Code>AccessDenied</Code></Error>');
      });
      app.addHook('onSend', async (request, reply, payload) => {
        if (!isCommand(request) || reply.statusCode !== 404) return payload;
        reply.code(403);
        return '<Error><Code>AccessDenied</Code></Error>';
      });
    }
    const aws = await ordered({}, { prepare, commandEnvironment: { AWS_SDK_UA_APP_ID: 'north' } });
    const folder = folderWith({ 'b.csv': schedule('long,6,1.5') });
    const run = (...args) => aws.command(folder, ...args);
    expect((await run('submit', 'b.csv', '--name', 'north/b.csv')).status).toBe(0);
    await aws.put('catalogues/own.csv', WEAK);
    await aws.drain();
    expect(jsonLines((await run('alerts', 'north/', '--json')).stdout)).toMatchObject([
      { file: 'inbox/schedules/north/b.csv' },
    ]);
    expect((await run('accept', 'north/b.csv')).status).toBe(0);
    expect(jsonLines((await run('status', 'north/b.csv', '--history', '--json')).stdout)).toHaveLength(2);
    expect(await run('status')).toMatchObject({ status: 2, stderr: expect.stringMatching(/name your own folder/) });
    expect((await run('status', 'a.csv')).status).toBe(2);
  });
});

it('takes a bucket of the same stack, or of another that it then depends on', () => {
  const bucketIn = (stack) => {
    const bucket = new Bucket(stack, 'files', { enforceSSL: true });
    Validations.of(bucket).acknowledge({ id: 'AwsSolutions-S1', reason: 'It is a test.' });
    return bucket;
  };
  const app = new App({ outdir: folderWith() });
  const [storage, office] = [new Stack(app, 'storage'), new Stack(app, 'office')];
  new Lightspan(office, 'Near', { bucket: bucketIn(office) });
  new Lightspan(office, 'Far', { bucket: bucketIn(storage) });
  Validations.of(app).addPlugins(new AwsSolutionsChecks(app));
  const needs = app
    .synth()
    .stacks.map(({ id, dependencies }) => [id, dependencies.some((each) => /^(storage|office)$/.test(each.id))]);
  expect(needs).toEqual([
    ['storage', false],
    ['office', true],
  ]);
});

it('refuses a bucket that another has, the alias of a key, a prefix with a wildcard, and a grantee with no policies', () => {
  const stack = new Stack(new App({ outdir: folderWith() }), 'office');
  const pipeline = new Lightspan(stack, 'A', { bucket: Bucket.fromBucketName(stack, 'once', 'test') });
  const role = new Role(stack, 'role', { assumedBy: new AccountRootPrincipal() });
  expect(() => new Lightspan(stack, 'B', { bucket: Bucket.fromBucketName(stack, 'twice', 'test') })).toThrow(
    /each needs its own/,
  );
  expect(() => new Lightspan(stack, 'C', { encryptionKey: Alias.fromAliasName(stack, 'key', 'alias/a') })).toThrow(
    /key itself/,
  );
  expect(() => pipeline.grantUpload(role, 'team-*/')).toThrow(/must be a folder/);
  expect(() => pipeline.grantUpload(new AnyPrincipal())).toThrow(/only to a role/);
});
