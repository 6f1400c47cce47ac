import { describe, expect, it } from 'vitest';
import { longJointFactor } from '../../engine/steel/en1993/8-joints/long-joints.ts';
import { spliceForces } from '../../engine/steel/en1993/8-joints/splice.ts';
import { checked, FUD, near, SPLICE } from './support.ts';

const { hypot, PI } = Math;

describe('groups', () => {
  const four = {
    fastener: 'bolt',
    profile: '4xM12',
    t_mm: 2,
    support_t_mm: 2,
    shear_kn: 20,
    fasteners_across: 2,
    p1_mm: 80,
    p2_mm: 60,
  };

  it.each([
    [150, 1],
    [100, 1],
    [350, 0.9],
    [650, 0.75],
    [2000, 0.75],
  ])('a joint %d mm long with d = 10 keeps %d', (Lj, beta) => {
    expect(longJointFactor(Lj, 10)).toEqual(near(beta));
  });

  it('reduce bearing and shear in a long joint', async () => {
    const joint = await checked({ ...four, p1_mm: 420 });
    expect(joint.bearing.resistance).toEqual(near(0.9 * 60 * FUD));
    expect(joint.fastener_shear.resistance).toEqual(near(0.9 * 384 * 84.3));
  });

  it('count a wide row as long under a force across the parts', async () => {
    const joint = await checked({ ...four, p2_mm: 420, transverse_kn: 1 });
    expect(joint.bearing.resistance).toEqual(near(0.9 * 60 * FUD));
  });

  it('share a moment by distance from the centroid', async () => {
    // Each bolt is 50 mm out and takes 5 kN at right angles to its radius.
    const joint = await checked({ ...four, moment_knm: -1, transverse_kn: 4 });
    expect(joint.bearing.demand).toEqual(near(hypot(5000 + 3000, 1000 + 4000)));
  });

  it('cannot carry a moment on one fastener', async () => {
    const joint = await checked({ fastener: 'bolt', profile: '1xM12', t_mm: 2, support_t_mm: 2, moment_knm: 0.01 });
    expect(joint.bearing.utilisation).toBe(Infinity);
  });

  it('add the bending stress to the strip', async () => {
    const joint = await checked({ ...four, width_mm: 150, moment_knm: 1 });
    expect(joint.gross_section.utilisation).toEqual(near((20e3 / 300 + 1e6 / 7500) / 320));
  });

  it.each([
    [1500, 2e5],
    [500, 1e5],
    [0, 0],
  ])('a splice %d mm from a point of contraflexure', (a, moment) => {
    const { deltaM, deltaV } = spliceForces({ chi: 0.5, WeffOverAeff: 10, l: 3000, a, inPlane: true }, 20e3);
    expect([deltaM, deltaV]).toEqual([near(moment), near((PI * 2e5) / 3000)]);
  });

  it('a splice that buckles in the plane of the lap loads the bolts in shear', async () => {
    const joint = await checked({ ...four, ...SPLICE });
    expect(joint.bearing.demand).toEqual(near(hypot(5000 + 600, (PI * 2e5) / 12_000 + 800)));
  });

  it('a splice that buckles out of that plane loads them in tension', async () => {
    const joint = await checked({ ...four, ...SPLICE, splice_buckling: 'out_of_plane', tested_pull_through_kn: 15 });
    expect([joint.bearing.demand, joint.pull_through.demand]).toEqual([5000, near((PI * 2e5) / 12_000 + 2e5 / 160)]);
  });
});
