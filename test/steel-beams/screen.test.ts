import fc from 'fast-check';
import { expect, test } from 'vitest';
import { beamKind } from '../../kinds/beam/kind.ts';
import { builtInCatalogues } from '../../node/built-in.ts';
import { readValues } from '../../tabular/read/row-reader.ts';
import { expectSearchIsExhaustive } from '../support/search.ts';

const catalogues = await builtInCatalogues();
const posed = (cells) => beamKind.pose(readValues(beamKind.columns, { restraint: 'full', ...cells }), { catalogues });

test('the screen passes over no profile that passes, as the bearing changes from row to row', () => {
  const row = fc.record({
    spans_m: fc.constantFrom('1.5', '4', '7', '2x3', '3+5'),
    overhang_left_m: fc.constantFrom(0, 0, 0.2),
    dead_kn_m: fc.constantFrom(0.1, 1),
    snow_kn_m: fc.constantFrom(0, 1, 4),
    wind_up_kn_m: fc.constantFrom(0, 3),
    point_loads: fc.constantFrom('', 'imposed:2@0.1', 'dead:1@0'),
    bearing_mm: fc.oneof(fc.integer({ min: 10, max: 300 }), fc.constantFrom(50, 'cleat')),
    hold_down: fc.constantFrom('bearing', 'fixings'),
    gamma_m1: fc.constantFrom(1, 1.3),
  });
  fc.assert(
    fc.property(row, fc.constantFrom(1, 0.6), (cells, limit) => void expectSearchIsExhaustive(posed(cells), limit)),
    { numRuns: 80 },
  );
});

test.each([
  ['deflection', { spans_m: 7, sls_kn_m: 1.2 }],
  ['sagging', { spans_m: 5, uls_kn_m: 5, bearing_mm: 'cleat' }],
  ['hogging', { spans_m: 5, uls_kn_m: -5, bearing_mm: 'cleat' }],
  ['crippling', { spans_m: 0.8, uls_kn_m: 20 }],
])('the screen passes over light profiles that fail in %s', (_, cells) => {
  expect(posed(cells).nextPossible(0, 1)).toBeGreaterThan(5);
});

test('rows that differ only in the length of their bearings share their sections', () => {
  const lists = Array.from(
    { length: 300 },
    (_, more) => posed({ spans_m: 4, uls_kn_m: 2, bearing_mm: 50 + more }).candidates,
  );
  expect(new Set(lists).size).toBe(1);
});
