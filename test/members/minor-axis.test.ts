import { describe, expect, it } from 'vitest';
import { memberKind } from '../../kinds/member/kind.ts';
import { pose } from '../support/rows.ts';
import { euler, expectWithin, FY, G } from './by-hand.ts';
import { checked } from './rows.ts';

const { abs } = Math;

describe('a moment about the minor axis', () => {
  const [h, b, t] = [100, 40, 1];
  const channel = { shape: 'U', h: h + t, b: b + t / 2, c: 0, t, r: 0, coating: 0 };
  const bent = { length_m: 3, mz_knm: 0.5, mz_sense: 'signed' };

  it('twists a channel whose free edges it compresses, as the closed form says', async () => {
    const [A, e] = [t * (h + 2 * b), b ** 2 / (h + 2 * b)];
    const [Iy, Iz] = [(t * h ** 2 * (h + 6 * b)) / 12, (2 * t * b ** 3) / 3 - A * e ** 2];
    const Iw = (t * b ** 3 * h ** 2 * (3 * b + 2 * h)) / (12 * (6 * b + h));
    const web = -t * e * (h * e ** 2 + h ** 3 / 12);
    const flanges = (t * ((b - e) ** 4 - e ** 4)) / 2 + (t * h ** 2 * ((b - e) ** 2 - e ** 2)) / 4;
    const j = (web + flanges) / (2 * Iz) + e + (3 * b ** 2) / (6 * b + h);
    const Mcr = (await checked(channel, { ...bent, length_m: 1.5 })).step('ltb', 'M_cr');
    // The energy of a half wave of twist: the walls' stiffness, Wagner's term, and the moment turned to the stiffer axis.
    const stiffness = (M) =>
      (G * A * t ** 2) / 3 + euler(Iw, 1500) - 2 * M * j + M ** 2 / euler(Iz, 1500) - M ** 2 / euler(Iy, 1500);
    // The centre line's corners keep a radius of t / 2.
    expect([0.98, 1.02].map((factor) => Math.sign(stiffness(factor * Mcr)))).toEqual([1, -1]);
    const long = (await checked(channel, { ...bent, length_m: 8 })).step('ltb', 'M_cr');
    expectWithin(long, ((G * A * t ** 2) / 3 + euler(Iw, 8000)) / j, 0.01);
  });

  it('fails a long C that its cross-section alone would pass', async () => {
    // G It + pi² E Iw / L² is 2.2e8 Nmm² and yj about 105 mm, so even a perfect member twists at about 2 kNm.
    const { bending, passes } = await checked({}, { length_m: 6, mz_knm: 2 });
    expect([bending.utilisation < 1, passes]).toEqual([true, false]);
  });

  it('twists a Sigma, though its curvature keeps a perfect one straight', async () => {
    // With the initial twist that gives curve b about y, a second-order analysis of the gross section yields at 0.84 Wel fy.
    const problem = await pose(memberKind, { ...bent, profile: 'Sigma140x70x2.0' });
    const [section] = problem.candidates;
    const ltb = problem.assess(section).checks.find(({ name }) => name === 'ltb');
    expect(ltb.resistance).toBeLessThan(0.84 * section.gross.WelZ * FY);
    expect(ltb.resistance).toBeGreaterThan(0.84 * section.bending('right').W * FY);
  });

  it('is checked for twist though the other sense has the lower modulus', async () => {
    const row = { profile: 'C150x48x2.5', length_m: 0.5, mz_knm: 1.5, gamma_m1: 1.1 };
    const ltbOf = async (cells) => {
      const problem = await pose(memberKind, cells);
      return problem.assess(problem.candidates[0]).checks.find(({ name }) => name === 'ltb');
    };
    expect((await ltbOf(row)).utilisation).toBe((await ltbOf({ ...row, mz_sense: 'signed' })).utilisation);
  });

  it('makes no step where it overcomes the tension of a tie', async () => {
    const { i0, principal } = (await checked({}, bent)).section.gross;
    const offset = (10 * i0 ** 2) / (2 * abs(principal.yj)) / 1000;
    const greatest = async (factor) => {
      const result = await checked({}, { ...bent, length_m: 6, axial_kn: -10, mz_knm: factor * offset });
      return Math.max(...result.names.map((name) => result[name].utilisation));
    };
    expectWithin(await greatest(1.001), await greatest(0.999), 0.005);
  });

  it('does not, by being there at all, make the shift moment of a U twist it', async () => {
    const strut = { length_m: 3, axial_kn: 2 };
    const [alone, barelyBent] = [await checked(channel, strut), await checked(channel, { ...strut, mz_knm: 1e-5 })];
    expectWithin(barelyBent.buckling_bending.utilisation, alone.buckling_bending.utilisation, 0.002);
  });

  it.each([
    ['a C with its web compressed', {}, { mz_knm: -0.5 }],
    ['a C that is held', {}, { l_ltb_m: 0 }],
    ['a C tie pulled at its web', {}, { axial_kn: -30 }],
    ['a 2C', { shape: '2C' }, {}],
  ])('does not twist %s', async (_, dimensions, cells) => {
    expect((await checked(dimensions, { ...bent, ...cells })).names).not.toContain('ltb');
  });
});
