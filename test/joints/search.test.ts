import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { lightestPassing } from '../../engine/search/search.ts';
import { jointKind } from '../../kinds/joint/kind.ts';
import { RowError } from '../../tabular/errors.ts';
import { expectSearchIsExhaustive } from '../support/search.ts';
import { expectSoundWorking } from '../support/working.ts';
import { checked, exclusionOf, IN_TENSION, poseJoint, ROWS, SPLICE } from './support.ts';

const types = Object.keys(ROWS);
const answerTo = async (cells) => lightestPassing(await poseJoint(cells), 1);

const anyRow = fc
  .record({
    type: fc.constantFrom(...types),
    shear: fc.integer({ min: 1, max: 60 }),
    width: fc.option(fc.integer({ min: 40, max: 240 }), { nil: undefined, freq: 3 }),
    moment: fc.constantFrom(0, 0, 0.1),
    pulled: fc.boolean(),
  })
  .map(({ type, shear, width, moment, pulled }) => ({
    ...ROWS[type],
    ...(pulled && IN_TENSION[type]),
    shear_kn: shear,
    moment_knm: moment,
    width_mm: width ?? ROWS[type].width_mm,
  }));

describe('the search', () => {
  it.each([
    // One M20 bears 31.2 kN; two M12 bear 37.4 and two M16 49.9.
    [ROWS.bolt, '2xM16'],
    [{ ...ROWS.bolt, diameter_mm: 12 }, '3xM12'],
    // An M8 of class 8.8 shears at 14.05 kN, short of 1.2 times its bearing of 12.48 kN.
    [{ ...ROWS.bolt, shear_kn: 5 }, '1xM10'],
    [{ ...ROWS.bolt, shear_kn: 5, ductility: 'elsewhere', min_fasteners: 2 }, '2xM6'],
    // A 3.7 mm pin bears 2.77 kN and a 4.5 mm pin 3.37.
    [ROWS.pin, '3x4.5'],
    [ROWS.spot_fusion, '4xspot'],
    // The full end fillet carries 26.2 kN; the shortest side fillets are 8 t = 12 mm; two of 50 mm carry 28.96 kN.
    [ROWS.fillet, '2x50'],
    [{ ...ROWS.fillet, shear_kn: 26 }, '1x80'],
    [{ ...ROWS.fillet, fillets: 'sides_and_end' }, '2x15+1x80'],
    // 8 t = 32 mm is more than the width; each fillet then carries 0.45 t b fu / gamma M2 = 14.04 kN.
    [{ ...ROWS.fillet, t_mm: 4, support_t_mm: 6, width_mm: 25 }, '2x35'],
  ])('answers %o with %s', async (row, name) => {
    expect((await answerTo(row)).candidate.name).toBe(name);
  });

  it('puts bolts in one line where a row of two would leave too little net section', async () => {
    // Two M12 across 80 mm leave 33.7 kN.
    expect((await checked({ ...ROWS.bolt, profile: '4xM12', width_mm: 80, shear_kn: 36 })).outputs.across).toBe(1);
  });

  it('equals trying every candidate', () =>
    fc.assert(
      fc.asyncProperty(anyRow, async (row) => void expectSearchIsExhaustive(await poseJoint(row))),
      { numRuns: 25 },
    ));

  it('never answers more force with an earlier candidate', () =>
    fc.assert(
      fc.asyncProperty(anyRow, fc.integer({ min: 1, max: 20 }), async (row, more) => {
        const places = [];
        for (const shear_kn of [row.shear_kn, row.shear_kn + more]) {
          const problem = await poseJoint({ ...row, shear_kn });
          const found = lightestPassing(problem, 1);
          places.push(found ? problem.candidates.indexOf(found.candidate) : Infinity);
        }
        expect(places[1]).toBeGreaterThanOrEqual(places[0]);
      }),
    ));

  it('reports a joint that gives the same checks when entered as built', () =>
    fc.assert(
      fc.asyncProperty(anyRow, async (row) => {
        const found = await answerTo(row);
        fc.pre(found !== undefined);
        const { across, e1, e2, p1, p2 } = found.assessment.outputs;
        const built = {
          profile: found.candidate.name,
          fasteners_across: across,
          e1_mm: e1,
          e2_mm: e2,
          p1_mm: p1,
          p2_mm: p2,
        };
        expect((await checked({ ...row, ...built })).checks).toEqual(found.assessment.checks);
      }),
    ));
});

describe('a pitch that is given', () => {
  const pair = { ...ROWS.bolt, profile: '2xM12', shear_kn: 20 };

  it.each([
    [{ p2_mm: 20 }, 'p2 is 20 mm and must be at least 39 mm'],
    [{ p1_mm: 20, width_mm: 300 }, 'p1 is 20 mm and must be at least 39 mm'],
    [{ p2_mm: 60, width_mm: 80 }, 'a row of 2 needs a width of 99 mm and has 80 mm'],
  ])('is not dodged by another layout: %j', async (cells, fault) => {
    expect(await exclusionOf({ ...pair, ...cells })).toBe(fault);
  });

  it('leaves a search its layouts', async () => {
    const { assessment } = await answerTo({ ...ROWS.bolt, diameter_mm: 12, shear_kn: 30, width_mm: 80, p2_mm: 60 });
    expect([assessment.outputs.across, assessment.caution]).toEqual([1, expect.stringContaining('p2_mm')]);
  });

  it('is the lever of a moment', async () => {
    expect((await checked({ ...pair, shear_kn: 0, moment_knm: 0.5, p2_mm: 100 })).bearing.demand).toBeCloseTo(5000);
  });

  it.each([
    [{ profile: '1xM12', p1_mm: 50 }, 'p1_mm is not used, as there is one row'],
    [{ p1_mm: 50, p2_mm: 50 }, 'p2_mm is not used, as a row has one fastener'],
    [{ profile: '3xM12', p1_mm: 50, p2_mm: 50 }, undefined],
  ])('is named where the joint cannot have it: %j', async (cells, caution) => {
    const problem = await poseJoint({ ...pair, ...cells });
    expect(problem.assess(problem.candidates[0]).caution).toBe(caution);
  });
});

describe('the sections of the parts', () => {
  const aside = { ...ROWS.bolt, profile: '3xM12', fasteners_across: 1, width_mm: 200, e2_mm: 20, shear_kn: 45 };

  it('are bent by fasteners that stand off their middle', async () => {
    // The force acts 80 mm off the middle: N / (b t) + 6 N e / (b^2 t) = 382.5 MPa.
    const { gross_section, net_section, outputs } = await checked(aside);
    expect(gross_section.utilisation).toBeCloseTo(382.5 / 320, 9);
    expect(net_section.resistance).toBeCloseTo(187 * 2 * 312, 6);
    expect(outputs.shearResistance).toBeCloseTo((187 * 2 * 312) / 3.4, 6);
    const problem = await poseJoint(aside);
    expectSoundWorking(problem, problem.candidates[0]);
  });

  it('need a width that a row without one is told', async () => {
    // Two holes of 13 mm, and 60 kN at 312 MPa on 2 mm: 26 + 96.2 mm. The layout itself takes only 80 mm.
    const row = { ...ROWS.bolt, profile: '4xM12', fasteners_across: 2, p2_mm: 40, shear_kn: 60 };
    const { leastWidth } = (await checked(row)).outputs;
    expect(leastWidth).toBe(123);
    expect((await checked({ ...row, width_mm: leastWidth })).net_section.utilisation).toBeLessThan(1);
    expect((await checked({ ...row, shear_kn: 10 })).outputs.leastWidth).toBe(80);
  });
});

describe('the working', () => {
  const variants = types.flatMap((type) => [
    ROWS[type],
    { ...ROWS[type], ...IN_TENSION[type], width_mm: 200, transverse_kn: 1, ...SPLICE },
  ]);

  it.each([
    ...variants,
    { ...ROWS.bolt, ...IN_TENSION.bolt, ...SPLICE, splice_buckling: 'out_of_plane' },
    { ...ROWS.bolt, support_t_mm: 6, hole_clearance_mm: 2, profile: '8xM12', fasteners_across: 1 },
    { ...ROWS.bolt, support_t_mm: 6, profile: '1xM20', shear_kn: 9 },
    { ...ROWS.bolt, support_t_mm: 1, width_mm: 300, tested_bearing_kn: '12@12' },
    { ...ROWS.screw, tension_kn: 1, tested_pull_through_kn: '3@5.5', tested_pull_out_kn: '4@5.5' },
    { ...ROWS.spot_fusion, diameter_mm: 5 },
    { ...ROWS.arc_spot, sheets: 2, weld_length_mm: 30 },
    { ...ROWS.fillet, profile: '2x120' },
  ])('is sound and drawn for %o', async (row) => {
    const problem = await poseJoint(row);
    const { candidate } = lightestPassing(problem, 1);
    const { figures } = expectSoundWorking(problem, candidate);
    expect(figures[0].shapes.some(({ material }) => material === 'fastener')).toBe(true);
    for (const { name } of problem.assess(candidate).checks) expect(jointKind.checks).toContain(name);
  });
});

describe('each column', () => {
  // prettier-ignore
  const changes = {
    t_mm: 0.9, support_t_mm: 0.6, grade: 'S280GD', support_grade: 'S220GD', coating_mm: 0.04, support_coating_mm: 0.1,
    width_mm: 70, support_width_mm: 300, sheets: 4, shear_kn: 13, transverse_kn: 2, moment_knm: 0.1, tension_kn: 3,
    splice_chi: 0.4, splice_buckling: 'out_of_plane', splice_w_over_a_mm: 20, splice_lcr_m: 2, splice_at_m: 0.5,
    diameter_mm: 8, min_fasteners: 9, fasteners_across: 5, e1_mm: 61, e2_mm: 31, p1_mm: 71, p2_mm: 43,
    ductility: 'elsewhere', bolt_class: '10.9', hole_clearance_mm: 0.5, washer_mm: 11, thread_pitch_mm: 2.5,
    tension_load: 'static', trough_position: 'quarter', typical_strength: 'aluminium', tested_shear_kn: '19@4.5',
    tested_tension_kn: '19@4.5', tested_bearing_kn: '2@4.8', tested_pull_through_kn: '1@4.8',
    tested_pull_out_kn: '9@4.8', electrode_fu_mpa: 420, weld_length_mm: 30, weld_washer: 'yes', fillets: 'end',
    gamma_m0: 1.1, gamma_m2: 1.33,
  };

  async function outcomeOf(row) {
    try {
      const problem = await poseJoint(row);
      const some = problem.candidates.slice(0, 40);
      return some.map((each) => problem.exclusion(each) ?? problem.assess(each));
    } catch (error) {
      if (error instanceof RowError) return 'refused';
      throw error;
    }
  }

  it('has a change to try', () => {
    expect([...Object.keys(changes), 'fastener', 'annex'].sort()).toEqual(Object.keys(jointKind.columns).sort());
  });

  // A support far stronger than the sheet decides nothing, and neither does a margin that is not used up.
  const withinMargin = ['support_grade', 'support_coating_mm', 'support_width_mm', 'sheets'];

  it.each(types)('moves the result for a %s or is refused', async (type) => {
    const inPairs = type === 'fillet' ? {} : { fasteners_across: 2, width_mm: type.startsWith('spot') ? 60 : 280 };
    for (const row of [ROWS[type], { ...ROWS[type], ...IN_TENSION[type], ...SPLICE, ...inPairs }]) {
      const before = await outcomeOf(row);
      expect(before).not.toBe('refused');
      for (const [column, value] of Object.entries(changes)) {
        if (!withinMargin.includes(column))
          expect(await outcomeOf({ ...row, [column]: value }), column).not.toEqual(before);
      }
    }
  });

  it.each(withinMargin)('%s moves the result where it decides', async (column) => {
    const row = { ...ROWS.bolt, support_t_mm: 1.5, width_mm: 120 };
    expect(await outcomeOf({ ...row, [column]: changes[column] })).not.toEqual(await outcomeOf(row));
  });
});
