import { describe, expect, it } from 'vitest';
import { poseWith } from '../members/rows.ts';
import { beamOf, workingOf } from './support.ts';

const OWN = /^Own rule of lightspan, adapting EN 1993-1-3 [\d.]+$/;
const STANDARD = /^EN 1993-1-3 [\d.]+$/;

const Z = { shape: 'Z' };
const BRACED = { length_m: 6, axial_kn: 20, my_knm: 1, lcr_z_m: 0.5, lcr_t_m: 0.5, l_ltb_m: 0.5 };

function expectClauses({ check, step }, ofForce, ofChecks) {
  expect(step('N_cr,y', 'buckling').clause).toMatch(ofForce);
  for (const name of ['buckling', 'buckling_bending']) {
    expect(check[name].clause, name).toMatch(ofChecks);
    expect(step('u', name).clause, `working of ${name}`).toBe(check[name].clause);
  }
}

describe('the lesser Iy of a braced section with skew axes is named as our own', () => {
  it.each([
    ['a Z that buckles between its ends', Z, {}, OWN, OWN],
    ['a Z that buckles between its braces', Z, { lcr_z_m: 3 }, OWN, STANDARD],
    ['a Z that twists, uncoupled', Z, { lcr_t_m: 6 }, OWN, STANDARD],
    ['a Z without braces', Z, { lcr_z_m: 6 }, STANDARD, STANDARD],
    ['a C with equal flanges', {}, {}, STANDARD, STANDARD],
    ['a C with unequal flanges, whose twist couples', { b1: 70, b2: 50 }, { lcr_t_m: 6 }, OWN, OWN],
  ])('in a member: %s', async (_, dimensions, cells, ofForce, ofChecks) => {
    expectClauses(workingOf(await poseWith(dimensions, { ...BRACED, ...cells })), ofForce, ofChecks);
  });

  it('once, where the twist under a minor-axis moment is ours too', async () => {
    const { check } = workingOf(await poseWith({ b1: 70, b2: 50 }, { ...BRACED, l_ltb_m: 6, mz_knm: 0.5 }));
    expect(check.ltb.clause).toMatch(OWN);
    expect(check.buckling.clause).toMatch(OWN);
    expect(check.buckling_bending.clause).toMatch(OWN);
  });

  it.each([
    ['a restrained Z', Z, { restraint: 'full' }, OWN],
    ['a restrained C', {}, { restraint: 'full' }, STANDARD],
    ['a Z between close braces', Z, { restraint: 'none', braces: 5 }, OWN],
    ['a Z without any', Z, { restraint: 'none' }, STANDARD],
  ])('in a beam: %s', async (_, dimensions, cells, clause) => {
    const beam = await beamOf(dimensions, { spans_m: 8, uls_kn_m: 0.5, axial_kn: 10, ...cells });
    expectClauses(workingOf(beam), clause, clause);
  });
});
