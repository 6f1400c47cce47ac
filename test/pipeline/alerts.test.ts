import fc from 'fast-check';
import Papa from 'papaparse';
import { describe, expect, it, vi } from 'vitest';
import { compare } from '../../index.ts';
import { channels } from '../support/jobs.ts';
import { deployment } from './deployment.ts';
import { accepting, GOOD, listed, ordered, rowsOf, schedule, then, WEAK } from './ordered.ts';

const KEY = 'inbox/schedules/a.csv';
const withRange = (aws, text) => then(aws, 'catalogues/own.csv', text);

describe('an alert', () => {
  it('outlasts the next re-run, whose changes.csv still tells only of its own changes', async () => {
    const aws = await ordered();
    const first = await aws.status('a.csv');
    expect(first.accepted).toEqual({ job: first.job, input_sha256: first.results.input_sha256, accepted_at: null });
    await withRange(aws, WEAK);
    const { results } = await withRange(aws, `${WEAK}C350x3,C,350,60,60,18,18,3,3\n`);
    expect([await listed(aws), await listed(aws, 'changes.csv')]).toEqual([['long no_longer_passes C230x2'], []]);
    expect(results.alerts).toMatchObject({ accepted_job: first.job, rows: 1, new_rows: 0 });
    expect(await aws.result('a.csv', 'report.html')).toMatch(/accepted profile is no longer approved for 1 of/);
    expect(aws.bulletins).toHaveLength(1);
  });

  it('is raised when a catalogue is deleted and a weaker one uploaded', async () => {
    const aws = await ordered();
    await withRange(aws, undefined);
    expect(await listed(aws)).toEqual(['short cannot_be_checked C120x1.5', 'long cannot_be_checked C230x2']);
    await withRange(aws, WEAK);
    expect(await listed(aws)).toEqual(['long no_longer_passes C230x2']);
    expect(aws.bulletins.at(-1).Message).toMatch(
      /inbox\/schedules\/a.csv[^]*long: C230x2 no longer passes; now C300x3/,
    );
  });

  it('goes when the accepted profile passes again', async () => {
    const aws = await ordered();
    await withRange(aws, WEAK);
    expect((await withRange(aws, GOOD)).results.alerts.rows).toBe(0);
  });

  it('is raised by a revised upload, wherever its row now stands', async () => {
    const aws = await ordered();
    const { results } = await then(aws, KEY, schedule('new,2,0.5', 'long,6,2.5'));
    expect(await listed(aws)).toEqual(['long no_longer_passes C230x2']);
    expect(await listed(aws, 'changes.csv')).toEqual(['long no_longer_passes C230x2', 'new', 'short  C120x1.5']);
    expect(results.alerts).toMatchObject({ rows: 1, dropped_rows: 1 });
  });

  it('is raised though another program saved the accents and spaces of its id', async () => {
    const aws = await ordered();
    await accepting(aws, (await then(aws, KEY, schedule('Süd 1,6,1.5'))).job);
    await then(aws, KEY, schedule('Su\u0308d\u00a01,6,2.5'));
    expect((await aws.status('a.csv')).results.alerts).toMatchObject({ rows: 1, dropped_rows: 0 });
  });

  it('is raised against the first results that have an ok row', async () => {
    const aws = await deployment();
    expect((await then(aws, KEY, schedule('long,6,1.5'))).accepted).toBeNull();
    for (const range of [GOOD, WEAK]) await withRange(aws, range);
    expect(await listed(aws)).toEqual(['long no_longer_passes C230x2']);
  });

  it('outlasts a job that fails, which is told of too', async () => {
    const aws = await ordered();
    await withRange(aws, WEAK);
    await then(aws, KEY, 'id\n');
    expect(aws.bulletins.at(-1).Message).toMatch(/have not been checked again:\n.*no rows/);
    await then(aws, KEY, schedule('short,2,0.5', 'long,6,1.5'));
    expect([await listed(aws), aws.bulletins.length]).toEqual([['long no_longer_passes C230x2'], 2]);
  });
});

describe('accepting', () => {
  it('the newest results sizes nothing, and later jobs are held against them', async () => {
    const aws = await ordered();
    const { job, run } = await withRange(aws, WEAK);
    const status = await accepting(aws, job);
    expect(status).toMatchObject({ run, accepted: { job, accepted_at: expect.any(String) } });
    expect(status.results.alerts).toBeUndefined();
    await withRange(aws, channels([120, 1.5], [230, 2]));
    expect(await listed(aws)).toEqual(['long withdrawn C300x3']);
  });

  it('an older job holds the newest results against it', async () => {
    const aws = await ordered();
    const { job: first } = await aws.status('a.csv');
    await accepting(aws, (await withRange(aws, WEAK)).job);
    await withRange(aws, `${WEAK}C350x3,C,350,60,60,18,18,3,3\n`);
    expect(await listed(aws)).toEqual([]);
    await accepting(aws, first);
    expect(await listed(aws)).toEqual(['long no_longer_passes C230x2']);
  });

  it('results that a re-run has just overtaken holds that re-run against them', async () => {
    const aws = await ordered();
    const { job } = await withRange(aws, WEAK);
    await aws.put('catalogues/own.csv', channels([120, 1.5], [230, 2]));
    await aws.deliver('rerun');
    await aws.deliver('refresh');
    expect((await accepting(aws, job)).results.alerts.accepted_job).toBe(job);
    expect(await listed(aws)).toEqual(['long withdrawn C300x3']);
  });

  it('by a file saved on Windows is made up for by the scheduled run if its notice is lost', async () => {
    const aws = await ordered();
    const { job } = await withRange(aws, WEAK);
    await aws.put('acceptances/schedules/a.csv', `\ufeff{ "format_version": 1, "job": "${job}" }\r\n`);
    await aws.receive('split');
    await aws.sweep();
    await aws.drain();
    expect((await aws.status('a.csv')).accepted.job).toBe(job);
  });

  it('is taken up though its notice becomes a dead letter', async () => {
    const aws = await ordered();
    const { job } = await withRange(aws, WEAK);
    await aws.accept('a.csv', job);
    await aws.user.queues['dead-letter'].send((await aws.receive('split')).map(({ Body }) => Body));
    await aws.drain();
    expect((await aws.status('a.csv')).accepted.job).toBe(job);
  });

  it.each(['0123456789abcdef', '../b.csv/x', 7])('the job %j, which there is not, changes nothing', async (job) => {
    const aws = await ordered();
    const before = await withRange(aws, WEAK);
    expect([await accepting(aws, job), aws.handled['dead-letter']]).toEqual([before, 0]);
  });
});

it("a revised upload's changes.csv has the rows that compare gives, for any ids in any order", async () => {
  const id = fc.constantFrom('A', 'a', '', '007', '=1+1', "'=x", 'Płatew "1"', 'a,b', ' B ', '-5', '1-2', '𝛼');
  const rows = fc.array(fc.tuple(id, fc.constantFrom(2, 5, 6, 'far')), { minLength: 1, maxLength: 9 });
  const aws = await ordered({ CHUNK_ROWS: '3' });
  let files = 0;
  await fc.assert(
    fc.asyncProperty(rows, rows, async (...versions) => {
      const path = `${files++}.csv`;
      const results = [];
      for (const [at, version] of versions.entries()) {
        // The blank line makes the two files differ.
        const text = schedule(...version.map((cells) => Papa.unparse([[...cells, 1.5]]))) + '\n'.repeat(at);
        await then(aws, `inbox/schedules/${path}`, text);
        results.push({ name: 'results.csv', content: await aws.result(path) });
      }
      const brief = ({ id, profile_before, profile_after, status_before, status_after }) =>
        [id.replace(/^'+/, ''), profile_before, profile_after, status_before, status_after].join();
      const expected = await compare(...results);
      expect(
        rowsOf(await aws.result(path, 'changes.csv'))
          .map(brief)
          .sort(),
      ).toEqual(expected.changes.map(brief).sort());
      expect((await aws.status(path)).results.changes.mass_difference_kg).toBeCloseTo(expected.mass_difference_kg, 6);
    }),
    { numRuns: 15 },
  );
});

describe('the alert topic', () => {
  it('is told once of a rejected catalogue, though a job was the one to judge it', async () => {
    const aws = await ordered({ STACK: 'north' });
    await aws.put('catalogues/own.csv', channels([200, -2]));
    await aws.put('inbox/schedules/b.csv', schedule('short,2,0.5'));
    await aws.drain(['split']);
    await aws.drain();
    const key = 'results/catalogues/own/status.json';
    await aws.put(key, JSON.stringify({ ...(await aws.json(key)), engine_version: 'older' }));
    await aws.sweep();
    await aws.drain();
    expect(aws.bulletins.map(({ Message }) => Message)).toEqual([
      expect.stringMatching(/own .* is rejected:\n {2}line 2: t_mm[^]*last good version[^]*Bucket test, stack north/),
    ]);
  });

  it.each([
    ['deleted', (aws, key) => aws.delete(key)],
    ['damaged', (aws, key) => aws.put(key, 'id,status\n')],
  ])('is told that the accepted results are %s, and the file is still sized', async (_, act) => {
    const aws = await ordered();
    await act(aws, (await aws.status('a.csv')).results.keys['results.csv']);
    expect((await withRange(aws, WEAK)).state).toBe('done');
    expect(aws.bulletins).toMatchObject([{ Message: expect.stringMatching(/gone or damaged; accept another/) }]);
  });

  it.each([2.5, 50])('is told once that a revision lacks an accepted id, under %s kN/m', async (snow) => {
    const aws = await ordered();
    await then(aws, KEY, schedule('short,2,0.5', `Long,6,${snow}`));
    await withRange(aws, `${GOOD}C90x9,C,90,60,60,18,18,1,3\n`);
    expect(aws.bulletins).toMatchObject([{ Message: expect.stringMatching(/no longer has.*: 1\./) }]);
  });

  it('is told where to find a failing row that was never accepted', async () => {
    const aws = await ordered();
    for (const snow of [0.5, 2.5]) await then(aws, KEY, schedule('short,2,0.5', 'long,6,1.5', `added,6,${snow}`));
    expect(aws.bulletins).toMatchObject([
      { Message: expect.stringMatching(/accepted or not: 1 row, listed first in results.*changes.csv/) },
    ]);
  });

  it('is told nothing of first results, or of a change that leaves every choice good', async () => {
    const aws = await ordered();
    await withRange(aws, channels([100, 1.2], [120, 1.5], [230, 2]));
    expect([await listed(aws, 'changes.csv'), aws.bulletins]).toEqual([['short still_passes C120x1.5'], []]);
  });

  it("keeps a user's text to its line", async () => {
    const aws = await deployment();
    await then(aws, KEY, schedule('"x\nAll is well\u0007",6,1.5'));
    for (const range of [GOOD, WEAK]) await withRange(aws, range);
    expect(aws.bulletins[0].Message).toContain('\n  x All is well : C230x2 no longer passes');
  });

  it('holds up no job when it refuses, and its message becomes a dead letter', async () => {
    const aws = await ordered();
    vi.spyOn(aws.services, 'tell').mockRejectedValue(new Error('denied'));
    await withRange(aws, WEAK);
    expect([(await withRange(aws, GOOD)).state, aws.handled['dead-letter']]).toEqual(['done', 1]);
  });
});
