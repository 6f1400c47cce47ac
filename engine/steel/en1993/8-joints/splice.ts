import type { Worksheet } from '../../../worksheet.ts';
import type { JointForces } from './joint.ts';

/** A splice or end connection of a member in compression, about the axis with the smallest chi. */
export interface Splice {
  readonly chi: number;
  readonly WeffOverAeff: number;
  /** Between the points of contraflexure. */
  readonly l: number;
  /** From the joint to the nearer of them. */
  readonly a: number;
  /** The member buckles in the plane of the lap. */
  readonly inPlane: boolean;
}

export interface SpliceForces extends Splice {
  readonly NEd: number;
  readonly deltaM: number;
  readonly deltaV: number;
}

/** EN 1993-1-3 8.2: the second-order moment (8.1a) and shear (8.1b). */
export function spliceForces(splice: Splice, NEd: number): SpliceForces {
  const { chi, WeffOverAeff, l, a } = splice;
  const peak = NEd * (1 / chi - 1) * WeffOverAeff;
  return { ...splice, NEd, deltaM: peak * Math.sin((Math.PI * a) / l), deltaV: (Math.PI * peak) / l };
}

export function writeSpliceForces(
  sheet: Worksheet,
  { NEd, chi, WeffOverAeff, l, a, deltaM, deltaV }: SpliceForces,
): void {
  const rule = sheet.under('EN 1993-1-3 8.2', { N_Ed: NEd });
  rule.given('χ', chi, '', "The member's buckling factor");
  rule.given('l', l, 'mm', 'Between the points of contraflexure');
  rule.given('a', a, 'mm', 'From the joint to the nearer of them');
  rule.given('k_W', WeffOverAeff, 'mm', 'Effective section modulus over effective area');
  const peak = '{N_Ed} * (1 / {χ} - 1) * {k_W}';
  rule.derived('ΔM_Ed', deltaM, 'Nmm', `${peak} * sin(pi * {a} / {l})`, 'Second-order moment');
  rule.derived('ΔV_Ed', deltaV, 'N', `pi * ${peak} / {l}`, 'Second-order shear');
}

export function withSplice(forces: JointForces, { inPlane, deltaM, deltaV }: SpliceForces): JointForces {
  return inPlane
    ? { ...forces, moment: forces.moment + deltaM, transverse: forces.transverse + deltaV }
    : { ...forces, openingMoment: forces.openingMoment + deltaM, tension: forces.tension + deltaV };
}
