import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { lightestPassing } from '../../engine/search/search.ts';
import { beamKind } from '../../kinds/beam/kind.ts';
import { builtInCatalogues } from '../../node/built-in.ts';
import { expectSearchIsExhaustive } from '../support/search.ts';
import { expectSoundWorking } from '../support/working.ts';
import { expectNear } from './near.ts';
import { cataloguesOf, OWN, posed, PROFILES } from './support.ts';

const RUNS = Number(process.env.BEAM_RUNS ?? 1);
const builtIn = await builtInCatalogues();
const ALL_SHAPES = 'C Z Sigma U hat 2C';

const tenths = (min, max) => fc.integer({ min: 10 * min, max: 10 * max }).map((each) => each / 10);
const sometimes = (arbitrary) => fc.oneof(fc.constant(undefined), fc.constant(undefined), arbitrary);
const ACTIONS = ['dead', 'imposed', 'snow', 'wind_down', 'wind_up'];

const rows = (restraint, mostSpans = 4) =>
  fc
    .record({
      spans: fc.array(tenths(1, 7), { minLength: 1, maxLength: mostSpans }),
      points: sometimes(
        fc.array(fc.tuple(fc.constantFrom(...ACTIONS), tenths(0.1, 3), tenths(0, 1)), { minLength: 1, maxLength: 2 }),
      ),
      overhang_left_m: sometimes(tenths(0.1, 1.5)),
      overhang_right_m: sometimes(tenths(0.1, 1.5)),
      joint: fc.constantFrom('continuous', 'butted', 'lapped'),
      dead_kn_m: tenths(0.1, 0.6),
      imposed_kn_m: sometimes(tenths(0, 2)),
      snow_kn_m: sometimes(tenths(0, 2)),
      wind_down_kn_m: sometimes(tenths(0, 1)),
      wind_up_kn_m: sometimes(tenths(0, 2)),
      imposed_category: fc.constantFrom('A', 'E', 'H'),
      uls_equation: fc.constantFrom('6.10', '6.10ab'),
      slope_deg: sometimes(tenths(0, 40)),
      axial_kn: sometimes(tenths(-20, 20)),
      bearing_mm: fc.constantFrom('cleat', 40, 150),
      point_bearing_mm: sometimes(fc.constantFrom('cleat', 30)),
      hold_down: fc.constantFrom('bearing', 'fixings'),
      braces: fc.integer({ min: 0, max: 2 }),
      deflection_limit: fc.constantFrom(100, 300),
    })
    .map(({ spans, points, ...cells }) => {
      const length = spans.reduce((sum, span) => sum + span);
      return {
        ...cells,
        restraint,
        spans_m: spans.join('+'),
        lap_m: cells.joint === 'lapped' ? 0.4 : undefined,
        point_loads: points
          ?.map(([action, force, share]) => `${action}:${force}@${(share * length).toFixed(1)}`)
          .join(' '),
      };
    });

const holds = (numRuns, ...property) => fc.assert(fc.asyncProperty(...property), { numRuns: RUNS * numRuns });

describe.each([
  ['full', 120, 4],
  ['sheeting', 12, 3],
  ['none', 12, 2],
])('restraint %s', { timeout: 60_000 }, (restraint, runs, mostSpans) => {
  const anyRow = rows(restraint, mostSpans);

  test('the search equals checking every shape, in any order of the catalogue', () =>
    holds(
      runs,
      anyRow,
      fc.shuffledSubarray(PROFILES, { minLength: PROFILES.length }),
      tenths(0.5, 1.2),
      async (row, lines, limit) => {
        const cells = { ...row, shapes: ALL_SHAPES };
        const found = expectSearchIsExhaustive(await posed(cells), limit);
        const shuffled = lightestPassing(await posed(cells, await cataloguesOf(lines)), limit);
        expect([shuffled?.candidate.name, shuffled?.next?.name]).toEqual([found?.candidate.name, found?.next?.name]);
      },
    ));

  test('the search equals checking the whole built-in catalogue', () =>
    holds(runs / 4, anyRow, async (row) => {
      expectSearchIsExhaustive(await posed({ ...row, catalogue: 'pruszynski' }, builtIn));
    }));

  // More dead load can help, against uplift. A variable action may be absent, so more of it cannot.
  test('more of a variable load never gives a lighter answer', () =>
    holds(runs, anyRow, fc.constantFrom(...ACTIONS.slice(1)), tenths(0.1, 1), async (row, action, more) => {
      const lightest = async (cells) =>
        lightestPassing(await posed({ ...cells, catalogue: 'pruszynski' }, builtIn), 1)?.candidate.mass ?? Infinity;
      const column = `${action}_kn_m`;
      const alone = { ...row, point_loads: undefined };
      expect(await lightest({ ...alone, [column]: (row[column] ?? 0) + more })).toBeGreaterThanOrEqual(
        await lightest(alone),
      );
    }));

  test('the working of every shape gives its checks, and the kind lists them', () =>
    holds(runs, anyRow, fc.nat(), async (row, pick) => {
      const problem = await posed({ ...row, shapes: ALL_SHAPES }, OWN);
      const covered = problem.candidates.filter((each) => !problem.exclusion(each));
      const candidate = covered[pick % covered.length];
      expectSoundWorking(problem, candidate);
      for (const { name } of problem.assess(candidate).checks) expect(beamKind.checks).toContain(name);
    }));
});

test('a beam and its mirror image have the same utilisations', () =>
  holds(150, rows('full'), async (row) => {
    const length = row.spans_m.split('+').reduce((sum, span) => sum + Number(span), 0);
    const mirrored = {
      ...row,
      spans_m: row.spans_m.split('+').reverse().join('+'),
      overhang_left_m: row.overhang_right_m,
      overhang_right_m: row.overhang_left_m,
      point_loads: row.point_loads?.replace(/@(\S+)/g, (_, at) => `@${Math.abs(length - at).toFixed(1)}`),
    };
    const utilisations = async (cells) => {
      const problem = await posed({ ...cells, profile: 'Z200' });
      return problem.assess(problem.candidates[0]).checks.map(({ utilisation }) => utilisation);
    };
    expectNear(await utilisations(mirrored), await utilisations(row), 1e-6);
  }));
