import { bendingResistance } from '../../engine/steel/candidate/moment-resistances.ts';
import type { Side } from '../../engine/steel/en1993/5-effective-section/effective.ts';
import type { BendingConditions } from '../../engine/steel/en1993/6.1-resistance/bending.ts';
import { compressedSectionOf, compressionResistance } from '../../engine/steel/en1993/6.1-resistance/compression.ts';
import { shearResistance } from '../../engine/steel/en1993/6.1-resistance/shear.ts';
import { tensionResistance } from '../../engine/steel/en1993/6.1-resistance/tension.ts';
import { webOf } from '../../engine/steel/en1993/6.1-resistance/web.ts';
import type { SteelSection } from '../../engine/steel/en1993/steel-section.ts';

export interface Quantity {
  readonly meaning: string;
  readonly unit: string;
  /** In that unit; null where the shape has no such property. */
  of(section: SteelSection, gammaM0: number): number | null;
}

type Measure = (section: SteelSection, gammaM0: number) => number;

const quantity = (meaning: string, unit: string, of: Quantity['of']): Quantity => ({ meaning, unit, of });

const notOfSheets = (meaning: string, unit: string, of: Measure): Quantity =>
  quantity(meaning, unit, (section, gammaM0) => (section.model.sheet ? null : of(section, gammaM0)));

const ofSide = (side: Side): typeof notOfSheets => (side === 'top' || side === 'bottom' ? quantity : notOfSheets);

const secondMoment = (side: Side): Quantity =>
  ofSide(side)(`Second moment, ${side} side compressed`, 'mm4', (section) => section.bending(side).I);

const modulus = (side: Side): Quantity =>
  ofSide(side)(`Modulus, ${side} side compressed`, 'mm3', (section) => section.bending(side).W);

const moment = (side: Side, conditions: BendingConditions): Quantity =>
  ofSide(side)(
    `Moment, ${side} side compressed${conditions === 'stable' ? ', with the plastic reserves' : ''}`,
    'kNm',
    (section, gammaM0) => bendingResistance(section, side, conditions, gammaM0).McRd / 1e6,
  );

const shear = (stiffened: boolean): Quantity =>
  quantity(
    `Shear, web ${stiffened ? '' : 'not '}stiffened at the support`,
    'kN',
    (section, gammaM0) => shearResistance(webOf(section), stiffened, gammaM0).VbRd / 1e3,
  );

const size = (meaning: string, key: 'h' | 'b1' | 'b2' | 'c1' | 'c2' | 'd' | 't' | 'r'): Quantity =>
  quantity(meaning, 'mm', ({ profile }) => profile[key] || (key === 'r' ? 0 : null));

export const DIMENSIONS = {
  h_mm: size('Depth', 'h'),
  b1_mm: size("Top flange, or a hat's crown", 'b1'),
  b2_mm: size('Bottom flange, or each brim', 'b2'),
  c1_mm: size('Top lip', 'c1'),
  c2_mm: size('Bottom lip', 'c2'),
  d_mm: size('Return lip', 'd'),
  r_mm: size('Inner radius', 'r'),
  t_mm: size('Nominal thickness', 't'),
  t_core_mm: quantity('Core thickness', 'mm', ({ t }) => t),
  mass_kg_m: quantity('Mass', 'kg/m', ({ mass }) => mass),
  fyb_n_mm2: quantity('Basic yield strength', 'N/mm2', ({ steel }) => steel.fyb),
  fu_n_mm2: quantity('Tensile strength', 'N/mm2', ({ steel }) => steel.fu),
  fya_n_mm2: quantity('Average yield strength', 'N/mm2', ({ fya }) => fya),
};

export const GROSS = {
  area_mm2: quantity('Area', 'mm2', ({ gross }) => gross.A),
  centroid_y_mm: notOfSheets('Centroid, from the web or the axis of symmetry', 'mm', ({ gross }) => gross.centroid[0]),
  centroid_z_mm: quantity("Centroid, above the bottom flange's centre line", 'mm', ({ gross }) => gross.centroid[1]),
  iy_mm4: quantity('Second moment about y, the axis along the flanges', 'mm4', ({ gross }) => gross.Iy),
  iz_mm4: notOfSheets('Second moment about z', 'mm4', ({ gross }) => gross.Iz),
  iyz_mm4: notOfSheets('Product moment', 'mm4', ({ gross }) => gross.Iyz),
  principal_angle_deg: notOfSheets(
    'From y to the principal axis u',
    'deg',
    ({ gross }) => (gross.principal.angle * 180) / Math.PI,
  ),
  iu_mm4: notOfSheets('Second moment about u', 'mm4', ({ gross }) => gross.principal.Iy),
  iv_mm4: notOfSheets('Second moment about v', 'mm4', ({ gross }) => gross.principal.Iz),
  wel_y_mm3: quantity('Elastic modulus about y', 'mm3', ({ gross }) => gross.WelY),
  wel_z_mm3: notOfSheets('Elastic modulus about z', 'mm3', ({ gross }) => gross.WelZ),
  wpl_y_mm3: quantity('Plastic modulus about y', 'mm3', ({ gross }) => gross.WplY),
  wpl_z_mm3: notOfSheets('Plastic modulus about z', 'mm3', ({ gross }) => gross.WplZ),
  it_mm4: notOfSheets('Torsion constant', 'mm4', ({ gross }) => gross.It),
  iw_mm6: notOfSheets('Warping constant', 'mm6', ({ gross }) => gross.Iw),
  shear_centre_y_mm: notOfSheets('Shear centre, to the right of the centroid', 'mm', ({ gross }) => gross.ys),
  shear_centre_z_mm: notOfSheets('Shear centre, above the centroid', 'mm', ({ gross }) => gross.zs),
};

export const EFFECTIVE = {
  area_eff_mm2: quantity('Area in compression', 'mm2', (section) => compressedSectionOf(section).Aeff),
  shift_y_mm: notOfSheets('Shift of its centroid to the right', 'mm', ({ compression }) => compression.shift[0]),
  shift_z_mm: quantity('Shift of its centroid upward', 'mm', ({ compression }) => compression.shift[1]),
  ieff_top_mm4: secondMoment('top'),
  weff_top_mm3: modulus('top'),
  ieff_bottom_mm4: secondMoment('bottom'),
  weff_bottom_mm3: modulus('bottom'),
  ieff_left_mm4: secondMoment('left'),
  weff_left_mm3: modulus('left'),
  ieff_right_mm4: secondMoment('right'),
  weff_right_mm3: modulus('right'),
};

export const RESISTANCES = {
  nt_rd_kn: quantity(
    'Tension, without holes',
    'kN',
    ({ gross, fya }, gammaM0) => tensionResistance(gross.A, fya, gammaM0).NtRd / 1e3,
  ),
  nc_rd_kn: quantity(
    'Compression',
    'kN',
    (section, gammaM0) => compressionResistance(compressedSectionOf(section), gammaM0).NcRd / 1e3,
  ),
  mc_rd_top_knm: moment('top', 'combined'),
  mc_rd_bottom_knm: moment('bottom', 'combined'),
  mc_rd_left_knm: moment('left', 'combined'),
  mc_rd_right_knm: moment('right', 'combined'),
  mc_rd_top_restrained_knm: moment('top', 'stable'),
  mc_rd_bottom_restrained_knm: moment('bottom', 'stable'),
  vb_rd_kn: shear(false),
  vb_rd_stiffened_kn: shear(true),
};
