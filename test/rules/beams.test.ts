import { describe, expect, it } from 'vitest';
import { designLoads } from '../../engine/actions/design-loads.ts';
import { peakSize, piecesOf } from '../../engine/beam/buckling/pieces.ts';
import { findExtremes, peakSharedMoment } from '../../engine/beam/buckling/shared-moment.ts';
import { contactsOf } from '../../engine/beam/contacts.ts';
import { referenceLength } from '../../engine/beam/deflection.ts';
import { meshOf } from '../../engine/beam/layout.ts';
import { classicPatterns, extremeSums } from '../../engine/beam/patterns.ts';
import { peaksOf } from '../../engine/beam/peaks.ts';
import { analysed, envelopeOf, layoutOf, loadsOf, UNFACTORED } from '../beam/support.ts';
import { expectSame } from './support.ts';

const dead = (force, at) => ({ action: 'dead', force, at });

describe('where forces press on a beam', () => {
  const contacts = (joint, positions) => contactsOf(meshOf(layoutOf([4000, 4000], { joint }), positions), 100);

  it('a support is opposed by the nearest point load', () => {
    const supports = contacts('continuous', [100, 3950, 7000]).filter(({ support }) => support >= 0);
    expect(supports.map(({ toOpposite }) => toOpposite)).toEqual([100, 50, 1000]);
  });

  it.each([
    ['continuous', 3900],
    ['butted', 100],
  ])('a load beside a %s joint is %d mm from the end of its piece', (joint, toEnd) => {
    expect(contacts(joint, [3900]).at(-1).toEnd).toBe(toEnd);
  });

  it.each([
    [99, 2],
    [101, 1],
  ])('of two loads %d mm apart on bearings of 100 mm, %d act together', (apart, count) => {
    expect(contacts('continuous', [2000, 2000 + apart]).at(-1).loadNodes).toHaveLength(count);
  });
});

it('an overhang is judged as twice its length, or a fifth of the span beside it', () => {
  const lengths = (overhangLeft, overhangRight) => {
    const mesh = meshOf(layoutOf([5000, 8000], { overhangLeft, overhangRight }), []);
    return [0, 3].map((bay) => referenceLength(mesh, bay));
  };
  expect(lengths(490, 790)).toEqual([1000, 1600]);
  expect(lengths(510, 810)).toEqual([1020, 1620]);
});

it("the greatest deflection of a span with two overhangs is that of Macaulay's method", () => {
  const L = 1000;
  const beyond = (x, from) => Math.max(0, x - from);
  for (let left = 300; left <= 520; left += 10) {
    for (let right = 300; right <= 520; right += 10) {
      const whole = left + L + right;
      const second = (whole * (whole / 2 - left)) / L;
      const bent = (x) =>
        x ** 4 / 24 - ((whole - second) * beyond(x, left) ** 3 + second * beyond(x, left + L) ** 3) / 6;
      const w = (x) => bent(x) - bent(left) - ((bent(left + L) - bent(left)) * (x - left)) / L;
      const greatest = Math.max(...Array.from({ length: whole + 1 }, (_, x) => Math.abs(w(x))));
      const layout = layoutOf([L], { overhangLeft: left, overhangRight: right });
      const { deflection } = envelopeOf(analysed(layout, loadsOf({ dead: 1 })));
      expect(deflection / greatest, `${left} and ${right}`).toBeCloseTo(1, 4);
    }
  }
});

it('the peaks of the forces stand out from others within 1 %', () => {
  const M = [100, 101, 100.5, -100, -101, -100.5];
  const table = { count: 6, M, V: [100, 100.5, -101, 100.8, 0, 0] };
  expect(peaksOf(table, { mesh: meshOf(layoutOf([1000]), []) })).toEqual({ sagging: 1, hogging: 4, shear: 2 });
});

it('each of many point loads counts once on a row of butted spans', () => {
  const points = Array.from({ length: 28 }, (_, index) => dead(1000, 250 + 500 * index));
  const { rows } = envelopeOf(analysed(layoutOf(Array(14).fill(1000), { joint: 'butted' }), loadsOf({}, points)));
  for (let span = 0; span < 14; span++) {
    expectSame(Math.max(...rows.filter(({ bay }) => bay === span).map(({ M }) => M)), 1000 * 250);
  }
});

describe('imposed load on 24 spans', () => {
  it('is placed on both sides of each support, and on alternate spans beyond', () => {
    const patterns = classicPatterns(24, false).map((each) => each.map(Number).join(''));
    for (let right = 1; right < 24; right++) {
      expect(patterns).toContain('01'.repeat(12).slice(-right) + '10'.repeat(12).slice(0, 24 - right));
    }
  });

  it.each([0, 11, 22, 23])('adds up every effect of one sign in span %d', (bay) => {
    const effects = Array.from({ length: 24 }, (_, loaded) => (-0.5) ** Math.abs(loaded - bay));
    const total = (sign) => effects.filter((each) => sign * each > 0).reduce((sum, each) => sum + each);
    const sums = extremeSums(effects, 1, bay, bay);
    expect([Math.min(...sums), Math.max(...sums)]).toEqual([total(-1), total(1)]);
  });
});

it.each(['imposed', 'snow', 'windDown'])('with factors close together, %s leads where it is greatest', (leading) => {
  const factors = { ...UNFACTORED, gammaG: 1.05, gammaQ: 1.5, psi0Imposed: 0.95, psi0Snow: 0.95, psi0Wind: 0.95 };
  const loads = loadsOf({ dead: 1, imposed: 2, snow: 2, windDown: 2, windUp: 4, [leading]: 2.1 });
  const { ultimate } = designLoads(loads, { factors, slope: 0, spansInteract: false, bendsDownSlope: false });
  const lines = ultimate.map(({ line }) => line);
  // EN 1990 (6.10).
  expectSame(Math.max(...lines), 1.05 + 1.5 * (2.1 + 0.95 * (2 + 2)));
  expectSame(Math.min(...lines), 1 - 1.5 * 4);
});

describe('the greatest moment on one section is that found by sampling', () => {
  // A middle span from 0 to 3000 mm: a lap, a single section and a lap, each 1000 mm long.
  const [piece] = piecesOf(meshOf(layoutOf([3000, 3000, 3000], { joint: 'lapped', lap: 1000 }), []), 0);
  const bay = piece.mesh.bays[1];
  const sectionsAt = (x) => Math.max(2 - x / 1000, 1, x / 1000 - 1);

  /** M = top - q (x - apex)² / 2. */
  function* parabolas() {
    for (const q of [1, -1])
      for (const top of [-2e6, -1e5, 1e5, 2e6])
        for (const apex of [-500, 500, 1050, 1500, 1950, 2050, 2500, 3500]) {
          const M = (x) => top - (q * (x - apex) ** 2) / 2;
          const diagram = piece.mesh.segments.flatMap(({ start }) => [
            M(start - 3000),
            q * (apex - start + 3000),
            q,
            0,
            0,
          ]);
          yield { diagram, shared: (x) => M(x) / sectionsAt(x) };
        }
  }

  function expectPeak(actual, moment, from, to) {
    const sampled = Array.from({ length: (to - from) / 2 + 1 }, (_, step) => moment(from + 2 * step));
    expect(Math.abs(actual - Math.max(...sampled))).toBeLessThan(1);
  }

  it.each([0, 1, 2])('along part %d of a lapped span', (part) => {
    const [segment, from, to] = [bay.first + part, 1000 * part, 1000 * (part + 1)];
    for (const { diagram, shared } of parabolas()) {
      for (const sign of [1, -1])
        expectPeak(peakSharedMoment(piece, diagram, segment, sign), (x) => sign * shared(x), from, to);
      expectPeak(peakSize(diagram, segment, 1000), (x) => Math.abs(shared(x)) * sectionsAt(x), from, to);
    }
  });

  it.each([
    [0, 3],
    [1, 2],
  ])('between forks at %d and %d m', (from, to) => {
    for (const { diagram, shared } of parabolas()) {
      const found = {};
      findExtremes(found, piece, { first: bay.first + from, end: bay.first + to }, diagram);
      expectPeak(found.positive, (x) => Math.max(0, shared(x)), 1000 * from, 1000 * to);
      expectPeak(found.negative, (x) => Math.max(0, -shared(x)), 1000 * from, 1000 * to);
    }
  });
});
