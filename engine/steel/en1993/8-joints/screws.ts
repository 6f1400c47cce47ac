import type { Worksheet } from '../../../worksheet.ts';
import { bearingFactor, writeBearingFactor, type BearingFactor } from './bearing-factor.ts';
import type { ScrewOrPin } from './fastener.ts';
import { isBelow, plies, writePlies, type Joint, type Plies } from './joint.ts';
import { atLeast, diameterFault, type DistanceRanges } from './range.ts';

/* EN 1993-1-3 Table 8.2: self-tapping screws. Their shear and tension resistances come from tests. */

export interface ScrewBearing {
  readonly rule: 'screw';
  readonly d: number;
  readonly sheets: Plies;
  readonly factor: BearingFactor;
  readonly FbRd: number;
}

export function screwBearing({ d }: ScrewOrPin, joint: Joint): ScrewBearing {
  const sheets = plies(joint);
  const factor = bearingFactor('screw', d, sheets);
  return { rule: 'screw', d, sheets, factor, FbRd: (factor.alpha * sheets.fu * d * sheets.t) / joint.gammaM2 };
}

export function writeScrewBearing(sheet: Worksheet, { d, sheets, factor, FbRd }: ScrewBearing): void {
  writePlies(sheet, sheets);
  writeBearingFactor(sheet, 'screw', d, sheets, factor);
  sheet.under(undefined, { d }).derived('F_b,Rd', FbRd, 'N', '{α} * {f_u} * {d} * {t} / {γ_M2}', 'Bearing resistance');
}

/** An unknown pitch is taken to exceed the support's thickness, which gives the lower factor. */
const pullOutFactor = ({ threadPitch = Infinity }: ScrewOrPin, { support }: Joint): number =>
  isBelow(support.t, threadPitch) ? 0.45 : 0.65;

/** Fo,Rd. */
export function screwPullOut(screw: ScrewOrPin, joint: Joint): number {
  const { t, fu } = joint.support;
  return (pullOutFactor(screw, joint) * screw.d * t * fu) / joint.gammaM2;
}

export function writeScrewPullOut(sheet: Worksheet, screw: ScrewOrPin, joint: Joint, FoRd: number): void {
  const meaning = '0.65 where the support is known to be as thick as the pitch, else 0.45';
  sheet.given('k_o', pullOutFactor(screw, joint), '', meaning);
  const formula = '{k_o} * {d} * {t_sup} * {f_u,sup} / {γ_M2}';
  sheet.under(undefined, { d: screw.d }).derived('F_o,Rd', FoRd, 'N', formula, 'Pull-out resistance');
}

export function screwDistances({ d }: ScrewOrPin): DistanceRanges {
  return { e1: atLeast(3 * d), e2: atLeast(1.5 * d), p1: atLeast(3 * d), p2: atLeast(3 * d) };
}

export const screwSizeFault = (screw: ScrewOrPin): string | undefined => diameterFault(screw, 3, 8);
