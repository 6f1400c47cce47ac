import type { Worksheet } from '../worksheet.ts';
import type { Bars } from './bars.ts';
import {
  crackedTorsion,
  fittedSlip,
  linearisedTorsion,
  writeCrackedTorsion,
  type CrackedBlock,
  type CrackedTorsion,
  type FittedSlip,
} from './cracked-torsion.ts';
import { CONCRETE_TABLE, shearModulus, type Concrete } from './material.ts';
import { rectangleTorsion } from './saint-venant.ts';
import type { RcSection } from './section.ts';
import { crackedSection } from './service-stress.ts';

export interface Twisting {
  /** In service, above zero. */
  readonly torque: number;
  readonly leastStiffness?: number;
  /** Where absent, half of sr,max is taken, since closer cracks give less stiffness. */
  readonly crackSpacing?: number;
}

export interface TorsionAnalysis extends CrackedTorsion {
  readonly block: CrackedBlock;
  readonly slip: FittedSlip | undefined;
  readonly Wt: number;
  readonly crackingTorque: number;
  readonly linearisedKt: number;
}

/** The dowel method for a beam under the service `moment`, and the torque at which spiral cracks may form. */
export function analyseTorsion(
  section: RcSection,
  bars: Bars,
  moment: number,
  twisting: Twisting,
  srMax: number,
): TorsionAnalysis {
  const { b, h, concrete } = section;
  const { J, Wt } = rectangleTorsion(b, h);
  // Without creep, which would deepen the compression zone and lessen the slip.
  const { x } = crackedSection(section, bars, moment);
  const length = twisting.crackSpacing ?? srMax / 2;
  const block = { b, h, x, length, diameter: bars.diameter, E: concrete.Ecm, J, torque: twisting.torque };
  const slip = fittedSlip(block);
  const linearisedKt = linearisedTorsion(block, slip).kt;
  return { ...crackedTorsion(block, slip), block, slip, Wt, crackingTorque: Wt * concrete.fctk, linearisedKt };
}

export function writeTorsionalStiffness(sheet: Worksheet, torsion: TorsionAnalysis, twisting: Twisting): void {
  const { block } = torsion;
  sheet.given('T', block.torque, 'Nmm', 'Service torque');
  sheet.derived('G', shearModulus(block.E), 'N/mm2', '{E_cm} / 2.4');
  sheet.given('J', block.J, 'mm4', "Torsion constant, from Saint-Venant's series");
  const meaning = 'Spacing of the cracks';
  if (twisting.crackSpacing === undefined) sheet.derived('l', block.length, 'mm', '{s_r,max} / 2', meaning);
  else sheet.given('l', block.length, 'mm', meaning);
  writeCrackedTorsion(sheet, torsion, torsion.slip);
  sheet.given('k_t,lin', torsion.linearisedKt, '', 'With linear crushing, as published; for information');
}

export function writeTorsionCracking(sheet: Worksheet, torsion: TorsionAnalysis, concrete: Concrete): string {
  sheet.given('W_t', torsion.Wt, 'mm3', "Torsional modulus, from Saint-Venant's series");
  sheet.given('f_ctk', concrete.fctk, 'N/mm2', 'Tensile strength, 5 % fractile', CONCRETE_TABLE);
  sheet.derived('T_cr', torsion.crackingTorque, 'Nmm', '{W_t} * {f_ctk}', {
    meaning: 'Above it spiral cracks may form, which the dowel method does not cover',
  });
  return '{T} / {T_cr}';
}

export function writeLeastStiffness(sheet: Worksheet, least: number): string {
  sheet.given('GJ_min', least, 'Nmm2', 'Least stiffness asked for');
  return '{GJ_min} / {GJ_cr}';
}
