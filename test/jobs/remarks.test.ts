import { describe, expect, it } from 'vitest';
import { explain, size } from '../../index.ts';

const resultOf = async (row, options = undefined) => (await size([row], options)).results[0];
const messageOf = async (row, options = undefined) => (await resultOf(row, options)).message;

describe('tension', () => {
  const chord = { kind: 'member', length_m: 3 };
  it.each([
    [{ ...chord, axial_kn: -60 }],
    [{ ...chord, axial_kn: -60, lcr_z_m: 1.5 }],
    [{ ...chord, axial_kn: -6000 }],
    [{ spans_m: 4, uls_kn_m: 1, axial_kn: -10 }],
  ])('is always named: %j', async (row) => expect(await messageOf(row)).toMatch(/checked as a tie.*positive/));

  it('is not named for a strut', async () => expect(await messageOf({ ...chord, axial_kn: 60 })).toBe(''));
});

describe('the default spring', () => {
  const purlin = { profile: 'Z200x68/60x2.0', spans_m: 6, restraint: 'sheeting', bearing_mm: 'cleat', sls_kn_m: 0.1 };

  it.each([-0.2, -0.5, -0.8, -1.1])(
    'is named under %d kN/m just where no spring at all would fail',
    async (uls_kn_m) => {
      const [usual, springless] = await Promise.all(
        [undefined, 0].map((cd_knm_m) => resultOf({ ...purlin, uls_kn_m, cd_knm_m })),
      );
      expect(usual.status).toBe('ok');
      expect(/default spring.*cd_knm_m/.test(usual.message)).toBe(springless.status === 'fails');
    },
  );

  it.each([
    ['no data', {}, true],
    ['a given spring of the same size', { cd_knm_m: 0.2 }, false],
    ['the short rule', { sheet_fasteners_per_m: 3 }, false],
    ['the short rule on too narrow a flange', { sheet_fasteners_per_m: 3, profile: 'C250x48x2.5' }, true],
    ['gravity on one span', { uls_kn_m: 1 }, false],
  ])('with %s', async (_, cells, isNamed) => {
    const { status, message } = await resultOf({ ...purlin, uls_kn_m: -0.8, ...cells });
    expect([status, message.includes('cd_knm_m')]).toEqual(['ok', isNamed]);
  });
});

describe('the load down a slope', () => {
  const rail = {
    profile: 'C200x60x2.0',
    spans_m: 4,
    spacing_m: 1.5,
    wind_up_kn_m2: 0.3,
    slope_deg: 90,
    bearing_mm: 'cleat',
  };

  it.each(['sheeting', 'full'])('is given with what must carry it, under restraint %s', async (restraint) => {
    const { mass_kg_m, down_slope_kn_m, message } = await resultOf({ ...rail, restraint, dead_kn_m2: 20 });
    const expected = 1.35 * (20 * 1.5 + mass_kg_m * 9.81e-3);
    expect(down_slope_kn_m).toBeCloseTo(expected, 2);
    expect(message).toMatch(/sheeting, deck or hangers must carry a design load of 40\.5[78] kN\/m down the slope/);
  });

  it('is that of the heaviest combination, patterned and point loads included', async () => {
    const loads = {
      dead_kn_m: 0.2,
      imposed_kn_m: 0.5,
      snow_kn_m: 0.4,
      wind_down_kn_m: 0.3,
      point_loads: 'imposed:2@1',
    };
    const row = { ...rail, ...loads, spans_m: '2x4', slope_deg: 30, restraint: 'full' };
    const { mass_kg_m, down_slope_kn_m, message } = await resultOf(row);
    expect(down_slope_kn_m).toBeCloseTo(0.5 * (1.35 * (0.2 + mass_kg_m * 9.81e-3) + 1.5 * 0.4 + 0.7 * 1.5 * 0.5), 2);
    expect(message).toContain('point loads of up to 1.5 kN');
  });

  it('is that of both channels of a pair', async () => {
    const { down_slope_kn_m, message } = await resultOf({
      ...rail,
      restraint: 'full',
      dead_kn_m2: 20,
      profile: '2C200x60x2.0',
    });
    expect(down_slope_kn_m).toBeGreaterThan(1.35 * 30);
    expect(message).toContain('of 40.6');
  });

  it('hangs on the fixings of a wall sheet', async () => {
    const sheet = { kind: 'sheeting', spans_m: 1.5, slope_deg: 90, dead_kn_m2: 0.2, wind_up_kn_m2: 0.5 };
    expect(await messageOf(sheet)).toMatch(/fixings must carry a design load of 0\.3\d kN\/m2/);
  });

  it('is a result without a remark on a shallow roof, and neither where the beam carries it', async () => {
    const row = { ...rail, dead_kn_m2: 0.2, slope_deg: 6 };
    expect(await resultOf({ ...row, restraint: 'full' })).toMatchObject({ down_slope_kn_m: 0.05, message: '' });
    expect(await resultOf({ ...row, slope_deg: 30, braces: 2 })).toMatchObject({ down_slope_kn_m: null, message: '' });
  });
});

describe('a beam that does not pass', () => {
  const beam = { spans_m: 9, uls_kn_m: 3 };

  it.each([[{}], [{ profile: 'C200x60x2.0' }], [{ group: 'roof' }]])(
    'says that restraint defaults to none: %j',
    async (cells) => {
      expect(await messageOf({ ...beam, ...cells })).toContain('its default is none');
    },
  );

  it('says where its lap kept deeper profiles out', async () => {
    const lapped = { spans_m: '2x9', uls_kn_m: 9, restraint: 'full', bearing_mm: 'cleat', joint: 'lapped' };
    expect(await messageOf({ ...lapped, lap_m: 0.3 })).toMatch(/^nothing passes.*profiles up to 200 mm deep$/);
    expect(await messageOf({ ...lapped, lap_m: 0.9, uls_kn_m: 90 })).not.toContain('deep');
  });

  it('does not say so where the restraint is given', async () => {
    expect(await messageOf({ ...beam, restraint: 'none' })).not.toContain('default');
    expect(await messageOf(beam, { set: { restraint: 'none' } })).not.toContain('default');
  });
});

describe('a calculation sheet', () => {
  const sheetOf = async (row) => (await explain([{ id: 'A', ...row }], 'A'))[0].html;
  const textOf = (html) => html.replace(/<[^>]+>/g, ' ').replace(/\s+/g, ' ');

  it('names every column that is not used', async () => {
    const text = textOf(await sheetOf({ spans_m: 4, uls_kn_m: 1, level: 2, 'note: drawing': '<S-101>', grid: '' }));
    expect(text).toMatch(/Not used in the calculation: level = 2; note: drawing = &lt;S-101&gt;; grid/);
  });

  it('says when its checks are those of one channel', async () => {
    const pair = { profile: '2C200x60x2.0', spans_m: 4, uls_kn_m: 1 };
    expect(await sheetOf(pair)).toContain('those of one channel');
    expect(await sheetOf({ ...pair, fastener_spacing_mm: 200 })).not.toContain('those of one channel');
  });

  it('shows a timber bearing as needed, not as ok, unless its length is given', async () => {
    const row = { kind: 'glulam', spans_m: 12, uls_kn_m: 10, brace_spacing_m: 1.5 };
    const { profile, bearing_needed_mm } = await resultOf(row);
    const needed = Math.ceil(60000 / (Number.parseInt(profile.replace(/^\D+/, '')) * 3));
    expect(bearing_needed_mm).toBe(needed);
    const bearingLine = async (cells) =>
      textOf((await sheetOf(cells)).split('<tr>').find((line) => textOf(line).startsWith(' Bearing ')));
    expect(await bearingLine(row)).toMatch(new RegExp(`needs ${needed} mm $`));
    expect(await bearingLine({ ...row, bearing_mm: 400 })).toMatch(/ ok $/);
  });
});

describe('a rule of our own is not cited as the standard', () => {
  it.each([
    ['ltb_torsion', { profile: 'C200x60x2.0', spans_m: 3, uls_kn_m: 2, bearing_mm: 'cleat' }],
    ['ltb', { kind: 'member', profile: 'C200x60x2.0', length_m: 6, mz_knm: 1 }],
    ['buckling_bending', { kind: 'member', profile: 'C200x60x2.0', length_m: 6, mz_knm: 1, axial_kn: 2 }],
    ['bending_crippling', { profile: 'Z200x68/60x1.5', spans_m: '2x2', uls_kn_m: 3 }],
  ])('in %s', async (governing, row) => {
    expect(await resultOf(row)).toMatchObject({ governing, clause: expect.stringMatching(/^Own rule of lightspan/) });
  });

  it('but the standard is cited for its own', async () => {
    const beam = { kind: 'member', profile: 'C200x60x2.0', length_m: 6, my_knm: 1 };
    expect(await resultOf(beam)).toMatchObject({ governing: 'ltb', clause: 'EN 1993-1-3 6.2.4' });
  });
});
