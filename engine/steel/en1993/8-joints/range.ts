import { inMm, isBelow, type Joint } from './joint.ts';
import type { Mode, Rivet, ScrewOrPin } from './fastener.ts';

/* The limits of validity that several tables share, and the forms in which each table states its own. */

/** Why no size or number of fasteners is within the standard's range, and the input to blame. */
export interface RangeFault {
  readonly of: 'part' | 'support';
  readonly property: 't' | 'fu';
  readonly reason: string;
  /** The tested resistances that would lift the limit. */
  readonly liftedBy?: readonly Mode[];
}

type Side = RangeFault['of'];

export const thinnerSide = ({ part, support }: Joint): Side => (part.t <= support.t ? 'part' : 'support');

/** `rule` opens the requirement in the message, as in `bolts need`. */
export function thicknessFault(joint: Joint, of: Side, min: number, max: number, rule: string): RangeFault | undefined {
  const { t } = joint[of];
  if (!isBelow(t, min) && !isBelow(max, t)) return undefined;
  const range = max === Infinity ? `at least ${inMm(min)}` : `${min} to ${inMm(max)}`;
  return { of, property: 't', reason: `the core is ${inMm(t)} thick, and ${rule} ${range}` };
}

/** 3.2.4(1) and 8.1(2). */
export const thinnerPartFault = (joint: Joint): RangeFault | undefined =>
  thicknessFault(joint, thinnerSide(joint), 0.45, 4, 'the thinner part of a joint must have');

/** Tables 8.1 to 8.4: fu ≤ 550 N/mm². */
export function strengthFault(joint: Joint): RangeFault | undefined {
  const of = (['part', 'support'] as const).find((side) => joint[side].fu > 550);
  return of && { of, property: 'fu', reason: `fu is ${joint[of].fu} MPa, and the formulas hold up to 550 MPa` };
}

/** Tables 8.1 to 8.3 take the thinner part to lie under the head. */
export function headSideFault({ part, support }: Joint): RangeFault | undefined {
  if (!isBelow(support.t, part.t)) return undefined;
  return { of: 'part', property: 't', reason: 'the formulas need the thinner part under the head' };
}

export function diameterFault({ type, d }: Rivet | ScrewOrPin, least: number, greatest: number): string | undefined {
  return d < least || d > greatest ? `the formulas hold for a ${type} of ${least} to ${inMm(greatest)}` : undefined;
}

/** The end and edge distances and the pitches of Figure 8.1. */
export type Distance = 'e1' | 'e2' | 'p1' | 'p2';

export interface DistanceRange {
  readonly min: number;
  readonly max: number;
}

export type DistanceRanges = Readonly<Record<Distance, DistanceRange>>;

export const atLeast = (min: number): DistanceRange => ({ min, max: Infinity });
