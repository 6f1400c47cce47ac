import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { governingCheck } from '../../engine/check.ts';
import { lightestPassing, nearestMiss } from '../../engine/search/search.ts';
import { expectSearchIsExhaustive } from '../support/search.ts';
import { expectSoundWorking } from '../support/working.ts';
import { assessed, poseBeam } from './rows.ts';
import { expectWithin } from './within.ts';

const tenths = (min, max) => fc.integer({ min: 10 * min, max: 10 * max }).map((value) => value / 10);
const seldom = (arbitrary) => fc.oneof({ weight: 3, arbitrary: fc.constant(undefined) }, { weight: 1, arbitrary });
const RUNS = Number(process.env.RUNS ?? 1);

const COLUMNS = {
  none: { eccentricity_mm: seldom(fc.integer({ min: -60, max: 60 })) },
  sheeting: { cd_knm_m: fc.constantFrom(undefined, 0, 0.5, 3), sheet_shear_kn: seldom(fc.constantFrom(1500, 4000)) },
};

const rowsWith = (restraint) =>
  fc
    .record({
      spans: fc.oneof(
        fc.array(tenths(3, 7), { minLength: 1, maxLength: 3 }),
        fc.tuple(fc.integer({ min: 1, max: 3 }), tenths(3, 9)).map(([count, span]) => new Array(count).fill(span)),
      ),
      joint: fc.constantFrom('continuous', 'continuous', 'butted', 'lapped'),
      braces: fc.constantFrom(0, 0, 1, 2, 3, 5),
      dead_kn_m: tenths(0.1, 0.5),
      imposed_kn_m: seldom(tenths(0.1, 1)),
      snow_kn_m: tenths(0, 1),
      wind_up_kn_m: tenths(0, 1.5),
      overhang_left_m: seldom(tenths(0.2, 1.5)),
      overhang_right_m: seldom(tenths(0.2, 1.5)),
      slope_deg: seldom(tenths(1, 25)),
      axial_kn: seldom(tenths(-20, 10)),
      point_loads: seldom(fc.constantFrom('dead:1@1.5', 'imposed:2@2.2 wind_up:1@3', 'snow:1@0 dead:0.5@1')),
      gamma_m0: seldom(fc.constant(1.1)),
      gamma_m1: seldom(fc.constant(1.1)),
      ...COLUMNS[restraint],
    })
    .map(({ spans, joint, ...cells }) => ({
      ...cells,
      restraint,
      spans_m: spans.join('+'),
      ...(spans.length > 1 && { joint, lap_m: joint === 'lapped' ? 0.5 : undefined }),
    }));

const profiles = fc.constantFrom(
  'Z200x68/60x2.0',
  'C150x48x1.5',
  'Sigma200x70x2.0',
  '2C200x60x2.0',
  'channel',
  'lopsided',
);

describe.each(['sheeting', 'none'])('restraint %s', (restraint) => {
  const rows = rowsWith(restraint);

  it('has a search that equals the exhaustive one', () =>
    fc.assert(
      fc.asyncProperty(
        rows,
        fc.constantFrom(1, 0.8),
        fc.constantFrom('C', 'Z', 'Sigma'),
        async (cells, limit, shapes) => {
          const found = expectSearchIsExhaustive(await poseBeam({ ...cells, shapes }), limit);
          const fresh = lightestPassing(await poseBeam({ ...cells, shapes }), limit);
          expect(fresh?.assessment).toEqual(found?.assessment);
        },
      ),
      { numRuns: 12 * RUNS },
    ));

  it('finds the nearest miss among all', () =>
    fc.assert(
      fc.asyncProperty(rows, async (cells) => {
        const problem = await poseBeam({ ...cells, shapes: 'Z' });
        const all = problem.candidates.map((each) => governingCheck(problem.assess(each).checks).utilisation);
        expect(governingCheck(nearestMiss(problem).assessment.checks).utilisation).toBe(Math.min(...all));
      }),
      { numRuns: 8 * RUNS },
    ));

  it('passes exactly from its utilisation up, and shows sound working', () =>
    fc.assert(
      fc.asyncProperty(rows, profiles, async (cells, profile) => {
        const problem = await poseBeam({ ...cells, profile });
        const [candidate] = problem.candidates;
        fc.pre(problem.exclusion(candidate) === undefined);
        expectSoundWorking(problem, candidate);
        const { utilisation } = governingCheck(problem.assess(candidate).checks);
        expect(utilisation).toBeLessThan(Infinity);
        const limits = [1 - 1e-7, 1 + 1e-12, 1 - 1e-7, 0.99, 1.01].map((share) => share * utilisation);
        expect(limits.map((limit) => problem.passes(candidate, limit))).toEqual([false, true, false, false, true]);
      }),
      { numRuns: 40 * RUNS },
    ));

  it('takes a lapped section the weaker way up, and any other as it is catalogued', async () => {
    const name = restraint === 'none' ? 'ltb' : 'free_flange';
    const bothWays = (cells) =>
      Promise.all(
        ['lopsided', 'upturned'].map(
          async (profile) => (await assessed({ profile, restraint, spans_m: '2x5', uls_kn_m: -1, ...cells })).u[name],
        ),
      );
    const [lapped, continuous] = [await bothWays({ joint: 'lapped', lap_m: 0.5 }), await bothWays({})];
    expectWithin(1e-6, lapped[0], lapped[1]);
    expect(Math.max(...continuous) / Math.min(...continuous)).toBeGreaterThan(1.1);
    expect(lapped[0]).toBeGreaterThan(Math.min(...continuous));
  });

  it('gives the same from either end', () =>
    fc.assert(
      fc.asyncProperty(rows, profiles, async (drawn, profile) => {
        const cells = { ...drawn, profile, point_loads: undefined };
        const { spans_m, overhang_left_m: overhang_right_m, overhang_right_m: overhang_left_m } = cells;
        const mirrored = {
          ...cells,
          spans_m: spans_m.split('+').reverse().join('+'),
          overhang_left_m,
          overhang_right_m,
        };
        const [{ u }, other] = [await assessed(cells), await assessed(mirrored)];
        for (const name of ['ltb', 'torsion', 'ltb_torsion', 'free_flange'].filter((each) => each in u))
          expectWithin(0.5, other.u[name], u[name]);
      }),
      { numRuns: 40 * RUNS },
    ));
});
