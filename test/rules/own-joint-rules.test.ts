import { describe, expect, it } from 'vitest';
import { ownRuleOn, OWN_RULE } from '../../engine/own-rule.ts';
import { exclusionOf, poseJoint, ROWS } from '../joints/support.ts';
import { workingOf } from './support.ts';

const worked = async (cells) => workingOf(await poseJoint(cells));
const cited = (clause, isOwn) => (isOwn ? ownRuleOn(`EN 1993-1-3 ${clause}`) : `EN 1993-1-3 ${clause}`);

function expectClause({ check, step }, name, clause) {
  expect(check[name].clause, name).toBe(clause);
  expect(step('u', name).clause, `working of ${name}`).toBe(clause);
}

const IN_PLANE = [
  ['a force along the parts', {}, false],
  ['a force across them', { transverse_kn: 2 }, true],
  ['a moment', { moment_knm: 0.1 }, true],
];

describe('fillet welds', () => {
  it.each(IN_PLANE)('name the interaction as ours only where there is one: %s', async (_, forces, isOwn) => {
    const joint = await worked({ ...ROWS.fillet, profile: '2x60', ...forces });
    expectClause(joint, 'fillet_weld', cited('8.5.2', isOwn));
  });
});

describe("a strip's equivalent force", () => {
  const BOLTED = { ...ROWS.bolt, profile: '4xM12', width_mm: 120, fasteners_across: 2, p2_mm: 50 };

  it.each([...IN_PLANE, ['fasteners off the middle', { e2_mm: 25 }, true]])(
    'is ours unless it is the axial force: %s',
    async (_, cells, isOwn) => {
      const joint = await worked({ ...BOLTED, ...cells });
      expectClause(joint, 'net_section', cited('Table 8.4', isOwn));
      expectClause(joint, 'gross_section', cited('6.1.2', isOwn));
      for (const name of ['net_section', 'gross_section']) {
        expect(joint.step('N_Ed', name).clause).toBe(isOwn ? OWN_RULE : undefined);
      }
    },
  );

  it.each(IN_PLANE)('is named likewise in a welded strip: %s', async (_, forces, isOwn) => {
    const joint = await worked({ ...ROWS.fillet, profile: '2x60', ...forces });
    expectClause(joint, 'net_section', cited('6.1.2', isOwn));
    expectClause(joint, 'gross_section', cited('6.1.2', isOwn));
  });

  it('is not ours for fasteners that rounding alone puts off the middle', async () => {
    const joint = await worked({ ...BOLTED, width_mm: 120.4, p2_mm: 50.3, e2_mm: 35.05 });
    expectClause(joint, 'gross_section', cited('6.1.2', false));
  });
});

describe("a pin's least support", () => {
  it.each([
    [5.2, 7, 'a pin of 5.2 mm needs a support of at least 8 mm'],
    [5.3, 9, 'a pin of 5.3 mm needs a support of at least 10 mm (own rule of lightspan)'],
    [6, 10, undefined],
    [6.5, 9, 'the formulas hold for a pin of 3.7 to 6 mm'],
  ])('is ours beyond the steps of Table 8.3: %d mm in %d mm', async (d, support, reason) => {
    const cells = { ...ROWS.pin, profile: `4x${d}`, support_t_mm: support, tested_shear_kn: 30 };
    expect(await exclusionOf(cells)).toBe(reason);
  });
});

describe('shear with tension', () => {
  const strong = { tested_shear_kn: 30, tested_tension_kn: 30 };
  const SCREWED = { fastener: 'screw', profile: '4x5.5', t_mm: 1, support_t_mm: 2, shear_kn: 4, tension_kn: 2 };

  it.each([
    ['the sheets govern both terms', {}, 'pull_out', 'bearing', false],
    ['the net section governs', { width_mm: 20, fasteners_across: 1 }, 'pull_out', 'net_section', false],
    ['the fastener governs in shear', { tested_shear_kn: 1.5 }, 'pull_out', 'fastener_shear', true],
    ['the fastener governs in tension', { tested_tension_kn: 1 }, 'fastener_tension', 'bearing', true],
    ['a bent strip governs', { width_mm: 20, fasteners_across: 1, e2_mm: 9 }, 'pull_out', 'net_section', true],
  ])('is (8.2) only with its own terms: %s', async (_, cells, inTension, inShear, isOwn) => {
    const joint = await worked({ ...SCREWED, ...strong, washer_mm: 14, ductility: 'elsewhere', ...cells });
    expect(joint.step('u_t').meaning).toContain(inTension);
    expect(joint.step('u_v').meaning).toContain(inShear);
    expectClause(joint, 'shear_tension', cited('8.3(8)', isOwn));
  });
});

describe.each(IN_PLANE.slice(1))('the least distances across welds under %s', (_, forces) => {
  const ARC = { ...ROWS.arc_spot, profile: '4x25', ductility: 'elsewhere', ...forces };

  it('are ours where two diameters exceed the pitch along the force', async () => {
    const { step, value } = await worked({ ...ARC, t_mm: 4, electrode_fu_mpa: 420 });
    expect(value('p_1,min')).toBeLessThan(50);
    expect(step('p_2,min')).toMatchObject({ value: 50, clause: OWN_RULE });
  });

  it("are the standard's where its distance along the force is more", async () => {
    const arc = await worked(ARC);
    expect(arc.step('p_2,min')).toMatchObject({ value: arc.value('p_1,min'), clause: cited('8.5.3', false) });
    const spot = await worked({ ...ROWS.spot_fusion, profile: '4xspot', ...forces });
    expect(spot.step('e_2,min')).toMatchObject({ value: spot.value('e_1,min'), clause: cited('Table 8.5', false) });
  });
});
