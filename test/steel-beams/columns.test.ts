import { expect, test } from 'vitest';
import { ANNEXES } from '../../engine/actions/annex.ts';
import { lightestPassing, nearestMiss } from '../../engine/search/search.ts';
import { beamKind } from '../../kinds/beam/kind.ts';
import { builtInCatalogues } from '../../node/built-in.ts';
import { checked, OWN, posed } from './support.ts';

const catalogues = new Map([...(await builtInCatalogues()), ...OWN]);

const searched = { spans_m: '2x5', spacing_m: 1.2, dead_kn_m2: 0.2, snow_kn_m2: 0.6, catalogue: 'pruszynski' };
const held = { ...searched, catalogue: 'own', profile: 'C200' };
const mixed = { ...held, imposed_kn_m2: 0.3, wind_down_kn_m2: 0.2 };
const lifted = { ...held, wind_up_kn_m2: 2 };
const lapped = { ...held, joint: 'lapped', lap_m: 0.4 };
const loaded = { ...held, point_loads: 'dead:8@2', bearing_mm: 'cleat' };
const combined = { profile: 'C200', spans_m: 5, uls_kn_m: 2, sls_kn_m: 1 };
const free = { ...held, restraint: 'none' };
const sheeted = { ...lifted, restraint: 'sheeting', profile: 'Z200' };
const sheet = { ...sheeted, sheet_t_mm: 0.7, sheet_fixing: 'troughs' };
const screwed = { ...sheet, sheet_pitch_mm: 250, sheet_trough_mm: 60, sheet_position: 'positive' };
const diaphragm = { ...sheet, sheet_depth_mm: 40, roof_width_m: 10 };

/** For each column: a row where it matters, and another value. */
const CASES = {
  spans_m: [held, '5+5.1'],
  overhang_left_m: [held, 0.5],
  overhang_right_m: [held, 0.5],
  joint: [held, 'butted'],
  lap_m: [lapped, 0.5],
  spacing_m: [held, 1.3],
  ...Object.fromEntries(
    ['dead', 'imposed', 'snow', 'wind_down', 'wind_up'].flatMap((action) => [
      [`${action}_kn_m2`, [held, 1.5]],
      [`${action}_kn_m`, [held, 1.5]],
    ]),
  ),
  point_loads: [loaded, 'dead:8@2.5'],
  imposed_category: [mixed, 'E'],
  uls_kn_m: [combined, 2.1],
  sls_kn_m: [combined, 1.1],
  slope_deg: [held, 20],
  web_rotation_prevented: [held, 'yes'],
  braces: [free, 1],
  axial_kn: [held, 5],
  restraint: [held, 'sheeting'],
  eccentricity_mm: [free, 0],
  cd_knm_m: [sheeted, 2],
  sheet_fasteners_per_m: [{ ...sheeted, sheet_fasteners_per_m: 3 }, 5],
  sheet_t_mm: [screwed, 0.9],
  sheet_pitch_mm: [screwed, 300],
  sheet_trough_mm: [screwed, 100],
  sheet_fixing: [screwed, 'alternate_troughs'],
  sheet_position: [screwed, 'negative'],
  sheet_i_cm4_m: [screwed, 5],
  sheet_depth_mm: [diaphragm, 50],
  roof_width_m: [diaphragm, 20],
  sheet_shear_kn: [{ ...sheeted, sheet_shear_kn: 5000 }, 6000],
  bearing_mm: [held, 80],
  point_bearing_mm: [{ ...loaded, point_bearing_mm: 50 }, 80],
  hold_down: [lifted, 'fixings'],
  deflection_limit: [held, 300],
  catalogue: [searched, 'own'],
  max_depth_mm: [{ ...searched, bearing_mm: 'cleat' }, 100],
  grade: [held, 'S280GD'],
  shapes: [searched, '2C'],
  fastener_spacing_mm: [{ ...free, profile: '2C200' }, 900],
  uls_equation: [held, '6.10ab'],
  gamma_g: [held, 1.2],
  gamma_g_inf: [lifted, 0.9],
  gamma_q: [held, 1.4],
  xi: [{ ...held, uls_equation: '6.10ab' }, 0.9],
  psi0_imposed: [mixed, 0.5],
  psi0_snow: [{ ...mixed, imposed_kn_m2: 2 }, 0.7],
  psi0_wind: [mixed, 0.3],
  gamma_m0: [held, 1.1],
  gamma_m1: [held, 1.1],
};

async function resultOf(cells) {
  const problem = await posed(cells, catalogues);
  const { candidate, assessment } = lightestPassing(problem, 1) ?? nearestMiss(problem);
  return [candidate.name, ...assessment.checks.map(({ name, utilisation }) => `${name} ${utilisation.toPrecision(5)}`)];
}

test('every column that has a second value has a case', () => {
  const fixed = Object.keys(ANNEXES).length === 1 ? ['annex'] : [];
  expect([...Object.keys(CASES), ...fixed].sort()).toEqual(Object.keys(beamKind.columns).sort());
});

test.each(Object.entries(CASES))('%s moves the result', async (column, [row, value]) => {
  expect(await resultOf({ ...row, [column]: value })).not.toEqual(await resultOf(row));
});

test.each([
  ['spacing_m', combined, 1.5, { ...held, spacing_m: 1.5 }],
  ['point_bearing_mm', held, 80, { ...loaded, point_bearing_mm: 80 }],
  ['hold_down', { ...lifted, bearing_mm: 'cleat' }, 'fixings', { ...lifted, hold_down: 'fixings' }],
])('%s with nothing to act on is named among the assumptions', async (column, row, value, inUse) => {
  const isNamed = async (cells) => (await checked(cells)).assessment.assumptions.some((each) => each.includes(column));
  expect(await Promise.all([{ ...row, [column]: value }, row, inUse].map(isNamed))).toEqual([true, false, false]);
});

test('web_rotation_prevented is named as idle with cleats, and otherwise with what earns it', async () => {
  const sentences = async (cells) =>
    (await checked(cells)).assessment.assumptions.filter((each) => each.includes('web_rotation_prevented'));
  expect(await sentences(held)).toEqual([]);
  expect(await sentences({ ...loaded, web_rotation_prevented: 'yes' })).toEqual([
    expect.stringContaining('changes nothing'),
  ]);
  expect(await sentences({ ...held, web_rotation_prevented: 'yes' })).toEqual([
    expect.stringMatching(/stiffener.*Bolting a flange to the support does not/),
  ]);
  expect(beamKind.columns.web_rotation_prevented.meaning).toMatch(/stiffener.*Bolting a flange does not/);
});

test('a row whose uplift is checked for crippling is told of hold_down', async () => {
  const isTold = async (cells) => (await checked(cells)).assessment.assumptions.join().includes('set hold_down');
  const rows = [lifted, held, { ...lifted, hold_down: 'fixings' }, { ...lifted, bearing_mm: 'cleat' }];
  expect(await Promise.all(rows.map(isTold))).toEqual([true, false, false, false]);
});

test.each([
  [{ spans_m: '5E+00+5e+00' }, { spans_m: '2x5' }],
  [{ deflection_limit: 'span / 300' }, { deflection_limit: 300 }],
])('%o reads as %o', async (typed, plain) => {
  expect(await resultOf({ ...held, ...typed })).toEqual(await resultOf({ ...held, ...plain }));
});
