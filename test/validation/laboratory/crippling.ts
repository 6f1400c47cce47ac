import { SeatedWeb } from '../../../engine/steel/beam/bearing.ts';
import { bendingResistance } from '../../../engine/steel/candidate/moment-resistances.ts';
import { webOf } from '../../../engine/steel/en1993/6.1-resistance/web.ts';
import { specimen } from './specimen.ts';

// Figures from the collection github.com/runtosolve/WebCripplingData. Sizes are in mm, fy in N/mm² and loads in kN.

const CASES = {
  EOF: { title: 'one force, at an end', place: 'end' },
  IOF: { title: 'one force, interior', place: 'interior' },
  ETF: { title: 'opposed forces, at an end', place: 'opposedEnd' },
  ITF: { title: 'opposed forces, interior', place: 'opposedInterior' },
};

const tests = (shape, loading, rows) =>
  rows.map(([h, b1, c1, t, r, fy, bearing, broke]) => ({
    ...CASES[loading],
    section: specimen({ shape, h, b1, c1, t, r, fy }),
    bearing,
    broke,
  }));

/**
 * Young and Hancock (2001): plain channels, not fastened to the bearings. Of a pair tested together, one is listed.
 * The collection's two ITF tests of the 100 mm channel repeat its ETF figures, and are left out.
 */
// prettier-ignore
export const PLAIN_CHANNELS = [
  ...tests('U', 'EOF', [
    [74.5, 40.2, 0, 3.84, 3.9, 450, 40, 23.9], [74.3, 40.3, 0, 3.84, 3.9, 450, 20, 24.6],
    [99.3, 50.4, 0, 3.85, 4.1, 440, 50, 34.4], [99.3, 50.5, 0, 3.85, 4.1, 440, 25, 31.4],
    [125, 65.5, 0, 3.85, 3.9, 405, 65, 35.3], [125.6, 65.7, 0, 3.84, 3.9, 405, 32, 29.7],
    [198.7, 75.8, 0, 4.71, 4.2, 415, 75, 49.3], [198.8, 76, 0, 4.72, 4.2, 415, 37, 43.7],
    [249.3, 90.1, 0, 5.99, 7.9, 445, 90, 64.3], [249.7, 89.9, 0, 5.99, 7.9, 445, 45, 61.3],
    [298.6, 90.9, 0, 6, 8.4, 435, 90, 64.8], [298.6, 91, 0, 6, 8.4, 435, 45, 62.5],
  ]),
  ...tests('U', 'IOF', [
    [74.6, 40.4, 0, 3.85, 3.9, 450, 40, 49], [74.6, 40.4, 0, 3.86, 3.9, 450, 20, 47.2],
    [99.2, 50.4, 0, 3.83, 4.1, 440, 50, 57.9], [99.2, 50.4, 0, 3.84, 4.1, 440, 25, 56.3],
    [125, 65.7, 0, 3.86, 3.9, 405, 65, 63.6], [125, 65.5, 0, 3.86, 3.9, 405, 32, 57.4],
    [198.9, 75.9, 0, 4.74, 4.2, 415, 75, 94.5], [198.7, 75.9, 0, 4.72, 4.2, 415, 37, 91.2],
    [249.8, 89.9, 0, 5.99, 7.9, 445, 90, 142.8], [249.2, 90, 0, 5.98, 7.9, 445, 45, 132.3],
    [298.7, 91.3, 0, 6, 8.4, 435, 90, 143.4], [298.6, 91.3, 0, 6, 8.4, 435, 45, 134.6],
  ]),
  ...tests('U', 'ETF', [
    [74, 41, 0, 3.85, 3.9, 450, 40, 22.1], [74.4, 40.4, 0, 3.84, 3.9, 450, 20, 18.3],
    [99.1, 50.4, 0, 3.83, 4.1, 440, 50, 24.8], [99.4, 50, 0, 3.83, 4.1, 440, 25, 22.6],
    [125.6, 65, 0, 3.83, 3.9, 405, 65, 28.2], [125.3, 65.3, 0, 3.84, 3.9, 405, 32, 23.4],
    [198.9, 75.9, 0, 4.72, 4, 415, 75, 40], [198.7, 75.9, 0, 4.72, 4.2, 415, 37, 31.2],
    [249.2, 89.8, 0, 5.99, 7.9, 445, 90, 50.6], [249.4, 89.9, 0, 5.98, 7.9, 445, 45, 46.9],
    [298.5, 90.9, 0, 5.98, 8.4, 435, 90, 49.4], [298.3, 91.2, 0, 6.01, 8.4, 435, 45, 45.4],
  ]),
  ...tests('U', 'ITF', [
    [74.5, 40.5, 0, 3.84, 3.9, 450, 40, 51.3], [74.6, 40.5, 0, 3.84, 3.9, 450, 20, 54.9],
    [125, 65.6, 0, 3.84, 3.9, 405, 65, 60.4], [124.9, 65.5, 0, 3.84, 3.9, 405, 65, 59.6],
    [125.1, 65.6, 0, 3.85, 3.9, 405, 32, 64.4], [124.9, 65.3, 0, 3.85, 3.9, 405, 32, 63.8],
    [198.7, 75.9, 0, 4.72, 4.2, 415, 75, 100.1], [198.8, 76, 0, 4.73, 4.2, 415, 37, 99.8],
    [249.6, 90, 0, 6.01, 7.9, 445, 90, 148.5], [249.5, 89.9, 0, 5.99, 7.9, 445, 45, 148.4],
    [298.8, 90.9, 0, 6, 8.4, 435, 90, 149.1], [298.6, 91, 0, 5.97, 8.4, 435, 45, 144.6],
  ]),
];

/** Beshara and Schuster (2000): the lipped sections with r/t and hw/t in the range of the rules, bolted by their flanges. */
// prettier-ignore
export const BOLTED_FLANGES = [
  ...tests('C', 'ETF', [[121, 45.8, 27.3, 1.45, 7, 332, 30, 3.84], [121, 45.8, 27.3, 1.45, 7, 332, 63.5, 4.74]]),
  ...tests('C', 'ITF', [[121, 45.9, 27.6, 1.45, 7, 332, 30, 10.7], [121, 45.8, 27.5, 1.45, 7, 332, 63.5, 11.8]]),
  ...tests('Z', 'ETF', [[120, 45.8, 28, 1.45, 7, 332, 30, 5.43], [120, 45.8, 28, 1.45, 7, 332, 63.5, 6.18]]),
  ...tests('Z', 'ITF', [[120, 45.5, 28, 1.45, 7, 332, 30, 11.7], [120, 45.3, 27.5, 1.45, 7, 332, 63.5, 13.1]]),
];

/**
 * The force in kN that a beam's checks allow, with and without our reduction. One interior force stood at the middle
 * of a span, 1.5 depths clear of two bearings of 90 mm, so it is also limited with its moment by (6.28c).
 */
export function allowedForce({ section, bearing, place }, rotationPrevented = false) {
  const web = new SeatedWeb(webOf(section, rotationPrevented), { support: bearing, load: bearing, gammaM1: 1 });
  const [toEnd, toOpposite] = [/end/i, /opposed/].map((near) => (near.test(place) ? 0 : Infinity));
  const { RwRd, reduction } = web.cripplingAt({ support: 0, toEnd, toOpposite });
  const span = 3 * section.profile.h + bearing + 90;
  const perMoment = place === 'interior' ? span / 4 / bendingResistance(section, 'top', 'stable', 1).McRd : 0;
  const allowed = (Rw) => Math.min(Rw, 1.25 / (perMoment + 1 / Rw)) / 1000;
  return { ours: allowed(RwRd), byClause: allowed(RwRd / (reduction?.factor ?? 1)) };
}
