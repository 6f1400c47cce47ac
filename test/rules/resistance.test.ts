import { describe, expect, it } from 'vitest';
import { bendingResistances } from '../../engine/steel/en1993/6.1-resistance/bending.ts';
import { shearLag } from '../../engine/steel/en1993/6.1-resistance/shear-lag.ts';
import { governingSquare } from '../../engine/steel/en1993/6.1-resistance/torsion.ts';
import { section } from '../sections/support.ts';
import { beamOf, expectSame, workingOf } from './support.ts';

/* EN 1993-1-3 section 6, as Semko's guide gives it. */

describe('a fully effective section in bending', () => {
  it.each([
    [61, true],
    [60, false],
  ])('with webs at %d° may yield: %s', (webAngle, yields) => {
    const hat = section({ shape: 'hat', h: 60, b1: 50, b2: 30, c: 0, t: 5, r: 5, webAngle, inverted: false });
    const { McRd } = bendingResistances(hat, hat.bending('top'), 1).stable;
    expect(Math.abs(McRd / (350 * hat.gross.WplY) - 1) < 1e-9).toBe(yields);
  });

  it('gains no more from cold forming, (6.6), than it would from yielding, (6.5)', () => {
    const barely = section({ h: 100, b: 50, c: 20, t: 2.3, r: 3 });
    const { W, slendernessRatio, fullyEffective } = barely.bending('top');
    const inelastic = 350 * (W + 4 * (barely.gross.WplY - W) * (1 - slendernessRatio));
    expect([fullyEffective, inelastic < W * barely.fya]).toEqual([true, true]);
    expectSame(bendingResistances(barely, barely.bending('top'), 1).combined.McRd, inelastic);
  });
});

describe('shear lag', () => {
  const hogging = (k) => 1 / (1 + 6 * (k - 1 / (2500 * k)) + 1.6 * k ** 2);

  it.each([
    ['sagging', 0.019, 1],
    ['sagging', 0.021, 1 / (1 + 6.4 * 0.021 ** 2)],
    ['sagging', 0.69, 1 / (1 + 6.4 * 0.69 ** 2)],
    ['sagging', 0.71, 1 / (5.9 * 0.71)],
    ['hogging', 0.69, hogging(0.69)],
    ['hogging', 0.71, 1 / (8.6 * 0.71)],
  ])('in %s at κ = %d has β = %d', (zone, kappa, beta) => expectSame(shearLag(zone, 1000 * kappa, 1000).beta, beta));

  it.each([
    ['a simple span', { spans_m: 1, point_loads: 'dead:5@0.5' }, 1000],
    ['an end span', { spans_m: '2x1', point_loads: 'dead:5@0.4' }, 850],
    ['an inner span', { spans_m: '3x1', point_loads: 'dead:5@1.5' }, 700],
    ['an inner support', { spans_m: '1+1.4', dead_kn_m: 5 }, 600],
    ['an inner support of spans too long to lag', { spans_m: '2x5', dead_kn_m: 1 }, 2500],
    ['an overhang', { spans_m: 1, overhang_right_m: 0.45, point_loads: 'dead:5@1.45' }, 900],
  ])('at %s has the length of EN 1993-1-5 Figure 3.1', async (_, cells, length) => {
    expectSame(workingOf(await beamOf({}, { restraint: 'full', ...cells })).value('L_e', 'bending'), length);
  });
});

it.each([
  ['(6.11a)', 200, 10, 200],
  ['(6.11b)', 10, 100, Math.sqrt(3) * 100],
  ['(6.11c)', 150, 100, Math.sqrt(150 ** 2 + 3 * 100 ** 2) / 1.1],
])('with torsion, %s governs σ = %d and τ = %d', (_, sigma, tau, stress) => {
  expectSame(Math.sqrt(governingSquare(sigma, tau)), stress);
});

it.each([0.8, 2, 5])('an unrestrained beam of %d m buckles on curve b, with its plateau at 0.2', async (spans_m) => {
  const { value } = workingOf(await beamOf({}, { restraint: 'none', spans_m, uls_kn_m: 1 }));
  const [lambda, chi] = [value('λ_LT', 'ltb'), value('χ_LT', 'ltb')];
  // The equation of Ayrton and Perry, of which χ is the root.
  expectSame((1 - chi) * (1 - chi * lambda ** 2), 0.34 * (lambda - 0.2) * chi);
});

it('opposed forces cripple a web over the shorter of their bearings', async () => {
  const resistance = async (bearing_mm, point_bearing_mm) => {
    const cells = { restraint: 'full', spans_m: '2x3', point_loads: 'dead:10@3.05', bearing_mm, point_bearing_mm };
    return workingOf(await beamOf({}, cells)).check.web_crippling.resistance;
  };
  const short = await resistance(50, 50);
  expect([await resistance(50, 150), await resistance(150, 50)]).toEqual([short, short]);
  expect(await resistance(150, 150)).toBeGreaterThan(short);
});

it('a lapped Z in compression is as weak whichever flange the catalogue puts on top', async () => {
  const cells = { restraint: 'full', spans_m: '2x5', joint: 'lapped', lap_m: 0.6, uls_kn_m: 2, axial_kn: 10 };
  const utilisations = async (b1, b2) =>
    Object.values(workingOf(await beamOf({ shape: 'Z', b1, b2 }, cells)).check).map(({ utilisation }) => utilisation);
  expect(await utilisations(75, 50)).toEqual((await utilisations(50, 75)).map((each) => expect.closeTo(each, 9)));
});

it('compression speeds the twist of a squat C by its torsional-flexural critical force', async () => {
  const squat = { h: 100, b: 80, c: 25 };
  const { A, Iy, It, Iw, Iz, ys } = section(squat).gross;
  const euler = (I) => (Math.PI ** 2 * 210_000 * I) / 3000 ** 2;
  const polar = (Iy + Iz) / A + ys ** 2;
  const [Ny, NT, beta] = [euler(Iy), (81_000 * It + euler(Iw)) / polar, 1 - ys ** 2 / polar];
  const NTF = (Ny + NT - Math.sqrt((Ny + NT) ** 2 - 4 * beta * Ny * NT)) / (2 * beta);
  const { value } = workingOf(await beamOf(squat, { restraint: 'none', spans_m: 3, uls_kn_m: 1, axial_kn: 5 }));
  expect((value('n_cr') * NTF) / 5000).toBeCloseTo(1, 6);
});
