import { eulerForce, type PrincipalSection } from '../en1993/6.2-buckling/critical-forces.ts';

/** A length between fork supports under a uniform moment about its minor principal axis z. */
export interface MinorAxisBeam extends PrincipalSection {
  readonly length: number;
  /** Size of the monosymmetry parameter, with the free edges compressed. */
  readonly yj: number;
  /** The part of the moment that takes from the torsional stiffness; above zero. */
  readonly share: number;
}

export interface TwistingMoment {
  readonly minor: MinorAxisBeam;
  readonly NcrY: number;
  readonly NcrZ: number;
  /** Against a half wave of twist. */
  readonly stiffness: number;
  readonly Mcr: number;
}

/**
 * A moment M takes 2 M yj from the torsional stiffness (Wagner), and the member's curvature gives M² (1 / NcrZ - 1 / NcrY)
 * back. Where that leaves no root, an imperfect member still twists, so the credit stays at its last value: a factor of 2.
 */
export function twistingMoment(minor: MinorAxisBeam): TwistingMoment {
  const { E, G, Iy, Iz, It, Iw, length, yj, share } = minor;
  const NcrY = eulerForce(E * Iy, length);
  const NcrZ = eulerForce(E * Iz, length);
  const stiffness = G * It + eulerForce(E * Iw, length);
  const lever = yj + Math.sqrt(Math.max(0, yj * yj - stiffness * (1 / NcrZ - 1 / NcrY)));
  return { minor, NcrY, NcrZ, stiffness, Mcr: stiffness / (share * lever) };
}
