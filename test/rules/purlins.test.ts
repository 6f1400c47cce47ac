import { describe, expect, it } from 'vitest';
import { bucklingLength, etaOf } from '../../engine/steel/en1993/10.1-purlins/flange-buckling.ts';
import { MOMENT_WITHIN, springCorrection } from '../../engine/steel/en1993/10.1-purlins/lateral-moment.ts';
import { beamOf, exclusionIn, expectSame, workingOf } from './support.ts';

/* EN 1993-1-3 10.1. docs/purlins.md gives the source of each figure, and says which have none but recollection. */

const LIFTED = { restraint: 'sheeting', spans_m: 5, uls_kn_m: -1 };
const PRESSED = { restraint: 'sheeting', spans_m: '2x5', uls_kn_m: 1 };
const purlin = async (cells, dimensions = {}) => workingOf(await beamOf({ shape: 'Z', ...dimensions }, cells));

describe('Tables 10.1 and 10.2', () => {
  it.each([
    [0, 0.0225, 1.013],
    [1, 0.0141, 0.416],
    [2, 0.0125, 0.198],
  ])('κR within a length with %d continuous ends', (ends, above, below) => {
    expectSame(springCorrection(MOMENT_WITHIN[ends], 20), (1 - 20 * above) / (1 + 20 * below));
  });

  // prettier-ignore
  it.each([
    ['gravity', 'end', [0], [0.414, 1.72, 1.11, -0.178]],
    ['gravity', 'inner', [0], [0.657, 8.17, 2.22, -0.107]],
    ['gravity', 'end', [1], [0.515, 1.26, 0.868, -0.242]],
    ['gravity', 'inner', [1], [0.596, 2.33, 1.15, -0.192]],
    ['gravity', 'end inner', [2], [0.596, 2.33, 1.15, -0.192]],
    ['gravity', 'end inner', [3, 4], [0.694, 5.45, 1.27, -0.168]],
    // The table has no simple span, which takes its last row.
    ['gravity', 'simple', [0, 1, 2, 3, 4], [0.694, 5.45, 1.27, -0.168]],
    ['uplift', 'simple', [0], [0.694, 5.45, 1.27, -0.168]],
    ['uplift', 'end', [0], [0.515, 1.26, 0.868, -0.242]],
    ['uplift', 'inner', [0], [0.306, 0.232, 0.742, -0.279]],
    ['uplift', 'simple end', [1], [0.8, 6.75, 1.49, -0.155]],
    ['uplift', 'inner', [1], [0.515, 1.26, 0.868, -0.242]],
    ['uplift', 'simple', [2], [0.902, 8.55, 2.18, -0.111]],
    ['uplift', 'end inner', [2], [0.8, 6.75, 1.49, -0.155]],
    ['uplift', 'simple end', [3, 4], [0.902, 8.55, 2.18, -0.111]],
    ['uplift', 'inner', [3, 4], [0.8, 6.75, 1.49, -0.155]],
  ])('the buckling length under %s, in a span that is %s, with %j bars', (load, spans, bars, [a, b, c, d]) => {
    for (const span of spans.split(' ')) {
      for (const count of bars) {
        expectSame(bucklingLength(etaOf(span, count, load === 'uplift'), 1000, 10), 1000 * a * (1 + b * 10 ** c) ** d);
      }
    }
  });

  it.each([
    ['κ_R', 40],
    ['l_fz', 200],
  ])('give %s up to R = %d', async (symbol, limit) => {
    const row = { ...LIFTED, cd_knm_m: 3 };
    const R = (await purlin(row)).value('R');
    const isTabulated = async (wanted) =>
      (await purlin({ ...row, spans_m: (5 * (wanted / R) ** 0.25).toFixed(4) })).step(symbol) !== undefined;
    expect([await isTabulated(0.99 * limit), await isTabulated(1.01 * limit)]).toEqual([true, false]);
  });

  it.each([
    [{ braces: 4 }, { braces: 5 }],
    [{ spans_m: '5+5.24' }, { spans_m: '5+5.26' }],
  ])('apply with %o but not with %o', async (inside, outside) => {
    expect((await purlin({ ...LIFTED, ...inside })).step('l_fz')).toBeDefined();
    expect((await purlin({ ...LIFTED, ...outside })).step('l_fz')).toBeUndefined();
  });
});

describe('the connection to the sheet, (10.17) and Table 10.3', () => {
  const sheet = (sheet_position, sheet_fixing, cells) => ({
    ...{ sheet_t_mm: 0.75, sheet_pitch_mm: 185, sheet_trough_mm: 160, sheet_position, sheet_fixing },
    ...cells,
  });

  it.each([
    ['gravity', 'positive', 'troughs', 5.2, 40],
    ['gravity', 'positive', 'alternate_troughs', 3.1, 40],
    ['gravity', 'negative', 'crests', 10, 40],
    ['gravity', 'negative', 'alternate_crests', 5.2, 40],
    ['gravity', 'negative', 'troughs', 3.1, 120],
    ['gravity', 'negative', 'alternate_troughs', 2, 120],
    ['uplift', 'positive', 'troughs', 2.6, 40],
    ['uplift', 'positive', 'alternate_troughs', 1.7, 40],
  ])('under %s, %s and fixed in %s, has C100 = %d kNm/m up to %d mm', async (load, position, fixing, C100, widest) => {
    const { value } = await purlin(sheet(position, fixing, load === 'uplift' ? LIFTED : PRESSED));
    expectSame(value('C_100'), 1000 * C100);
    expectSame(value('k_bT'), Math.sqrt(widest / 160));
  });

  it.each([
    ['k_ba', { b: 120 }, {}, 1.2 ** 2],
    ['k_ba', { b: 130 }, {}, 1.25 * 1.3],
    ['k_t', {}, { sheet_t_mm: 0.7 }, (0.7 / 0.75) ** 1.5],
    ['k_t', {}, { sheet_t_mm: 0.8 }, (0.8 / 0.75) ** 1.1],
    ['k_bR', {}, { sheet_pitch_mm: 170 }, 1],
  ])('has %s with %o and %o', async (symbol, flange, cells, expected) => {
    const { value } = await purlin(sheet('positive', 'troughs', { ...LIFTED, ...cells }), { t: 3, c: 30, ...flange });
    expectSame(value(symbol), expected);
  });
});

it('the shear stiffness of a sheet is that of (10.1b)', async () => {
  const sheet = { sheet_t_mm: 0.68, sheet_depth_mm: 40, roof_width_m: 8, spacing_m: 1.5, sheet_fixing: 'troughs' };
  expectSame((await purlin({ ...LIFTED, ...sheet })).value('S'), (1000 * 0.64 ** 1.5 * (50 + 10 * 20) * 1500) / 40);
});

it.each([
  ['h/t', { h: 233 }, { h: 234 }],
  ['c/t', { c: 20 }, { c1: 20.1 }],
  ['c/t', { c: 20 }, { c2: 20.1 }],
  ['d/t', { b: 80, c: 30, d: 20 }, { d: 20.1 }],
])('the clause covers %s up to %o', async (ratio, inside, outside) => {
  const bare = { t: 1, coating: 0, r: 1, ...inside };
  expect(exclusionIn(await beamOf(bare, LIFTED))).toBeUndefined();
  expect(exclusionIn(await beamOf({ ...bare, ...outside }, LIFTED))).toMatch(new RegExp(`${ratio} is .*10\\.1\\.1`));
});

it('Table 10.3 covers a flange of up to 200 mm', async () => {
  const sheet = { sheet_t_mm: 0.75, sheet_pitch_mm: 185, sheet_trough_mm: 40, sheet_position: 'positive' };
  const row = { ...LIFTED, ...sheet, sheet_fixing: 'troughs' };
  expect(exclusionIn(await beamOf({ h: 300, b: 200, c: 50, t: 4 }, row))).toBeUndefined();
  expect(exclusionIn(await beamOf({ h: 300, b: 201, c: 50, t: 4 }, row))).toMatch(/200/);
});

it.each([
  [201, 190],
  [190, 201],
])('Table 10.3 covers no lapped Z with flanges of %d and %d mm, since either may be on top', async (b1, b2) => {
  const sheet = { sheet_t_mm: 0.75, sheet_pitch_mm: 185, sheet_trough_mm: 40, sheet_position: 'positive' };
  const row = { ...PRESSED, ...sheet, sheet_fixing: 'troughs', joint: 'lapped', lap_m: 0.6 };
  expect(exclusionIn(await beamOf({ shape: 'Z', h: 300, b1, b2, c: 50, t: 4 }, row))).toMatch(/200/);
});
