import { expect, it } from 'vitest';
import { rcBeamKind } from '../../kinds/rc-beam/kind.ts';
import { ribbedDeckKind } from '../../kinds/ribbed-deck/kind.ts';
import { trenchKind } from '../../kinds/trench/kind.ts';
import { trenchOf } from '../../kinds/trench/pose.ts';
import { checked, ROWS, SPLICE } from '../joints/support.ts';
import { NO_BUCKLING, poseWith } from '../members/rows.ts';
import { assessed } from '../sheeting/support.ts';
import { expectSame, worked, workingOf } from './support.ts';

/* The units of columns, and the defaults that the reference gives only in words. */

it("a member's shear is in kN", async () => {
  expect(workingOf(await poseWith({}, { length_m: 4, vz_kn: 7, ...NO_BUCKLING })).check.shear.demand).toBe(7000);
});

it("a rib's resistance is in kNm", async () => {
  const deck = { spans_m: 6, rib_count: 3, spacing_m: 1, b_mm: 150, h_mm: 400, slab_mm: 60, rib_loads_kn_m: 5 };
  const { check } = await worked(ribbedDeckKind, { ...deck, rib_resistance_knm: 40 });
  expect(Object.values(check).map(({ resistance }) => resistance)).toContain(40e6);
});

it('a sheet at 60° bends under half of its dead load', async () => {
  const row = { spans_m: '2', dead_kn_m2: '1', bearing_mm: '60' };
  const moment = async (slope_deg) => (await assessed({ ...row, slope_deg })).check.bending.demand;
  expectSame(await moment('60'), (await moment('0')) / 2);
});

it.each([
  [3.9, 0.04, 0],
  [4, 0, 0.04],
])('a support of %d mm has a coating of %d mm, and not %d', async (support_t_mm, usual, other) => {
  const row = {
    ...ROWS.bolt,
    profile: '2xM16',
    t_mm: 2.9,
    coating_mm: 0.04,
    grade: 'S420MC',
    support_t_mm,
    width_mm: 80,
    support_grade: 'S220GD',
  };
  const unsaid = await checked(row);
  expect(unsaid).toEqual(await checked({ ...row, support_coating_mm: usual }));
  expect(unsaid).not.toEqual(await checked({ ...row, support_coating_mm: other }));
});

it('a trench is dry only where the water stands no higher than its base', async () => {
  const trench = { depth_m: 12, width_m: 0.6, phi_deg: 32, cohesion_kn_m2: 0, soil_kn_m3: 18 };
  await expect(worked(trenchKind, { ...trench, water_depth_m: 11.9 })).rejects.toThrow(/reaches the water/);
  await expect(worked(trenchKind, { ...trench, water_depth_m: 12 })).resolves.toBeDefined();
});

it('a splice stands midway between the points of contraflexure', async () => {
  const at = (splice_at_m) => checked({ ...ROWS.bolt, ...SPLICE, splice_lcr_m: 3, profile: '4xM12', splice_at_m });
  expect(await at(undefined)).toEqual(await at(1.5));
  expect(await at(undefined)).not.toEqual(await at(1.4));
});

it('the assumed guide wall reaches 1.5 m, or half the depth of a shallow trench', () => {
  const soil = { phi_deg: [30], cohesion_kn_m2: [0], soil_kn_m3: [18], wall_angle_deg: 0, slurry_depth_m: 0 };
  expect([2, 4].map((depth_m) => trenchOf({ ...soil, depth_m }).guideWallDepth)).toEqual([1000, 1500]);
});

it("torsion takes cracks at half of EN 1992-1-1's greatest spacing", async () => {
  const beam = {
    b_mm: 300,
    h_mm: 500,
    cover_mm: 40,
    concrete: 'C30/37',
    m_uls_knm: 120,
    m_sls_knm: 85,
    torque_knm: 6,
    min_torsional_stiffness_knm2: 2000,
    profile: '3x20',
  };
  const stiffness = async (cells) => (await worked(rcBeamKind, { ...beam, ...cells })).outputs;
  const { srMax, kt } = await stiffness({});
  expectSame((await stiffness({ crack_spacing_mm: srMax / 2 })).kt, kt);
  expect((await stiffness({ crack_spacing_mm: srMax })).kt).not.toBeCloseTo(kt, 2);
});
