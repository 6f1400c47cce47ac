import { describe, expect, it, vi } from 'vitest';
import { submitCatalogue } from '../../cli/remote/submit-catalogue.ts';
import { folderWith } from '../support/cli.ts';
import { beams, channels, localFiles } from '../support/jobs.ts';
import { deployment } from './deployment.ts';

const KEY = 'inbox/schedules/a.csv';
const OWN = beams(2, () => ({ catalogue: 'own' }));
const [OLD_RANGE, NEW_RANGE] = [channels([200, 2]), channels([220, 2])];

const outcomes = (aws) => aws.events.map(({ DetailType, Detail }) => `${DetailType}, ${JSON.parse(Detail).rows} rows`);

async function change(aws, key, fields) {
  await aws.put(key, JSON.stringify({ ...(await aws.json(key)), ...fields }));
}

/** The next message of this queue is handled until `method` is called with a matching key, and never comes back. */
async function dieAt(aws, queue, method, pattern) {
  const { bucket } = aws.services;
  const original = bucket[method].bind(bucket);
  const spy = vi.spyOn(bucket, method);
  spy.mockImplementation((key, ...rest) =>
    pattern.test(key) ? Promise.reject(new Error('died')) : original(key, ...rest),
  );
  await aws.deliver(queue, 1);
  spy.mockRestore();
}

/** Every delivery of the messages on this queue ends with no answer. */
async function starve(aws, queue) {
  for (let messages; (messages = await aws.receive(queue)).length > 0;) {
    for (const { ReceiptHandle } of messages) await aws.user.queues[queue].redeliverAfter(ReceiptHandle, 0);
  }
}

async function sized() {
  const aws = await deployment();
  await aws.put('catalogues/own.csv', OLD_RANGE);
  await aws.put(KEY, OWN);
  await aws.drain();
  return aws;
}

describe('a job whose merge overtakes the notice of a change', () => {
  async function overtaken(act) {
    const aws = await deployment();
    await aws.put('catalogues/own.csv', OLD_RANGE);
    await aws.put(KEY, OWN);
    await aws.drain(['rerun', 'split', 'size']);
    await act(aws);
    await aws.drain(['rerun', 'merge']);
    expect((await aws.status('a.csv')).state).toBe('running');
    return aws;
  }

  it.each([
    ['a new upload', (aws) => aws.put(KEY, beams(3)), 'Job done, 3 rows'],
    ['a new catalogue', (aws) => aws.put('catalogues/own.csv', NEW_RANGE), 'Job done, 2 rows'],
    ['a deletion', (aws) => aws.delete(KEY), 'Job failed, 2 rows'],
  ])('is never done after %s', async (_, act, outcome) => {
    const aws = await overtaken(act);
    await aws.drain();
    expect(outcomes(aws)).toEqual([outcome]);
  });

  it('is done, with nothing sized again, if the change is undone', async () => {
    const aws = await overtaken((each) => each.put(KEY, beams(3)));
    await aws.put(KEY, OWN);
    await aws.drain();
    expect(await aws.result('a.csv')).toBe((await localFiles(OWN, { catalogues: { own: OLD_RANGE } }))['results.csv']);
    expect(aws.handled.size).toBe(1);
  });
});

describe("a job's event", () => {
  async function unannounced() {
    const aws = await deployment();
    await aws.put(KEY, beams(1));
    await aws.drain(['split', 'size']);
    vi.spyOn(aws.services, 'publish').mockRejectedValueOnce(new Error('died'));
    await aws.deliver('merge');
    expect([(await aws.status('a.csv')).state, aws.events]).toEqual(['done', []]);
    return aws;
  }

  it('is sent though another job takes its place first', async () => {
    const aws = await unannounced();
    await aws.put(KEY, beams(2));
    await aws.drain();
    expect(outcomes(aws)).toEqual(['Job done, 1 rows', 'Job done, 2 rows']);
  });

  it("is sent by a catalogue's sweep, if a stray message ended the job", async () => {
    const aws = await unannounced();
    await aws.receive('merge');
    await aws.put('catalogues/own.csv', OLD_RANGE);
    await aws.drain();
    expect(outcomes(aws)).toEqual(['Job done, 1 rows']);
  });

  it('is sent by the scheduled run if nothing else does, and not again once work/ has expired', async () => {
    const aws = await unannounced();
    await aws.receive('merge');
    await aws.sweep();
    await aws.drain();
    expect(aws.events).toHaveLength(1);
    for (const key of await aws.keys('work/')) await aws.delete(key);
    await aws.put(KEY, beams(1));
    await aws.drain();
    expect(aws.events).toHaveLength(1);
  });
});

it('a repeated notice does not run a failed job again, but a new upload does', async () => {
  const aws = await deployment();
  await aws.put(KEY, 'id\n');
  const [{ Body }] = await aws.receive('split');
  await aws.user.queues.split.send([Body, Body]);
  await aws.drain();
  expect(aws.events).toHaveLength(1);
  await aws.put(KEY, 'id\n');
  await aws.drain();
  expect(aws.events).toHaveLength(2);
});

it('a split that is repeated does not size for a catalogue that has changed since it was pinned', async () => {
  const aws = await deployment();
  await aws.put('catalogues/own.csv', OLD_RANGE);
  await aws.put(KEY, OWN);
  const pinning = aws.services.bucket.putIf.bind(aws.services.bucket);
  vi.spyOn(aws.services.bucket, 'putIf').mockImplementation(async (key, ...rest) => {
    const isWritten = await pinning(key, ...rest);
    if (key.endsWith('job.json') && aws.handled.split === 0) throw new Error('died');
    return isWritten;
  });
  await aws.deliver('split');
  await aws.put('catalogues/own.csv', NEW_RANGE);
  await aws.deliver('rerun');
  await aws.drain();
  expect([aws.handled.size, await aws.result('a.csv')]).toEqual([1, expect.stringContaining('C220x2')]);
});

describe('the scheduled run', () => {
  async function swept(aws) {
    await aws.sweep();
    await aws.drain();
    return aws.status('a.csv');
  }

  it('finishes a split that died with no message left', async () => {
    const aws = await deployment();
    await aws.put(KEY, beams(1));
    await dieAt(aws, 'split', 'putIf', /job\.json/);
    await aws.receive('split');
    expect((await swept(aws)).state).toBe('done');
  });

  it('withdraws a catalogue whose deletion went unnoticed', async () => {
    const aws = await sized();
    await aws.delete('catalogues/own.csv');
    await aws.receive('rerun');
    expect((await swept(aws)).results.counts.invalid).toBe(2);
  });

  it('does the rest when one catalogue keeps failing, and becomes a dead letter', async () => {
    const aws = await sized();
    await aws.put('results/catalogues/broken/status.json', '{}');
    await aws.put('catalogues/broken.csv', OLD_RANGE);
    await aws.put('catalogues/own.csv', NEW_RANGE);
    await aws.receive('rerun');
    await swept(aws);
    expect([aws.handled['dead-letter'], await aws.result('a.csv')]).toEqual([1, expect.stringContaining('C220x2')]);
  });

  it('lists the catalogues no more often for many than for one, even to judge them all again', async () => {
    async function listings(count) {
      const aws = await deployment();
      for (let index = 0; index < count; index++) await aws.put(`catalogues/${index}.csv`, OLD_RANGE);
      await aws.receive('rerun');
      const list = vi.spyOn(aws.services.bucket, 'list');
      await swept(aws);
      expect(await aws.keys('results/catalogues/')).toHaveLength(count);
      return list.mock.calls.length;
    }
    expect(await listings(8)).toBe(await listings(1));
  });

  it('judges again a catalogue that an older engine rejected', async () => {
    const aws = await sized();
    const key = 'results/catalogues/own/status.json';
    await change(aws, key, { state: 'rejected', in_use: null, engine_version: '0' });
    await swept(aws);
    expect([(await aws.json(key)).state, aws.handled.size]).toEqual(['accepted', 1]);
  });

  it('starts again a job that the new release began and a function of the old one failed', async () => {
    const aws = await deployment();
    const key = 'results/schedules/a.csv/status.json';
    await aws.put(KEY, beams(1));
    await aws.deliver('split');
    await change(aws, key, { engine_version: 'next' });
    await aws.drain();
    // The next release takes a status that names only its own version for current.
    expect(await aws.json(key)).toMatchObject({ state: 'failed', engine_version: expect.stringMatching(/^next, ./) });
    expect((await swept(aws)).state).toBe('done');
  });
});

describe("when a catalogue's notice becomes a dead letter", () => {
  const STATUS = 'results/catalogues/own/status.json';
  const REFRESH = JSON.stringify({ format_version: 1, step: 'refresh', input: { type: 'schedules', path: 'a.csv' } });

  it('its files are run again all the same, and no others', async () => {
    const aws = await sized();
    await aws.put('inbox/schedules/other.csv', beams(1));
    await aws.drain();
    await aws.put('catalogues/own.csv', NEW_RANGE);
    await starve(aws, 'rerun');
    await aws.drain();
    expect(aws.sent.filter(({ step }) => step === 'refresh').map(({ input }) => input.path)).toEqual(['a.csv']);
    expect(await aws.result('a.csv')).toContain('C220x2');
  });

  it('a re-run that a stray message began and left is finished', async () => {
    const aws = await sized();
    await aws.put('catalogues/own.csv', NEW_RANGE);
    await aws.user.queues.split.send([REFRESH]);
    await dieAt(aws, 'split', 'putIf', /job\.json/);
    await aws.receive('split');
    expect((await aws.status('a.csv')).state).toBe('running');
    await starve(aws, 'rerun');
    await aws.drain();
    expect(await aws.result('a.csv')).toContain('C220x2');
  });

  it('a re-run that fails in turn is not begun again by a stray message, and a retry lists the changes', async () => {
    const aws = await sized();
    await aws.put('catalogues/own.csv', NEW_RANGE);
    await aws.deliver('rerun');
    await starve(aws, 'refresh');
    await aws.drain();
    await aws.user.queues.split.send([REFRESH]);
    await dieAt(aws, 'split', 'putIf', /job\.json/);
    expect(await aws.status('a.csv')).toMatchObject({ state: 'failed', reason: expect.stringMatching(/^split/) });
    await aws.put(KEY, OWN);
    await aws.drain();
    expect((await aws.status('a.csv')).results.changes.alerts).toBe(2);
  });

  it('its uploader is told, the last good version stays, and the scheduled run checks it', async () => {
    const aws = await deployment();
    await aws.put('catalogues/own.csv', OLD_RANGE);
    await aws.drain();
    const { in_use } = await aws.json(STATUS);
    const path = `${folderWith({ 'own.csv': NEW_RANGE })}/own.csv`;
    const outcome = submitCatalogue(aws.user.bucket, path, { out: '' }).catch(({ message }) => message);
    await vi.waitUntil(async () => (await aws.text('catalogues/own.csv')) === NEW_RANGE, { timeout: 30_000 });
    await starve(aws, 'rerun');
    await aws.drain();
    expect(await aws.json(STATUS)).toMatchObject({ state: 'failed', in_use });
    expect(await outcome).toMatch(/could not be checked, and the last good .*\n {2}its check failed 5 times/);
    await aws.sweep();
    await aws.drain();
    expect((await aws.json(STATUS)).state).toBe('accepted');
  });
});

it('submit stops waiting for a catalogue that another key of the same name has replaced', async () => {
  const aws = await deployment();
  const path = `${folderWith({ 'Own.csv': OLD_RANGE })}/Own.csv`;
  const outcome = submitCatalogue(aws.user.bucket, path, { out: '' }).catch(({ message }) => message);
  await vi.waitUntil(() => aws.text('catalogues/Own.csv'), { timeout: 30_000 });
  await aws.put('catalogues/own.csv', NEW_RANGE);
  await aws.drain();
  expect(await outcome).toBe('catalogues/own.csv has the same name, and is the one in use');
});
