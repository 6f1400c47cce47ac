import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { bandOf } from '../../engine/beam/buckling/band.ts';
import { criticalFactor, emptyEigenproblem, lowestMode } from '../../engine/beam/buckling/eigenvalue.ts';
import {
  applyLoad,
  lateralTorsionalGrids,
  lateralTorsionalEigenproblem,
} from '../../engine/beam/buckling/lateral-torsional.ts';
import { rayleighFactor, shapeOf } from '../../engine/beam/buckling/rayleigh.ts';
import { stableFactor } from '../../engine/beam/buckling/stable-factor.ts';
import { slendernessFor } from '../../engine/steel/beam/buckling-terms.ts';
import { reductionOn } from '../../engine/steel/en1993/6.2-buckling/critical-factor.ts';
import { criticalMomentOf, loaded, peakOf } from './models.ts';
import { beams, between, SECTION, sections, whole } from './random-beams.ts';

describe('the lowest critical factor', () => {
  const diagonal = (works) => {
    const eigenproblem = emptyEigenproblem(bandOf(works.map((_, row) => row)));
    const at = (row) => eigenproblem.band.base[row] + row;
    works.forEach((work, row) => ([eigenproblem.K[at(row)], eigenproblem.G[at(row)]] = [1, work]));
    return eigenproblem;
  };

  it('is found among close, repeated and negative ones, from any guess', () => {
    fc.assert(
      fc.property(fc.array(whole(-1000, 1000), { maxLength: 12 }), between(1e-6, 1e6), (others, guess) => {
        const works = [0.5, ...others.map((each) => (each % 2 ? each / 7 : 3 + each * 1e-9))];
        expect(criticalFactor(diagonal(works), guess) * Math.max(...works)).toBeCloseTo(1, 8);
      }),
    );
  });

  it('is infinite under tension, and zero where the matrix is not a number', () => {
    expect(criticalFactor(diagonal([-1, -2, 0]))).toBe(Infinity);
    expect(criticalFactor(diagonal([1, NaN]))).toBe(0);
  });
});

describe('lateral-torsional buckling', () => {
  it('changes by less than 0.5 % on a much finer mesh', () => {
    const stocky = { EIz: 3e11, EIw: 1.2e14, GIt: 3.2e7, zg: -50, zj: 0 };
    const examples = [
      [loaded({ spans: [2142, 3381, 2618], q: 1 }), stocky],
      [loaded({ spans: [1002, 8051, 1199], left: 2489, q: 1 }), { ...stocky, EIw: 3.3e14, GIt: 3e8, zg: 0 }],
      [loaded({ spans: [1050, 1718, 1718, 1050], q: -1 }), { ...stocky, EIw: 8.4e14, GIt: 3.7e8, zg: 150 }],
      [loaded({ spans: [6636, 9243], q: -1 }), { EIz: 3e11, EIw: 5e13, GIt: 1.07e7, zg: 150, zj: 0 }],
    ];
    fc.assert(
      fc.property(beams, sections, (beam, section) => {
        expect(criticalMomentOf(beam, section) / criticalMomentOf(beam, section, 30)).toBeCloseTo(1, 2);
      }),
      { numRuns: 60, examples },
    );
  });

  it('is hastened by gravity on the top flange and delayed by uplift there', () => {
    const at = (q, zg) => criticalMomentOf(loaded({ spans: [6000], q }), { ...SECTION, zg });
    expect(at(1, 100)).toBeLessThan(0.8 * at(1, 0));
    expect(at(-1, 100)).toBeGreaterThan(1.25 * at(-1, 0));
    expect(at(-1, 100) / at(1, -100)).toBeCloseTo(1, 7);
  });

  it('is the same from either end', () => {
    const one = loaded({ spans: [4000, 7000], left: 1500, braces: 1, q: 1, points: [[-1500, 900]] });
    const other = loaded({ spans: [7000, 4000], right: 1500, braces: 1, q: 1, points: [[12500, 900]] });
    const section = { ...SECTION, zg: 100, zj: 20 };
    expect(criticalMomentOf(one, section) / criticalMomentOf(other, section)).toBeCloseTo(1, 7);
  });

  it('takes two loads a hair apart as one', () => {
    const withGap = (gap) => {
      const points = [2000, 2000 + gap].map((at) => [at, 1]);
      return criticalMomentOf(loaded({ spans: [6000], points }), { ...SECTION, zg: 100 });
    };
    for (const gap of [0.01, 1, 5.9, 6.1]) expect(withGap(gap) / withGap(0)).toBeCloseTo(1, 2);
  });

  it('is never called surely stable at its critical factor, and is at 0.9 of it in a simple span', () => {
    const isSure = ({ mesh, diagram }, section, share) => {
      const peak = Math.max(peakOf({ mesh, diagram }, 1), peakOf({ mesh, diagram }, -1));
      const critical = criticalMomentOf({ mesh, diagram }, section) / peak;
      return stableFactor(mesh, diagram, diagram, section) >= share * critical;
    };
    fc.assert(
      fc.property(beams, sections, (beam, section) => !isSure(beam, section, 1)),
      { numRuns: 600 },
    );
    expect(isSure(loaded({ spans: [6000], q: 1 }), { ...SECTION, zg: 100, zj: 0 }, 0.9)).toBe(true);
  });

  it("is never above Rayleigh's quotient for another section's shape, and equals it for its own", () => {
    fc.assert(
      fc.property(beams, sections, sections, (beam, first, second) => {
        const grid = lateralTorsionalGrids(beam.mesh)(1);
        const eigenproblem = lateralTorsionalEigenproblem(grid, first);
        applyLoad(eigenproblem, grid, beam.diagram, beam.diagram, first);
        const shape = shapeOf(grid, lowestMode(eigenproblem));
        const work = shape.workOf(beam.diagram);
        const bound = (section) => rayleighFactor(shape, work, section) * Math.max(peakOf(beam, 1), peakOf(beam, -1));
        expect(bound(first) / criticalMomentOf(beam, first, 1)).toBeCloseTo(1, 4);
        expect(bound(second) * (1 + 1e-7)).toBeGreaterThan(criticalMomentOf(beam, second));
      }),
      { numRuns: 40 },
    );
  });
});

it('inverts both buckling curves', () => {
  const curves = fc.constantFrom({ plateau: 0.2, beta: 1 }, { plateau: 0.4, beta: 0.75 });
  fc.assert(
    fc.property(curves, between(0.4, 8), (curve, lambda) => {
      expect(slendernessFor(curve, reductionOn(curve, lambda).chi)).toBeCloseTo(lambda, 9);
    }),
  );
});
