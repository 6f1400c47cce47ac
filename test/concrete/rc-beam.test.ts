import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { fittedSlip } from '../../engine/concrete/cracked-torsion.ts';
import { CONCRETE_CLASSES, concreteOf } from '../../engine/concrete/material.ts';
import { rectangleTorsion } from '../../engine/concrete/saint-venant.ts';
import { lightestPassing } from '../../engine/search/search.ts';
import { rcBeamKind } from '../../kinds/rc-beam/kind.ts';
import { pose } from '../support/rows.ts';
import { expectSearchIsExhaustive } from '../support/search.ts';
import { expectSoundWorking } from '../support/working.ts';

const base = { b_mm: '300', h_mm: '500', cover_mm: '40', concrete: 'C30/37', m_uls_knm: '160', m_sls_knm: '100' };
const torsion = { torque_knm: '5', min_torsional_stiffness_knm2: '2000' };
const bond = { bond_modulus_mpa: '6600', cracking_strain: '0.0001', first_crack_spacing_mm: '2000' };

async function assess(cells) {
  const problem = await pose(rcBeamKind, { ...base, profile: '3x20', ...cells });
  const { checks, ...rest } = problem.assess(problem.candidates[0]);
  return { ...rest, checks: Object.fromEntries(checks.map((each) => [each.name, each])) };
}
const lightest = async (cells) => lightestPassing(await pose(rcBeamKind, { ...base, ...cells }), 1)?.candidate;

const whole = (min, max) => fc.integer({ min, max });
const rows = fc
  .record({
    b: whole(150, 900),
    h: whole(200, 1100),
    cover: whole(20, 60),
    concrete: fc.constantFrom(...CONCRETE_CLASSES),
    stress: whole(1, 60),
    share: whole(30, 100),
    extra: fc.constantFrom({}, torsion, { ...torsion, crack_spacing_mm: '1200' }, bond, { creep_coefficient: '2' }),
  })
  .map(({ b, h, cover, concrete, stress, share, extra }) => {
    const moment = (stress * b * h * h) / 1e7;
    const cells = { b_mm: b, h_mm: h, cover_mm: cover, m_uls_knm: moment, m_sls_knm: (moment * share) / 101 };
    return {
      ...Object.fromEntries(Object.entries(cells).map(([name, value]) => [name, value.toFixed(2)])),
      concrete,
      ...extra,
    };
  });

describe('materials and constants', () => {
  it('gives the rounded figures of Table 3.1', () => {
    const table = CONCRETE_CLASSES.map(concreteOf);
    expect(table.map(({ fctm }) => fctm)).toEqual([1.6, 1.9, 2.2, 2.6, 2.9, 3.2, 3.5, 3.8, 4.1, 4.2, 4.4, 4.6, 4.8, 5]);
    expect(table.map(({ Ecm }) => Ecm / 1000)).toEqual([27, 29, 30, 31, 33, 34, 35, 36, 37, 38, 39, 41, 42, 44]);
  });

  it.each([
    [1, 0.141, 0.208],
    [2, 0.229, 0.246],
    [3, 0.263, 0.267],
    [10, 0.312, 0.312],
  ])('matches the handbook torsion constants at a side ratio of %d', (ratio, beta, alpha) => {
    const { J, Wt } = rectangleTorsion(ratio, 1);
    expect(J / ratio).toBeCloseTo(beta, 3);
    expect(Wt / ratio).toBeCloseTo(alpha, 3);
  });
});

describe('an rc_beam row', () => {
  it('agrees with a calculation by hand', async () => {
    const { checks } = await assess({});
    // 942.5 mm2 at 434.8 MPa is 409.8 kN, which a block of 68.3 mm at 20 MPa balances.
    expect(checks.bending.resistance / 1e6).toBeCloseTo(409.77 * (0.45 - 0.03415), 1);
    expect(checks.ductility.utilisation).toBeCloseTo(85.37 / 450 / 0.448, 3);
    expect(checks.min_steel.demand).toBeCloseTo(203.58, 2);
    expect(checks.max_steel.resistance).toBe(6000);
    expect(checks.bar_fit.demand).toBe(80 + 60 + 50);
    expect(checks.steel_stress.resistance).toBe(400);
    expect((await lightest({ bar_diameters_mm: '20' })).mass).toBeCloseTo(3 * 2.466, 2);
  });

  it('keeps strains compatible where the bars do not yield, and fails ductility', async () => {
    const { checks } = await assess({ profile: '4x40' });
    const x = checks.ductility.demand * 440;
    const steelForce = (1600 * Math.PI * 200_000 * 0.0035 * (440 - x)) / x;
    expect(steelForce / (0.8 * x * 300 * 20)).toBeCloseTo(1, 9);
    expect(checks.ductility.utilisation).toBeGreaterThan(1);
  });

  it('takes the crack spacing from the depth where the bars are far apart', async () => {
    const { outputs } = await assess({ b_mm: '1000' });
    // r = 6.0606 x 942.48 / 450000 = 0.012693, so x = 66.21.
    expect(outputs.srMax).toBeCloseTo(1.3 * (500 - 66.21), 1);
  });

  it.each([
    ['bending', { profile: '2x20' }],
    ['min_steel', { profile: '2x10' }],
    ['max_steel', { profile: '5x40' }],
    ['bar_fit', { profile: '6x20' }],
    ['bond_cover', { profile: '2x32', cover_mm: '30' }],
    ['steel_stress', { m_sls_knm: '160' }],
    ['crack_width', { crack_limit_mm: '0.27' }],
    ['torsion_cracking', { torque_knm: '22' }],
    ['torsional_stiffness', { ...torsion, min_torsional_stiffness_knm2: '5000' }],
  ])('can fail %s', async (name, cells) => {
    expect((await assess(cells)).checks[name].utilisation).toBeGreaterThan(1);
  });

  it('lets the dowel close the slip of closely spaced cracks', async () => {
    const { outputs, assumptions } = await assess({ ...torsion, crack_spacing_mm: '135' });
    // With x = 113.24 the free slip is 0.08977 x 300 / sqrt(500 x 135) = 0.10365 mm.
    // Q = 6918 N leaves 1 - Q h / T of it, and crushes 0.00549 + 0.01048 mm a side.
    expect(outputs.kt).toBeCloseTo(1 + (2 * 0.01597) / ((250 * 5e6 * 135) / (13_750 * 2.817e9)), 1);
    expect(assumptions.join()).not.toContain('upper bound');
  });

  it('bounds the dowel force outside the range of the slip model', async () => {
    const { outputs, assumptions } = await assess({ ...torsion, crack_spacing_mm: '24' });
    // Q = 10 kN crushes 0.01148 + 0.01515 mm a side; GJ = 13750 x 2.817e9.
    expect(outputs.kt).toBeCloseTo(1 + (2 * 0.02663) / ((250 * 5e6 * 24) / (13_750 * 2.817e9)), 1);
    expect(outputs.linearisedKt).toBeLessThan(outputs.kt);
    expect(assumptions.join()).toContain('upper bound');
    const ktAt = async (spacing) => (await assess({ ...torsion, crack_spacing_mm: spacing })).outputs.kt;
    expect(await ktAt('25')).toBeLessThan((await ktAt('24.999')) - 0.05);
  });

  // Quadratic bricks on a quarter of one block in an endless row, with ν = 0.2. The same model gives the paper's
  // 3.104, 1.043, 7.614 and 0.585 µm within 3 %. Slips are in µm for 1 kNm, at the tension face.
  it.each([
    [300, 300, 30, 30, 72.73],
    [300, 300, 75, 75, 18.31],
    [300, 500, 113, 135, 16.57],
    [250, 500, 50, 50, 71.07],
    [1000, 200, 40, 100, 4.63],
    [600, 300, 150, 300, 1.967],
    [250, 1000, 100, 150, 57.46],
  ])('is above the slip of finite elements for %d x %d, x = %d, l = %d', (b, h, x, length, slip) => {
    const ratio = (1000 * fittedSlip({ b, h, x, length, E: 33_000, torque: 1e6 }).underTorque) / slip;
    expect(ratio).toBeGreaterThan(1);
    expect(ratio).toBeLessThan(2.5);
  });

  it.each([{ b: 74 }, { b: 1501 }, { x: 8.9 }, { x: 151 }, { length: 14.9 }])(
    'does not extrapolate slip to %o',
    (change) => {
      const block = { b: 150, h: 300, x: 60, length: 300, E: 30_000, torque: 1e6 };
      expect(fittedSlip(block)).toBeDefined();
      expect(fittedSlip({ ...block, ...change })).toBeUndefined();
    },
  );

  it('lets the bond model decide nothing', async () => {
    expect((await assess(bond)).checks).toEqual((await assess({})).checks);
  });

  it('answers to every column', async () => {
    const full = { ...torsion, ...bond };
    // prettier-ignore
    const changes = {
      b_mm: '310', h_mm: '510', cover_mm: '45', concrete: 'C35', fyk_mpa: '450', aggregate_mm: '32', m_uls_knm: '170',
      gamma_c: '1.4', gamma_s: '1.1', alpha_cc: '0.85', m_sls_knm: '90', crack_limit_mm: '0.4', crack_loading: 'short',
      creep_coefficient: '2', torque_knm: '6', min_torsional_stiffness_knm2: '2500', crack_spacing_mm: '100',
      bond_modulus_mpa: '5000', cracking_strain: '0.00016', first_crack_spacing_mm: '1500',
    };
    expect([...Object.keys(changes), 'annex', 'bar_diameters_mm'].sort()).toEqual(
      Object.keys(rcBeamKind.columns).sort(),
    );
    for (const [name, value] of Object.entries(changes)) {
      expect(await assess({ ...full, [name]: value }), name).not.toEqual(await assess(full));
    }
    expect((await lightest({ bar_diameters_mm: '25 32' })).name).toBe('2x25');
  });

  it.each([
    [{ profile: '3x' }, /^profile: "3x"/],
    [{ profile: '0x20' }, /^profile: /],
    [{ m_sls_knm: '200' }, /^m_sls_knm: 200/],
    [{ cover_mm: '150' }, /^cover_mm: 150/],
    [{ concrete: 'C30/40' }, /^concrete: /],
    [{ annex: 'UK' }, /^annex: /],
    [{ bar_diameters_mm: '12.5' }, /^bar_diameters_mm: /],
    [{ bond_modulus_mpa: '6600' }, /^cracking_strain: /],
    [{ min_torsional_stiffness_knm2: '100' }, /^min_torsional_stiffness_knm2: /],
  ])('refuses %o', async (cells, message) => {
    await expect(pose(rcBeamKind, { ...base, ...cells })).rejects.toThrow(message);
  });

  it('finds what an exhaustive search finds, and shows sound working', async () => {
    await fc.assert(
      fc.asyncProperty(rows, async (cells) => {
        const problem = await pose(rcBeamKind, cells);
        const found = expectSearchIsExhaustive(problem);
        expectSoundWorking(problem, found?.candidate ?? problem.candidates[150]);
      }),
      { numRuns: 40 },
    );
  });

  it('never needs less steel for greater moments', async () => {
    await fc.assert(
      fc.asyncProperty(rows, async (cells) => {
        const more = { m_uls_knm: (cells.m_uls_knm * 1.2).toFixed(2), m_sls_knm: (cells.m_sls_knm * 1.1).toFixed(2) };
        const [before, after] = [await lightest(cells), await lightest({ ...cells, ...more })];
        expect(after?.mass ?? Infinity).toBeGreaterThanOrEqual(before?.mass ?? Infinity);
      }),
    );
  });
});
