import { describe, expect, it } from 'vitest';
import { checked, exclusionOf, FUD, near, poseJoint, ROWS } from '../joints/support.ts';
import { expectSame } from './support.ts';

const BOLT = { fastener: 'bolt', profile: '1xM12', t_mm: 2, support_t_mm: 2, shear_kn: 1, ductility: 'elsewhere' };

describe('bolts', () => {
  it.each([
    [6, 1, 7],
    [8, 1.25, 9],
    [10, 1.5, 11],
    [12, 1.75, 13],
    [14, 2, 15],
    [16, 2, 18],
    [20, 2.5, 22],
    [24, 3, 26],
  ])('M%d has the stress area of a metric thread of pitch %d, and a hole of %d mm', async (d, pitch, hole) => {
    const { fastener_shear, outputs } = await checked({ ...BOLT, profile: `1xM${d}`, bolt_class: '8.8' });
    // The mean of the pitch and minor diameters. Tables round the area to three figures.
    const area = (Math.PI / 4) * (d - ((13 * Math.sqrt(3)) / 24) * pitch) ** 2;
    expect(Math.abs((1.25 * fastener_shear.resistance) / (480 * area) - 1)).toBeLessThan(0.005);
    expect(outputs.hole).toBe(hole);
  });

  it.each([
    [14, 115, 0.85],
    [16, 157, 1],
  ])('M%d of %d mm² keeps %d of its shear in a clearance of 2 mm', async (d, area, share) => {
    const { fastener_shear } = await checked({ ...BOLT, profile: `1xM${d}`, bolt_class: '8.8', hole_clearance_mm: 2 });
    expectSame(fastener_shear.resistance, (share * 480 * area) / 1.25);
  });

  it.each([
    ['the end distance', { e1_mm: 26 }, (26 / 39) * 390],
    ['the plate', { support_grade: 'S235' }, 360],
    ['the bolt', { grade: 'S355', support_grade: 'S355', bolt_class: '4.6' }, 400],
  ])('bear on a thick support as far as %s lets them, by EN 1993-1-8 Table 3.4', async (_, cells, strength) => {
    const row = { ...BOLT, profile: '2xM12', t_mm: 2.9, support_t_mm: 3, e1_mm: 60, p1_mm: 60, ...cells };
    expectSame((await checked(row)).bearing.resistance, (2.5 * strength * 12 * 3) / 1.25);
  });

  it.each([
    [52, 100, 52],
    [100, 26, 52],
  ])('at a pitch of %d mm and %d mm from the edges have u = %d mm in the net section', async (p2_mm, e2_mm, u) => {
    const width_mm = p2_mm + 2 * e2_mm;
    const { net_section } = await checked({ ...BOLT, profile: '2xM12', fasteners_across: 2, p2_mm, width_mm });
    expectSame(net_section.resistance, (1 + 3 * (13 / u - 0.3)) * (width_mm - 26) * 2 * FUD);
  });
});

describe("typical strengths, from Tables 7.6 and 7.7 of Semko's guide", () => {
  it.each([
    ['rivet', 'steel', { 4: 1600, 4.8: 2400, 5: 2600, 6.4: 4400 }],
    ['rivet', 'stainless', { 4: 2800, 4.8: 4200, 5: 4600 }],
    ['rivet', 'monel', { 4: 2400, 4.8: 3500, 6.4: 6200 }],
    ['rivet', 'aluminium', { 4: 800, 4.8: 1100, 6.4: 2000 }],
    ['screw', 'steel', { 4.8: 5200, 5.5: 7200, 6.3: 9800, 8: 16300 }],
    ['screw', 'stainless', { 4.8: 4600, 5.5: 6500, 6.3: 8500, 8: 14300 }],
  ])('of a %s of %s', async (type, typical_strength, strengths) => {
    for (const [d, strength] of Object.entries(strengths)) {
      const { fastener_shear } = await checked({
        ...ROWS[type],
        typical_strength,
        profile: `1x${d}`,
        ductility: 'elsewhere',
      });
      expectSame(fastener_shear.resistance, strength / 1.25);
    }
  });
});

describe('ranges of validity', () => {
  const pin = { ...ROWS.pin, tested_shear_kn: 30 };
  const arc = { ...ROWS.arc_spot, ductility: 'elsewhere' };
  const spot = { ...ROWS.spot_resistance, t_mm: 0.64, support_t_mm: 0.64, profile: '4x3' };

  it.each([
    [{ ...pin, profile: '4x6', support_t_mm: 10 }, { profile: '4x6.1' }, /3.7 to 6/],
    [{ ...pin, profile: '4x3.7', support_t_mm: 4 }, { profile: '4x3.8' }, /at least 6 mm/],
    [{ ...pin, profile: '4x4.5', support_t_mm: 6 }, { profile: '4x4.6' }, /at least 8 mm/],
    [{ ...pin, profile: '4x5.2', support_t_mm: 8 }, { profile: '4x5.3' }, /at least 10 mm/],
    [{ ...BOLT, profile: '1xM10', hole_clearance_mm: 1 }, { hole_clearance_mm: 1.05 }, /clearance/],
    [{ ...BOLT, transverse_kn: 1, e2_mm: 19.5 }, { e2_mm: 19.4 }, /e2 is/],
    [{ ...BOLT, t_mm: 3, e1_mm: 15.6 }, { e1_mm: 15.5 }, /e1 is/],
    // The weld's shear, 0.625 fuw on 10.9 mm, sets emin = 51.3 mm.
    [{ ...arc, t_mm: 3, profile: '1x22', e1_mm: 51.4 }, { e1_mm: 51.2 }, /e1 is/],
    // Here emin is 33.0 mm, less than 1.5 dw.
    [{ ...arc, t_mm: 4, profile: '1x23', e1_mm: 34.5 }, { e1_mm: 34.4 }, /e1 is/],
    // The weld is weaker than 1.25 times the bearing, so the end must tear first: 1.25 · 1.4 t e1 ≤ π ds² / 4.
    [{ ...spot, e1_mm: 6.3 }, { e1_mm: 6.4 }, /ductile/],
  ])('%#: allow %o but not %o', async (row, outside, reason) => {
    expect(await exclusionOf(row)).toBeUndefined();
    expect(await exclusionOf({ ...row, ...outside })).toMatch(reason);
  });

  it('end at fu = 550 MPa', async () => {
    expect(await exclusionOf({ ...BOLT, grade: 'S500MC' })).toBeUndefined();
    await expect(async () => poseJoint({ ...BOLT, grade: 'S550MC' })).rejects.toThrow(/up to 550/);
  });
});

describe('parts of different steels', () => {
  it('a slightly thicker support of weaker steel limits the bearing', async () => {
    const pin = { fastener: 'pin', profile: '1x3.7', t_mm: 4, support_t_mm: 5, shear_kn: 1, tested_shear_kn: 50 };
    const { bearing } = await checked({ ...pin, grade: 'S350GD', support_grade: 'S220GD' });
    expectSame(bearing.resistance, (3.2 * 300 * 3.7 * 5) / 1.25);
  });

  it.each([
    [{ t_mm: 1, support_t_mm: 2, grade: 'S220GD', support_grade: 'S350GD' }],
    [{ t_mm: 2, support_t_mm: 1, grade: 'S350GD', support_grade: 'S220GD' }],
  ])('a spot weld takes the thin sheet of weak steel, on either side: %o', async (parts) => {
    const { bearing, weld_shear } = await checked({ ...ROWS.spot_resistance, ...parts, profile: '1x5' });
    expectSame(bearing.resistance, (2.7 * 5 * 300) / 1.25);
    expectSame(weld_shear.resistance, ((Math.PI / 4) * 25 * 300) / 1.25);
  });
});

describe('a part as a strip', () => {
  it('loses a hole 0.1 mm wider than its rivet', async () => {
    const { net_section } = await checked({ ...ROWS.rivet, profile: '1x4', width_mm: 20, ductility: 'elsewhere' });
    expectSame(net_section.resistance, (20 - 4.1) * 0.8 * FUD);
  });

  it('has the von Mises stress of its tension and its greatest shear', async () => {
    const { gross_section } = await checked({ ...BOLT, width_mm: 80, shear_kn: 4, transverse_kn: 2 });
    expectSame(gross_section.utilisation, Math.sqrt((4000 / 160) ** 2 + 3 * ((1.5 * 2000) / 160) ** 2) / 320);
  });

  it.each([
    // 60 kN on 2 mm at fyb = 140 MPa, with no holes.
    [
      'gross',
      { ...ROWS.spot_resistance, t_mm: 2, profile: '12xspot', fasteners_across: 1, shear_kn: 60, grade: 'DX51D' },
      215,
    ],
    // 10 kN on 1 mm at 312 MPa, and a hole of 4.8 mm.
    ['net', { ...ROWS.screw, profile: '6x4.8', fasteners_across: 1, shear_kn: 10 }, 37],
  ])('of no given width needs the width of its %s section', async (_, row, width) => {
    expect((await checked({ ...row, ductility: 'elsewhere' })).outputs.leastWidth).toBe(width);
  });

  it('is bent by a bolt off its middle', async () => {
    const { gross_section } = await checked({ ...BOLT, width_mm: 100, e2_mm: 20 });
    expectSame(gross_section.utilisation, (1000 / 200 + (1000 * 30) / ((2 * 100 ** 2) / 6)) / 320);
  });
});

describe('the resistance that a result reports is the force at which the joint is just full', () => {
  const screw = { ...ROWS.screw, profile: '2x4.8', ductility: 'elsewhere' };
  const pulled = { ...screw, shear_kn: undefined, tension_kn: 1, washer_mm: 16 };
  const tested = { typical_strength: undefined };

  it.each([
    ['fastener_shear', { ...screw, ...tested, tested_shear_kn: 1 }],
    ['end_tearing', { ...ROWS.spot_resistance, t_mm: 0.64, support_t_mm: 0.64, profile: '2x4', e1_mm: 8 }],
    ['gross_section', { ...ROWS.spot_resistance, profile: '8x5', fasteners_across: 1, width_mm: 30, grade: 'DX51D' }],
    ['net_section', { ...BOLT, profile: '4xM12', fasteners_across: 1, width_mm: 60, e2_mm: 20 }],
    ['fillet_weld', { ...ROWS.fillet, profile: '2x20' }],
    ['gross_section', { ...ROWS.fillet, profile: '2x80', grade: 'DX51D' }],
    ['pull_out', { ...pulled, support_t_mm: 1 }],
    ['fastener_tension', { ...pulled, ...tested, tested_tension_kn: 1 }],
  ])('%#: by %s', async (mode, row) => {
    const joint = await checked(row);
    const [force, resistance] = row.tension_kn
      ? [row.tension_kn, joint.outputs.tensionResistance]
      : [row.shear_kn, joint.outputs.shearResistance];
    expect(joint[mode].utilisation).toBe(Math.max(...joint.checks.map(({ utilisation }) => utilisation)));
    expect((1000 * force) / resistance).toEqual(near(joint[mode].utilisation));
  });
});

describe('under a force across the parts as well', () => {
  it('a short end distance still counts', async () => {
    const { bearing } = await checked({ ...BOLT, transverse_kn: 1, e1_mm: 18, e2_mm: 40 });
    expectSame(bearing.resistance, 2.5 * (18 / 36) * 12 * 2 * FUD);
  });

  it('a long joint is still long, EN 1993-1-8 3.8', async () => {
    const row = { ...BOLT, profile: '2xM12', fasteners_across: 1, p1_mm: 420, transverse_kn: 1, bolt_class: '8.8' };
    expectSame((await checked(row)).fastener_shear.resistance, ((1 - (35 - 15) / 200) * 480 * 84.3) / 1.25);
  });
});
