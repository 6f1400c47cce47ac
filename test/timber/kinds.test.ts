import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { lightestPassing } from '../../engine/search/search.ts';
import { glulamKind } from '../../kinds/glulam/kind.ts';
import { plywebKind } from '../../kinds/plyweb/kind.ts';
import { csvOf, localJob, resultsFor } from '../reports/support.ts';
import { pose } from '../support/rows.ts';
import { expectSearchIsExhaustive } from '../support/search.ts';
import { expectSoundWorking } from '../support/working.ts';
import { assessed, cellsOf, rows } from './support.ts';

const LOADED = {
  spans_m: 12,
  spacing_m: 3,
  dead_kn_m2: 0.4,
  imposed_kn_m2: 0.4,
  snow_kn_m2: 0.8,
  wind_down_kn_m2: 0.2,
  wind_up_kn_m2: 1.1,
  brace_spacing_m: 3,
  bottom_brace_spacing_m: 4,
};

const SHARED_CHANGES = {
  spans_m: 13,
  spacing_m: 4,
  ...Object.fromEntries(
    ['dead', 'imposed', 'snow', 'wind_down', 'wind_up'].flatMap((action) => [
      [`${action}_kn_m2`, 1],
      [`${action}_kn_m`, 1],
    ]),
  ),
  imposed_category: 'H',
  deflection_limit: 300,
  taper: 'single_slope',
  sloping_edge: 'bottom',
  brace_spacing_m: 9,
  bottom_brace_spacing_m: '',
  bearing_mm: 100,
  timber_grade: 1,
  condition_factor: 0.8,
  duration_factor: 0.9,
  timber_e_mpa: 8000,
  timber_bending_mpa: 12,
  timber_shear_mpa: 1,
  timber_compression_90_mpa: 1,
  timber_bearing_mpa: 2,
  uls_equation: '6.10ab',
  gamma_g: 1.1,
  gamma_g_inf: 0.9,
  gamma_q: 1.4,
  psi0_imposed: 1,
  psi0_snow: 1,
  psi0_wind: 1,
};

const SUBJECTS = [
  {
    kind: glulamKind,
    profile: '140x500/900',
    coarse: { step_laminations: 4 },
    changes: { timber_tension_90_mpa: 0.2, lamination_mm: 42 },
    narrowings: {
      widths_mm: '200 210',
      step_laminations: 7,
      min_depth_mm: 900,
      max_depth_mm: 650,
      max_depth_over_width: 3,
    },
    badProfiles: ['140', '140x1200/750', '10x750/1200', 'C200x60x2.0'],
  },
  {
    kind: plywebKind,
    profile: 'I132x144x18x700/1100',
    coarse: { depth_step_mm: 200 },
    changes: {
      first_joint_m: 2,
      max_web_slenderness: 70,
      timber_tension_mpa: 8,
      ply_tension_mpa: 12,
      ply_tension_45_mpa: 4,
      ply_shear_mpa: 5,
      ply_glue_shear_mpa: 0.6,
      scarf_factor: 0.8,
      ply_g_mpa: 300,
    },
    narrowings: {
      web_layout: 'box',
      flange_widths_mm: 150,
      flange_depths_mm: 120,
      ply_thicknesses_mm: 20,
      depth_step_mm: 333,
      min_depth_mm: 1300,
      max_depth_mm: 900,
    },
    badProfiles: [
      '140x750/1200',
      'I132x144x4x700/1100',
      'I132x144x18x280/600',
      'I132x144x18x900/700',
      'I1.2.3x144x18x700',
    ],
  },
];

describe.each(SUBJECTS)('$kind.name', ({ kind, profile, coarse, changes, narrowings, badProfiles }) => {
  const lightest = async (values) => lightestPassing(await pose(kind, cellsOf(values)), 1)?.candidate;

  it(
    'searches as if it ran every check on every size',
    () =>
      fc.assert(
        fc.asyncProperty(rows, fc.constantFrom(1, 0.7), async (row, limit) => {
          expectSearchIsExhaustive(await pose(kind, cellsOf({ ...row, ...coarse })), limit);
        }),
        { numRuns: 20 },
      ),
    30_000,
  );

  it('shows working that gives each utilisation, and names only declared checks', () =>
    fc.assert(
      fc.asyncProperty(rows, fc.nat(), async (row, pick) => {
        const problem = await pose(kind, cellsOf(row));
        const covered = problem.candidates.filter((each) => problem.exclusion(each) === undefined);
        const candidate = covered[pick % covered.length];
        const { figures } = expectSoundWorking(problem, candidate);
        expect(figures.map(({ type }) => type)).toEqual(['drawing', 'beam', 'drawing', 'plot', 'plot', 'plot', 'plot']);
        for (const { name } of problem.assess(candidate).checks) expect(kind.checks).toContain(name);
      }),
      { numRuns: 60 },
    ));

  it('never gets lighter under more snow of the same duration', () =>
    fc.assert(
      fc.asyncProperty(rows, async (any) => {
        const row = { ...any, duration_factor: 1 };
        const [before, after] = [await lightest(row), await lightest({ ...row, snow_kn_m: row.snow_kn_m + 0.7 })];
        expect(after?.mass ?? Infinity).toBeGreaterThanOrEqual((before?.mass ?? Infinity) - 1e-9);
      }),
      { numRuns: 60 },
    ));

  it('lists distinct sizes, lightest first, whose names read back', async () => {
    const { candidates } = await pose(kind, cellsOf(LOADED));
    expect(new Set(candidates.map(({ name }) => name)).size).toBe(candidates.length);
    expect(candidates.every(({ mass }, at) => at === 0 || mass >= candidates[at - 1].mass - 1e-9)).toBe(true);
    for (const size of candidates.filter((_, at) => at % 97 === 0)) {
      expect((await pose(kind, cellsOf({ ...LOADED, profile: size.name }))).candidates).toEqual([size]);
    }
  });

  it.each(Object.entries({ ...SHARED_CHANGES, ...changes }))('uses %s', async (column, value) => {
    const before = await assessed(kind, { ...LOADED, profile });
    const after = await assessed(kind, { ...LOADED, profile, [column]: value });
    expect([after.u, after.outputs]).not.toEqual([before.u, before.outputs]);
  });

  it.each(Object.entries(narrowings))('narrows the search by %s', async (column, value) => {
    const [before, after] = [await lightest(LOADED), await lightest({ ...LOADED, [column]: value })];
    expect(after.name).not.toBe(before.name);
  });

  it.each([
    [{ dead_kn_m: 4 }, 0.8],
    [{ dead_kn_m: 4, snow_kn_m: 0.9 }, 0.8],
    [{ dead_kn_m: 4, snow_kn_m: 1.1 }, 1],
    [{ dead_kn_m: 1, imposed_kn_m: 4, imposed_category: 'E' }, 0.8],
    [{ dead_kn_m: 1, imposed_kn_m: 4 }, 1],
    [{ uls_kn_m: 5, sls_kn_m: 4 }, 1],
    [{ uls_kn_m: -5, sls_kn_m: -4, duration_factor: 0.7 }, 0.7],
  ])('lowers strength and stiffness under %j by %d', async (loads, factor) => {
    // Either beam weighs about 0.3 kN/m, so the dead load is 80 % of 1.35 G + 1.5 S at 0.97 kN/m of snow.
    const row = { spans_m: 12, profile, brace_spacing_m: 1.5, ...loads };
    const [ours, plain] = [await assessed(kind, row), await assessed(kind, { ...row, duration_factor: 1 })];
    for (const [name, value] of Object.entries(plain.u)) {
      expect(ours.u[name], name).toBeCloseTo(name === 'web_slenderness' ? value : value / factor, 9);
    }
  });

  it('keeps its full strength against uplift on a heavy roof', async () => {
    const row = { spans_m: 12, profile, brace_spacing_m: 1, dead_kn_m: 1, wind_up_kn_m: 4 };
    const [ours, plain] = [await assessed(kind, row), await assessed(kind, { ...row, duration_factor: 1 })];
    expect([ours.outputs.duration, ours.u.ltb]).toEqual([0.8, plain.u.ltb]);
  });

  it('refuses the step of a search beside a profile', async () => {
    const row = { kind: kind.name, ...LOADED, ...coarse };
    const results = await resultsFor(await localJob('schedules', csvOf([{ ...row, profile }, row])));
    expect(results.map(({ status }) => status)).toEqual(['invalid', 'ok']);
    expect(results[0].message).toMatch('only to a search');
  });

  it('keeps the slope within the limits of the roof', async () => {
    const { h0, h } = await lightest({ ...LOADED, min_slope_deg: 4.5, max_slope_deg: 5 });
    expect((Math.atan((h - h0) / 6000) * 180) / Math.PI).toSatisfy((slope) => slope >= 4.5 && slope <= 5);
  });

  it('excludes what the method does not cover', async () => {
    const exclusion = async (spans_m, depths) => {
      const problem = await pose(kind, cellsOf({ ...LOADED, spans_m, profile: profile.replace(/\d+\/\d+$/, depths) }));
      return problem.exclusion(problem.candidates[0]);
    };
    expect(await exclusion(6, '400/940')).toMatch('10 degrees');
    expect(await exclusion(6, '400/920')).toBeUndefined();
    expect(await exclusion(24, '300/1300')).toMatch('quarter of the greatest');
    expect(await exclusion(3, '800/800')).toMatch('quarter of the span');
  });

  it('checks only what a combined load stands for, and says so', async () => {
    const service = await assessed(kind, { spans_m: 12, profile, sls_kn_m: 3 });
    expect(Object.keys(service.u)).toEqual(['deflection']);
    expect(service.assumptions.join()).toMatch('Strength is not checked');
    expect(service.caution).toBe('strength is not checked; give uls_kn_m');
    const ultimate = await assessed(kind, { spans_m: 12, profile, uls_kn_m: 3, bearing_mm: 100 });
    expect(ultimate).toMatchObject({ deflection: undefined, caution: 'deflection is not checked; give sls_kn_m' });
  });

  it('says what length of bearing it needs, unless one is given', async () => {
    const row = { spans_m: 12, profile, uls_kn_m: 6, sls_kn_m: 4 };
    const needed = Math.ceil(36_000 / 3 / Number(/\d+/.exec(profile)[0]));
    expect((await assessed(kind, row)).caution).toBe(`needs bearings at least ${needed} mm long`);
    const given = await assessed(kind, { ...row, bearing_mm: needed - 1 });
    expect([given.caution, given.outputs.bearingNeeded, given.u.bearing > 1]).toEqual([undefined, needed, true]);
  });

  it.each([
    ...badProfiles.map((text) => [{ profile: text }, /^profile: /]),
    [{ spans_m: '2x12' }, /^spans_m: .*one simple span/],
    [{ min_slope_deg: 5, max_slope_deg: 4 }, /^min_slope_deg: /],
    [{ spans_m: 1.5, bearing_mm: 800 }, /^bearing_mm: .*half the span/],
    [{ profile, max_depth_mm: 800 }, /deeper than max_depth_mm/],
  ])('refuses %j', (cells, message) => expect(pose(kind, cellsOf({ ...LOADED, ...cells }))).rejects.toThrow(message));
});

it('does not widen or refuse glulam for a bearing that the row does not give', async () => {
  // 210 kN needs 292 mm under the widest stock.
  const row = { spans_m: 21, uls_kn_m: 20, sls_kn_m: 14, brace_spacing_m: 1.5 };
  const lightest = async (cells) => lightestPassing(await pose(glulamKind, cellsOf(cells)), 1)?.candidate.name;
  expect(await lightest({ ...row, bearing_mm: 250 })).toBeUndefined();
  expect(await lightest(row)).toMatch(await lightest({ ...row, bearing_mm: 1000 }));
});

it('refuses flanges of grade 3 unless their strength in tension is given', async () => {
  const row = { ...LOADED, profile: 'I132x144x18x700/1100', timber_grade: 3 };
  await expect(assessed(plywebKind, row)).rejects.toThrow(/^timber_grade: /);
  const { checks } = await assessed(plywebKind, { ...row, timber_tension_mpa: 5 });
  expect(checks.find(({ name }) => name === 'flange_tension').resistance).toBe(5);
});

it('refuses a modulus that would make the web stiffer than plywood', () =>
  expect(pose(plywebKind, cellsOf({ ...LOADED, timber_e_mpa: 14_000 }))).rejects.toThrow(/^timber_e_mpa: /));

it('refuses a stock too large to search', () =>
  expect(pose(plywebKind, cellsOf({ ...LOADED, depth_step_mm: 10 }))).rejects.toThrow(/^depth_step_mm: /));
