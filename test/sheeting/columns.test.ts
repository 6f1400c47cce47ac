import { describe, expect, it } from 'vitest';
import { laidWith } from '../../engine/steel/sheeting/face.ts';
import { recorder } from '../../engine/trace.ts';
import { sheetingKind } from '../../kinds/sheeting/kind.ts';
import { rowReader } from '../../tabular/read/row-reader.ts';
import { assessed, poseSheeting } from './support.ts';

const strip = { profile: 'T92x0.88', spans_m: '4+5+4' };
const roof = { ...strip, dead_kn_m2: '0.3', snow_kn_m2: '0.8' };

/** A column, a value for it, and the other cells that it needs to matter. */
const CHANGES = [
  ['spans_m', '4+5.5+4'],
  ['overhang_left_m', '1'],
  ['overhang_right_m', '1'],
  ['joint', 'butted'],
  ['face_up', 'wide'],
  ...['dead', 'imposed', 'snow', 'wind_down', 'wind_up'].flatMap((action) => [
    [`${action}_kn_m2`, '2'],
    [`${action}_kn_m`, '2'],
  ]),
  ['point_loads', 'dead:1@2'],
  ['imposed_category', 'H', { imposed_kn_m2: '1' }],
  ['uls_kn_m', '3', { dead_kn_m2: '', snow_kn_m2: '', uls_kn_m: '2' }],
  ['sls_kn_m', '3', { dead_kn_m2: '', snow_kn_m2: '', sls_kn_m: '2' }],
  ['slope_deg', '30'],
  ['bearing_mm', '120'],
  ['point_bearing_mm', 'cleat', { point_loads: 'dead:9@2' }],
  ['hold_down', 'fixings', { wind_up_kn_m2: '3' }],
  ['deflection_limit', '300'],
  ['grade', 'S350GD'],
  ['uls_equation', '6.10ab'],
  ['gamma_g', '1.2'],
  ['gamma_g_inf', '0.9', { wind_up_kn_m2: '3' }],
  ['gamma_q', '1.6'],
  ['xi', '0.95', { uls_equation: '6.10ab' }],
  ['psi0_imposed', '1', { imposed_kn_m2: '0.2' }],
  ['psi0_snow', '1', { imposed_kn_m2: '2' }],
  ['psi0_wind', '1', { wind_down_kn_m2: '0.2' }],
  ['gamma_m0', '1.1'],
  ['gamma_m1', '1.1'],
];

describe('the columns of a sheeting row', () => {
  it.each(CHANGES.map(([column, value, others]) => ({ column, value, others })))(
    '$column moves the result',
    async ({ column, value, others }) => {
      const before = await assessed({ ...roof, ...others });
      expect((await assessed({ ...roof, ...others, [column]: value })).u).not.toEqual(before.u);
    },
  );

  it('are all tested here', () => {
    const others = ['spacing_m', 'restraint', 'catalogue', 'max_depth_mm', 'annex'];
    expect([...CHANGES.map(([column]) => column), ...others].sort()).toEqual(Object.keys(sheetingKind.columns).sort());
  });

  it('take an area load as the same load on a line', async () => {
    const onLine = await assessed({ ...strip, dead_kn_m: '0.3', snow_kn_m: '0.8', spacing_m: '1' });
    expect(onLine.checks).toEqual((await assessed(roof)).checks);
  });

  it('pass over a spacing that is set for the whole file', () => {
    const headings = ['spans_m', 'snow_kn_m2'].map((column, index) => ({ title: column, index, column, scale: 1 }));
    const layout = { dialect: { separator: ',', decimalMark: '.' }, provenMark: '.', width: 2, headings, warnings: [] };
    const reader = rowReader(layout, sheetingKind.columns, { settings: { spacing_m: '1.5' } });
    expect(reader.read(['3', '0.8']).spacing_m).toBe(1);
  });

  it.each(['full', 'sheeting', 'none'])('take restraint %s as a beam row gives it', async (restraint) => {
    expect((await assessed({ ...roof, restraint })).checks).toEqual((await assessed(roof)).checks);
  });

  it('name a face by its number or by its width', async () => {
    const [usual, one, narrow, two, wide] = await Promise.all(
      ['', '1', 'narrow', 'Flange 2', 'wide'].map(async (face_up) => (await assessed({ ...roof, face_up })).u),
    );
    expect([one, narrow, wide]).toEqual([usual, usual, two]);
  });

  it('find the narrow face of a sheet that is listed wide side up', async () => {
    const listed = [(await poseSheeting(roof)).candidates[0].section.flipped];
    const topFlange = (face) => laidWith(listed, face)[0].profile.b1;
    expect(['flange1', 'flange2', 'narrow', 'wide'].map(topFlange)).toEqual([105, 75.6, 75.6, 105]);
  });

  it('narrow the search by depth', async () => {
    const { candidates } = await poseSheeting({ ...roof, profile: undefined, max_depth_mm: '40' });
    expect(candidates.map(({ name }) => name)).toEqual(['T35Ex0.50', 'T35Ex0.60', 'T35Ex0.70']);
  });

  it('check strength alone or deflection alone under one combined load', async () => {
    const strength = Object.keys((await assessed({ ...strip, uls_kn_m: '2' })).u);
    expect(strength).toEqual(['bending', 'shear', 'bending_shear', 'web_crippling', 'bending_crippling']);
    expect(Object.keys((await assessed({ ...strip, sls_kn_m: '2' })).u)).toEqual(['deflection']);
  });

  it('say that a bearing above 10 mm needs a stiff support', async () => {
    const warns = async (bearing_mm) =>
      /stiff supports/.test((await assessed({ ...roof, bearing_mm })).assumptions.join());
    expect([await warns(''), await warns('10'), await warns('cleat')]).toEqual([true, false, false]);
  });

  it.each([
    ['spacing_m', '1.5', /spans_m/],
    ['joint', 'lapped', /continuous, butted/],
    ['face_up', 'positive', /narrow, wide/],
    ['catalogue', 'pruszynski', /not in the catalogue/],
    ['annex', 'XX', /EN/],
  ])('refuse %s = %s', async (column, value, message) => {
    await expect(poseSheeting({ ...roof, [column]: value })).rejects.toThrow(message);
  });
});

describe('the reserve of a yielding tension flange', () => {
  async function bendingSymbols(face_up) {
    const problem = await poseSheeting({ profile: 'T92x1.25', spans_m: '6', uls_kn_m: '2', face_up });
    const working = recorder();
    problem.assess(problem.candidates[0], working);
    return working.topics.get('bending').map(({ symbol }) => symbol);
  }

  it('counts only where the tension flange yields first', async () => {
    expect(await bendingSymbols('wide')).toContain('W_pp,eff');
    expect(await bendingSymbols('narrow')).not.toContain('W_pp,eff');
  });
});
