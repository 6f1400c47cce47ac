import { describe, expect, it } from 'vitest';
import { concreteOf } from '../../engine/concrete/material.ts';
import { rcBeamKind } from '../../kinds/rc-beam/kind.ts';
import { expectSame, worked } from './support.ts';

/** d = 450 mm, fctm = 2.9 MPa, Ecm = 33 GPa and fyk = 500 MPa. */
const BEAM = {
  b_mm: 300,
  h_mm: 500,
  cover_mm: 40,
  concrete: 'C30/37',
  profile: '3x20',
  m_uls_knm: 160,
  m_sls_knm: 100,
};
const beam = (cells) => worked(rcBeamKind, { ...BEAM, ...cells });

describe('crack width, EN 1992-1-1 7.3.4', () => {
  // By a separate calculation, as fib's structuralcodes has the clause.
  it.each([
    ['the strain is at its least, 0.6 σs', { m_sls_knm: 40 }, 0.083785],
    ['the strain is just above that', { m_sls_knm: 55 }, 0.119867],
    ['the load is short', { crack_loading: 'short' }, 0.240893],
    ['(h - x) / 3 is the depth in tension', { h_mm: 300, m_sls_knm: 50 }, 0.219121],
    ['the bars are 5 (c + φ / 2) apart', { b_mm: 600 }, 0.308981],
    ['they are 1 mm further apart', { b_mm: 602 }, 0.410684],
  ])('where %s', async (_, cells, width) => {
    expect((await beam(cells)).check.crack_width.demand).toBeCloseTo(width, 5);
  });

  it('has no bond cracks closer than six bar diameters', async () => {
    const bond = { bond_modulus_mpa: 30_000, cracking_strain: 0.0001 };
    const spacing = async (first) => (await beam({ ...bond, first_crack_spacing_mm: first })).value('L');
    expect([await spacing(240), await spacing(238)]).toEqual([120, 238]);
  });
});

describe('detailing, EN 1992-1-1 7.3.2, 8.2 and 9.2.1.1', () => {
  it.each([
    ['0.26 fctm / fyk', {}, (0.26 * 2.9 * 300 * 450) / 500],
    ['0.13 %', { concrete: 'C20/25' }, 0.0013 * 300 * 450],
    ['the force at cracking', { h_mm: 200, cover_mm: 50 }, (0.4 * 2.9 * 300 * 100) / 500],
  ])('the least steel follows %s', async (_, cells, area) => {
    expectSame((await beam(cells)).check.min_steel.demand, area);
  });

  it.each([
    [250, 1],
    [300, 1],
    [550, 0.825],
    [800, 0.65],
    [1000, 0.65],
  ])('a depth of %d mm has k = %d', async (h_mm, k) => expectSame((await beam({ h_mm })).value('k', 'min_steel'), k));

  it.each([
    [32, 16, 32],
    [20, 25, 30],
    [12, 10, 20],
  ])('bars of %d mm in aggregate of %d mm are %d mm apart', async (diameter, aggregate_mm, clear) => {
    const { check } = await beam({ profile: `3x${diameter}`, aggregate_mm });
    expect(check.bar_fit.demand).toBe(80 + 3 * diameter + 2 * clear);
  });
});

describe('high strengths, EN 1992-1-1 Table 3.1, 3.1.7 and 5.5', () => {
  it.each([
    ['C50/60', 3.5, 0.8, 1, 0.44],
    ['C55/67', 3.1, 0.7875, 0.975, 0.54],
    ['C60/75', 2.9, 0.775, 0.95, 0.54],
    ['C70/85', 2.7, 0.75, 0.9, 0.54],
    ['C90/105', 2.6, 0.7, 0.8, 0.54],
  ])('%s has εcu = %d ‰, λ = %d, η = %d and k1 or k3 = %d', async (concrete, strain, lambda, eta, k) => {
    const { value, check } = await beam({ concrete });
    expectSame(value('ε_cu'), strain / 1000);
    expectSame(value('λ', 'bending'), lambda);
    expectSame(value('η', 'bending'), eta);
    expectSame(check.ductility.resistance, (1 - k) / (1.25 * (0.6 + 1.4 / strain)));
  });

  it('fctk is 0.7 of the mean, to a tenth', () => {
    expect(['C20/25', 'C30/37', 'C50/60', 'C90/105'].map((name) => concreteOf(name).fctk)).toEqual([1.5, 2, 2.9, 3.5]);
  });
});
