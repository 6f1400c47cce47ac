import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { governingCheck } from '../../engine/check.ts';
import { lightestPassing } from '../../engine/search/search.ts';
import { FACES } from '../../engine/steel/sheeting/face.ts';
import { sheetingKind } from '../../kinds/sheeting/kind.ts';
import { expectSearchIsExhaustive } from '../support/search.ts';
import { expectSoundWorking } from '../support/working.ts';
import { assessed, poseSheeting } from './support.ts';

const tenths = (min, max) => fc.integer({ min: 10 * min, max: 10 * max }).map((value) => value / 10);
const sometimes = (values) => fc.option(values, { nil: undefined, freq: 2 });

const structures = fc.record({
  spans_m: fc.array(tenths(0.6, 5), { minLength: 1, maxLength: 4 }).map((spans) => spans.join('+')),
  overhang_left_m: sometimes(tenths(0, 0.8)),
  joint: fc.constantFrom('continuous', 'continuous', 'butted'),
  face_up: fc.constantFrom(...FACES),
  bearing_mm: fc.constantFrom(40, 60, 160, 300, 'cleat'),
  hold_down: fc.constantFrom('bearing', 'fixings'),
  grade: sometimes(fc.constantFrom('S280GD', 'S350GD')),
  deflection_limit: fc.constantFrom(100, 200, 300),
});
const characteristic = fc.record({
  dead_kn_m2: tenths(0.1, 0.8),
  imposed_kn_m2: sometimes(tenths(0, 2.5)),
  snow_kn_m2: sometimes(tenths(0, 2)),
  wind_up_kn_m2: sometimes(tenths(0, 2)),
  point_loads: sometimes(tenths(0.1, 0.6).map((at) => `imposed:1@${at}`)),
  slope_deg: sometimes(fc.integer({ min: 0, max: 90 })),
});
const signed = fc.tuple(tenths(0.2, 6), fc.constantFrom(1, -1)).map(([size, sign]) => size * sign);
const combined = fc.oneof(fc.record({ uls_kn_m: signed }), fc.record({ sls_kn_m: signed }));
const rows = fc.tuple(structures, fc.oneof(characteristic, combined)).map((parts) => Object.assign({}, ...parts));

const holds = (numRuns, ...property) => fc.assert(fc.asyncProperty(...property), { numRuns });
const massFor = async (cells) => lightestPassing(await poseSheeting(cells), 1)?.candidate.mass ?? Infinity;

describe('the search for a sheet', () => {
  it('finds what checking every sheet finds', async () => {
    const found = new Set();
    await holds(300, rows, fc.constantFrom(1, 0.8), async (cells, limit) => {
      found.add(expectSearchIsExhaustive(await poseSheeting(cells), limit)?.candidate.name);
    });
    expect(found.size).toBeGreaterThan(6);
  });

  it('writes working that gives each utilisation, for the checks that the kind declares', () =>
    holds(80, rows, fc.nat(), async (cells, pick) => {
      const problem = await poseSheeting(cells);
      const sheet = problem.candidates[pick % problem.candidates.length];
      expectSoundWorking(problem, sheet);
      for (const { name } of problem.assess(sheet).checks) expect(sheetingKind.checks).toContain(name);
    }));

  it('never gives a lighter sheet for more load', () =>
    holds(200, structures, tenths(0.1, 3), tenths(1.1, 2), async (structure, load, factor) => {
      for (const column of ['snow_kn_m2', 'imposed_kn_m2', 'uls_kn_m', 'sls_kn_m']) {
        const lighter = await massFor({ ...structure, [column]: load });
        expect(await massFor({ ...structure, [column]: load * factor })).toBeGreaterThanOrEqual(lighter);
      }
    }));

  it('treats suction on a sheet as pressure on the same sheet turned over', () =>
    holds(100, structures, signed, fc.constantFrom('T35Ex0.60', 'T92x1.25'), async (structure, load, profile) => {
      const under = (face_up, q) => assessed({ ...structure, profile, face_up, uls_kn_m: q, sls_kn_m: q / 1.5 });
      const [upright, turned] = [await under('flange1', load), await under('flange2', -load)];
      for (const name of ['bending', 'shear', 'deflection']) expect(turned.u[name]).toBeCloseTo(upright.u[name], 6);
    }));

  it('gives a hopeless row a finite utilisation above 1', async () => {
    const { checks } = await assessed({ profile: 'T35Ex0.50', spans_m: '3x60', snow_kn_m2: '100' });
    for (const { utilisation } of checks) expect(utilisation > 1 && utilisation < Infinity).toBe(true);
    expect(governingCheck(checks).utilisation).toBeGreaterThan(1000);
  });
});
