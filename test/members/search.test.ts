import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { governingCheck } from '../../engine/check.ts';
import { lightestPassing } from '../../engine/search/search.ts';
import { memberKind } from '../../kinds/member/kind.ts';
import { anyOpen } from '../sections/support.ts';
import { pose } from '../support/rows.ts';
import { expectSearchIsExhaustive } from '../support/search.ts';
import { expectSoundWorking } from '../support/working.ts';
import { poseWith } from './rows.ts';

const between = (min, max) => fc.integer({ min: min * 100, max: max * 100 }).map((value) => value / 100);
const force = (most) => fc.oneof(fc.constant(0), between(-most, most), between(0, most));
const restraint = fc.oneof(fc.constant(undefined), fc.constant(0), between(0.25, 5));
const FORCES = ['axial_kn', 'my_knm', 'mz_knm', 'vz_kn'];

const anyRow = fc
  .record({
    ...{ length_m: between(0.25, 7), axial_kn: force(120), my_knm: force(12), mz_knm: force(1), vz_kn: force(40) },
    ...{ lcr_y_m: restraint, lcr_z_m: restraint, lcr_t_m: restraint, l_ltb_m: restraint, c1: between(0.5, 2.5) },
    ...{ gamma_m0: fc.constantFrom(undefined, 1.1), gamma_m1: fc.constantFrom(undefined, 1.2) },
    extras: fc.boolean(),
  })
  .filter((row) => FORCES.some((name) => row[name] !== 0))
  .map(({ extras, ...row }) => ({
    ...row,
    ...(extras && row.mz_knm !== 0 && { mz_sense: 'signed' }),
    ...(extras && row.my_knm !== 0 && row.l_ltb_m !== 0 && { c2: 0.5 }),
    ...(extras && row.axial_kn < 0 && { holes: 1, hole_diameter_mm: 14, bolt_spacing_mm: 60, bolt_rows: 2 }),
  }));

const scaled = (row, names, factor) => ({
  ...row,
  ...Object.fromEntries(names.map((name) => [name, factor * row[name]])),
});
const utilisationOf = (problem) => governingCheck(problem.assess(problem.candidates[0]).checks).utilisation;

describe('the search', () => {
  it('equals trying every candidate', () =>
    fc.assert(
      fc.asyncProperty(anyRow, fc.constantFrom(1, 0.7), async (row, limit) => {
        expectSearchIsExhaustive(await pose(memberKind, { ...row, shapes: 'C Z Sigma 2C' }), limit);
      }),
      { numRuns: 60 },
    ));

  it('never answers more load with a lighter profile', () =>
    fc.assert(
      fc.asyncProperty(anyRow, between(1, 2), async (row, factor) => {
        const mass = async (cells) => lightestPassing(await pose(memberKind, cells), 1)?.candidate.mass ?? Infinity;
        expect(await mass(scaled(row, FORCES, factor))).toBeGreaterThanOrEqual(await mass(row));
      }),
    ));
});

describe('any shape', () => {
  it('has sound working, a true floor and only the declared checks', () =>
    fc.assert(
      fc.asyncProperty(anyOpen, anyRow, async (dimensions, row) => {
        const problem = await poseWith(dimensions, row);
        expectSearchIsExhaustive(problem);
        expectSoundWorking(problem, problem.candidates[0]);
        for (const { name, utilisation } of problem.assess(problem.candidates[0]).checks) {
          expect(memberKind.checks).toContain(name);
          expect(utilisation > 0 && utilisation < Infinity, name).toBe(true);
        }
      }),
      { numRuns: 200 },
    ));

  it('is used more by more load, and hopelessly by far too much', () =>
    fc.assert(
      fc.asyncProperty(anyOpen, anyRow, between(1.25, 800), async (dimensions, row, factor) => {
        const before = utilisationOf(await poseWith(dimensions, row));
        const after = utilisationOf(await poseWith(dimensions, scaled(row, FORCES, factor)));
        expect(after).toBeGreaterThanOrEqual(before * factor ** 0.8 * (1 - 1e-9));
      }),
    ));

  it('is never used less over a longer buckling length', () =>
    fc.assert(
      fc.asyncProperty(
        anyOpen,
        anyRow,
        fc.constantFrom('lcr_y_m', 'lcr_t_m', 'l_ltb_m'),
        async (dimensions, row, name) => {
          const before = utilisationOf(await poseWith(dimensions, row));
          const after = utilisationOf(await poseWith(dimensions, { ...row, [name]: (row[name] ?? row.length_m) + 1 }));
          expect(after).toBeGreaterThanOrEqual(before * (1 - 1e-9));
        },
      ),
      { numRuns: 200 },
    ));
});

describe('each column', () => {
  const post = { length_m: 2, axial_kn: 20, my_knm: 2, mz_knm: 0.2, vz_kn: 5, lcr_z_m: 1, profile: 'C250x60x2.0' };
  const tie = { length_m: 2, axial_kn: -90, holes: 2, hole_diameter_mm: 14, bolt_spacing_mm: 70 };
  const search = { length_m: 4, my_knm: 12, l_ltb_m: 0 };
  // prettier-ignore
  const changes = {
    length_m: [post, 3], axial_kn: [post, 25], my_knm: [post, 3], mz_knm: [post, 0.3], mz_sense: [post, 'signed'],
    vz_kn: [post, 6], lcr_y_m: [post, 6], lcr_z_m: [post, 3], lcr_t_m: [post, 3], l_ltb_m: [post, 3], c1: [post, 1.5],
    c2: [post, 0.45], l_shear_lag_m: [post, 0.5], web_stiffened: [post, 'yes'], grade: [post, 'S280GD'],
    gamma_m0: [post, 1.1], gamma_m1: [post, 1.1], gamma_m2: [tie, 1.3], holes: [tie, 3], hole_diameter_mm: [tie, 18],
    bolt_spacing_mm: [tie, 60], bolt_rows: [tie, 2], shapes: [search, '2C'], max_depth_mm: [search, 150],
    fastener_spacing_mm: [{ ...post, profile: '2C250x60x2.0' }, 200],
  };

  it('has a change to try, but for those with one built-in choice', () => {
    expect([...Object.keys(changes), 'annex', 'catalogue'].sort()).toEqual(Object.keys(memberKind.columns).sort());
  });

  it.each(Object.entries(changes))('%s moves the result', async (name, [row, value]) => {
    const checksOf = async (cells) => lightestPassing(await pose(memberKind, cells), 1).assessment.checks;
    expect(await checksOf({ ...row, [name]: value })).not.toEqual(await checksOf(row));
  });
});

describe('a row is refused', () => {
  it.each([
    [{}, 'axial_kn', /no force/],
    [{ axial_kn: 5, holes: 1, hole_diameter_mm: 14 }, 'holes', /to a tie/],
    [{ axial_kn: -5, holes: 1 }, 'hole_diameter_mm', /is needed with holes/],
    [{ axial_kn: -5, holes: 1, hole_diameter_mm: 14, bolt_spacing_mm: 12 }, 'bolt_spacing_mm', /no steel/],
    [{ my_knm: 5, l_ltb_m: 0, c2: 0.45 }, 'c2', /l_ltb_m above 0/],
  ])('with %j', async (cells, column, message) => {
    const error = await pose(memberKind, { length_m: 3, ...cells }).catch((thrown) => thrown);
    expect(error.column).toBe(column);
    expect(error.message).toMatch(message);
  });
});

it('a profile too small for its holes is no candidate', async () => {
  const problem = await poseWith(
    {},
    { length_m: 3, axial_kn: -5, holes: 6, hole_diameter_mm: 18, bolt_spacing_mm: 60 },
  );
  expect(problem.exclusion(problem.candidates[0])).toBe('the holes take 360 mm of a developed width of 345 mm');
});
