import { describe, expect, it } from 'vitest';
import { twistingMomentOf } from '../../engine/steel/own/minor-axis-twist.ts';
import { NO_BUCKLING, poseWith } from '../members/rows.ts';
import { section } from '../sections/support.ts';
import { expectSame, workingOf } from './support.ts';

/* Where a rule takes the worse of two things, each of them governs in one case here. */

const member = async (dimensions, cells) =>
  workingOf(await poseWith(dimensions, { length_m: 4, ...NO_BUCKLING, ...cells }));

it.each([
  ['axial_bending', 'bending', 20],
  ['bending', 'axial_bending', -2],
])('a small shear adds nothing to %s, where that exceeds %s', async (greater, lesser, axial_kn) => {
  const { check } = await member({ t: 1.2 }, { axial_kn, my_knm: 3, vz_kn: 1 });
  expect(check[greater].utilisation).toBeGreaterThan(check[lesser].utilisation);
  expect(check.bending_shear.utilisation).toBe(check[greater].utilisation);
});

it.each([
  [{ lcr_y_m: 2 }, { lcr_y_m: 1 }],
  [{ lcr_z_m: 0.6 }, { lcr_z_m: 0.3 }],
  [{ lcr_t_m: 0.7 }, { lcr_t_m: 0.3 }],
  [{ l_ltb_m: 0.6 }, { l_ltb_m: 0.2 }],
])('buckling meets bending just off the plateau, with %o, but not on it, with %o', async (slender, stocky) => {
  const interaction = async (cells) => (await member({}, { axial_kn: 20, my_knm: 3, ...cells })).check.buckling_bending;
  expect(await interaction(slender)).toBeDefined();
  expect(await interaction(stocky)).toBeUndefined();
});

it.each([
  [3, ({ principal }) => principal.Iy],
  [2.9, ({ Iy }) => Iy],
])('a Z of 3 m, held sideways every %d m, buckles about the axis that its braces leave', async (lcr_z_m, inertia) => {
  const { value } = await member({ shape: 'Z' }, { axial_kn: 20, lcr_y_m: 3, lcr_z_m, lcr_t_m: 3 });
  expectSame(value('N_cr,y'), (Math.PI ** 2 * 210_000 * inertia(section({ shape: 'Z' }).gross)) / 3000 ** 2);
});

describe('with its wider flange on top', () => {
  const bothSenses = (dimensions, cells) =>
    Promise.all([3, -3].map((my_knm) => member(dimensions, { my_knm, l_ltb_m: 3, ...cells })));

  it('a C is loaded on top in sagging, and on its far face in hogging; monosymmetry only harms it', async () => {
    const [sagging, hogging] = await bothSenses({ b1: 80, b2: 45 }, { c2: 0.454 });
    expect(sagging.value('z_g')).toBeLessThan(100);
    expectSame(hogging.value('z_g'), 200 - sagging.value('z_g'));
    expect(sagging.value('z_j')).toBeCloseTo(0, 9);
    expect(hogging.value('z_j')).toBeLessThan(0);
  });

  it('a fully effective Z first yields at the same moment in either sense', async () => {
    const [sagging, hogging] = await bothSenses({ shape: 'Z', h: 100, b1: 60, b2: 45, t: 5, r: 5 }, {});
    expectSame(sagging.value('M_Rk'), hogging.value('M_Rk'));
    expectSame(sagging.check.bending.utilisation, hogging.check.bending.utilisation);
  });
});

describe('shear lag', () => {
  it.each([
    [80, 50],
    [50, 80],
  ])('of flanges of %d and %d mm starts at 50 α0 b0 of the wider, about 4.35 m', async (b1, b2) => {
    const factor = async (l_shear_lag_m) => (await member({ b1, b2 }, { my_knm: 3, l_shear_lag_m })).step('k_lag');
    expect((await factor(4.2)).value).toBeLessThan(1);
    expect(await factor(4.5)).toBeUndefined();
  });

  it('lowers the modulus at the brims of a hat, which yield first', async () => {
    // On its centre line the hat is 100 mm deep, with a crown of 100 mm and brims of 20 mm.
    const hat = { shape: 'hat', h: 104, b1: 104, b2: 22, c: 0, t: 4, r: 0, coating: 0, webAngle: 90, inverted: false };
    const kept = (kappa) => (1 / (1 + 6.4 * kappa ** 2)) ** kappa;
    function modulus(crown, brims) {
      const axis = (100 * crown + 200 * 50) / (crown + 200 + brims);
      return (crown * (100 - axis) ** 2 + 200 * (100 ** 2 / 12 + (50 - axis) ** 2) + brims * axis ** 2) / axis;
    }
    const { value } = await member(hat, { my_knm: 3, l_shear_lag_m: 0.15 });
    expect(value('k_lag')).toBeCloseTo(modulus(100 * kept(50 / 150), 40 * kept(20 / 150)) / modulus(100, 40), 2);
  });
});

it('a moment about the minor axis twists a section once it can take 5 % of the torsional stiffness', () => {
  const twists = (loss) => {
    const principal = { Iy: 2e6, Iz: 1e6, yj: Math.sqrt(loss * 2e9 * (1 / 1e6 - 1 / 2e6)) };
    const gross = { It: 1000, Iw: 2e9, i0: 80, principal };
    return twistingMomentOf({ gross }, { N: 0, ltbLength: 3000 }, 'left', { applied: 1, shift: 0 }) !== undefined;
  };
  expect([twists(0.049), twists(0.051)]).toEqual([false, true]);
});

it('a member weighs its length times its mass a metre', async () => {
  const problem = await poseWith({ mass: 5 }, { length_m: 4, axial_kn: 20 });
  const [candidate] = problem.candidates;
  expectSame(problem.assess(candidate).totalMass, 20);
});

it('a shift moment is not relieved by an applied moment of the other sense', async () => {
  const interaction = async (my_knm) =>
    (await member({ t: 1.2, b2: 40, c2: 12 }, { axial_kn: 30, my_knm })).check.axial_bending.demand;
  const [alone, ...bothSenses] = await Promise.all([0, 0.01, -0.01].map(interaction));
  expect(Math.min(...bothSenses)).toBe(alone);
  expect(Math.max(...bothSenses)).toBeGreaterThan(alone);
});

it.each([
  [80, 45],
  [45, 80],
])('with no My, flanges of %d and %d mm relieve shear by the lesser share of the two senses', async (b1, b2) => {
  const share = async (my_knm) => (await member({ t: 1.5, b1, b2 }, { axial_kn: -20, vz_kn: 15, my_knm })).value('m_f');
  const [none, ...bothSenses] = await Promise.all([0, 1, -1].map(share));
  expect(none).toBe(Math.min(...bothSenses));
  expect(none).toBeLessThan(Math.max(...bothSenses) - 0.01);
});
