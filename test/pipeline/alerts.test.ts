import fc from 'fast-check';
import Papa from 'papaparse';
import { describe, expect, it, vi } from 'vitest';
import { compare } from '../../index.ts';
import { kinds } from '../../kinds/registry.ts';
import { channels } from '../support/jobs.ts';
import { deployment } from './deployment.ts';
import { GOOD, ordered, schedule, WEAK } from './ordered.ts';

const KEY = 'inbox/schedules/a.csv';
const rowsOf = (csv) => Papa.parse(csv.replace(/^\ufeff/, ''), { header: true, skipEmptyLines: true }).data;
const listed = async (aws, file = 'alerts.csv') =>
  rowsOf(await aws.result('a.csv', file)).map((row) => `${row.id} ${row.earlier_choice} ${row.profile_before}`.trim());

async function then(aws, key, text) {
  await (text === undefined ? aws.delete(key) : aws.put(key, text));
  await aws.drain();
  return aws.status('a.csv');
}
const withRange = (aws, text) => then(aws, 'catalogues/own.csv', text);

async function accepting(aws, job) {
  await aws.accept('a.csv', job);
  await aws.drain();
  return aws.status('a.csv');
}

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

describe('a revision that keeps the name of a profile', () => {
  async function revised(...texts) {
    const aws = await deployment();
    for (const name of ['own', 'other']) await aws.put(`catalogues/${name}.csv`, channels([200, 2]));
    for (const text of texts) await then(aws, KEY, text);
    return aws;
  }
  const beam = (snow, grade, catalogue = 'own') =>
    `id,spans_m,snow_kn_m,restraint,bearing_mm,grade,catalogue\nP0,2,1,full,cleat,S320GD,own\nP1,4,${snow},full,cleat,${grade},${catalogue}\n`;

  it.each([
    ['a higher grade for a higher load', [beam(1.5, 'S220GD'), beam(3, 'S350GD')], ['P1 no_longer_passes C200x2']],
    ['a higher grade for the same load', [beam(1.5, 'S220GD'), beam(1.5, 'S350GD')], []],
    ["the catalogue's grade written out", [beam(1.5, ''), beam(1.5, 's350gd')], []],
    ["another maker's catalogue", [beam(1.5, '', 'other'), beam(1.5, '')], ['P1 cannot_be_checked C200x2']],
  ])('is held against what was ordered: %s', async (_, texts, alerts) => {
    const aws = await revised(...texts);
    expect([await listed(aws), await listed(aws, 'changes.csv')]).toEqual([alerts, []]);
  });

  it('is held so against an old job that is accepted later', async () => {
    const aws = await revised(beam(1.5, 'S220GD'));
    const { job } = await aws.status('a.csv');
    for (const snow of [3.1, 3.05, 3]) await accepting(aws, (await then(aws, KEY, beam(snow, 'S350GD'))).job);
    await accepting(aws, job);
    expect(await listed(aws)).toEqual(['P1 no_longer_passes C200x2']);
  });

  it('is held against the depth that a concrete beam had', async () => {
    const beamOf = (depth, moment) =>
      `id,kind,b_mm,h_mm,cover_mm,m_uls_knm,m_sls_knm,concrete,profile\nB,rc_beam,300,${depth},35,${moment},${moment / 2},C30/37,3x20\n`;
    const aws = await revised(beamOf(400, 100), beamOf(700, 200));
    expect([(await aws.status('a.csv')).results.counts.ok, await listed(aws)]).toEqual([
      1,
      [expect.stringMatching(/^B no_longer_passes/)],
    ]);
  });

  it.each(kinds)(
    'of $name is judged by columns that it has, and whose values can be stored',
    async ({ specifiedBy, columns, template }) => {
      expect(Object.keys(columns)).toEqual(expect.arrayContaining([...specifiedBy]));
      const aws = await revised(template, `${template}\n`);
      const { results, rows } = await aws.status('a.csv');
      expect([results.counts.ok, results.alerts.rows]).toEqual([rows, 0]);
    },
  );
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

  it('is told when an accepted row may have been renamed, but not when one is only removed', async () => {
    const aws = await ordered();
    await then(aws, KEY, schedule('long,6,1.5'));
    expect(aws.bulletins).toEqual([]);
    await then(aws, KEY, schedule('Long,6,2.5'));
    expect(aws.bulletins).toMatchObject([
      { Message: expect.stringMatching(/no longer has.*: 2.\n.*no accepted profile.*: 1./) },
    ]);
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
