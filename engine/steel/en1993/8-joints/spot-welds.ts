import type { Worksheet } from '../../../worksheet.ts';
import type { ShearResistance, SpotWeld } from './fastener.ts';
import { inMm, isBelow, plies, type Joint } from './joint.ts';
import { thicknessFault, thinnerSide, type DistanceRanges, type RangeFault } from './range.ts';

/* EN 1993-1-3 8.4 and Table 8.5: resistance and fusion spot welds. */

/** The interface diameter ds of 8.4(6). `t` is the thickness of the thinner part, in mm. */
export const spotDiameter = (process: SpotWeld['process'], t: number): number =>
  process === 'fusion' ? 0.5 * t + 5 : 5 * Math.sqrt(t);

/** fu of the thinner part, lowered where the thicker would tear first. Tearing grows with the root of the thickness. */
function tearingStrength({ part, support }: Joint): number {
  const t = Math.min(part.t, support.t);
  return Math.min(part.fu * Math.sqrt(part.t / t), support.fu * Math.sqrt(support.t / t));
}

export interface SpotResistance extends ShearResistance {
  readonly rule: 'spot';
  readonly weld: SpotWeld;
  /** Of the thinner part. */
  readonly t: number;
  readonly e: number;
  /** t1 > 2.5 t. */
  readonly isOnThickPart: boolean;
  /** For the tearing of the sheet. */
  readonly fu: number;
  /** For the shear of the weld. It is made of both parts, so the weaker steel counts. */
  readonly fuw: number;
  readonly endTearing: number;
}

/** Ftb,Rd, Fe,Rd and Fv,Rd. `e` is the distance to the edge that the force points at. */
export function spotResistance(weld: SpotWeld, joint: Joint, e: number): SpotResistance {
  const { t, t1 } = plies(joint);
  const [ds, isOnThickPart] = [weld.d, t1 > 2.5 * t];
  const [fu, fuw] = [tearingStrength(joint), Math.min(joint.part.fu, joint.support.fu)];
  const fud = fu / joint.gammaM2;
  const tearing = 2.7 * Math.sqrt(t) * ds;
  const bearing = (isOnThickPart ? Math.min(tearing, 0.7 * ds ** 2, 3.1 * t * ds) : tearing) * fud;
  const endTearing = 1.4 * t * e * fud;
  const shear = ((Math.PI / 4) * ds ** 2 * fuw) / joint.gammaM2;
  return { rule: 'spot', weld, t, e, isOnThickPart, fu, fuw, bearing, endTearing, shear };
}

export function writeSpotBearing(sheet: Worksheet, { weld, t, isOnThickPart, fu, bearing }: SpotResistance): void {
  const rule = sheet.under(undefined, { t });
  const diameter = weld.process === 'fusion' ? '0.5 * {t} + 5' : '5 * sqrt({t})';
  if (weld.d === spotDiameter(weld.process, t)) rule.derived('d_s', weld.d, 'mm', diameter, 'Interface diameter');
  else rule.given('d_s', weld.d, 'mm', 'Interface diameter');
  const weaker = 'min({f_u,p} * sqrt({t_p} / {t}), {f_u,sup} * sqrt({t_sup} / {t}))';
  rule.derived('f_u', fu, 'N/mm2', weaker, 'From the part that tears first');
  const tearing = '2.7 * sqrt({t}) * {d_s}';
  const area = isOnThickPart ? `min(${tearing}, 0.7 * {d_s} ^ 2, 3.1 * {t} * {d_s})` : tearing;
  rule.derived('F_tb,Rd', bearing, 'N', `${area} * {f_u} / {γ_M2}`, {
    meaning: 'Tearing and bearing',
    unconfirmed: isOnThickPart,
  });
}

export function writeSpotEndTearing(sheet: Worksheet, { t, e, fu, endTearing }: SpotResistance): void {
  const rule = sheet.under(undefined, { t, e, f_u: fu });
  rule.derived('F_e,Rd', endTearing, 'N', '1.4 * {t} * {e} * {f_u} / {γ_M2}', 'End resistance');
}

export function writeSpotShear(sheet: Worksheet, { weld, fuw, shear }: SpotResistance): void {
  const rule = sheet.under(undefined, { d_s: weld.d });
  rule.given('f_uw', fuw, 'N/mm2', 'Of the weaker steel');
  rule.derived('F_v,Rd', shear, 'N', 'pi / 4 * {d_s} ^ 2 * {f_uw} / {γ_M2}', 'Shear resistance');
}

/** The table sets no least e2. */
export function spotDistances({ d }: SpotWeld): DistanceRanges {
  return {
    e1: { min: 2 * d, max: 6 * d },
    e2: { min: 0, max: 4 * d },
    p1: { min: 3 * d, max: 8 * d },
    p2: { min: 3 * d, max: 6 * d },
  };
}

export function spotThicknessFault(joint: Joint): RangeFault | undefined {
  const thinner = thinnerSide(joint);
  return (
    thicknessFault(joint, thinner, 0.45, 3, 'the thinner part of a spot weld must have') ??
    thicknessFault(joint, thinner === 'part' ? 'support' : 'part', 0.45, 4, 'a spot-welded part must have')
  );
}

export function spotSizeFault({ process, d }: SpotWeld, joint: Joint): string | undefined {
  const ds = spotDiameter(process, plies(joint).t);
  return isBelow(ds, d) ? `the interface diameter may be taken as ${inMm(ds)} at most` : undefined;
}
