// EN 1993-1-3 6.1.6: the stresses of bending with torsion, at one point of a cross-section. biaxial.ts has the axes.
import type { Worksheet } from '../../../worksheet.ts';
import { inSense, type BiaxialSection, type BothSenses } from './biaxial.ts';

/** Stresses at one point of the gross section for a unit of each force. Tension is positive. */
export interface StressPoint {
  readonly perMu: number;
  readonly perMv: number;
  readonly perBimoment: number;
  readonly shearPerVu: number;
  readonly shearPerVv: number;
  readonly shearPerWarping: number;
}

export type BendingPoint = Pick<StressPoint, 'perMu' | 'perMv'>;

export interface TwistingSection extends BiaxialSection {
  readonly It: number;
  readonly Iw: number;
  /** t / It. */
  readonly shearPerStVenant: number;
  readonly fya: number;
}

/** Of the axial force: its uniform stress, tension positive, and the greatest from the shift of the centroid. */
export interface AxialStress {
  readonly uniform: number;
  readonly shift: number;
}

/** The forces on one section. */
export interface Forces {
  Mu: number;
  Mv: number;
  Vu: number;
  Vv: number;
  bimoment: number;
  warpingTorque: number;
  stVenantTorque: number;
}

export type DirectForces = Pick<Forces, 'Mu' | 'Mv' | 'bimoment'>;

/** The factors of (6.12a) that all points of one cross-section share. */
export interface DirectTerms {
  readonly uniform: number;
  readonly Mu: number;
  readonly Mv: number;
  readonly bimoment: number;
  readonly shift: number;
}

/** The moments act on the effective section, so they are raised to those that give the gross one its stresses. */
export function directTerms(
  { Mu, Mv, bimoment }: DirectForces,
  section: TwistingSection,
  axial: AxialStress,
): DirectTerms {
  const major = inSense(section.major, Mu);
  const minor = inSense(section.minor, Mv);
  const uniform = axial.uniform + Math.abs(Mu) * major.drift + Math.abs(Mv) * minor.drift;
  return { uniform, Mu: Mu * major.amplifier, Mv: Mv * minor.amplifier, bimoment, shift: axial.shift };
}

/** At one point, from one of the two moments. */
export function bendingStress(senses: BothSenses, moment: number, perMoment: number): number {
  const { amplifier, drift } = inSense(senses, moment);
  return moment * amplifier * perMoment + Math.abs(moment) * drift;
}

/** EN 1993-1-3 (6.12a). */
export function directStress(point: StressPoint, { uniform, Mu, Mv, bimoment, shift }: DirectTerms): number {
  return Math.abs(uniform + Mu * point.perMu + Mv * point.perMv + bimoment * point.perBimoment) + shift;
}

/** The terms of (6.12a), after the line of `B_Ed`. */
export function writeDirectStresses(
  sheet: Worksheet,
  section: TwistingSection,
  point: StressPoint,
  { Mu, Mv, bimoment }: DirectForces,
  axial: AxialStress,
): void {
  sheet.given('ω', point.perBimoment * section.Iw, 'mm2', 'Sectorial coordinate of the governing point');
  const meaning = 'There from major-axis bending of the effective section, tension positive';
  sheet.given('σ_Mu', bendingStress(section.major, Mu, point.perMu), 'N/mm2', meaning);
  sheet.given('σ_Mv', bendingStress(section.minor, Mv, point.perMv), 'N/mm2', 'From minor-axis bending');
  sheet.derived('σ_w', bimoment * point.perBimoment, 'N/mm2', '{B_Ed} * {ω} / {I_w}', 'From warping');
  if (axial.uniform === 0) return;
  sheet.given('σ_N', axial.uniform, 'N/mm2', 'From the axial force');
  sheet.given('σ_ΔM', axial.shift, 'N/mm2', 'From the shift of the centroid');
}

/** (6.12b). St Venant shear runs both ways across the thickness, so it adds on one face. */
export function shearStress(point: StressPoint, forces: Forces, section: TwistingSection): number {
  const flow =
    forces.Vu * point.shearPerVu + forces.Vv * point.shearPerVv + forces.warpingTorque * point.shearPerWarping;
  return Math.abs(flow) + Math.abs(forces.stVenantTorque) * section.shearPerStVenant;
}

function writeShearStress(sheet: Worksheet, point: StressPoint, forces: Forces, section: TwistingSection): void {
  const stVenant = Math.abs(forces.stVenantTorque) * section.shearPerStVenant;
  sheet.given('τ_V', forces.Vu * point.shearPerVu + forces.Vv * point.shearPerVv, 'N/mm2', 'From the shear forces');
  sheet.given('τ_w', forces.warpingTorque * point.shearPerWarping, 'N/mm2', 'From the warping torque');
  sheet.derived('τ_t', stVenant, 'N/mm2', 'abs({T_t,Ed}) * {t} / {I_t}', 'From the St Venant torque');
  sheet.derived(
    'τ_tot',
    shearStress(point, forces, section),
    'N/mm2',
    'abs({τ_V} + {τ_w}) + {τ_t}',
    'Total shear stress',
  );
}

/** (6.11a) to (6.11c) as one stress, squared, to compare with fya / γM0. 1.21 is the square of the 1.1 in (6.11c). */
export function governingSquare(sigma: number, tau: number): number {
  const direct = sigma * sigma;
  const shear = 3 * tau * tau;
  return Math.max(direct, shear, (direct + shear) / 1.21);
}

/** The governing point of a beam. */
export interface TorsionPoint {
  readonly utilisation: number;
  readonly section: TwistingSection;
  readonly forces: Readonly<Forces>;
  readonly point: StressPoint;
}

/** Ends in the utilisation. */
export function writeTorsion(sheet: Worksheet, worst: TorsionPoint, axial: AxialStress, gammaM0: number): void {
  const { section, forces, point, utilisation } = worst;
  const { fya, Iw, It, shearPerStVenant } = section;
  const rule = sheet.under('EN 1993-1-3 6.1.6', {
    f_ya: fya,
    γ_M0: gammaM0,
    I_w: Iw,
    I_t: It,
    t: shearPerStVenant * It,
  });
  rule.given('B_Ed', forces.bimoment, 'Nmm2', 'Bimoment on one section');
  rule.given('T_t,Ed', forces.stVenantTorque, 'Nmm', 'St Venant torque');
  rule.given('T_w,Ed', forces.warpingTorque, 'Nmm', 'Warping torque');
  writeDirectStresses(rule, section, point, forces, axial);
  const sum = axial.uniform !== 0 ? 'abs({σ_N} + {σ_Mu} + {σ_Mv} + {σ_w}) + {σ_ΔM}' : 'abs({σ_Mu} + {σ_Mv} + {σ_w})';
  rule.derived('σ_tot', directStress(point, directTerms(forces, section, axial)), 'N/mm2', sum, 'Total direct stress');
  writeShearStress(rule, point, forces, section);
  const governing = 'max({σ_tot}, sqrt(3) * {τ_tot}, sqrt({σ_tot}^2 + 3 * {τ_tot}^2) / 1.1)';
  rule.derived('u', utilisation, '', `${governing} / ({f_ya} / {γ_M0})`);
}
