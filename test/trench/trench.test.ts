import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { allPass } from '../../engine/check.ts';
import { lightestPassing } from '../../engine/search/search.ts';
import { trenchKind } from '../../kinds/trench/kind.ts';
import { pose } from '../support/rows.ts';
import { expectSearchIsExhaustive } from '../support/search.ts';
import { expectSoundWorking } from '../support/working.ts';

// prettier-ignore
const base = {
  depth_m: '10', width_m: '0.6', phi_deg: '30', soil_kn_m3: '18', buoyant_kn_m3: '10', water_depth_m: '2',
  surcharge_kn_m2: '10', guide_wall_m: '1.5',
};
const inclined = { wall_angle_deg: '10', k_overhanging: '0.35', k_opposite: '0.25' };

const poseWith = (cells) =>
  pose(trenchKind, Object.fromEntries(Object.entries({ ...base, ...cells }).filter(([, cell]) => cell !== '')));
const lightest = async (cells) => lightestPassing(await poseWith(cells), 1)?.candidate;

async function assess(cells) {
  const problem = await poseWith({ profile: '11', ...cells });
  expectSoundWorking(problem, problem.candidates[0]);
  const assessment = problem.assess(problem.candidates[0]);
  const row = Object.fromEntries(trenchKind.outputs.map(({ name, value }) => [name, value(assessment)]));
  return { ...row, utilisation: assessment.checks[0].utilisation, passes: allPass(assessment.checks, 1) };
}

const whole = (min, max) => fc.integer({ min, max }).map(String);
const three = (min, max) => fc.tuple(whole(min, max), whole(min, max), whole(min, max)).map((each) => each.join(' '));
const rows = fc.record({
  layers_m: fc.constantFrom('1 3 20', '4 4 20'),
  depth_m: whole(3, 24),
  phi_deg: three(15, 40),
  cohesion_kn_m2: three(0, 20),
  water_depth_m: whole(0, 8),
  surcharge_kn_m2: whole(0, 20),
  slurry_depth_m: fc.constantFrom('0', '0.3', '2'),
  guide_wall_braced: fc.constantFrom('yes', 'no'),
});

describe('a trench row', () => {
  it('rounds the slurry up to the next 0.01 kN/m3', async () => {
    // K = 0.42259 at F = 1.3. The wedge to 1.5 m needs K (18 + 2 x 10 / 1.5) = 13.241, that to 10 m less.
    expect((await lightest({})).name).toBe('13.25 kN/m3');
    expect(await assess({ profile: '13.25 kN/m3' })).toMatchObject({
      slurry_kn_m3: 13.25,
      wedge_depth_m: 1.5,
      passes: true,
    });
    expect(await assess({ profile: '13,24' })).toMatchObject({ wedge_safety_factor: 1.299, passes: false });
  });

  it('is not approved by the published limit depth', async () => {
    const result = await assess({ depth_m: '9' });
    expect(result.paper_limit_depth_m).toBeCloseTo(9.625, 2);
    expect(result.passes).toBe(false);
  });

  it('never approves an inclined wall, but reports its limit depth', async () => {
    const problem = await poseWith(inclined);
    expect(lightestPassing(problem, 1)).toBeUndefined();
    expect(problem.exclusion(problem.candidates[0])).toContain('inclined');
    // p1 = −5.9, h0 = 2 + 5.9 / 2.5, A = 2, B = 4.4679 and C = 29.220 in kN and m.
    const Z = 4.36 + (4.4679 + Math.sqrt(4.4679 ** 2 + 8 * 29.22)) / 4;
    const result = await assess(inclined);
    expect(result.paper_limit_depth_m).toBeCloseTo(Z, 2);
    expect(result).toMatchObject({ passes: false, wedge_safety_factor: undefined });
  });

  it('asks for a guide wall where the edge cannot stand', async () => {
    const problem = await poseWith({ guide_wall_m: '0' });
    expect(problem.exclusion(problem.candidates[0])).toContain('guide_wall_m');
    expect(await assess({ guide_wall_m: '0' })).toMatchObject({ utilisation: Infinity, wedge_safety_factor: 0 });
  });

  it.each([
    // φ, c, q, depth of the water and of the trench
    [30, 0, 10, 2, 10],
    [30, 0, 20, 2, 10],
    [35, 0, 15, 3, 20],
    [25, 2, 12, 2.5, 15],
    [38, 0, 2, 0.9, 1],
  ])('holds the whole wedge unaided where no guide wall is given: %d, %d, %d, %d, %d', async (phi, c, q, h1, H) => {
    const K = Math.tan(Math.PI / 4 - Math.atan(Math.tan((phi * Math.PI) / 180) / 1.3) / 2) ** 2;
    const d = H - h1;
    const thrust = K * (q * H + 18 * h1 * (h1 / 2 + d) + 5 * d * d) - ((2 * c) / 1.3) * H * Math.sqrt(K) + 5 * d * d;
    const cells = { phi_deg: phi, cohesion_kn_m2: c, surcharge_kn_m2: q, water_depth_m: h1, depth_m: H };
    const { name } = await lightest({ ...cells, guide_wall_m: '' });
    expect(name).toBe(`${Math.max(Math.ceil((200 * thrust) / (H * H)) / 100, 10.2).toFixed(2)} kN/m3`);
    await assess({ ...cells, guide_wall_m: '' });
  });

  it('still checks the soil just under an assumed guide wall, and heeds that it has no struts', async () => {
    // K (25 + 18 x 1.5) / 1.5 = 14.6497, above the 13.96 of the wedge to the base.
    expect((await lightest({ guide_wall_m: '', surcharge_kn_m2: '25' })).name).toBe('14.65 kN/m3');
    expect((await lightest({ guide_wall_m: '', guide_wall_braced: 'no' })).name).toBe('13.25 kN/m3');
  });

  it('gives the thrust on the guide wall, and says when an assumed one is needed', async () => {
    const cells = { guide_wall_m: '', profile: '13' };
    // A triangle of net pressure from qK, down to the paper's equation 2.
    expect((await assess(cells)).guide_wall_kn_m).toBeCloseTo(4.2259 ** 2 / (13 - 18 * 0.42259) / 2, 2);
    // With the slurry 1 m down, the net pressure is still inward at the wall's foot.
    const lowered = await assess({ ...cells, slurry_depth_m: '1' });
    expect(lowered.guide_wall_kn_m).toBeCloseTo(0.42259 * (15 + 9 * 1.5 ** 2) - 13 / 8, 2);
    async function warns(change) {
      const problem = await poseWith({ ...cells, ...change });
      return /only with a guide wall/.test(problem.assess(problem.candidates[0]).assumptions.join());
    }
    expect(await Promise.all([{}, { surcharge_kn_m2: '0' }, { guide_wall_m: '1' }].map(warns))).toEqual([
      true,
      false,
      false,
    ]);
  });

  it('says when the soil at the foot of the guide wall governs', async () => {
    async function combinationOf(cells) {
      const problem = await poseWith({ profile: '15', ...cells });
      return problem.assess(problem.candidates[0]).checks[0].combination;
    }
    expect(await combinationOf({ guide_wall_m: '', surcharge_kn_m2: '30' })).toMatch(/foot of the assumed guide wall$/);
    expect(await combinationOf({})).toMatch(/foot of the guide wall$/);
    expect(await combinationOf({ surcharge_kn_m2: '0' })).not.toMatch('guide wall');
  });

  it.each([
    [{ water_depth_m: '0' }, true],
    [{ water_depth_m: '1.2', slurry_depth_m: '0.3' }, true],
    [{ water_depth_m: '1.3', slurry_depth_m: '0.3' }, false],
    [{ depth_m: '0.8', guide_wall_m: '0.4', water_depth_m: '0.9' }, false],
  ])('warns of too little head for a filter cake with %o: %s', async (cells, warns) => {
    const problem = await poseWith({ profile: '15', ...cells });
    expect(/filter cake/.test(problem.assess(problem.candidates[0]).caution ?? '')).toBe(warns);
  });

  it('checks a given slurry beyond the range of a search, and searches none lighter than its water', async () => {
    expect(await assess({ profile: '10' })).toMatchObject({ slurry_kn_m3: 10, passes: false });
    expect(await assess({ profile: '16' })).toMatchObject({ slurry_kn_m3: 16, passes: true });
    expect((await poseWith({ water_kn_m3: '10.5' })).candidates[0].name).toBe('10.50 kN/m3');
  });

  it('averages the layers down to the limit depth itself', async () => {
    const { paper_limit_depth_m: Z } = await assess({ layers_m: '5 20', buoyant_kn_m3: '8 11' });
    const uniform = await assess({ buoyant_kn_m3: ((8 * 3 + 11 * (Z - 5)) / (Z - 2)).toFixed(6) });
    expect(uniform.paper_limit_depth_m).toBeCloseTo(Z, 2);
  });

  it.each([
    [{ surcharge_kn_m2: '40' }, 'presses harder'],
    [{ profile: '14' }, 'no limit'],
    [{ slurry_depth_m: '0.2' }, 'ground level'],
    [{ width_m: '' }, 'width'],
    [{ water_depth_m: '', buoyant_kn_m3: '' }, 'water table'],
  ])('gives no limit depth with %o', async (cells, reason) => {
    expect(await assess(cells)).toMatchObject({
      paper_limit_depth_m: undefined,
      paper_limit_note: expect.stringContaining(reason),
    });
  });

  it('answers to every column', async () => {
    const full = { layers_m: '4 20', phi_deg: '30 32', water_depth_m: '1', surcharge_kn_m2: '3' };
    // prettier-ignore
    const changes = {
      depth_m: '11', width_m: '0.8', guide_wall_m: '0.2', layers_m: '5 20', phi_deg: '30', cohesion_kn_m2: '0 5',
      soil_kn_m3: '19', buoyant_kn_m3: '9', water_depth_m: '1.5', water_kn_m3: '9.81', surcharge_kn_m2: '2',
      safety_factor: '1.5', slurry_depth_m: '0.1',
    };
    const inclinedChanges = { wall_angle_deg: '20', k_overhanging: '0.4', k_opposite: '0.2' };
    const searchChanges = { min_slurry_kn_m3: '14', max_slurry_kn_m3: '13', guide_wall_braced: 'yes' };
    const names = Object.keys({ ...changes, ...inclinedChanges, ...searchChanges });
    expect(names.sort()).toEqual(Object.keys(trenchKind.columns).sort());
    for (const [cells, variations, resultOf] of [
      [full, changes, assess],
      [inclined, inclinedChanges, assess],
      [{}, searchChanges, lightest],
    ]) {
      for (const [name, value] of Object.entries(variations)) {
        expect(await resultOf({ ...cells, [name]: value }), name).not.toEqual(await resultOf(cells));
      }
    }
  });

  it.each([
    [{ profile: '1.1' }, /^profile: "1.1"/],
    [{ phi_deg: '30 25' }, /^phi_deg: .*one layer/],
    [{ layers_m: '2 3' }, /^layers_m: "2 3"/],
    [{ buoyant_kn_m3: '' }, /^buoyant_kn_m3: /],
    [{ water_depth_m: '' }, /^water_depth_m: /],
    [{ guide_wall_m: '10' }, /^guide_wall_m: 10/],
    [{ slurry_depth_m: '12' }, /^slurry_depth_m: 12/],
    [{ guide_wall_m: '0', guide_wall_braced: 'yes' }, /^guide_wall_braced: /],
    [{ wall_angle_deg: '5' }, /^k_overhanging: /],
    [{ k_opposite: '0.3' }, /^k_opposite: /],
    [{ profile: '11.5', max_slurry_kn_m3: '11' }, /^profile: "11.5"/],
    [{ water_kn_m3: '10.5', min_slurry_kn_m3: '10.4' }, /^min_slurry_kn_m3: /],
    [{ max_slurry_kn_m3: '10' }, /^max_slurry_kn_m3: /],
  ])('refuses %o', async (cells, message) => {
    await expect(poseWith(cells)).rejects.toThrow(message);
  });

  it('finds what an exhaustive search finds', async () => {
    await fc.assert(
      fc.asyncProperty(rows, async (cells) => void expectSearchIsExhaustive(await poseWith(cells))),
      { numRuns: 8 },
    );
  });

  it('shows sound working, and reports a factor that agrees with the verdict', async () => {
    await fc.assert(
      fc.asyncProperty(rows, async (cells) => {
        const { passes, wedge_safety_factor: factor } = await assess({ ...cells, profile: '12' });
        expect(factor >= 1.3).toBe(passes);
      }),
    );
  });

  it('never gives a lighter slurry for a harder case', async () => {
    const harder = fc.constantFrom(
      { surcharge_kn_m2: '25' },
      { depth_m: '24' },
      { safety_factor: '1.5' },
      { slurry_depth_m: '2' },
      { cohesion_kn_m2: '0' },
      { water_depth_m: '0' },
      { guide_wall_braced: 'no' },
    );
    await fc.assert(
      fc.asyncProperty(rows, harder, async (cells, change) => {
        const [before, after] = [await lightest(cells), await lightest({ ...cells, ...change })];
        expect(after?.unitWeight ?? Infinity).toBeGreaterThanOrEqual(before?.unitWeight ?? Infinity);
      }),
    );
  });
});
