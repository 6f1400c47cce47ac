import { describe, expect, it } from 'vitest';
import { size } from '../../index.ts';

const resultOf = async (row) => (await size([row])).results[0];

const purlin = { spans_m: 6, uls_kn_m: -2, sls_kn_m: -1, restraint: 'sheeting', bearing_mm: 'cleat' };
const joist = { spans_m: 4, spacing_m: 0.6, dead_kn_m2: 0.5, restraint: 'full' };
const screw = { kind: 'joint', fastener: 'screw', t_mm: 0.7, support_t_mm: 1.5, diameter_mm: 5.5, washer_mm: 16 };
const pulled = { ...screw, tension_kn: 1, tested_tension_kn: 8, ductility: 'elsewhere' };
const deck = {
  kind: 'ribbed_deck',
  spans_m: 5,
  rib_count: 3,
  spacing_m: 1,
  b_mm: 250,
  h_mm: 250,
  slab_mm: 50,
  rib_loads_kn_m: 5,
};
const tie = { kind: 'member', length_m: 3, axial_kn: -50, holes: 1 };
const trench = { kind: 'trench', depth_m: 12, phi_deg: 30, soil_kn_m3: 18, buoyant_kn_m3: 10 };

describe('a value in the wrong unit', () => {
  it.each([
    ['cd_knm_m', purlin, 0.426, 426],
    ['cd_knm_m', purlin, 0.12, 120],
    ['sheet_shear_kn', purlin, 900, 900_000],
    ['tested_pull_out_kn', pulled, 0.45, 450],
    ['tested_shear_kn', { ...screw, washer_mm: undefined, shear_kn: 2, ductility: 'elsewhere' }, 4.2, 420],
    ['rib_resistance_knm', deck, 40, 40_000],
  ])('is refused where nothing real has it: %s', async (column, row, meant, typed) => {
    expect((await resultOf({ ...row, [column]: meant })).status).not.toBe('invalid');
    expect(await resultOf({ ...row, [column]: typed })).toMatchObject({
      status: 'invalid',
      message: expect.stringMatching(new RegExp(`^${column}: `)),
    });
  });

  it.each([
    ['snow_kn_m2', joist, 0.8, 0.0008],
    ['snow_kn_m', joist, 1.2, 0.0012],
    ['deflection_limit', joist, 160, 25],
    ['slope_deg', joist, 20, 0.35],
    ['eccentricity_mm', { ...joist, restraint: 'none' }, -30, -0.03],
    ['fastener_spacing_mm', { ...joist, shapes: '2C', bearing_mm: 'cleat' }, 400, 40],
    ['hole_diameter_mm', tie, 14, 1.4],
    ['water_depth_m', trench, 2.5, 250],
    ['layers_m', { ...trench, water_depth_m: 3 }, '3 10', '300 400'],
  ])('is named where it is only unlikely: %s', async (column, row, meant, typed) => {
    expect((await resultOf({ ...row, [column]: meant })).message).not.toContain('unusually');
    expect((await resultOf({ ...row, [column]: typed })).message).toMatch(
      new RegExp(`${column} of \\S+ .*is unusually`),
    );
  });
});

describe('a weakening given in words', () => {
  const notched = (...cells) => size(cells.map((Notched) => ({ ...joist, Notched })));

  it('is refused, however late it comes', async () => {
    await expect(notched('no', 'yes')).rejects.toThrow(/Notched.*weakening/);
    await expect(notched(...new Array(3000).fill('no'), 'Yes')).rejects.toThrow(/Notched.*weakening/);
  });

  it('is accepted where no row has it', async () => expect((await notched('no', '')).results).toHaveLength(2));
});

it.each(['Ltor', 'KyLy', 'Lunbr'])('the buckling length %s is refused', async (title) => {
  await expect(size([{ kind: 'member', length_m: 3, axial_kn: 5, [title]: 6 }])).rejects.toThrow('lcr_');
});
