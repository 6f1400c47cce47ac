import { ownRuleOn } from '../../own-rule.ts';
import type { Worksheet } from '../../worksheet.ts';
import {
  inSense,
  PRINTED_BIAXIAL,
  writeBiaxialMoments,
  type BiaxialMoments,
  type BothSenses,
} from '../en1993/6.1-resistance/biaxial.ts';
import { writeCrippling, type Crippling } from '../en1993/6.1-resistance/crippling.ts';
import {
  bendingCrippling,
  shearTerm,
  writeBendingCrippling,
  writeBendingShear,
} from '../en1993/6.1-resistance/interaction.ts';
import { bendingStress, type BendingPoint } from '../en1993/6.1-resistance/torsion.ts';

/*
 * Rules of our own. EN 1993-1-3 6.1.10 and 6.1.11 name one moment, in the plane of the web. A Z that nothing holds
 * sideways has up to twice that stress at the edge of its web, so here both moments take the place of MEd / Mc,Rd.
 */

export const BIAXIAL_SHEAR_CLAUSE = ownRuleOn('EN 1993-1-3 6.1.10');
export const BIAXIAL_CRIPPLING_CLAUSE = ownRuleOn('EN 1993-1-3 6.1.11');

export interface BiaxialShear {
  /** Left side of (6.27) without the axial force. */
  readonly sum: number;
  readonly combination: string;
  readonly bending: BiaxialMoments;
  /** On one section. */
  readonly V: number;
  readonly VbRd: number;
  readonly flangeShare: number;
}

export const biaxialShearSum = (ratio: number, gammaM0: number, V: number, VbRd: number, flangeShare: number): number =>
  ratio * gammaM0 + shearTerm(V, VbRd, flangeShare);

/** `axial` is NEd / NRd. */
export function writeBiaxialShear(
  sheet: Worksheet,
  { bending, V, VbRd, flangeShare }: BiaxialShear,
  gammaM0: number,
  axial: number,
): void {
  const rule = sheet.under('EN 1993-1-3 6.1.4.1', { γ_M0: gammaM0 });
  writeBiaxialMoments(rule, bending);
  rule.derived('u_M', bending.ratio * gammaM0, '', PRINTED_BIAXIAL, 'Utilisation by both moments');
  writeBendingShear(sheet, axial + bending.ratio * gammaM0, V, VbRd, flangeShare, BIAXIAL_SHEAR_CLAUSE);
}

/** The edge of a web that the two moments stress most. */
export interface WebEdge {
  /** The sum of (6.7), with each term times its share. */
  readonly ratio: number;
  /** The stress there from each moment, as a share of that moment's greatest. Tension is positive. */
  readonly major: number;
  readonly minor: number;
}

const shareOfGreatest = (senses: BothSenses, moment: number, perMoment: number): number =>
  bendingStress(senses, Math.sign(moment), perMoment) * inSense(senses, moment).Weff;

/** (6.7) itself adds the stresses at a flange's tip and at a lip, where the web does not cripple. */
export function worstWebEdge({ section, Mu, Mv }: BiaxialMoments, edges: readonly BendingPoint[]): WebEdge {
  const majorRatio = Math.abs(Mu) / inSense(section.major, Mu).McRk;
  const minorRatio = Math.abs(Mv) / inSense(section.minor, Mv).McRk;
  let worst: WebEdge = { ratio: 0, major: 0, minor: 0 };
  for (const { perMu, perMv } of edges) {
    const major = shareOfGreatest(section.major, Mu, perMu);
    const minor = shareOfGreatest(section.minor, Mv, perMv);
    const ratio = Math.abs(major * majorRatio + minor * minorRatio);
    if (ratio > worst.ratio) worst = { ratio, major, minor };
  }
  return worst;
}

export interface BiaxialCrippling {
  /** Left side of (6.28c). */
  readonly sum: number;
  readonly combination: string;
  readonly bending: BiaxialMoments;
  readonly edge: WebEdge;
  /** On one section. */
  readonly F: number;
  readonly crippling: Crippling;
}

/** `ratio` is that of the web's worst edge. */
export const biaxialCripplingSum = (ratio: number, gammaM0: number, F: number, RwRd: number): number =>
  bendingCrippling(ratio * gammaM0, 1, F, RwRd);

export function writeBiaxialCrippling(
  sheet: Worksheet,
  { sum, bending, edge, F, crippling }: BiaxialCrippling,
  gammaM0: number,
): void {
  const rule = sheet.under(BIAXIAL_CRIPPLING_CLAUSE, { γ_M0: gammaM0 });
  writeBiaxialMoments(rule, bending);
  rule.given('k_u', edge.major, '', "Stress from Mu at the web's worse edge, over its greatest; tension positive");
  rule.given('k_v', edge.minor, '', 'The same from Mv');
  const formula = 'abs({k_u} * {M_u,Ed} / {M_u,Rk} + {k_v} * {M_v,Ed} / {M_v,Rk}) * {γ_M0}';
  rule.derived('u_M', edge.ratio * gammaM0, '', formula, 'Utilisation of that edge by both moments');
  writeCrippling(sheet, crippling);
  rule.given('F_Ed', Math.abs(F), 'N', 'Reaction or point load on one section there');
  writeBendingCrippling(sheet, BIAXIAL_CRIPPLING_CLAUSE, sum, '{u_M}');
}
