import type { Worksheet } from '../../../worksheet.ts';
import { hasWideHole } from './bolts.ts';
import { CLAUSES, isScrewOrPin, type Fastener, type ShearResistance, type TensionResistance } from './fastener.ts';
import type { Joint } from './joint.ts';
import { centralPullThrough } from './pull-through.ts';
import { pullOut } from './resistances.ts';

/** One of the conditions of Tables 8.1 to 8.5: the brittle mode must be stronger than a ductile one. */
export interface DuctilityCondition {
  readonly brittle: number;
  /** The least of the alternatives that the table offers. */
  readonly needed: number;
}

/** For arc spot welds 8.5.1(2) asks only that the sheet governs. */
const SHEAR_MARGINS: Readonly<Record<Fastener['type'], number>> = {
  rivet: 1.2,
  screw: 1.2,
  pin: 1.5,
  bolt: 1.2,
  spot: 1.25,
  arc_spot: 1,
};

/** `net` is one fastener's share of the net-section resistance; infinite where that is not known. */
export function shearDuctility(
  { type }: Fastener,
  one: ShearResistance,
  net: number,
  joint: Joint,
): DuctilityCondition {
  // The resistance of an arc spot weld already counts every sheet.
  const sheets = type === 'arc_spot' ? 1 : joint.sheets;
  const ductile = Math.min(sheets * one.bearing, one.endTearing ?? Infinity, net);
  return { brittle: one.shear, needed: SHEAR_MARGINS[type] * ductile };
}

export function writeShearDuctility(
  sheet: Worksheet,
  { type }: Fastener,
  { brittle, needed }: DuctilityCondition,
): void {
  const meaning = `Needed: ${SHEAR_MARGINS[type]} times the weakest mode of the sheets, for each fastener`;
  sheet.given('F_v,Rd', brittle, 'N', 'Shear resistance', CLAUSES[type]);
  sheet.given('F_v,min', needed, 'N', meaning, CLAUSES[type]);
}

/**
 * A low estimate of a ductile mode would make this condition easier to meet. So pull-through is taken without the
 * reduction for the place in the trough, and a thread of unknown pitch is taken as fine.
 */
export function tensionDuctility(fastener: Fastener, one: TensionResistance, joint: Joint): DuctilityCondition {
  if (!isScrewOrPin(fastener)) return { brittle: one.tension, needed: joint.sheets * one.pullThrough };
  const FpRd = centralPullThrough(fastener, joint);
  const FoRd = pullOut({ ...fastener, threadPitch: fastener.threadPitch ?? 0 }, joint);
  return { brittle: one.tension, needed: Math.min(joint.sheets * FpRd, FoRd) };
}

export function writeTensionDuctility(
  sheet: Worksheet,
  { type }: Fastener,
  { brittle, needed }: DuctilityCondition,
): void {
  const meaning = 'Needed: pull-through of all the sheets, or pull-out where that is less';
  sheet.given('F_t,Rd', brittle, 'N', 'Tension resistance', CLAUSES[type]);
  sheet.given('F_t,min', needed, 'N', meaning, CLAUSES[type]);
}

const inKn = (force: number): string => `${Math.round(force / 10) / 100} kN`;
const WAIVER = '(ductility = elsewhere lifts this)';

export function conditionFault(mode: 'shear' | 'tension', { brittle, needed }: DuctilityCondition): string | undefined {
  if (brittle >= needed) return undefined;
  return `its ${mode} resistance is ${inKn(brittle)} and a ductile joint needs ${inKn(needed)} ${WAIVER}`;
}

/** Where pull-out comes before pull-through, the deformation capacity has to come from tests. */
export function pullOutFault(one: TensionResistance): string | undefined {
  if (one.pullOut === undefined || !(one.pullOut < one.pullThrough)) return undefined;
  const modes = `pull-out (${inKn(one.pullOut)}) comes before pull-through (${inKn(one.pullThrough)})`;
  return `${modes}, so only tests can show deformation capacity ${WAIVER}`;
}

/** EN 1993-1-8 3.6.1(5). It holds whether or not the joint has to be ductile. */
export function wideHoleFault(fastener: Fastener, { shear, bearing }: ShearResistance): string | undefined {
  if (!(fastener.type === 'bolt' && hasWideHole(fastener) && shear < bearing)) return undefined;
  return `an M${fastener.d} in a hole with over 1 mm of clearance must be stronger in shear than in bearing`;
}
