import { describe, expect, it } from 'vitest';
import { timberOf } from '../../engine/timber/material.ts';
import { glulamKind } from '../../kinds/glulam/kind.ts';
import { plywebKind } from '../../kinds/plyweb/kind.ts';
import { pose } from '../support/rows.ts';
import { cellsOf } from '../timber/support.ts';
import { exclusionIn, expectSame, worked } from './support.ts';

/* SNiP II-25-80. The sheets mark the figures that rest on recollection of it as unconfirmed. */

it.each([
  [1, [14, 15, 16], 1.6, 0.35],
  [2, [13, 14, 15], 1.5, 0.3],
  [3, [8.5, 10, 11], 1.5, 0.25],
])('timber of grade %d has the strengths of Table 3', (grade, bendings, shear, tension90) => {
  expect(timberOf(grade).bySide).toMatchObject(bendings.map((bending) => ({ bending, shear, tension90 })));
});

describe('glulam', () => {
  const GABLE = { spans_m: 18, profile: '140x750/1200', uls_kn_m: 7 };
  const glulam = (cells) => worked(glulamKind, { ...GABLE, ...cells });

  // prettier-ignore
  it.each([
    [400, 1], [480, 1], [520, 0.992], [600, 0.96], [620, 0.954], [700, 0.93], [800, 0.9], [900, 0.875], [1000, 0.85],
    [1200, 0.8], [1500, 0.8],
  ])('%d mm deep has mb = %d', async (h, factor) => {
    expectSame((await glulam({ profile: `140x400/${h}` })).value('m_b'), factor);
  });

  it.each([
    [19, 1.1],
    [20, 1.1 - 0.05 / 7],
    [26, 1.05],
    [33, 1],
    [42, 0.95],
  ])('of %d mm laminations has msl = %d', async (lamination_mm, factor) => {
    expectSame((await glulam({ lamination_mm })).value('m_sl'), factor);
  });

  it.each([
    [110, 13],
    [111, 14],
    [130, 14],
    [131, 15],
  ])('%d mm wide has Ru = %d MPa', async (b, strength) => {
    expect((await glulam({ profile: `${b}x750/1200` })).value('R_u')).toBe(strength);
  });

  it.each([
    [3.6, 1],
    [3.7, Math.sqrt(750 / 1200)],
  ])('with its tension edge braced every %d m has kh = %d', async (bottom_brace_spacing_m, factor) => {
    expectSame((await glulam({ bottom_brace_spacing_m })).value('k_h', 'ltb'), factor);
  });

  it('that is wider than it is deep takes Ru from its depth', async () => {
    expect((await glulam({ spans_m: 2, profile: '140x100/110' })).value('R_u')).toBe(13);
  });

  it.each([
    [15.9, 15_900, 1],
    [16, 18_000, 1.13],
  ])('braced every %d m buckles over %d mm with kf = %d', async (brace_spacing_m, length, kf) => {
    const { value } = await glulam({ brace_spacing_m });
    expect([value('l_p', 'ltb'), value('k_f', 'ltb')]).toEqual([length, kf]);
  });

  it('gains no strength across the grain from a small volume', async () => {
    expect((await glulam({ spans_m: 6, profile: '100x300/400' })).value('k_v')).toBe(1);
  });

  it.each([
    [{ profile: '140x300/1200' }, { profile: '140x299/1200' }, /quarter of the greatest/],
    [{ spans_m: 4.8, profile: '140x1000/1200' }, { spans_m: 4.7 }, /quarter of the span/],
    [{ max_slope_deg: 2.87 }, { max_slope_deg: 2.85 }, /max_slope_deg/],
    [{ min_slope_deg: 2.85 }, { min_slope_deg: 2.87 }, /min_slope_deg/],
  ])('is covered with %o but not with %o', async (inside, outside, reason) => {
    const exclusion = async (cells) => exclusionIn(await pose(glulamKind, cellsOf({ ...GABLE, ...cells })));
    expect(await exclusion(inside)).toBeUndefined();
    expect(await exclusion({ ...inside, ...outside })).toMatch(reason);
  });
});

describe('a plywood-web beam', () => {
  const plyweb = (cells) =>
    worked(plywebKind, { spans_m: 18, profile: 'Box132x144x12x900/1500', uls_kn_m: 7, sls_kn_m: 5, ...cells });

  it('has the published factors on its deflection', async () => {
    const { value } = await plyweb({});
    expectSame(value('k', 'deflection'), 0.4 + 0.6 * 0.6);
    expectSame(value('c', 'deflection'), ((45.3 - 6.9 * 0.6) * 2 * 156 * 144) / (24 * (1500 - 144)));
  });

  it('of grade 1 has 12 MPa in tension', async () => {
    expect((await plyweb({ timber_grade: 1 })).check.flange_tension.resistance).toBe(12);
  });

  it.each([
    [3.1, (lambda) => 1 - 0.8 * (lambda / 100) ** 2],
    [3.2, (lambda) => 3000 / lambda ** 2],
  ])('braced every %d m is on its side of λ = 70', async (brace_spacing_m, factor) => {
    const lambda = (1000 * brace_spacing_m) / (156 / Math.sqrt(12));
    expectSame((await plyweb({ brace_spacing_m })).value('φ', 'ltb'), factor(lambda));
  });

  it('with a stocky web reaches the shear strength between the centres of its flanges', async () => {
    const { check } = await plyweb({ profile: 'Box132x144x12x600/900' });
    expectSame(check.web_buckling.resistance, 24 * (600 - 144) * 6);
  });
});
