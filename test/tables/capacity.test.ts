import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { greatestLoad, threeFiguresBelow } from '../../engine/search/capacity.ts';
import { check, governingCheck } from '../../engine/check.ts';

/** Searches over named utilisations, each a function of the load, and counts the trials. */
function search(utilisations, limit = 1) {
  let trials = 0;
  const capacity = greatestLoad((load) => {
    trials++;
    return governingCheck(Object.entries(utilisations).map(([name, at]) => check(name, '', at(load), 1, '', '')));
  }, limit);
  return { ...capacity, trials };
}

const nextAbove = (load) => Number((load + 10 ** (Math.floor(Math.log10(load) + 1e-9) - 2)).toPrecision(3));
const size = fc.double({ min: -2, max: 3, noNaN: true }).map((exponent) => 10 ** exponent);

describe('the greatest load', () => {
  it('takes two trials for a proportional check', () => {
    expect(search({ bending: (q) => q / 3.14159 })).toEqual({ load: 3.14, governing: 'bending', trials: 2 });
    expect(search({ bending: (q) => q / 3.14159 }, 0.5)).toMatchObject({ load: 1.57 });
  });

  it('keeps a load that is exactly at the limit', () => {
    expect(search({ bending: (q) => q / 8 }).load).toBe(8);
    expect(search({ bending: (q) => q / 9.9999 }).load).toBe(9.99);
  });

  it('names the check that stops a greater load, not the one that governs a small load', () => {
    const found = search({ bending: (q) => q / 100, interaction: (q) => (q / 50) ** 2, stiffness: () => 0.9 });
    expect(found).toMatchObject({ load: 50, governing: 'interaction' });
  });

  it('is 0 where nothing passes, or nothing can be computed', () => {
    expect(search({ buckling: (q) => 1.2 + q })).toMatchObject({ load: 0, governing: 'buckling' });
    expect(search({ ltb: () => NaN })).toMatchObject({ load: 0, governing: 'ltb' });
  });

  it('passes, and the next number of three figures fails, for any rising checks', () => {
    const share = fc.double({ min: 0, max: 0.95, noNaN: true });
    fc.assert(
      fc.property(size, size, size, size, share, (linear, square, critical, mixed, axial) => {
        const checks = {
          linear: (q) => q / linear,
          square: (q) => (q / square) ** 2,
          amplified: (q) => (q < critical ? q / mixed / (1 - q / critical) : Infinity),
          axial: (q) => axial + (q / mixed) ** 0.8,
        };
        const { load, governing } = search(checks);
        for (const at of Object.values(checks)) expect(at(load)).toBeLessThanOrEqual(1);
        expect(checks[governing](nextAbove(load))).toBeGreaterThan(1);
      }),
      { numRuns: 2000 },
    );
  });
});

it.each([
  [2.999, 2.99],
  [3 / 1.2, 2.5],
  [0.3 / 0.1, 3],
  [0.012399, 0.0123],
  [1239, 1230],
  [0, 0],
])('rounds %f down to %f', (load, rounded) => {
  expect(threeFiguresBelow(load)).toBe(rounded);
});
