import type { Worksheet } from '../../../worksheet.ts';
import { bearingFactor, writeBearingFactor, type BearingFactor } from './bearing-factor.ts';
import type { Rivet } from './fastener.ts';
import { plies, writePlies, type Joint, type Plies } from './joint.ts';
import { atLeast, diameterFault, type DistanceRanges } from './range.ts';

/* EN 1993-1-3 Table 8.1: blind rivets. Their shear, pull-through and tension resistances come from tests. */

export interface RivetBearing {
  readonly rule: 'rivet';
  readonly d: number;
  readonly e: number;
  readonly sheets: Plies;
  readonly factor: BearingFactor;
  readonly FbRd: number;
}

/** `e` is the distance to the edge that the force points at. */
export function rivetBearing({ d }: Rivet, joint: Joint, e: number): RivetBearing {
  const sheets = plies(joint);
  const { t, fu } = sheets;
  const factor = bearingFactor('rivet', d, sheets);
  const FbRd = Math.min((factor.alpha * fu * d * t) / joint.gammaM2, (fu * e * t) / (1.2 * joint.gammaM2));
  return { rule: 'rivet', d, e, sheets, factor, FbRd };
}

export function writeRivetBearing(sheet: Worksheet, { d, e, sheets, factor, FbRd }: RivetBearing): void {
  writePlies(sheet, sheets);
  writeBearingFactor(sheet, 'rivet', d, sheets, factor);
  const formula = 'min({α} * {d}, {e} / 1.2) * {f_u} * {t} / {γ_M2}';
  sheet.under(undefined, { d, e }).derived('F_b,Rd', FbRd, 'N', formula, 'Bearing resistance');
}

/** The hole may be 0.1 mm wider than the rivet. */
export const rivetHole = ({ d }: Rivet): number => d + 0.1;

export function rivetDistances({ d }: Rivet): DistanceRanges {
  return { e1: atLeast(1.5 * d), e2: atLeast(1.5 * d), p1: atLeast(3 * d), p2: atLeast(3 * d) };
}

export const rivetSizeFault = (rivet: Rivet): string | undefined => diameterFault(rivet, 2.6, 6.4);
