import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  CreateBucketCommand,
  DeleteObjectCommand,
  PutBucketNotificationConfigurationCommand,
} from '@aws-sdk/client-s3';
import { SendMessageCommand } from '@aws-sdk/client-sqs';
import writeXlsxFile from 'write-excel-file/node';
import { expect, it, onTestFinished, vi } from 'vitest';
import { Bucket } from '../../functions/aws/bucket.ts';
import { ENGINE_VERSION } from '../../index.ts';
import { startBundle } from '../../local/bundled-function.ts';
import { poll } from '../../local/event-source.ts';
import { createQueue } from '../../local/resources.ts';
import { localClients, startServers } from '../../local/servers.ts';
import { beams, channels, localFiles } from '../support/jobs.ts';
import { ACCOUNT, allows, idIn, needsOf, synthesised } from './template.ts';

const { outdir, all, statementsOfRole } = synthesised();

async function createQueues(sqs) {
  const urls = {};
  for (const { id, VisibilityTimeout, RedrivePolicy } of all('SQS::Queue').toSorted((a) =>
    a.RedrivePolicy ? 1 : -1,
  )) {
    const redrive = RedrivePolicy && { RedrivePolicy: JSON.stringify(RedrivePolicy) };
    urls[id] = (await createQueue(sqs, id, { VisibilityTimeout: String(VisibilityTimeout), ...redrive })).url;
  }
  return urls;
}

function expectMaySend(Service, queueArn) {
  const statements = all('SQS::QueuePolicy').flatMap(({ PolicyDocument }) => PolicyDocument.Statement);
  const granted = statements
    .filter(({ Principal }) => Principal.Service === Service)
    .map((each) => ({ ...each, Condition: {} }));
  expect(allows(granted, 'sqs:SendMessage', queueArn), Service).toBe(true);
}

async function createBucket(s3) {
  const [{ id, NotificationConfiguration }] = all('S3::Bucket');
  const name = id.toLowerCase();
  const QueueConfigurations = NotificationConfiguration.QueueConfigurations.map(({ Event, Queue, Filter }) => {
    expectMaySend('s3.amazonaws.com', Queue);
    return { Events: [Event], QueueArn: Queue, Filter: { Key: { FilterRules: Filter.S3Key.Rules } } };
  });
  await s3.send(new CreateBucketCommand({ Bucket: name }));
  await s3.send(
    new PutBucketNotificationConfigurationCommand({ Bucket: name, NotificationConfiguration: { QueueConfigurations } }),
  );
  return new Bucket(s3, name);
}

/** Each function signs its requests with its role's id. */
async function startFunction({ Code, Handler, Role, Environment }, endpoint, settings) {
  const file = join(outdir, `asset.${Code.S3Key.replace('.zip', '')}`, Handler.replace(/\.handler$/, '.mjs'));
  const started = await startBundle(file, endpoint, {
    ...Environment.Variables,
    AWS_ACCESS_KEY_ID: idIn(Role),
    RETRY_SECONDS: '0',
    ...settings,
  });
  onTestFinished(started.stop);
  return started;
}

it('the synthesised bundles do every job, wired by the template, within their roles', async () => {
  const [denied, used, events, usages] = [[], new Set(), [], []];
  function authorise({ headers }, needs, context = {}) {
    const role = /Credential=([^/]+)/.exec(headers.authorization)[1];
    if (role === 'local') return true;
    used.add(role);
    const refused = needs.filter(([action, resource]) => !allows(statementsOfRole(role), action, resource, context));
    denied.push(...refused.map((need) => `${role} ${need.join(' ')}`));
    return refused.length === 0;
  }
  const servers = await startServers({
    prepare: (app) =>
      app.addHook('preHandler', async (request, reply) => {
        if (!authorise(request, needsOf(request)))
          await reply.code(403).send('<Error><Code>AccessDenied</Code></Error>');
      }),
    onTopicMessage({ TopicArn, Subject }, request) {
      if (authorise(request, [['sns:Publish', TopicArn]])) events.push(Subject);
    },
    onEvent(event, request) {
      const bus = `arn:aws:events:${ACCOUNT}:event-bus/${event.EventBusName}`;
      if (authorise(request, [['events:PutEvents', bus]], { 'events:source': event.Source }))
        events.push(event.DetailType);
    },
  });
  const { s3, sqs } = localClients(servers.endpoint);
  const urls = await createQueues(sqs);
  const bucket = await createBucket(s3);
  const stopping = new AbortController();
  const pollers = [];
  onTestFinished(servers.close);
  for (const { EventSourceArn, FunctionName, BatchSize } of all('Lambda::EventSourceMapping')) {
    const worker = all('Lambda::Function', urls).find(({ id }) => id === FunctionName);
    expect(allows(statementsOfRole(worker.Role), 'sqs:ReceiveMessage', EventSourceArn)).toBe(true);
    const { handler, usage } = await startFunction(
      worker,
      servers.endpoint,
      worker.Description.endsWith('refresh') && { OVERDUE_SECONDS: '0' },
    );
    usages.push(usage);
    pollers.push(
      poll(
        sqs,
        { name: FunctionName, queueUrl: urls[idIn(EventSourceArn)], batchSize: BatchSize, handler },
        stopping.signal,
      ),
    );
  }
  onTestFinished(async () => {
    stopping.abort();
    await Promise.all(pollers);
  });

  const statusWhen = (path, holds) =>
    vi.waitUntil(
      async () => {
        expect(denied).toEqual([]);
        const status = JSON.parse((await bucket.read(`results/${path}/status.json`))?.text ?? 'null');
        return status && holds(status) && status;
      },
      { timeout: 120_000, interval: 100 },
    );
  const isDone = ({ state }) => state === 'done';
  const text = beams(6, (index) => ({ catalogue: 'own', group: index % 2, explain: index ? '' : 'yes' }));
  const example = readFileSync('examples/schedule.csv', 'utf8');
  await bucket.put('catalogues/own.csv', channels([200, 2]));
  await bucket.put('inbox/schedules/a b.csv', text);
  await bucket.put('inbox/schedules/example.csv', example);
  await bucket.put(
    'inbox/schedules/large.csv',
    beams(6000, () => ({ note: 'n'.repeat(900) })),
  );
  await bucket.put(
    'inbox/schedules/book.xlsx',
    await writeXlsxFile([
      ['spans_m', 'dead_kn_m'],
      [3, 0.5],
    ]).toBuffer(),
  );
  await bucket.put('inbox/schedules/refused.csv', 'id\n');
  await bucket.put('inbox/tables/t.csv', 'spans_m,restraint,catalogue\n3..4/1,full,own\n');

  const resultsOf = async (status) => (await bucket.read(status.results.keys['results.csv'])).text;
  expect(await resultsOf(await statusWhen('schedules/example.csv', isDone))).toBe(
    (await localFiles(example))['results.csv'],
  );
  expect((await statusWhen('schedules/book.xlsx', isDone)).results.keys).toHaveProperty(['results.xlsx']);
  for (const path of ['schedules/a b.csv', 'schedules/large.csv', 'tables/t.csv']) await statusWhen(path, isDone);
  await statusWhen('schedules/refused.csv', ({ state }) => state === 'failed');

  const own = channels([180, 2], [220, 2]);
  await bucket.put('catalogues/own.csv', own);
  const rerun = await statusWhen('schedules/a b.csv', ({ results, announced }) => results?.changes && announced);
  expect(await resultsOf(rerun)).toBe((await localFiles(text, { catalogues: { own } }))['results.csv']);

  expect([rerun.engine_version, rerun.results.alerts.rows]).toEqual([ENGINE_VERSION, 6]);
  await bucket.put('acceptances/schedules/a b.csv', JSON.stringify({ format_version: 1, job: rerun.job }));
  await statusWhen('schedules/a b.csv', ({ accepted }) => accepted.job === rerun.job);
  await bucket.put('catalogues/bad.csv', channels([200, -2]));
  await vi.waitUntil(
    () => [/no longer passes/, /rejected/].every((subject) => events.some((each) => subject.test(each))),
    { timeout: 30_000 },
  );

  // A merge that finds a newer upload hands its results to split.
  const overtaken = {
    ...rerun,
    state: 'running',
    results: null,
    background: false,
    upload: { etag: 'older', stamp: '' },
  };
  await bucket.put('results/schedules/a b.csv/status.json', JSON.stringify(overtaken));
  const merge = { step: 'merge', input: { type: 'schedules', path: 'a b.csv' }, run: rerun.run, chunks: 1 };
  const QueueUrl = all('Lambda::Function', urls)[0].Environment.Variables.MERGE_QUEUE_URL;
  await sqs.send(new SendMessageCommand({ QueueUrl, MessageBody: JSON.stringify({ format_version: 1, ...merge }) }));
  await statusWhen('schedules/a b.csv', ({ run, announced }) => run !== rerun.run && announced);

  const stalled = {
    ...rerun,
    state: 'running',
    results: null,
    run: 'stalled',
    announced: false,
    updated_at: '2020-01-01T00:00:00Z',
  };
  await bucket.put('results/schedules/a b.csv/status.json', JSON.stringify(stalled));
  const [target] = all('Events::Rule')[0].Targets;
  expectMaySend('events.amazonaws.com', target.Arn);
  await sqs.send(new SendMessageCommand({ QueueUrl: urls[idIn(target.Arn)], MessageBody: target.Input }));
  await statusWhen('schedules/a b.csv', ({ reason }) => reason?.includes('stalled'));

  await bucket.put('catalogues/lost.csv', channels([240, 2]));
  const { in_use } = await statusWhen('catalogues/lost', ({ state }) => state === 'accepted');
  await s3.send(new DeleteObjectCommand({ Bucket: bucket.name, Key: `snapshots/${in_use}` }));
  await bucket.put(
    'inbox/schedules/dead.csv',
    beams(1, () => ({ catalogue: 'lost' })),
  );
  await statusWhen('schedules/dead.csv', ({ reason }) => /failed 5 times: .*snapshot/.test(reason));

  // The dead letter of a catalogue's notice has split look at the files that use it.
  const unsplit = { ...stalled, run: 'unsplit', dispatched: false };
  await bucket.put('results/schedules/a b.csv/status.json', JSON.stringify(unsplit));
  const notice = { Records: [{ s3: { object: { key: 'catalogues/own.csv' } } }] };
  const deadLetters = all('Lambda::Function', urls)[0].Environment.Variables.DEAD_LETTER_QUEUE_URL;
  await sqs.send(new SendMessageCommand({ QueueUrl: deadLetters, MessageBody: JSON.stringify(notice) }));
  await statusWhen('schedules/a b.csv', isDone);

  await vi.waitUntil(() => events.filter((type) => type === 'Job failed').length >= 3, { timeout: 30_000 });
  expect([denied, used.size, events]).toEqual([[], all('IAM::Role').length, expect.arrayContaining(['Job done'])]);
  const lines = usages
    .map(({ log }) => log)
    .join('')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(lines).toContainEqual(
    expect.objectContaining({ level: 'INFO', message: 'job done', input: 'inbox/schedules/a b.csv' }),
  );
  expect(lines).toContainEqual(expect.objectContaining({ JobsStalled: 1, service: 'lightspan' }));
});
