import { describe, expect, it } from 'vitest';
import { BMOD, E, FLANGE, flangeSum, KH, lateralSpring, sheetedPurlin, Wy } from './by-hand.ts';
import { flangeOnSpring, twoSpanMoments } from './differences.ts';
import { assessed, exclusionOf } from './rows.ts';
import { expectWithin } from './within.ts';
import { lifted, pressed, flange, isModelled } from './purlin-rows.ts';

const { PI, sqrt, max } = Math;

describe('under uplift', () => {
  const profiles = ['Z200x68/60x2.0', 'Z150x53/48x1.5', 'C200x60x2.0', 'Sigma200x70x2.0'];
  it.each(profiles)('%s ranks: full restraint, bars, sheeting alone, none', async (profile) => {
    const restraints = [{ restraint: 'full' }, { braces: 2 }, {}, { restraint: 'none' }];
    for (const spans_m of ['6', '3x6']) {
      const rows = await Promise.all(restraints.map((each) => assessed({ ...lifted, profile, spans_m, ...each })));
      rows.slice(1).forEach(({ greatest }, index) => expect(greatest).toBeGreaterThan(rows[index].greatest));
    }
  });

  it.each(['Z200x68/60x2.0', 'C200x60x2.0'])('%s on 6 m gains from each further bar', async (profile) => {
    const all = await Promise.all([0, 1, 2, 3].map((braces) => flange({ ...lifted, profile, spans_m: 6, braces })));
    all.slice(1).forEach((u, index) => expect(u).toBeLessThan(all[index]));
  });

  it('gains from every stiffer spring, up to the stiffness of its own web', async () => {
    const springs = [0, 0.1, 0.5, 2, 20];
    const all = await Promise.all(springs.map((cd_knm_m) => flange({ ...lifted, cd_knm_m })));
    all.slice(1).forEach((u, index) => expect(u).toBeLessThan(all[index]));
    expect(all.at(-1)).toBeGreaterThan((await assessed(lifted)).u.bending);
  });
});

it('has no free flange to check in a simple span under gravity, however steep the roof', async () => {
  const { u, assumptions } = await assessed({ ...lifted, uls_kn_m: undefined, snow_kn_m: 1, slope_deg: 30 });
  const full = await assessed({ ...lifted, uls_kn_m: undefined, snow_kn_m: 1, slope_deg: 30, restraint: 'full' });
  expect(Object.keys(u)).toEqual(Object.keys(full.u));
  expect(assumptions).toContain('carried by the sheeting');
});

it('has next to none there under a slight compression', async () => {
  expect(await flange({ ...lifted, profile: 'sharpC', uls_kn_m: 2, axial_kn: 0.01 })).toBeLessThan(0.01);
});

describe('the tables', () => {
  it('give an inner span its own buckling length', async () => {
    const place = { My: 0.1 * 5000 ** 2, q: 1, kh: KH.zGravity, La: 5000, CD: 600 };
    const end = sheetedPurlin({ ...place, share: 1 / 8, kappa: [0.0314, 0.396], eta: [0.414, 1.72, 1.11, -0.178] });
    const inner = sheetedPurlin({ ...place, share: 1 / 12, kappa: [0.0178, 0.191], eta: [0.657, 8.17, 2.22, -0.107] });
    expectWithin(
      2,
      await flange({ ...pressed, spans_m: '3x5', cd_knm_m: 0.6 }),
      max(end.utilisation, inner.utilisation),
    );
  });

  it.each([0, 1, 2, 3, 4])('agree with the model for a simple span with %i bars', async (braces) => {
    const row = { ...lifted, cd_knm_m: 0.6, braces };
    expect(await isModelled(row)).toBe(false);
    const ratio = (await flange(row)) / (await flange({ ...row, overhang_left_m: 0.01 }));
    expect(ratio).toBeGreaterThan(0.97);
    expect(ratio).toBeLessThan(1.1);
  });

  it.each([
    ['unequal spans', { spans_m: '5+6' }],
    ['an overhang', { overhang_right_m: 1 }],
    ['laps', { joint: 'lapped', lap_m: 0.5 }],
    ['five bars', { braces: 5 }],
    ['R above 200', { spans_m: '2x12', cd_knm_m: 3 }],
    ['a great compression', { uls_kn_m: 0.01, axial_kn: 20 }],
  ])('give way to the model for %s', async (_, cells) => expect(await isModelled({ ...pressed, ...cells })).toBe(true));

  it('leave the lateral moment to the model above R = 40, where they would change its sign', async () => {
    const { value, step } = await assessed({ ...lifted, profile: 'sharpC', spans_m: 9, cd_knm_m: 0.6 });
    expect(value('free_flange', 'R')).toBeGreaterThan(60);
    expect(step('free_flange', 'κ_R')).toBeUndefined();
    expect(step('free_flange', 'l_fz')).toBeDefined();
  });

  it('still apply under a small compression or point load, so that more load is never better', async () => {
    const roof = { ...pressed, spans_m: '4x5', uls_kn_m: undefined, snow_kn_m: 1 };
    for (const more of [{ axial_kn: 0.1 }, { point_loads: 'dead:0.01@2.5 dead:0.01@7.5' }])
      expect(await flange({ ...roof, ...more })).toBeGreaterThanOrEqual(await flange(roof));
  });
});

describe('the model, against finite differences', () => {
  /** (10.7) at every station, with χ from the greatest stress of each span. */
  function expected({ beam, M, q, points, CD, bmod, spanOf, N = 0, sections = () => 1, stiffness = () => 1 }) {
    const whole = (x) => N - M(x) / Wy;
    const spring = lateralSpring(CD, bmod);
    const { alpha, stations } = flangeOnSpring(
      beam,
      (x) => E * FLANGE.Ifz * stiffness(x),
      spring,
      (x) => FLANGE.Afz * whole(x),
      q,
      points,
    );
    const stress = (x) => whole(x) / sections(x);
    const compressed = stations.filter(({ x }) => stress(x) > 0);
    return max(
      ...compressed.map(({ x, moment }) => {
        const peak = max(...compressed.filter((each) => spanOf(each.x) === spanOf(x)).map((each) => stress(each.x)));
        return flangeSum(stress(x), sqrt(220 / (alpha * peak)), moment / sections(x));
      }),
    );
  }

  it.each([
    [1, 0, KH.zGravity],
    [1, 1, KH.zGravity],
    [-1, 0, KH.zUplift],
    [-1, 1, KH.zUplift],
  ])('on unequal spans under %i kN/m with %i bars', async (q, braces, kh) => {
    const beam = { to: 10000, step: 50, held: [0, 4000, 10000, ...(braces ? [2000, 7000] : [])] };
    const hand = expected({ beam, M: twoSpanMoments(4000, 6000, q), q: kh, CD: 600, spanOf: (x) => x >= 4000 });
    expectWithin(2, await flange({ ...lifted, spans_m: '4+6', uls_kn_m: q, braces, cd_knm_m: 0.6 }), hand);
  });

  it.each([0, 1])('in the worst of every combination and pattern, with %i bars', async (braces) => {
    const beam = { to: 7000, step: 50, held: [0, 2000, 7000, ...(braces ? [1000, 4500] : [])] };
    const loads = { uls_kn_m: undefined, imposed_kn_m: 60, wind_up_kn_m: 80 };
    const cases = [
      [90, 0],
      [90, 72],
      [63, 120],
    ].flatMap(([imposed, wind]) =>
      [
        [0, 0],
        [0, 1],
        [1, 0],
        [1, 1],
      ].map((pattern) => pattern.map((on) => on * imposed - wind)),
    );
    const hand = cases.map(([qa, qb]) => {
      const q = (x) => (KH.cUplift * (x < 2000 ? qa : qb)) / 100;
      const M = twoSpanMoments(2000, 5000, qa / 100, qb / 100);
      return expected({ beam, M, q, CD: 600, spanOf: (x) => x >= 2000 });
    });
    // Loads a hundred times too great drown the purlin's own weight.
    const row = { ...lifted, ...loads, profile: 'sharpC', spans_m: '2+5', braces, cd_knm_m: 0.6 };
    expectWithin(2, (await flange(row)) / 100, max(...hand));
  });

  it('at an overhang', async () => {
    const M = (x) => (x < 0 ? -((x + 1500) ** 2) / 2 : (x * (4000 - x)) / 2 - (1500 ** 2 / 2) * (1 - x / 4000));
    const beam = { from: -1500, to: 4000, step: 50, held: [0, 4000] };
    const hand = expected({ beam, M, q: KH.cGravity, CD: 600, bmod: BMOD.web, spanOf: (x) => x > 0 });
    const row = { ...pressed, profile: 'sharpC', spans_m: 4, overhang_left_m: 1.5, cd_knm_m: 0.6 };
    expectWithin(2, await flange(row), hand);
  });

  it('under an upward point load', async () => {
    const M = (x) => -1500 * (x < 2000 ? 0.6 * x : 0.4 * (5000 - x));
    const beam = { to: 5000, step: 50, held: [0, 5000] };
    const hand = expected({ beam, M, q: 0, points: [[2000, 1500 * KH.cUplift]], CD: 600, spanOf: () => 0 });
    const row = { ...lifted, profile: 'sharpC', uls_kn_m: undefined, point_loads: 'wind_up:1000@2', cd_knm_m: 0.6 };
    expectWithin(2, (await flange(row)) / 1000, hand);
  });

  it('under compression', async () => {
    const row = await assessed({ ...lifted, spans_m: '4+6', axial_kn: 15, cd_knm_m: 0.6 });
    const N = 15000 / row.section.compression.A;
    const beam = { to: 10000, step: 50, held: [0, 4000, 10000] };
    const M = twoSpanMoments(4000, 6000, -1);
    expectWithin(2, row.u.free_flange, expected({ beam, M, q: KH.zUplift, CD: 600, spanOf: (x) => x >= 4000, N }));
  });

  /** Two spans of 5 m under 1 kN/m, the worse of the prismatic analysis and the one with stiff laps. */
  function lapped(lap, q, kh) {
    const beam = { to: 10000, step: 50, held: [0, 5000, 10000] };
    const reach = (x) => Math.abs(x - 5000) / lap;
    const sections = (x) => max(1, 2 - reach(x));
    // A node at the lap's end has half its length on each side, so its flexibility is the mean of the two.
    const doubled = (x) => (reach(x) < 1 ? 2 : reach(x) === 1 ? 4 / 3 : 1);
    // Doubled stiffness from ξ = r to 1 in each span: ∫ξ²/EI and ∫ξ²(1 - ξ)/2EI give the support moment.
    const r = 1 - lap / 5000;
    const stiffened = (1 / 24 - (1 / 24 - r ** 3 / 6 + r ** 4 / 8) / 2) / (1 / 3 - (1 - r ** 3) / 6);
    const analysis = (share, stiffness) => {
      const half = (x) => q * ((x * (5000 - x)) / 2 - share * 5000 * x);
      const M = (x) => half(Math.min(x, 10000 - x));
      return expected({
        beam,
        M,
        q: kh,
        CD: 600,
        bmod: kh === KH.cGravity ? BMOD.web : BMOD.tip,
        spanOf: () => 0,
        sections,
        stiffness,
      });
    };
    return max(analysis(1 / 8, undefined), analysis(stiffened, doubled));
  }

  it.each([
    ['a Z', 'sharpZ', 500, 1, KH.zGravity],
    ['a C, whose stiff lap attracts lateral moment', 'sharpC', 500, 1, KH.cGravity],
    ['a lap of half the span, whose second section has faded at its end', 'sharpZ', 2500, -1, KH.zUplift],
  ])('with a lap: %s', async (_, profile, lap, q, kh) => {
    const row = { ...pressed, profile, uls_kn_m: q, joint: 'lapped', lap_m: lap / 1000, cd_knm_m: 0.6 };
    expectWithin(2, await flange(row), lapped(lap, q, kh));
  });

  it('does not halve a point load where two laps meet', async () => {
    const row = { ...lifted, spans_m: '3x4', uls_kn_m: undefined, point_loads: 'wind_up:20@6', joint: 'lapped' };
    expectWithin(0.5, await flange({ ...row, lap_m: 2 }), await flange({ ...row, lap_m: 1.99 }));
  });
});

describe('under gravity', () => {
  const twoSpans = { ...pressed, spans_m: '2x4', uls_kn_m: 2 };
  const stepOf = async (cells, symbol) => (await assessed({ ...twoSpans, ...cells })).value('free_flange', symbol);

  it('the sheet bears on a C at its web', async () => {
    expectWithin(1, await flange({ ...twoSpans, profile: 'C150x60x2.0' }), 1.03);
    expectWithin(2, await stepOf({ profile: 'sharpC' }, 'k_h'), KH.cGravity);
    expect(await stepOf({ profile: 'sharpC' }, 'b_mod')).toBe(BMOD.web);
  });

  it.each([[{ profile: 'sharpZ' }], [{ profile: '2CsharpC' }], [{ profile: 'sharpC', axial_kn: 5 }]])(
    'a flange that may turn either way keeps the softer spring: %j',
    async (cells) => expect(await stepOf(cells, 'b_mod')).toBe(BMOD.tip),
  );
});

describe('shapes', () => {
  it.each([
    ['tall', {}, /no single free flange/],
    ['deep', {}, /h\/t is 274, above the limit of 233/],
    ['longLips', {}, /c\/t is 23.97, above the limit of 20/],
    [
      'wide',
      { sheet_t_mm: 1, sheet_pitch_mm: 200, sheet_trough_mm: 40, sheet_position: 'positive', sheet_fixing: 'troughs' },
      /200 mm/,
    ],
  ])('leaves out %s', async (profile, cells, reason) => {
    expect(await exclusionOf({ ...lifted, profile, ...cells })).toMatch(reason);
    expect(await exclusionOf({ ...lifted, profile, restraint: 'none' })).toBeUndefined();
  });

  it("takes a sixth of a Sigma's web, and a smaller lateral load than a C's", async () => {
    const [sigma, c] = await Promise.all(
      ['Sigma200x70x2.0', 'C200x60x2.0'].map((profile) => assessed({ ...lifted, profile })),
    );
    expect(sigma.step('free_flange', 'A_fz')).toMatchObject({
      unconfirmed: true,
      meaning: expect.stringContaining('1/6'),
    });
    expect(sigma.value('free_flange', 'k_h')).toBeLessThan(c.value('free_flange', 'k_h'));
  });

  it('gives channels back to back two flanges, loaded through one', async () => {
    const { value } = await assessed({ ...lifted, profile: '2CsharpC' });
    expectWithin(1.5, value('free_flange', 'I_fz'), 2 * FLANGE.Ifz);
    expectWithin(1e-6, value('free_flange', 'k_h'), 26 / 152);
  });

  it('gives a plain channel a free flange with no lip', async () => {
    const { value } = await assessed({ ...lifted, profile: 'channel' });
    expectWithin(3, value('free_flange', 'A_fz'), 2.96 * (48.5 + 117 / 5 - (2 - PI / 2) * 4.5));
  });
});

it('uses the greater of γM0 and γM1', async () => {
  for (const factor of [{ gamma_m0: 1.1 }, { gamma_m1: 1.1 }])
    expectWithin(1e-9, await flange({ ...lifted, ...factor }), 1.1 * (await flange(lifted)));
});
