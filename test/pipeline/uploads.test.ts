import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { contextOf, eventOf } from '../../local/event-source.ts';
import { beams, channels, localFiles } from '../support/jobs.ts';
import { deployment } from './deployment.ts';

const KEY = 'inbox/schedules/a.csv';

describe('an upload', () => {
  it.each([
    ...readdirSync('examples').flatMap((file) => (file.endsWith('.csv') ? [['schedules', `examples/${file}`]] : [])),
    ...readdirSync('examples/tables').map((file) => ['tables', `examples/tables/${file}`]),
  ])('of %s, %s, gives the files of the CLI, and every row is ok', async (type, path) => {
    const aws = await deployment({ CHUNK_ROWS: '4' });
    const text = readFileSync(path, 'utf8');
    await aws.put(`inbox/${type}/site/input.csv`, text);
    await aws.drain();

    const { state, reason, rows, results, progress } = await aws.status('site/input.csv', type);
    expect([state, reason, results.counts.ok, progress.done]).toEqual(['done', null, rows, progress.total]);
    for (const [file, content] of Object.entries(await localFiles(text, { type }))) {
      const stored = await aws.text(`results/${type}/site/input.csv/${results.job}/${file}`);
      if (file.endsWith('.xlsx')) expect(stored.slice(0, 2)).toBe('PK');
      else expect(stored, file).toBe(content);
    }
    expect(aws.events.map(({ Source, DetailType }) => [Source, DetailType])).toEqual([['lightspan', 'Job done']]);
  });

  it('ends with an event that names its bucket and stack', async () => {
    const aws = await deployment({ STACK: 'north' });
    await aws.put(KEY, beams(1));
    await aws.drain();
    expect(JSON.parse(aws.events[0].Detail)).toEqual({
      ...(await aws.status('a.csv')),
      bucket: 'test',
      stack: 'north',
    });
  });

  it('gives a group one profile though its rows are in different chunks', async () => {
    const aws = await deployment({ CHUNK_ROWS: '2' });
    const text = beams(21, (index) => ({ group: ['a', 'b', ''][index % 3] }));
    await aws.put(KEY, text);
    await aws.drain();
    const results = await aws.result('a.csv');
    expect(results).toBe((await localFiles(text))['results.csv']);
    const profiles = results.split('\n').flatMap((line, index) => (index % 3 === 1 && line ? line.split(',')[2] : []));
    expect([profiles.length, new Set(profiles).size]).toEqual([7, 1]);
  });

  it.each([
    ['an empty file', new Uint8Array(), /empty/],
    ['a header alone', 'id,spans_m,dead_kn_m\n', /no rows/],
    ['a file with no spans', 'id,dead_kn_m\nA,1\n', /spans_m/],
  ])('of %s fails at once, with the reason', async (_, text, reason) => {
    const aws = await deployment();
    await aws.put(KEY, text);
    await aws.drain();
    expect(await aws.status('a.csv')).toMatchObject({ state: 'failed', reason: expect.stringMatching(reason) });
    expect(aws.handled).toMatchObject({ split: 1, size: 0, 'dead-letter': 0 });
    expect(aws.events.map(({ DetailType }) => DetailType)).toEqual(['Job failed']);
  });

  it('under a path too long for its results fails with that reason', async () => {
    const aws = await deployment();
    await aws.put(`inbox/schedules/${'x'.repeat(900)}`, beams(1));
    await aws.drain();
    expect((await aws.status('x'.repeat(900))).reason).toMatch(/longer than 850 bytes/);
  });

  it.each(['日本 😀\uffff.csv', '50% #1? a%20b+.csv', 'x//../status.json'])('named %j is sized', async (path) => {
    const aws = await deployment();
    await aws.put(`inbox/schedules/${path}`, beams(1));
    await aws.drain();
    expect((await aws.status(path)).state).toBe('done');
  });

  it('with long text in its catalogue column still fits in an event', async () => {
    const aws = await deployment();
    await aws.put(
      KEY,
      beams(40, (index) => ({ catalogue: `${index}${'n'.repeat(9000)}` })),
    );
    await aws.drain();
    expect((await aws.status('a.csv')).results.counts.invalid).toBe(40);
    expect(aws.events[0].Detail.length).toBeLessThan(256 << 10);
  });

  it("of a folder marker, and S3's test event, start nothing", async () => {
    const aws = await deployment();
    for (const key of ['inbox/schedules/', 'inbox/schedules/site/', 'catalogues/'])
      await aws.put(key, new Uint8Array());
    const testEvent = JSON.stringify({ Service: 'Amazon S3', Event: 's3:TestEvent', Bucket: 'test' });
    await aws.user.queues.split.send([testEvent]);
    await aws.user.queues.rerun.send([testEvent]);
    await aws.sweep();
    await aws.drain();
    expect(aws.handled).toEqual({ split: 3, size: 0, merge: 0, rerun: 3, refresh: 0, 'dead-letter': 0 });
    expect(await aws.keys('results/')).toEqual([]);
  });

  it('of the same bytes again sizes nothing', async () => {
    const aws = await deployment();
    for (let times = 0; times < 2; times++) {
      await aws.put(KEY, beams(3));
      await aws.drain();
    }
    expect(aws.handled).toMatchObject({ split: 2, size: 1, merge: 1 });
  });
});

describe('in the middle of a job', () => {
  const moments = {
    'before it is split': async () => undefined,
    'after one chunk': async (aws) => [await aws.deliver('split'), await aws.deliver('size', 1)],
    'before the merge': (aws) => aws.drain(['split', 'size']),
  };
  const orders = [
    ['split', 'rerun', 'refresh', 'size', 'merge'],
    ['size', 'merge', 'rerun', 'split', 'refresh'],
  ];
  const cases = Object.keys(moments).flatMap((moment) => orders.map((order) => [moment, order]));

  async function started(moment, text) {
    const aws = await deployment({ CHUNK_ROWS: '2' });
    await aws.put('catalogues/own.csv', channels([200, 2], [250, 2]));
    await aws.put(KEY, text);
    await moments[moment](aws);
    return aws;
  }

  it.each(cases)('the newest upload wins, %s, with the queues read as %j', async (moment, order) => {
    const aws = await started(moment, beams(6));
    await aws.put(KEY, beams(5));
    await aws.drain(order);
    expect(await aws.result('a.csv')).toBe((await localFiles(beams(5)))['results.csv']);
  });

  it.each(cases)('a changed catalogue is never mixed in, %s, with the queues read as %j', async (moment, order) => {
    const text = beams(6, () => ({ catalogue: 'own' }));
    const aws = await started(moment, text);
    const versions = [channels([200, 2], [250, 2]), channels([220, 2], [280, 2])];
    await aws.put('catalogues/own.csv', versions[1]);
    await aws.drain(order);
    const expected = [];
    for (const own of versions) expected.push((await localFiles(text, { catalogues: { own } }))['results.csv']);
    expect(await aws.result('a.csv')).toBe(expected[1]);
    for (const key of await aws.keys('results/')) {
      if (key.endsWith('results.csv')) expect(expected).toContain(await aws.text(key));
    }
  });

  it.each(Object.keys(moments))('a file deleted %s leaves nothing running', async (moment) => {
    const aws = await started(moment, beams(6));
    await aws.delete(KEY);
    await aws.drain();
    const failed = { state: 'failed', reason: 'the file was deleted before its job ended' };
    expect(await aws.status('a.csv')).toEqual(moment === 'before it is split' ? null : expect.objectContaining(failed));
  });

  it('a file replaced between the reads of split is read again', async () => {
    const aws = await deployment();
    const source = aws.services.bucket.source.bind(aws.services.bucket);
    let replaced;
    aws.services.bucket.source = (name, object) => {
      const original = source(name, object);
      async function* open() {
        await (replaced ??= aws.put(KEY, beams(2)));
        yield* original.open();
      }
      return { ...original, open };
    };
    await aws.put(KEY, beams(4));
    await aws.deliver('split', 1);
    await aws.drain(['size', 'merge']);
    expect(await aws.result('a.csv')).toBe((await localFiles(beams(2)))['results.csv']);
  });

  it('status.json shows progress, and not the results of the older upload as current', async () => {
    const aws = await deployment({ CHUNK_ROWS: '2' });
    await aws.put(KEY, beams(1));
    await aws.drain();
    const { results } = await aws.status('a.csv');
    await aws.put(KEY, beams(6));
    await aws.deliver('split');
    const running = { ...(await aws.status('a.csv')), updated_at: new Date(Date.now() - 5000).toISOString() };
    await aws.put('results/schedules/a.csv/status.json', JSON.stringify(running));
    await aws.deliver('size', 1);
    expect(await aws.status('a.csv')).toMatchObject({
      state: 'running',
      progress: { done: 1, total: 3 },
      results: null,
      earlier_results: results,
    });
  });
});

it('a batch reports only its bad messages as failed', async () => {
  const aws = await deployment();
  await aws.put(KEY, beams(1));
  await aws.user.queues.split.send(['not JSON', '{"format_version":2,"step":"sweep"}']);
  const messages = await aws.receive('split');
  const { batchItemFailures } = await aws.handlers.split(eventOf(messages), contextOf('split'));
  const bad = messages.filter(({ Body }) => !Body.includes('a.csv'));
  expect(batchItemFailures).toEqual(bad.map(({ MessageId }) => ({ itemIdentifier: MessageId })));
  await aws.drain();
  expect([aws.handled['dead-letter'], (await aws.status('a.csv')).state]).toEqual([2, 'done']);
});

it('a handler does not answer before its step has ended, however little time is left', async () => {
  const aws = await deployment();
  await aws.put(KEY, beams(1));
  const context = { ...contextOf('split'), getRemainingTimeInMillis: () => 6 };
  const answer = await aws.handlers.split(eventOf(await aws.receive('split')), context);
  expect([answer.batchItemFailures, (await aws.status('a.csv'))?.dispatched]).toEqual([[], true]);
});

it("a refusal that has no body becomes a reason that names the key and S3's answer", async () => {
  const refuseHeads = async ({ method, url }, reply) => {
    if (method === 'HEAD' && url.includes('snapshots/')) await reply.code(403).send();
  };
  const aws = await deployment({}, { prepare: (app) => app.addHook('preHandler', refuseHeads) });
  await aws.put('catalogues/guarded.csv', channels([200, 2]));
  await aws.put(
    KEY,
    beams(1, () => ({ catalogue: 'guarded' })),
  );
  await aws.drain();
  expect((await aws.status('a.csv')).reason).toMatch(/S3 answered 403 Forbidden for s3:\/\/test\/snapshots\//);
});
