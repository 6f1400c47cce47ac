import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { size } from '../../index.ts';
import { beamKind } from '../../kinds/beam/kind.ts';
import { memberKind } from '../../kinds/member/kind.ts';
import { C } from '../restraints/by-hand.ts';
import { poseBeam, poseMember } from '../restraints/rows.ts';
import { pose } from '../support/rows.ts';
import { expectSearchIsExhaustive } from '../support/search.ts';
import { expectSoundWorking } from '../support/working.ts';

const LOOSE = { profile: '2C200x60x2.0', fastener_spacing_mm: undefined };
const SINGLE = { profile: 'C200x60x2.0' };

const assessmentOf = (problem) => problem.assess(problem.candidates[0]);
const utilisations = (problem) => assessmentOf(problem).checks.map(({ name, utilisation }) => [name, utilisation]);
const resultOf = async (row) => (await size([row])).results[0];
const doubled = (cells) => Object.fromEntries(Object.entries(cells).map(([name, value]) => [name, 2 * value]));

describe('channels that are not closely fastened', () => {
  it.each([[{ axial_kn: 20 }], [{ axial_kn: 10, my_knm: 2, vz_kn: 3 }], [{ axial_kn: -30, my_knm: -1, mz_knm: 0.3 }]])(
    'are two members, each under half of %j',
    async (forces) => {
      const pair = await poseMember({ ...LOOSE, length_m: 3, ...doubled(forces) });
      const one = await poseMember({ ...SINGLE, length_m: 3, ...forces });
      expect(utilisations(pair)).toEqual(utilisations(one));
      expect(assessmentOf(pair).totalMass).toBeCloseTo(2 * assessmentOf(one).totalMass, 9);
      expect(assessmentOf(pair).outputs.bucklingResistance ?? 0).toBe(
        2 * (assessmentOf(one).outputs.bucklingResistance ?? 0),
      );
      expectSoundWorking(pair, pair.candidates[0]);
    },
  );

  it('are bent one each way by a signed moment about their webs', async () => {
    const bent = (cells, mz_knm) => poseMember({ ...cells, length_m: 3, mz_knm });
    for (const mz_knm of [1, -1])
      expect(utilisations(await bent({ ...LOOSE, mz_sense: 'signed' }, mz_knm))).toEqual(
        utilisations(await bent(SINGLE, 0.5)),
      );
  });

  it.each([
    ['none', {}, {}],
    ['none', { slope_deg: 20, braces: 1 }, {}],
    ['full', { bearing_mm: 60 }, {}],
    ['sheeting', {}, { cd_knm_m: 0.4, sheet_shear_kn: 3000 }],
  ])('are two beams with restraint %s and %j, which share what holds them', async (restraint, cells, holding) => {
    const shared = { dead_kn_m: 0.3, imposed_kn_m: 0.4, wind_up_kn_m: 0.9, axial_kn: 4, ...holding };
    const beam = { spans_m: '3+4', restraint, ...cells };
    const pair = await poseBeam({ ...LOOSE, ...beam, ...doubled(shared), point_loads: 'snow:2@1' });
    const one = await poseBeam({ ...SINGLE, ...beam, ...shared, point_loads: 'snow:1@1' });
    expect(utilisations(pair)).toEqual(utilisations(one));
    expect(assessmentOf(pair).outputs.reactionsDown).toEqual(assessmentOf(one).outputs.reactionsDown.map((R) => 2 * R));
    expect(assessmentOf(pair).deflection).toBe(assessmentOf(one).deflection);
    expectSoundWorking(pair, pair.candidates[0]);
  });

  it.each([[{}], [{ sheet_i_cm4_m: 20, spacing_m: 1.5 }]])(
    'share the sheeting by a rule that the working names as ours, with %j',
    async (cells) => {
      const row = { spans_m: 4, uls_kn_m: -1, restraint: 'sheeting', sheet_shear_kn: 3000, ...cells };
      const namedOurs = async (profile) => {
        const problem = await poseBeam({ ...profile, ...row });
        const { topics } = expectSoundWorking(problem, problem.candidates[0]);
        return ['free_flange', 'sheeting_stiffness'].map((name) =>
          topics.get(name).some(({ meaning = '' }) => meaning.includes('Own rule')),
        );
      };
      expect(await namedOurs(LOOSE)).toEqual([true, true]);
      expect(await namedOurs(SINGLE)).toEqual([false, false]);
    },
  );

  it('cannot share an eccentric load', async () => {
    const row = { ...LOOSE, spans_m: 3, uls_kn_m: 1, eccentricity_mm: 30 };
    expect(await resultOf(row)).toMatchObject({
      status: 'fails',
      message: expect.stringContaining('fastener_spacing_mm'),
    });
    expect((await resultOf({ ...row, fastener_spacing_mm: 200 })).status).toBe('ok');
  });
});

it('a pair acts as one up to 15 times the least radius of gyration of one channel', async () => {
  const limit = 15 * Math.sqrt(C.Iz / C.A);
  const modeAt = async (fastener_spacing_mm) =>
    assessmentOf(await poseMember({ profile: '2CsharpC', length_m: 2, axial_kn: 10, fastener_spacing_mm })).outputs
      .bucklingMode;
  // Only a single channel couples twist with flexure. The hand calculation has sharp corners.
  expect([await modeAt(0.98 * limit), await modeAt(1.01 * limit)]).toEqual(['z', 'TF']);
});

describe('the row says what fastening would gain', () => {
  const column = { kind: 'member', shapes: '2C', length_m: 3.3, axial_kn: 90 };
  const spacingIn = (message) => Number(/fastener_spacing_mm of (\d+) or less/.exec(message)[1]);

  it.each([
    ['a lighter profile', column, 'ok'],
    ['a profile where there was none', { ...column, axial_kn: 150 }, 'no_section'],
    ['a lighter beam', { shapes: '2C', spans_m: 4, uls_kn_m: 3, bearing_mm: 'cleat' }, 'ok'],
  ])('%s, which then passes', async (_, row, status) => {
    const loose = await resultOf(row);
    const fastened = await resultOf({ ...row, fastener_spacing_mm: spacingIn(loose.message) });
    expect([loose.status, fastened.status]).toEqual([status, 'ok']);
    expect(loose.message).toContain(`${fastened.profile} would pass`);
    expect(fastened.message).not.toContain('fastener_spacing_mm');
  });

  it.each([[{ profile: '2C200x60x2.0' }], [{ group: 'columns' }]])('the lower utilisation with %j', async (cells) => {
    const loose = await resultOf({ ...column, ...cells });
    const fastened = await resultOf({
      ...column,
      profile: loose.profile,
      fastener_spacing_mm: spacingIn(loose.message),
    });
    expect(loose.message).toContain(`would be ${Math.ceil(100 * fastened.utilisation) / 100} `);
  });

  it('nothing for a restrained beam on cleats', async () => {
    const joist = { shapes: '2C', spans_m: 5, uls_kn_m: 6, sls_kn_m: 4, restraint: 'full', bearing_mm: 'cleat' };
    expect(await resultOf(joist)).toMatchObject({ status: 'ok', message: '' });
  });

  it('that a spacing is idle without a pair', async () => {
    const { message } = await resultOf({ ...column, shapes: 'C', axial_kn: 20, fastener_spacing_mm: 200 });
    expect(message).toContain('fastener_spacing_mm changes nothing');
  });
});

it('the search equals trying every candidate, where only some pairs are closely fastened', () =>
  fc.assert(
    fc.asyncProperty(fc.integer({ min: 230, max: 350 }), fc.integer({ min: 1, max: 12 }), async (spacing, load) => {
      const cells = { shapes: 'C 2C', fastener_spacing_mm: spacing };
      expectSearchIsExhaustive(await pose(memberKind, { ...cells, length_m: 3, axial_kn: 12 * load, my_knm: 1 }));
      expectSearchIsExhaustive(await pose(beamKind, { ...cells, spans_m: 3.5, uls_kn_m: load }));
    }),
    { numRuns: 10 },
  ));
