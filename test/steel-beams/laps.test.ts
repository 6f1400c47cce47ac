import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { expectSoundWorking } from '../support/working.ts';
import { expectNear } from './near.ts';
import { checked } from './support.ts';

/** The support moment of two equal spans under q whose stiffness is doubled over a on each side, by virtual work. */
function supportMoment(q, L, a) {
  const r = 1 - a / L;
  return (q * L * L * (1 / 24 - (1 / 24 - r ** 3 / 6 + r ** 4 / 8) / 2)) / (1 / 3 - (1 - r ** 3) / 6);
}

const lapped = (L, a, q, cells = {}) =>
  checked({ spans_m: `2x${L / 1000}`, joint: 'lapped', lap_m: a / 1000, uls_kn_m: q, bearing_mm: 'cleat', ...cells });

describe('the pieces in a lap', () => {
  test.each([2, -2])('shed half the support moment by a shear of M / 2a, under %d kN/m', async (q) => {
    const { lap_shear, shear, problem, candidate } = await lapped(6000, 300, q);
    expectNear(lap_shear.demand, supportMoment(2, 6000, 300) / (2 * 300));
    expect(lap_shear.resistance).toBe(shear.resistance);
    expectSoundWorking(problem, candidate);
  });

  test('leave the piece that runs on most of the shear, where the lap is long', async () => {
    const [q, L, a] = [2, 4000, 1800];
    const running = (M) => (q * L) / 2 + M / L - M / (2 * a);
    const { lap_shear, problem, candidate } = await lapped(L, a, q);
    expectNear(lap_shear.demand, Math.max(running((q * L * L) / 8), running(supportMoment(q, L, a))));
    expectSoundWorking(problem, candidate);
  });

  test('fail a slender web whose other checks pass', async () => {
    const cells = { profile: 'C250', bearing_mm: 500 };
    const { assessment, lap_shear } = await lapped(7000, 375, 1.75, cells);
    expect(lap_shear.utilisation).toBeGreaterThan(1);
    const others = assessment.checks.filter(({ name }) => !name.startsWith('lap_'));
    expect(Math.max(...others.map(({ utilisation }) => utilisation))).toBeLessThan(1);
  });

  test('meet (6.27) in the tail at the support and in one section at the end of the lap', () =>
    fc.assert(
      fc.asyncProperty(fc.integer({ min: 7, max: 9 }), fc.integer({ min: 9, max: 14 }), async (span, twentieths) => {
        const [q, L, a] = [2.5, 1000 * span, 50 * twentieths];
        const { lap_bending_shear, candidate } = await lapped(L, a, q, { profile: 'Slender300' });
        const { McRd, flangeShare } = candidate.hogging;
        const sum = (M, V) => M / McRd + (1 - flangeShare) * Math.max(0, (2 * V) / candidate.shear.VbRd - 1) ** 2;
        const Ms = supportMoment(q, L, a);
        const [F, V] = [Ms / (2 * a), (q * L) / 2 + Ms / L];
        const atEnd = sum(Ms - V * a + (q * a * a) / 2, Math.abs(V - q * a - F));
        expectNear(lap_bending_shear.utilisation, Math.max(sum(Ms / 2, F), atEnd));
      }),
    ));

  test('take the pattern of imposed load that gives the greatest support moment', async () => {
    const row = { spans_m: '3x6', joint: 'lapped', lap_m: 0.3, bearing_mm: 'cleat', gamma_q: 1, gamma_g: 1 };
    const [patterned, fixed] = await Promise.all(
      [{ imposed_kn_m: 100 }, { snow_kn_m: 100 }].map((load) => checked({ ...row, ...load })),
    );
    // Three prismatic spans have 7/60 qL² with two of them loaded, against 1/10.
    expect(patterned.lap_shear.demand / fixed.lap_shear.demand).toBeCloseTo(7 / 6, 1);
  });

  test('are not checked where there is no lap', async () => {
    expect((await checked({ spans_m: '2x6', uls_kn_m: 2 })).lap_shear).toBeUndefined();
  });
});
