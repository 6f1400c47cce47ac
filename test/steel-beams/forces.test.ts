import { describe, expect, test } from 'vitest';
import { expectSoundWorking } from '../support/working.ts';
import { expectNear } from './near.ts';
import { checked, posed, WEIGHT } from './support.ts';

const E = 210000;
const L = 6000;
const simpleMoment = (q) => (q * L * L) / 8;
const names = ({ assessment }) => assessment.checks.map(({ name }) => name);

describe('combinations', () => {
  const row = { spans_m: 6, spacing_m: 1.5, dead_kn_m2: 0.2, dead_kn_m: 0.1, snow_kn_m2: 0.8, wind_down_kn_m: 0.5 };
  const [G, S, W] = [0.4 + WEIGHT, 1.2, 0.5];

  test.each([
    [{}, 1.35 * G + 1.5 * S + 0.9 * W, '1.35G+1.5S+0.9Wd'],
    [{ wind_down_kn_m: 2 }, 1.35 * G + 1.5 * 2 + 0.75 * S, '1.35G+1.5Wd+0.75S'],
    [{ wind_up_kn_m2: 2 }, 1.5 * 3 - G, 'G+1.5Wu'],
    [{ wind_up_kn_m2: 2, gamma_g_inf: 0.9 }, 1.5 * 3 - 0.9 * G, '0.9G+1.5Wu'],
    [{ imposed_kn_m: 1 }, 1.35 * G + 1.5 * S + 1.05 + 0.9 * W, '1.35G+1.5S+1.05Q+0.9Wd'],
    [{ imposed_kn_m: 1, imposed_category: 'E' }, 1.35 * G + 1.5 * S + 1.5 + 0.9 * W, '1.35G+1.5S+1.5Q+0.9Wd'],
    [{ imposed_kn_m: 1, imposed_category: 'H' }, 1.35 * G + 1.5 * S + 0.9 * W, '1.35G+1.5S+0.9Wd'],
    [{ imposed_kn_m: 2, imposed_category: 'H' }, 1.35 * G + 3, '1.35G+1.5Q'],
    [{ gamma_g: 1.2, gamma_q: 1.4, psi0_wind: 0.5 }, 1.2 * G + 1.4 * S + 0.7 * W, '1.2G+1.4S+0.7Wd'],
    [{ uls_equation: '6.10ab' }, 0.85 * 1.35 * G + 1.5 * S + 0.9 * W, '1.1475G+1.5S+0.9Wd'],
    [{ uls_equation: '6.10ab', dead_kn_m: 6 }, 1.35 * (G + 5.9) + 0.75 * S + 0.9 * W, '1.35G+0.75S+0.9Wd'],
  ])('%o', async (cells, q, combination) => {
    const { bending, shear } = await checked({ ...row, ...cells });
    expectNear([bending.demand, shear.demand], [simpleMoment(q), (q * L) / 2]);
    expect(bending.combination).toBe(combination);
  });

  test('a slope resolves gravity, but not wind', async () => {
    const { bending } = await checked({ ...row, slope_deg: 30 });
    expectNear(bending.demand, simpleMoment((1.35 * G + 1.5 * S) * Math.cos(Math.PI / 6) + 0.9 * W));
  });

  test('reactions are the greatest each way', async () => {
    const { reactionsDown, reactionsUp } = await checked({ ...row, spans_m: '2x6', wind_up_kn_m: 1 });
    const under = (q) => [0.375, 1.25, 0.375].map((share) => share * q * L);
    expectNear(reactionsDown, under(1.35 * G + 1.5 * S + 0.9 * W));
    expectNear(reactionsUp, under(1.5 - G));
  });

  test('γM0 divides the resistances of the cross-section, and γM1 that of crippling', async () => {
    const [plain, raised] = await Promise.all([checked(row), checked({ ...row, gamma_m0: 1.1, gamma_m1: 1.2 })]);
    const ratios = ['bending', 'shear', 'web_crippling', 'deflection'].map(
      (name) => plain[name].resistance / raised[name].resistance,
    );
    expectNear(ratios, [1.1, 1.1, 1.2, 1]);
  });
});

describe('loads already combined', () => {
  test.each(['full', 'sheeting', 'none'])('either may stand alone with restraint %s', async (restraint) => {
    const strength = await checked({ spans_m: 6, restraint, uls_kn_m: 2 });
    expectNear(strength.shear.demand, L);
    expect(names(strength)).not.toContain('deflection');
    expect(strength.assessment.assumptions.join()).toContain('deflection was not checked');
    const service = await checked({ spans_m: 6, restraint, sls_kn_m: -2 });
    expect(names(service)).toEqual(['deflection']);
    expect(service.assessment.assumptions.join()).toContain('ultimate limit state was not checked');
  });

  test.each([
    [{ sls_kn_m: 1 }, 'strength is not checked; give uls_kn_m'],
    [{ uls_kn_m: 1 }, 'deflection is not checked; give sls_kn_m'],
    [{ uls_kn_m: 1, sls_kn_m: 1 }, undefined],
    [{ snow_kn_m: 1 }, undefined],
  ])('a pass under %o names the limit state that it leaves out', async (loads, caution) => {
    expect((await checked({ spans_m: 4, ...loads })).assessment.caution).toBe(caution);
  });

  test('an upward load compresses the bottom flange', async () => {
    const [down, up] = await Promise.all([2, -2].map((uls_kn_m) => checked({ profile: 'Z200', spans_m: 6, uls_kn_m })));
    expectNear([down.bending.demand, up.bending.demand], [simpleMoment(2), simpleMoment(2)]);
    expectNear(
      [down.bending.resistance, up.bending.resistance],
      ['top', 'bottom'].map((side) => 350 * down.section.bending(side).W),
    );
  });
});

describe('deflection', () => {
  const fictitious = ({ gross, profile }, Ieff, M) =>
    gross.Iy - ((M * (profile.h - profile.t)) / 2 / gross.Iy / 350) * (gross.Iy - Ieff);

  test('uses the stiffness of (7.1) under the total characteristic load', async () => {
    const { deflection, section, assessment } = await checked({
      spans_m: 6,
      dead_kn_m: 0.3,
      snow_kn_m: 1,
      deflection_limit: 'L/250',
    });
    const q = 1.3 + WEIGHT;
    const w = (5 * q * L ** 4) / (384 * E * fictitious(section, section.bending('top').I, simpleMoment(q)));
    expectNear([deflection.demand, assessment.deflection, deflection.resistance], [w, w, 24], 1e-8);
  });

  test('counts upward too', async () => {
    const { deflection, section } = await checked({ spans_m: 6, dead_kn_m: 0.1, wind_up_kn_m: 1.5 });
    const q = 1.4 - WEIGHT;
    expectNear(
      deflection.demand,
      (5 * q * L ** 4) / (384 * E * fictitious(section, section.bending('bottom').I, simpleMoment(q))),
      1e-8,
    );
    expect(deflection.combination).toBe('G+Wu');
  });

  test('judges an overhang by twice its length', async () => {
    const { deflection, section } = await checked({
      profile: 'Stocky100',
      spans_m: 2,
      overhang_right_m: 1.5,
      sls_kn_m: 1,
    });
    const [a, span] = [1500, 2000];
    const Ific = fictitious(section, section.bending('bottom').I, (a * a) / 2);
    expectNear(
      [deflection.demand, deflection.resistance],
      [(a * (4 * a * a * span - span ** 3 + 3 * a ** 3)) / (24 * E * Ific), 15],
      1e-8,
    );
  });

  test('of a free Z is that about its principal axes', async () => {
    const [held, free] = await Promise.all(
      ['full', 'none'].map((restraint) => checked({ profile: 'Z200', spans_m: 6, sls_kn_m: 0.01, restraint })),
    );
    const { Iy, principal } = held.section.gross;
    const flexibility = Math.cos(principal.angle) ** 2 / principal.Iy + Math.sin(principal.angle) ** 2 / principal.Iz;
    expectNear(free.deflection.demand / held.deflection.demand, Iy * flexibility);
  });

  test('down a slope is that of the weak axis between braces', async () => {
    const row = { spans_m: 6, dead_kn_m: 0.3, slope_deg: 30, restraint: 'none' };
    const { lateral_deflection: sideways, section } = await checked(row);
    const unit = ((0.3 + WEIGHT) * 0.5) / (E * section.gross.Iz);
    expectNear([sideways.demand, sideways.resistance], [(5 / 384) * unit * L ** 4, 30], 1e-8);
    const braced = (await checked({ ...row, braces: 1 })).lateral_deflection;
    expectNear([braced.demand, braced.resistance], [(unit * (L / 2) ** 4) / 184.6, 15], 1e-3);
  });
});

describe('joints', () => {
  const row = { spans_m: '2x6', uls_kn_m: 2, bearing_mm: 'cleat' };

  test('butted spans are single spans that share a support', async () => {
    const butted = await checked({ ...row, joint: 'butted', bearing_mm: 80 });
    const single = await checked({ ...row, spans_m: 6, bearing_mm: 80 });
    expect(butted.assessment.checks).toEqual(single.assessment.checks);
    expectNear(butted.reactionsDown, [6000, 12000, 6000]);
  });

  // By the unit load method, with half the flexibility for ξ beyond 0.9.
  const integral = (f) => f(0.9) + (f(1) - f(0.9)) / 2;
  const stiffSupportMoment = (2 * L * L * integral((x) => x ** 3 / 6 - x ** 4 / 8)) / integral((x) => x ** 3 / 3);

  test("one section takes the lap's end, from the analysis with stiff laps", async () => {
    const { bending, shear } = await checked({ ...row, joint: 'lapped', lap_m: 0.6 });
    expectNear(bending.demand, 0.9 * stiffSupportMoment - L * L * 0.9 * 0.1);
    expectNear(shear.demand, 2 * 0.4 * L + stiffSupportMoment / L);
  });

  test('two sections share the moment and the reaction at the support', async () => {
    const { bending_crippling, candidate } = await checked({
      ...row,
      profile: 'Stocky100',
      joint: 'lapped',
      lap_m: 0.6,
      bearing_mm: 100,
    });
    const web = candidate.webOn({ support: 100, load: 100, gammaM1: 1 });
    const { RwRd } = web.cripplingAt({ support: 1, toEnd: Infinity, toOpposite: Infinity });
    const sum = stiffSupportMoment / 2 / candidate.hogging.McRd + (L + stiffSupportMoment / L) / RwRd;
    expectNear(bending_crippling.demand, sum, 1e-4);
  });

  test('one section resists where two laps meet', async () => {
    // With stiff laps the support moment is (P L² / 32) / (3 L / 16 + L / 4) = P L / 14. The weight adds 0.01 %.
    const cells = { spans_m: '3x6', point_loads: 'dead:200@9', bearing_mm: 'cleat', joint: 'lapped' };
    for (const lap_m of [2.999, 3]) {
      const { bending } = await checked({ ...cells, lap_m });
      expectNear(bending.demand, 1.35 * 200e3 * L * (1 / 4 - 1 / 14), 1e-3);
    }
  });

  test.each([
    [5, 1],
    [5.001, 1.001],
    [5.5, 1.5],
    [6.75, 1.25],
  ])('a point load at %s m, in a lap from 5 to 7 m, bears on %s sections', async (at, sections) => {
    const cells = { spans_m: '2x6', joint: 'lapped', lap_m: 1, bearing_mm: 'cleat', point_bearing_mm: 50 };
    const { web_crippling } = await checked({ ...cells, point_loads: `dead:10@${at}` });
    expectNear(web_crippling.demand, 13500 / sections);
  });

  test('a lap is at least 1.5 times as long as the profile is deep', async () => {
    const cells = { ...row, joint: 'lapped' };
    await expect(checked({ ...cells, lap_m: 0.299 })).rejects.toThrow('a lap_m of at least 0.3');
    expect((await checked({ ...cells, lap_m: 0.3 })).bending.utilisation).toBeGreaterThan(0);
  });

  test('the span takes its moment from the prismatic analysis', async () => {
    const { bending } = await checked({ ...row, spans_m: '3x6', joint: 'lapped', lap_m: 0.9 });
    expectNear(bending.demand, 0.08 * 2 * L * L);
  });

  test('the mass counts laps and overhangs, and the deflection neither gains nor loses by laps', async () => {
    const cells = { spans_m: '4x6', overhang_left_m: 0.5, sls_kn_m: 1 };
    const [plain, lapped] = await Promise.all([checked(cells), checked({ ...cells, joint: 'lapped', lap_m: 0.6 })]);
    expectNear([plain.assessment.totalMass, lapped.assessment.totalMass], [5.5 * 24.5, 5.5 * (24.5 + 3 * 1.2)]);
    expectNear(lapped.deflection.demand, plain.deflection.demand, 1e-8);
  });

  test('the weaker way up governs a lapped Z, but a hat keeps its way up', async () => {
    const cells = { ...row, joint: 'lapped', lap_m: 0.6 };
    const { candidate, section } = await checked({ ...cells, profile: 'Z200' });
    const least = 350 * Math.min(section.bending('top').W, section.bending('bottom').W);
    expectNear([candidate.sagging.McRd, candidate.hogging.McRd], [least, least]);
    const hat = (await checked({ ...cells, profile: 'Hat100' })).candidate;
    expect([hat.sagging.side, hat.hogging.side]).toEqual(['top', 'bottom']);
    await expect(checked({ ...cells, profile: '2C200' })).rejects.toThrow('cannot be lapped');
  });
});

describe('point loads and patterns', () => {
  const q = 1.35 * WEIGHT;

  test('at midspan', async () => {
    const { bending, shear } = await checked({ spans_m: 6, point_loads: 'dead:2@3 imposed:3@3' });
    expectNear([bending.demand, shear.demand], [(7200 * L) / 4 + simpleMoment(q), 3600 + (q * L) / 2]);
  });

  test.each([0, 6])('on the support at %d m, it loads the web and nothing else', async (at) => {
    const { bending, shear, web_crippling } = await checked({ spans_m: 6, point_loads: `snow:4@${at}` });
    expectNear(
      [bending.demand, shear.demand, web_crippling.demand],
      [simpleMoment(q), (q * L) / 2, 6000 + (q * L) / 2],
    );
  });

  test('at the tip of an overhang, it lifts the far support', async () => {
    const { bending, reactionsUp } = await checked({ spans_m: 6, overhang_left_m: 1, point_loads: 'imposed:3@-1' });
    expectNear(bending.demand, 4500 * 1000 + (q * 1000 ** 2) / 2);
    expectNear(reactionsUp, [0, 750 - (WEIGHT * (L * L - 1000 ** 2)) / (2 * L)]);
  });

  test('thirty spans reach the coefficients of an endless beam', async () => {
    const { bending, reactionsDown } = await checked({ spans_m: '30x6', imposed_kn_m: 1, bearing_mm: 'cleat' });
    const root = 2 - Math.sqrt(3);
    // The first inner support: all spans loaded give (1 + r) / 12; the third, fifth, ... span each relieve it.
    const all = (1 + root) / 12;
    let relief = 0;
    for (let span = 3; span <= 30; span += 2) relief += (root ** (span - 1) * (1 - root)) / 4;
    expectNear(bending.demand, (q * all + 1.5 * (all + relief)) * L * L, 1e-8);
    expect(reactionsDown).toHaveLength(31);
  });
});

describe('refusals', () => {
  test.each([
    [{}, 'no load'],
    [{ snow_kn_m2: 1 }, 'spacing_m'],
    [{ snow_kn_m: 1, uls_kn_m: 2 }, 'cannot be mixed with snow_kn_m'],
    [{ uls_kn_m: 2, slope_deg: 10 }, 'slope_deg'],
    [{ uls_kn_m: 2, gamma_q: 1.4 }, 'gamma_q'],
    [{ sls_kn_m: 2, axial_kn: 5 }, 'axial_kn'],
    [{ point_loads: 'dead:2@6.1' }, 'off the member'],
    [{ point_loads: 'live:2@1' }, 'not known'],
    [{ snow_kn_m: 1, lap_m: 0.5 }, 'lap_m'],
    [{ snow_kn_m: 1, spans_m: '2x6', joint: 'lapped' }, 'is needed'],
    [{ snow_kn_m: 1, spans_m: '2+6', joint: 'lapped', lap_m: 1.1 }, 'half the shortest span'],
    [{ snow_kn_m: 1, spans_m: '31x6' }, 'more than 30'],
    [{ snow_kn_m: 1, xi: 0.9 }, 'no effect'],
    [{ snow_kn_m: -1 }, 'negative'],
  ])('%o', async (cells, message) => {
    await expect(posed({ spans_m: 6, ...cells })).rejects.toThrow(message);
  });
});

test('the sheet derives the load of each combination from the characteristic loads', async () => {
  const loads = { dead_kn_m: 0.3, imposed_kn_m: 0.4, snow_kn_m: 1, wind_up_kn_m: 0.8, slope_deg: 20 };
  const { problem, candidate } = await checked({ spans_m: '2x5', ...loads });
  const steps = expectSoundWorking(problem, candidate).topics.get('Combinations that can govern');
  const combined = steps.filter(({ symbol }) => /^q_(Ed|ser)/.test(symbol));
  expect(combined.filter(({ formula }) => !formula)).toEqual([]);
  const lifting = combined.find(({ meaning }) => meaning.startsWith('G+1.5Wu:'));
  expectNear(lifting.value, (0.3 + WEIGHT) * Math.cos(Math.PI / 9) - 1.5 * 0.8);
});
