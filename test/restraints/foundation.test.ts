import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { bucklingLength, etaOf } from '../../engine/steel/en1993/10.1-purlins/flange-buckling.ts';
import { lateralMoment, MOMENT_AT_END, MOMENT_WITHIN } from '../../engine/steel/en1993/10.1-purlins/lateral-moment.ts';
import { barWith, bucklingLengthOf, loaded, peakOf } from './models.ts';
import { beams, between, whole } from './random-beams.ts';

describe('the free flange on an elastic foundation', () => {
  const La = 3000;
  const springs = [0.5, 1, 5, 10, 20, 40];

  it.each([
    ['pinned ends, middle', MOMENT_WITHIN[0], 1, 0.5],
    ['one continuous end, at 3/8', MOMENT_WITHIN[1], 2, 3 / 8],
    ['one continuous end, there', MOMENT_AT_END[1], 2, 1],
    ['continuous ends, middle', MOMENT_WITHIN[2], 15, 7.5],
    ['continuous ends, there', MOMENT_AT_END[2], 15, 7],
  ])('confirms Table 10.1: %s', (_, row, count, place) => {
    const beam = loaded({ spans: new Array(count).fill(La), q: 1 });
    for (const R of springs) {
      const bar = barWith(beam, R, La);
      bar.bend(beam.diagram, { gravity: 1, uplift: 1 });
      const difference = Math.abs(bar.momentAt(place * La)) - lateralMoment(row, 1, La, R);
      expect(Math.abs(difference) / (row.share * La * La), `R = ${R}`).toBeLessThan(0.01);
    }
  });

  const layouts = [0, 1, 2, 3, 4].flatMap((bars) => [
    [bars, 'uplift', 1],
    [bars, 'uplift', 2],
    [bars, 'gravity', 2],
    [bars, 'gravity', 3],
  ]);
  it.each(layouts)('confirms Table 10.2: %i bars, %s, %i spans', (bars, load, count) => {
    const isUplift = load === 'uplift';
    const beam = loaded({ spans: new Array(count).fill(La * (bars + 1)), braces: bars, q: isUplift ? -1 : 1 });
    const kinds = [['simple'], ['end'], ['end', 'inner']][count - 1];
    for (const R of [0, 1, 5, 20, 60, 200]) {
      const table = Math.max(...kinds.map((kind) => bucklingLength(etaOf(kind, bars, isUplift), La, R)));
      const ratio = table / bucklingLengthOf(beam, R, La);
      expect(ratio, `R = ${R}`).toBeGreaterThan(0.965);
      expect(ratio, `R = ${R}`).toBeLessThan(count === 3 ? 1.35 : 1.2);
    }
  });

  it.each([0, 1, 2, 3, 4])('finds Table 10.2b less than 10 % short for an inner span with %i bars', (bars) => {
    // The middle one of many spans: the diagram of a fixed-ended span, repeated.
    const span = La * (bars + 1);
    const { mesh } = loaded({ spans: [span, span, span], braces: bars });
    const diagram = mesh.segments.flatMap(({ start }) => {
      const x = start % span;
      return [span ** 2 / 12 - (x * (span - x)) / 2, x - span / 2, -1, 0, 0];
    });
    for (const R of [0, 1, 5, 20, 60, 200]) {
      const table = bucklingLength(etaOf('inner', bars, true), La, R);
      expect(table / bucklingLengthOf({ mesh, diagram }, R, La), `R = ${R}`).toBeGreaterThan(0.9);
    }
  });

  it('has an influence that is never below the moment from each span, nor three times it in that span', () => {
    const rows = fc.record({
      spans: fc.array(whole(1000, 10000), { minLength: 1, maxLength: 4 }),
      braces: whole(0, 3),
    });
    fc.assert(
      fc.property(rows, between(0, 400), (row, R) => {
        const count = row.spans.length;
        const starts = row.spans.map((_, span) => span * (row.braces + 1));
        row.spans.forEach((_, bay) => {
          const beam = loaded({ ...row, q: 1, bay });
          const bar = barWith(beam, R, 6000);
          const influence = bar.influence(starts);
          bar.bend(beam.diagram, { gravity: 1, uplift: 1 });
          row.spans.forEach((length, span) => {
            const { start } = beam.mesh.segments[starts[span]];
            const sizes = Array.from({ length: 240 }, (_, at) =>
              Math.abs(bar.momentAt(start + ((at + 0.5) * length) / 240)),
            );
            const ratio = influence[span * count + bay] / Math.max(...sizes);
            expect(ratio).toBeGreaterThanOrEqual(1);
            if (span === bay) expect(ratio).toBeLessThan(3);
          });
        });
      }),
      { numRuns: 40 },
    );
  });

  it('changes by less than 1.5 % on a finer mesh, wherever the length is enough to matter', () => {
    fc.assert(
      fc.property(beams, between(0, 400), (beam, R) => {
        fc.pre(peakOf(beam, -1) > 1e3);
        const fine = bucklingLengthOf(beam, R, 6000, 4);
        if (fine > 600) expect(bucklingLengthOf(beam, R, 6000) / fine).toBeGreaterThan(0.985);
      }),
      { numRuns: 60 },
    );
  });
});
