import type { Point } from '../../figure.ts';
import type { Profile } from '../profile.ts';
import { cross, directionOf, dot, lengthOf, pointAlong, sumOf } from './geometry.ts';
import type { Leg } from './outline.ts';

export interface Bend {
  /** The turn in radians, anticlockwise positive; 0 at a free edge. */
  readonly angle: number;
  /** Inner radius. */
  readonly r: number;
  /** Radius of the centre line. */
  readonly rm: number;
  /** From the sharp corner to where the arc begins. */
  readonly tangent: number;
  /** From the sharp corner to the end of the notional flat width: EN 1993-1-3 Figure 5.1. */
  readonly gr: number;
}

/** The turn of a bend, as a multiple of 90°. */
export const rightAnglesOf = ({ angle }: Bend): number => Math.abs(angle) / (Math.PI / 2);

/** The bends at both ends of each leg. A sheet's last leg runs into the first of the next pitch. */
export function bendsOf(profile: Profile, legs: readonly Leg[]): { readonly start: Bend; readonly end: Bend }[] {
  const ends = legs.map((leg, index): Bend => {
    const next = legs.at(index + 1) ?? (profile.shape === 'sheet' ? legs[0] : leg);
    const [before, after] = [directionOf(leg), directionOf(next)];
    const angle = Math.atan2(cross(before, after), dot(before, after));
    const [rm, half] = [leg.r + profile.t / 2, Math.abs(angle) / 2];
    return { angle, r: leg.r, rm, tangent: rm * Math.tan(half), gr: rm * (Math.tan(half) - Math.sin(half)) };
  });
  return ends.map((end, index) => ({ start: ends[(index + ends.length - 1) % ends.length], end }));
}

/** The length of the centre line with its corners rounded. */
export function developedWidth(profile: Profile, legs: readonly Leg[]): number {
  const cutCorners = sumOf(bendsOf(profile, legs), ({ end }) => 2 * end.tangent - end.rm * Math.abs(end.angle));
  return sumOf(legs, lengthOf) - cutCorners;
}

/** Chords of this angle miss an arc's length by 0.07 %. */
const CHORD_ANGLE = Math.PI / 24;

function arc(leg: Leg, { angle, rm, tangent }: Bend): Point[] {
  const [y, z] = pointAlong(leg, lengthOf(leg) - tangent);
  const [dy, dz] = directionOf(leg);
  const chords = Math.ceil(Math.abs(angle) / CHORD_ANGLE - 1e-9);
  const points: Point[] = [[y, z]];
  for (let index = 1; index <= chords; index++) {
    const turn = (Math.abs(angle) * index) / chords;
    const ahead = rm * Math.sin(turn);
    const left = Math.sign(angle) * rm * (1 - Math.cos(turn));
    points.push([y + ahead * dy - left * dz, z + ahead * dz + left * dy]);
  }
  return points;
}

/** The centre line with its corners rounded. */
export function roundedLine(profile: Profile, legs: readonly Leg[]): Point[] {
  const bends = bendsOf(profile, legs);
  return [pointAlong(legs[0], bends[0].start.tangent), ...legs.flatMap((leg, index) => arc(leg, bends[index].end))];
}
