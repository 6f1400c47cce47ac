import type { Worksheet } from '../../../worksheet.ts';
import { NORMALS, type Side } from '../5-effective-section/effective.ts';
import type { SteelSection } from '../steel-section.ts';
import type { AxisBending } from './axis-bending.ts';
import { grossModulus } from './principal.ts';

/*
 * EN 1993-1-3 6.1.4.1(7): bending about both principal axes. y runs across the section toward the tip of the top flange,
 * and z up the web. u is the principal axis nearer to y, and v the other. A positive Mu sags, a positive Mv stretches
 * the +y side, and a positive torque tips the top toward +y.
 */

/** Bending about one principal axis in one sense. */
export interface PrincipalBending {
  /**
   * A moment M gives the effective section the stresses of `amplifier` M on the gross one, plus a uniform tension of
   * `drift` |M| from the move of its neutral axis. The greatest is |M| / Weff.
   */
  readonly amplifier: number;
  readonly drift: number;
  readonly Weff: number;
  /** Weff fyb. */
  readonly MRk: number;
  /** Mc,Rd γM0, which is more than that where the section is fully effective. */
  readonly McRk: number;
}

export type BothSenses = readonly [positive: PrincipalBending, negative: PrincipalBending];

export const inSense = (both: BothSenses, moment: number): PrincipalBending => both[moment < 0 ? 1 : 0];

/** A section, one way up, that bends about its principal axes. */
export interface BiaxialSection {
  readonly isInverted: boolean;
  /** Of the angle from y down to u. */
  readonly cos: number;
  readonly sin: number;
  readonly major: BothSenses;
  readonly minor: BothSenses;
}

/** `resisting` is about the principal axis, with `side` compressed and γM0 = 1. */
export function principalBending(section: SteelSection, side: Side, resisting: AxisBending): PrincipalBending {
  const { Wcom, Wten, MRk, McRd: McRk } = resisting;
  const [ny, nz] = NORMALS[side];
  const [grossCom, grossTen] = [1, -1].map((sign) => grossModulus(section.gross.principal, sign * ny, sign * nz));
  // Until it buckles, a fibre has the stress of the gross section.
  const [com, ten] = [Math.min(Wcom, grossCom), Math.min(Wten, grossTen)];
  const amplifier = (1 / com + 1 / ten) / (1 / grossCom + 1 / grossTen);
  return { amplifier, drift: 1 / ten - amplifier / grossTen, Weff: Math.min(com, ten), MRk, McRk };
}

export function writePrincipalAxes(sheet: Worksheet, { sin, cos, isInverted }: BiaxialSection): void {
  const meaning = `Angle of the principal axes u and v${isInverted ? ', the section upside down' : ''}`;
  if (sin !== 0 || isInverted) sheet.given('θ', Math.atan2(sin, cos), 'rad', meaning);
}

/** The two moments at one place. Within a lap they are those on one section. */
export interface BiaxialMoments {
  readonly section: BiaxialSection;
  readonly x: number;
  readonly Mu: number;
  readonly Mv: number;
  /** Their `biaxialRatio`. */
  readonly ratio: number;
}

/** The left side of (6.7), over γM0. */
export const biaxialRatio = ({ major, minor }: BiaxialSection, Mu: number, Mv: number): number =>
  Math.abs(Mu) / inSense(major, Mu).McRk + Math.abs(Mv) / inSense(minor, Mv).McRk;

export const PRINTED_BIAXIAL = '({M_u,Ed} / {M_u,Rk} + {M_v,Ed} / {M_v,Rk}) * {γ_M0}';

export function writeBiaxialMoments(sheet: Worksheet, { section, x, Mu, Mv }: BiaxialMoments): void {
  const resistance = 'Weff fyb, or up to Wel fya where fully effective';
  writePrincipalAxes(sheet, section);
  sheet.given('x', x, 'mm', 'Governing place, from the first support');
  sheet.given('M_u,Ed', Math.abs(Mu), 'Nmm', 'On one section, about the major axis');
  sheet.given('M_v,Ed', Math.abs(Mv), 'Nmm', 'About the minor axis');
  sheet.given('M_u,Rk', inSense(section.major, Mu).McRk, 'Nmm', `About the major axis: ${resistance}`);
  sheet.given('M_v,Rk', inSense(section.minor, Mv).McRk, 'Nmm', `About the minor axis: ${resistance}`);
}

/** Ends in the utilisation. `axial` is the share that an axial force takes, its shift moments included. */
export function writeBiaxial(
  sheet: Worksheet,
  clause: string,
  moments: BiaxialMoments,
  gammaM0: number,
  axial: number,
): void {
  const rule = sheet.under(clause, { γ_M0: gammaM0 });
  writeBiaxialMoments(rule, moments);
  if (axial > 0)
    rule.given('n', axial, '', 'Share of the axial force, with the moments from the shift of the centroid');
  rule.derived('u', axial + moments.ratio * gammaM0, '', axial > 0 ? `{n} + ${PRINTED_BIAXIAL}` : PRINTED_BIAXIAL);
}
