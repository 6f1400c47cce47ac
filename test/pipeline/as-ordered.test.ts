import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { everyKindSchedule, OTHER_SHAPES } from '../../bench/every-kind.ts';
import { kinds } from '../../kinds/registry.ts';
import { channels } from '../support/jobs.ts';
import { deployment } from './deployment.ts';
import { accepting, listed, then } from './ordered.ts';

const KEY = 'inbox/schedules/a.csv';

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

  const BOLTED = { kind: 'joint', fastener: 'bolt', t_mm: 2, support_t_mm: 2 };
  const PURLIN = { spans_m: '4x6', restraint: 'full', bearing_mm: 'cleat', snow_kn_m: 2 };

  it.each([
    ['a wider plate', { ...BOLTED, profile: '4xM12', width_mm: 80, shear_kn: 10 }, { shear_kn: 60, width_mm: 200 }],
    ['a longer end', { ...BOLTED, profile: '2xM12', e1_mm: 15, shear_kn: 10 }, { shear_kn: 25, e1_mm: 40 }],
    ['a layout that is chosen anew', { ...BOLTED, shear_kn: 25 }, { shear_kn: 0, transverse_kn: 25 }],
    [
      'a stronger screw',
      { ...BOLTED, fastener: 'screw', ductility: 'elsewhere', profile: '2x5.5', shear_kn: 3, tested_shear_kn: '2@5.5' },
      { shear_kn: 4, tested_shear_kn: 9 },
    ],
    ['a longer lap', { ...PURLIN, joint: 'lapped', lap_m: 0.3 }, { snow_kn_m: 2.42, lap_m: 1.2 }],
    ['one piece for several', { ...PURLIN, joint: 'butted' }, { snow_kn_m: 2.6, joint: 'continuous' }],
    [
      'fewer holes',
      { kind: 'member', length_m: 3, axial_kn: -90, holes: 3, hole_diameter_mm: 18 },
      { axial_kn: -110, holes: 1 },
    ],
  ])('is not put right by %s', async (_, row, change) => {
    const aws = await revised(...[row, { ...row, ...change }].map((each) => Papa.unparse([{ id: 'R', ...each }])));
    expect([(await aws.status('a.csv')).results.counts.ok, await listed(aws)]).toEqual([
      1,
      [expect.stringMatching(/^R no_longer_passes/)],
    ]);
  });

  it('raises no alert for rows of any kind that are checked again as they were accepted', async () => {
    const text = everyKindSchedule(600);
    const aws = await deployment();
    await aws.put('catalogues/shapes.csv', OTHER_SHAPES);
    const { results } = await then(aws, KEY, text);
    // With a column that no row has, every row's specification seems changed.
    const key = `snapshots/specifications/${results.input_sha256}.json`;
    const stored = await aws.json(key);
    await aws.put(key, JSON.stringify({ ...stored, list: stored.list.map((each) => ({ ...each, other: 1 })) }));
    expect((await then(aws, KEY, `${text}\n`)).results.alerts).toMatchObject({ rows: 0, unspecified_rows: 0 });
    expect(results.counts.ok).toBeGreaterThan(300);
  });

  it('says so where the accepted grades are not stored', async () => {
    const aws = await revised(beam(1.5, 'S220GD'));
    for (const key of await aws.keys('snapshots/specifications/')) await aws.delete(key);
    await then(aws, KEY, beam(3, 'S350GD'));
    expect(aws.bulletins).toMatchObject([
      { Message: expect.stringMatching(/grades and details are not stored.*: 2\./) },
    ]);
  });
});
