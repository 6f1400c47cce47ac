import type { Worksheet } from '../../../worksheet.ts';
import type { Bolt, BoltClass } from './fastener.ts';
import { inMm, isBelow, type Joint } from './joint.ts';
import { atLeast, thicknessFault, thinnerSide, type DistanceRanges, type RangeFault } from './range.ts';

/** EN 1993-1-8 Table 3.1, and the shear factor of EN 1993-1-3 Table 8.4. */
export const BOLT_CLASSES: Readonly<Record<BoltClass, { readonly fub: number; readonly alphaV: number }>> = {
  '4.6': { fub: 400, alphaV: 0.6 },
  '4.8': { fub: 400, alphaV: 0.5 },
  '5.6': { fub: 500, alphaV: 0.6 },
  '5.8': { fub: 500, alphaV: 0.5 },
  '6.8': { fub: 600, alphaV: 0.5 },
  '8.8': { fub: 800, alphaV: 0.6 },
  '10.9': { fub: 1000, alphaV: 0.5 },
};

/** Tensile stress areas of coarse metric threads, by diameter. */
export const STRESS_AREAS: Readonly<Record<number, number>> = {
  6: 20.1,
  8: 36.6,
  10: 58,
  12: 84.3,
  14: 115,
  16: 157,
  20: 245,
  24: 353,
};

/** From this thickness on, Table 8.4 hands a part over to EN 1993-1-8. */
export const isThickForBolts = (t: number): boolean => !isBelow(t, 3);

const normalClearance = (d: number): number => (d <= 14 ? 1 : 2);

export const boltHole = ({ d, clearance }: Bolt): number => d + (clearance ?? normalClearance(d));

/** More than the normal clearance, which EN 1993-1-8 3.6.1(5) allows for M12 and M14 alone. */
export const hasWideHole = ({ d, clearance = 0 }: Bolt): boolean => clearance > normalClearance(d);

export function boltHoleFault({ d, clearance = 0 }: Bolt): string | undefined {
  const greatest = d < 12 ? 1 : 2;
  return clearance > greatest ? `an M${d} hole may have a clearance of ${inMm(greatest)} at most` : undefined;
}

/** EN 1993-1-8 3.6.1(5): on the shear resistance of such a bolt. */
const wideHoleFactor = (bolt: Bolt): number =>
  hasWideHole(bolt) && bolt.boltClass !== '4.6' && bolt.boltClass !== '5.6' ? 0.85 : 1;

/** Fv,Rd of Table 8.4, for one shear plane through the thread. */
export function boltShear(bolt: Bolt, gammaM2: number): number {
  const { fub, alphaV } = BOLT_CLASSES[bolt.boltClass];
  return (wideHoleFactor(bolt) * alphaV * fub * STRESS_AREAS[bolt.d]) / gammaM2;
}

function writeBolt(sheet: Worksheet, { boltClass, d }: Bolt): void {
  sheet.given('f_ub', BOLT_CLASSES[boltClass].fub, 'N/mm2', 'Ultimate strength of the bolt');
  sheet.given('A_s', STRESS_AREAS[d], 'mm2', 'Its tensile stress area');
}

export function writeBoltShear(sheet: Worksheet, bolt: Bolt, FvRd: number): void {
  const factor = wideHoleFactor(bolt);
  writeBolt(sheet, bolt);
  sheet.given('α_v', BOLT_CLASSES[bolt.boltClass].alphaV, '', 'Shear factor of its class');
  sheet.derived('F_v,Rd', FvRd, 'N', `${factor < 1 ? `${factor} * ` : ''}{α_v} * {f_ub} * {A_s} / {γ_M2}`, {
    meaning: `Shear, class ${bolt.boltClass}`,
    clause: factor < 1 ? 'EN 1993-1-8 3.6.1(5)' : undefined,
  });
}

/** Ft,Rd of Table 8.4. */
export const boltTension = ({ boltClass, d }: Bolt, gammaM2: number): number =>
  (0.9 * BOLT_CLASSES[boltClass].fub * STRESS_AREAS[d]) / gammaM2;

export function writeBoltTension(sheet: Worksheet, bolt: Bolt, FtRd: number): void {
  writeBolt(sheet, bolt);
  sheet.derived('F_t,Rd', FtRd, 'N', '0.9 * {f_ub} * {A_s} / {γ_M2}', 'Tension resistance');
}

/** Table 8.4. A thick part needs the end distance of EN 1993-1-8 Table 3.3. */
export function boltDistances(bolt: Bolt, { part, support }: Joint): DistanceRanges {
  const d0 = boltHole(bolt);
  const end = isThickForBolts(Math.max(part.t, support.t)) ? 1.2 * d0 : d0;
  return { e1: atLeast(end), e2: atLeast(1.5 * d0), p1: atLeast(3 * d0), p2: atLeast(3 * d0) };
}

/** Table 8.4 holds for a thinner part from 0.75 mm to under 3 mm. */
export function boltThicknessFault(joint: Joint): RangeFault | undefined {
  const of = thinnerSide(joint);
  if (!isThickForBolts(joint[of].t)) return thicknessFault(joint, of, 0.75, Infinity, 'bolts need');
  return { of, property: 't', reason: 'both cores are 3 mm or thicker, so the joint belongs to EN 1993-1-8' };
}
