import { OWN_RULE } from '../../own-rule.ts';
import type { Worksheet } from '../../worksheet.ts';
import { isBelow, loadsEdges, type JointForces } from '../en1993/8-joints/joint.ts';

/**
 * EN 1993-1-3 checks the parts of a joint for axial force alone. This is the axial force that gives a strip of width b
 * the same von Mises stress as all the forces in its plane. The greatest bending and shear stresses are taken to meet,
 * which is safe. `arm` is from the joint's centroid to the section, and `offset` from the strip's middle to the force.
 */
export function equivalentForce(
  { shear, transverse, moment }: JointForces,
  b: number,
  arm: number,
  offset: number,
): number {
  return Math.sqrt((shear + (6 * (moment + transverse * arm + shear * offset)) / b) ** 2 + 3 * (1.5 * transverse) ** 2);
}

/** Otherwise the equivalent force is the axial one, and the check is the standard's. */
export const bendsStrip = (forces: JointForces, offset: number): boolean => loadsEdges(forces) || isBelow(0, offset);

/** The sheet must hold the joint's forces and b. */
export function writeEquivalentForce(
  sheet: Worksheet,
  forces: JointForces,
  arm: number,
  offset: number,
  force: number,
): void {
  const isBent = bendsStrip(forces, offset);
  if (isBelow(0, offset))
    sheet.given('e', offset, 'mm', 'From the middle of the part to the centroid of the fasteners');
  const formula = isBent
    ? 'sqrt(({V_Ed} + 6 * ({M_Ed} + {Q_Ed} * {x} + {V_Ed} * {e}) / {b}) ^ 2 + 3 * (1.5 * {Q_Ed}) ^ 2)'
    : '{V_Ed}';
  const rule = sheet.under(isBent ? OWN_RULE : undefined, { x: arm, e: offset });
  rule.derived('N_Ed', force, 'N', formula, 'Equivalent axial force');
}
