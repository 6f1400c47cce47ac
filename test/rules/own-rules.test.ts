import { describe, expect, it } from 'vitest';
import { glulamKind } from '../../kinds/glulam/kind.ts';
import { plywebKind } from '../../kinds/plyweb/kind.ts';
import { poseJoint, ROWS } from '../joints/support.ts';
import { beamOf, expectSame, worked, workingOf } from './support.ts';

const OWN = /^Own rule of lightspan/;

describe('is named as our own', () => {
  it.each([
    ['spot_resistance', '4xspot', 'e_2,min', /Table 8\.5/],
    ['spot_fusion', '4xspot', 'e_2,min', /Table 8\.5/],
    ['arc_spot', '4x20', 'p_2,min', /8\.5\.3/],
  ])('of the least distances of %s welds, only the one that the standard lacks', async (type, profile, own, clause) => {
    const { step } = workingOf(await poseJoint({ ...ROWS[type], profile }));
    for (const symbol of ['e_1,min', 'e_2,min', 'p_1,min', 'p_2,min']) {
      expect(step(symbol).clause, symbol).toMatch(symbol === own ? OWN : clause);
    }
  });

  it.each([
    ['a single slope', { taper: 'single_slope', profile: '140x750/1200' }, OWN],
    ['a strong taper', { profile: '140x400/1500' }, OWN],
    ['a gable that the published formula covers', { profile: '140x1100/1200' }, /^SNiP II-25-80 4\.33$/],
  ])("timber's deflection where virtual work gives it: %s", async (_, cells, clause) => {
    const { check, step, value } = await worked(glulamKind, { spans_m: 18, uls_kn_m: 7, sls_kn_m: 5, ...cells });
    expect(check.deflection.clause).toMatch(clause);
    expect(step('u', 'deflection').clause).toMatch(clause);
    expect(check.deflection.demand).toBe(value(clause === OWN ? 'f_w' : 'f', 'deflection'));
  });

  it('the principal tension in a plywood web', async () => {
    const { check, step } = await worked(plywebKind, { spans_m: 18, profile: 'Box132x144x12x900/1500', uls_kn_m: 7 });
    expect(check.principal_tension.clause).toMatch(OWN);
    expect(step('u', 'principal_tension').clause).toMatch(OWN);
  });
});

/* These have no outside source. The figures are those that the manual promises. */
describe('is as the manual says', () => {
  it.each([
    [45, 0.8],
    [50, 0.8],
    [55, 0.9],
    [59, 0.98],
    [61, undefined],
  ])('a web of hw/t = %d between plain flanges keeps %s of its resistance to crippling', async (ratio, factor) => {
    const channel = { shape: 'U', h: 2 * ratio + 2, b: 40, c: 0, coating: 0 };
    const { step } = workingOf(await beamOf(channel, { restraint: 'full', spans_m: 3, uls_kn_m: 1, bearing_mm: 50 }));
    expect(step('k_test')?.value).toEqual(factor && expect.closeTo(factor, 9));
  });

  it.each([
    ['rivet', '4x5', 15],
    ['bolt', '4xM10', 30],
    ['spot_resistance', '4x5', 15],
  ])('a %s stands three diameters from the end unless the row says otherwise', async (type, profile, e1) => {
    const { value } = workingOf(await poseJoint({ ...ROWS[type], profile, ductility: 'elsewhere' }));
    expect(value('e_1')).toBe(e1);
  });

  it('twist grows at most five times', async () => {
    const { value } = workingOf(await beamOf({}, { restraint: 'none', spans_m: 8, uls_kn_m: 5 }));
    expectSame(value('k_α', 'ltb_torsion'), 5);
  });
});
