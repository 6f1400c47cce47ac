import pMap from 'p-map';
import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { beams, channels, localFiles } from '../support/jobs.ts';
import { deployment } from './deployment.ts';

const RANGE = channels([150, 1.5], [200, 1.5], [250, 2]);
const OWN = beams(8, () => ({ catalogue: 'Acme' }));
const rowsOf = (csv) => Papa.parse(csv, { header: true, skipEmptyLines: true }).data;

async function stocked(settings = {}) {
  const aws = await deployment({ CHUNK_ROWS: '3', ...settings });
  await aws.put('catalogues/Acme.csv', RANGE);
  await aws.put('inbox/schedules/own.csv', OWN);
  await aws.put('inbox/schedules/built-in.csv', beams(2));
  await aws.put('inbox/tables/own.csv', 'spans_m,restraint,catalogue\n3..4/1,full,acme\n');
  await aws.drain();
  return aws;
}

const runs = (aws) =>
  Promise.all([aws.status('own.csv'), aws.status('own.csv', 'tables'), aws.status('built-in.csv')]).then((all) =>
    all.map(({ run }) => run),
  );

async function rewrite(aws, path, change) {
  await aws.put(`results/schedules/${path}/status.json`, JSON.stringify({ ...(await aws.status(path)), ...change }));
}

describe('a catalogue', () => {
  it('that changes re-runs exactly the files that use it, and earlier results stay', async () => {
    const aws = await stocked();
    const [before, { results: first }, firstText] = [
      await runs(aws),
      await aws.status('own.csv'),
      await aws.result('own.csv'),
    ];
    const acme = channels([150, 1.5], [220, 1.5], [250, 2]);
    await aws.put('catalogues/Acme.csv', acme);
    await aws.drain();

    expect((await runs(aws)).map((run, index) => run !== before[index])).toEqual([true, true, false]);
    expect(await aws.result('own.csv')).toBe((await localFiles(OWN, { catalogues: { acme } }))['results.csv']);
    expect(await aws.result('own.csv', 'table.csv', 'tables')).toContain('C220x1.5');
    expect(await aws.text(first.keys['results.csv'])).toBe(firstText);
    expect((await aws.keys('snapshots/')).filter((key) => !key.endsWith('.json'))).toHaveLength(2);
  });

  it('lists what changed, with withdrawn and failing profiles first', async () => {
    const aws = await deployment({ CHUNK_ROWS: '1' });
    const rows = ['lighter,2,0.5', 'same,7,2', 'withdrawn,5,1', 'weakened,6,1.5'];
    const text = `id,spans_m,snow_kn_m,restraint,bearing_mm\n${rows.map((row) => `${row},full,cleat\n`).join('')}`;
    await aws.put('catalogues/pruszynski.csv', channels([120, 1.5], [170, 1.5], [230, 2], [300, 3]));
    await aws.put('inbox/schedules/a.csv', text);
    await aws.drain();
    const before = rowsOf(await aws.result('a.csv'));
    const thinned = channels([100, 1.2], [120, 1.5], [230, 2], [300, 3]).replace('18,18,2,3', '18,18,1.2,3');
    await aws.put('catalogues/pruszynski.csv', thinned);
    await aws.drain();

    const after = rowsOf(await aws.result('a.csv'));
    const changes = rowsOf(await aws.result('a.csv', 'changes.csv'));
    expect(changes.map((change) => [change.id, change.earlier_choice, change.profile_before])).toEqual([
      ['withdrawn', 'withdrawn', 'C170x1.5'],
      ['weakened', 'no_longer_passes', 'C230x2'],
      ['lighter', 'still_passes', 'C120x1.5'],
    ]);
    const total = (results) => results.reduce((sum, row) => sum + Number(row.total_mass_kg), 0);
    const { results } = await aws.status('a.csv');
    expect(results.changes).toEqual({
      rows: 3,
      alerts: 2,
      mass_difference_kg: expect.closeTo(total(after) - total(before), 6),
    });
    expect(await aws.result('a.csv', 'report.html')).toMatch(/for 2 of the rows. That steel may be on order/);
  });

  it('that changes back gets a job of its own, so no file is overwritten', async () => {
    const aws = await stocked();
    const jobs = new Set([(await aws.status('own.csv')).job]);
    for (const text of [channels([250, 2]), RANGE, channels([250, 2])]) {
      await aws.put('catalogues/Acme.csv', text);
      await aws.drain();
      jobs.add((await aws.status('own.csv')).job);
    }
    expect(jobs.size).toBe(4);
  });

  it('that is bad is rejected with every reason, and the last good one stays in use', async () => {
    const aws = await stocked();
    const [before, { in_use }] = [await runs(aws), await aws.json('results/catalogues/acme/status.json')];
    await aws.put('catalogues/Acme.csv', `${RANGE}X,C,200,60,60,18,18,-1,3\nY,oval,200,60,60,18,18,2,3\n`);
    await aws.put('inbox/schedules/later.csv', OWN);
    await aws.drain();
    expect(await aws.json('results/catalogues/acme/status.json')).toMatchObject({
      state: 'rejected',
      in_use,
      reasons: [expect.stringMatching(/^line 5: t_mm/), expect.stringMatching(/^line 6: shape/)],
    });
    expect(await runs(aws)).toEqual(before);
    expect(await aws.result('later.csv')).toBe(await aws.result('own.csv'));
  });

  it('saved again in another order changes nothing', async () => {
    const aws = await stocked();
    aws.sent.length = 0;
    await aws.put('catalogues/Acme.csv', channels([250, 2], [150, 1.5], [200, 1.5]));
    await aws.drain();
    expect(aws.sent).toEqual([]);
  });

  it('counts for a schedule uploaded just after it, before its own notice is read', async () => {
    const aws = await deployment();
    await aws.put('catalogues/acme.csv', RANGE);
    await aws.put('inbox/schedules/own.csv', OWN);
    await aws.drain(['split', 'size', 'merge']);
    expect((await aws.status('own.csv')).results.counts.ok).toBe(8);
  });

  it('that is deleted makes its rows invalid, and they are sized again when it returns', async () => {
    const aws = await stocked();
    await aws.delete('catalogues/Acme.csv');
    await aws.drain();
    expect((await aws.status('own.csv')).results.counts.invalid).toBe(8);
    await aws.put('catalogues/acme.csv', RANGE);
    await aws.drain();
    expect((await aws.status('own.csv')).results.counts.ok).toBe(8);
  });
});

describe('the scheduled run', () => {
  it('does nothing when nothing changed, even for a refused file', async () => {
    const aws = await stocked();
    await aws.put('inbox/schedules/empty.csv', new Uint8Array());
    await aws.drain();
    const before = { ...aws.handled };
    await aws.sweep();
    await aws.drain();
    expect(aws.handled).toEqual({ ...before, rerun: before.rerun + 1 });
  });

  it('re-runs what an older engine sized', async () => {
    const aws = await stocked();
    const { results } = await aws.status('own.csv');
    await rewrite(aws, 'own.csv', { engine_version: '0', results: { ...results, fingerprint: 'of engine 0' } });
    aws.sent.length = 0;
    await aws.sweep();
    await aws.drain();
    expect(aws.sent.map(({ step }) => step)).toEqual(['refresh', 'size', 'size', 'size', 'merge']);
    expect((await aws.status('own.csv')).results.changes).toEqual({ rows: 0, alerts: 0, mass_difference_kg: 0 });
  });

  it('starts a file whose notice was lost', async () => {
    const aws = await deployment();
    await aws.put('inbox/schedules/a.csv', beams(1));
    await aws.receive('split');
    await aws.sweep();
    await aws.drain();
    expect((await aws.status('a.csv')).state).toBe('done');
  });

  it('fails a job that has stalled, and leaves one that is only slow', async () => {
    const aws = await deployment();
    for (const name of ['stalled', 'slow']) await aws.put(`inbox/schedules/${name}.csv`, beams(1));
    await aws.drain(['split']);
    await aws.receive('size');
    await rewrite(aws, 'stalled.csv', { updated_at: new Date(Date.now() - 9 * 3_600_000).toISOString() });
    await aws.sweep();
    await aws.drain();
    expect(await aws.status('stalled.csv')).toMatchObject({
      state: 'failed',
      reason: expect.stringMatching(/stalled/),
    });
    expect((await aws.status('slow.csv')).state).toBe('running');
  });

  it('finds what is out of date among more than 1,000 stored schedules', async () => {
    const aws = await stocked();
    const copy = (path, from) => async () => {
      await aws.put(`inbox/schedules/${path}`, from.text);
      await aws.put(`results/schedules/${path}/status.json`, from.status);
    };
    const [builtIn, own] = await pMap(['built-in.csv', 'own.csv'], async (path) => ({
      text: await aws.text(`inbox/schedules/${path}`),
      status: await aws.text(`results/schedules/${path}/status.json`),
    }));
    const copies = [...Array.from({ length: 1005 }, (_, index) => copy(`m/${index}.csv`, builtIn)), copy('z.csv', own)];
    await pMap(copies, (each) => each(), { concurrency: 8 });
    while ((await aws.receive('split')).length > 0);

    await aws.put('catalogues/Acme.csv', channels([250, 2]));
    await aws.drain(['rerun']);
    const asked = (await aws.receive('refresh')).map(({ Body }) => Object.values(JSON.parse(Body).input).join('/'));
    expect(asked.sort()).toEqual(['schedules/own.csv', 'schedules/z.csv', 'tables/own.csv']);
  });
});

describe('a dead letter', () => {
  it('fails its job with the cause, and a new upload of the file retries it', async () => {
    const aws = await deployment();
    await aws.put('inbox/schedules/a.csv', beams(2));
    await aws.deliver('split');
    await aws.put(
      (await aws.keys('work/')).find((key) => key.includes('chunks')),
      '{"format_version":1}',
    );
    await aws.drain();
    const { state, reason } = await aws.status('a.csv');
    expect([state, aws.handled.size]).toEqual(['failed', 5]);
    expect(reason).toMatch(/^size of chunk 1 failed 5 times: .*A chunk is damaged/);
    expect(JSON.parse(aws.events[0].Detail)).toMatchObject({ state, reason, input: 'inbox/schedules/a.csv' });

    await aws.put('inbox/schedules/a.csv', beams(2));
    await aws.drain();
    expect(await aws.status('a.csv')).toMatchObject({ state: 'done', reason: null });
  });

  it('of a function that never answered fails a job that had no status yet', async () => {
    const aws = await deployment();
    await aws.put('inbox/schedules/a.csv', beams(2));
    for (let messages; (messages = await aws.receive('split')).length > 0;) {
      await aws.user.queues.split.redeliverAfter(messages[0].ReceiptHandle, 0);
    }
    await aws.drain();
    expect((await aws.status('a.csv')).reason).toMatch(/^split failed 5 times: .*time or memory/);
  });
});

it('a job is failed, not finished, by another engine than the one that began it', async () => {
  const aws = await deployment();
  await aws.put('inbox/schedules/a.csv', beams(2));
  await aws.deliver('split');
  await rewrite(aws, 'a.csv', { engine_version: '0' });
  await aws.drain();
  expect((await aws.status('a.csv')).reason).toMatch(/engine was updated/);
  await aws.sweep();
  await aws.drain();
  expect((await aws.status('a.csv')).state).toBe('done');
});
