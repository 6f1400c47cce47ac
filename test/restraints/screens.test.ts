import fc from 'fast-check';
import { expect, it } from 'vitest';
import { backSubstitute, bandOf, factorise, multiply } from '../../engine/beam/buckling/band.ts';
import { criticalFactor, emptyEigenproblem } from '../../engine/beam/buckling/eigenvalue.ts';
import {
  applyLoad,
  divisionsFor,
  lateralTorsionalGrids,
  lateralTorsionalEigenproblem,
} from '../../engine/beam/buckling/lateral-torsional.ts';
import { piecesOf } from '../../engine/beam/buckling/pieces.ts';
import { findExtremes, peakSharedMoment } from '../../engine/beam/buckling/shared-moment.ts';
import { bounding } from '../../engine/beam/buckling/force-bounds.ts';
import { stableFactorWithin } from '../../engine/beam/buckling/stable-factor.ts';
import { torsionLimits } from '../../engine/beam/buckling/torsion-limits.ts';
import { twistedBeam } from '../../engine/beam/buckling/torsion.ts';
import { addScaled, momentAt, shearAt } from '../../engine/beam/diagram.ts';
import { meshOf } from '../../engine/beam/layout.ts';
import { solve } from '../../engine/beam/solve.ts';
import { rootFromBelow } from '../../engine/search/false-position.ts';
import { unrestrainedSectionOf } from '../../engine/steel/unrestrained/unrestrained-section.ts';
import { poseBeam } from './rows.ts';

const { abs, max } = Math;
const ROUNDING = 1 + 1e-7;
const between = (min, max) => fc.integer({ min: 0, max: 1000 }).map((step) => min + ((max - min) * step) / 1000);

/** Spans with a line load of at most 1 on each, in either sense. */
const beams = fc
  .record({
    spans: fc.array(fc.tuple(between(1000, 9000), fc.oneof(fc.constantFrom(-1, 1), between(-1, 1))), {
      minLength: 1,
      maxLength: 5,
    }),
    braces: fc.constantFrom(0, 1, 3),
    lap: fc.constantFrom(0, 300, 500),
  })
  .map(({ spans, braces, lap }) => {
    const layout = { spans: spans.map(([length]) => length), overhangLeft: 0, overhangRight: 0, lap };
    const mesh = meshOf({ ...layout, joint: lap > 0 ? 'lapped' : 'continuous' }, []);
    const whole = mesh.segments.flatMap(() => [0, 0, 0, 0, 0]);
    spans.forEach(([, line], bay) => addScaled(whole, solve(mesh, { line, bay, forces: undefined }, false), 1));
    const [piece] = piecesOf(mesh, braces);
    const diagram = piece.partOf(whole);
    const { fixedBounds } = bounding(piece.mesh)({ fixed: diagram, unit: diagram, selfWeight: 0 });
    return { piece, mesh: piece.mesh, braces, diagram, sizes: fixedBounds };
  });

const sections = fc.record({
  EIz: between(1e10, 3e11),
  EIw: between(12, 16).map((power) => 10 ** power),
  GIt: between(7, 9).map((power) => 10 ** power),
  zg: between(-150, 150),
  zj: fc.oneof(fc.constant(0), between(-60, 60)),
});

const along = (length, steps) => Array.from({ length: steps + 1 }, (_, step) => (length * step) / steps);
const greatest = ({ segments }, valueAt) =>
  max(...segments.flatMap(({ length }, segment) => along(length, 40).map((s) => abs(valueAt(segment, s)))));

it('has sizes that are the peaks of a diagram', () =>
  fc.assert(
    fc.property(beams, ({ mesh, diagram, sizes }) => {
      const moment = greatest(mesh, (segment, s) => momentAt(diagram, segment, s));
      expect(moment).toBeLessThanOrEqual(sizes.moment * ROUNDING);
      expect(moment).toBeGreaterThanOrEqual(sizes.moment * 0.99);
      expect(greatest(mesh, (segment, s) => shearAt(diagram, segment, s))).toBeCloseTo(sizes.shear, 6);
    }),
  ));

it('has limits that the exact torsion never passes', () =>
  fc.assert(
    fc.property(beams, sections, ({ mesh, diagram, sizes }, { GIt, EIw }) => {
      const twisted = twistedBeam(mesh, GIt, EIw);
      twisted.load(diagram);
      for (const [name, limit] of Object.entries(torsionLimits(mesh, GIt, EIw))) {
        const exact = greatest(mesh, (segment, s) => twisted.stateAt(segment, s)[name]);
        expect(exact, name).toBeLessThanOrEqual(sizes.load * limit * ROUNDING + 1e-6);
      }
    }),
    { numRuns: 300 },
  ));

it('never finds a beam stable by its sizes at its critical factor', () =>
  fc.assert(
    fc.property(beams, sections, ({ mesh, braces, diagram, sizes }, section) => {
      const grid = lateralTorsionalGrids(mesh)(divisionsFor(mesh, braces, section));
      const eigenproblem = lateralTorsionalEigenproblem(grid, section);
      applyLoad(eigenproblem, grid, diagram, diagram, section);
      const alpha = criticalFactor(eigenproblem);
      fc.pre(alpha < Infinity);
      const stable = stableFactorWithin(mesh, sizes, sizes, section);
      expect(stable).toBeLessThan(alpha * ROUNDING);
      expect(stable).toBeGreaterThan(alpha * 1e-5);
    }),
    { numRuns: 200 },
  ));

it('finds the peak of the moment on one section within a lap', () =>
  fc.assert(
    fc.property(beams, fc.constantFrom(1, -1), ({ piece, mesh, diagram, sizes }, sign) => {
      mesh.segments.forEach(({ length }, segment) => {
        const shared = (s) => (sign * momentAt(diagram, segment, s)) / piece.sectionsAt(segment, s);
        const sampled = max(...along(length, 400).map(shared));
        expect(abs(peakSharedMoment(piece, diagram, segment, sign) - sampled)).toBeLessThanOrEqual(2e-5 * sizes.moment);
      });
    }),
  ));

it('finds both extremes between two forks', () =>
  fc.assert(
    fc.property(beams, ({ piece, mesh, diagram, sizes }) => {
      for (const bay of mesh.bays) {
        const sampled = mesh.segments
          .slice(bay.first, bay.end)
          .flatMap(({ length }, index) =>
            along(length, 400).map(
              (s) => momentAt(diagram, bay.first + index, s) / piece.sectionsAt(bay.first + index, s),
            ),
          );
        const extremes = {};
        findExtremes(extremes, piece, bay, diagram);
        expect(abs(extremes.positive - max(0, ...sampled))).toBeLessThanOrEqual(2e-5 * sizes.moment);
        expect(abs(extremes.negative + Math.min(0, ...sampled))).toBeLessThanOrEqual(2e-5 * sizes.moment);
      }
    }),
  ));

it('multiplies and solves with a band of any outline as with the full matrix', () =>
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(6), between(-1, 1)), { minLength: 1, maxLength: 15 }), (rows) => {
      const first = rows.map(([width], i) => max(0, i - width));
      const entry = (i, j) => (j > i ? entry(j, i) : i === j ? 20 : j < first[i] ? 0 : Math.sin(3 * i + 7 * j));
      const { band, K, G } = emptyEigenproblem(bandOf(first));
      first.forEach((from, i) => {
        for (let j = from; j <= i; j++) K[band.base[i] + j] = entry(i, j);
      });
      const x = Float64Array.from(band.first, (_, i) => rows[i]?.[1] ?? 0);
      const product = rows.map((_, i) => rows.reduce((sum, [, value], j) => sum + entry(i, j) * value, 0));
      const result = new Float64Array(x.length);
      const work = product.reduce((sum, value, i) => sum + value * x[i], 0);
      expect(multiply(band, K, x, result)).toBeCloseTo(work, 10);
      product.forEach((value, i) => expect(result[i]).toBeCloseTo(value, 10));
      const factor = new Float64Array(band.entries);
      expect(factorise(band, K, G, 0, factor)).toBe(true);
      backSubstitute(band, factor, result);
      x.forEach((value, i) => expect(result[i]).toBeCloseTo(value, 10));
    }),
  ));

it('closes on a root from below, however curved the function', () => {
  fc.assert(
    fc.property(between(0.01, 0.99), between(0.2, 30), (root, power) => {
      const found = rootFromBelow((x) => (x === 1 ? Infinity : x ** power - root ** power), 1, 1e-11);
      expect(found).toBeLessThanOrEqual(root + 1e-14);
      expect(found).toBeGreaterThan(root - 2e-11);
    }),
  );
  expect([-2, 1, NaN].map((offset) => rootFromBelow((x) => x + offset, 0.5, 1e-11))).toEqual([0.5, 0, 0]);
});

it.each(['Z200x68/60x2.0', 'Sigma200x70x2.0', '2C200x60x2.0', 'channel'])(
  'has the greatest direct stress of %s at a corner',
  async (profile) => {
    const [{ section }] = (await poseBeam({ profile, spans_m: 4, uls_kn_m: 1 })).candidates;
    const { points, corners, envelope } = unrestrainedSectionOf(section, 0, false);
    expect(corners.length).toBeLessThan(points.length);
    const share = between(-1, 1);
    fc.assert(
      fc.property(fc.record({ perMu: share, perMv: share, perBimoment: share }), (shares) => {
        const stress = (point) =>
          Object.entries(shares).reduce((sum, [key, value]) => sum + (value * point[key]) / envelope[key], 0);
        expect(max(...corners.map(stress))).toBeCloseTo(max(...points.map(stress)), 10);
      }),
    );
  },
);

it('sets up the floor of lateral buckling once sections fail by it', async () => {
  const problem = await poseBeam({ spans_m: 6, uls_kn_m: 1, shapes: 'C' });
  const stocky = problem.candidates.filter(({ name }) => /^C(150|200)x48x(1\.5|2\.0)$/.test(name));
  expect(problem.lowerBound(stocky[0])).toBeLessThan(1);
  for (const section of [...stocky, ...stocky]) expect(problem.passes(section, 1)).toBe(false);
  expect(problem.lowerBound(stocky[0])).toBeGreaterThan(1);
});
