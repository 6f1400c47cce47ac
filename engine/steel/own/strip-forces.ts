import type { Worksheet } from '../../worksheet.ts';
import type { JointForces } from '../en1993/8-joints/joint.ts';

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

/** The sheet must hold the joint's forces and b. */
export function writeEquivalentForce(
  sheet: Worksheet,
  { transverse, moment }: JointForces,
  arm: number,
  offset: number,
  force: number,
): void {
  if (offset > 0) sheet.given('e', offset, 'mm', 'From the middle of the part to the centroid of the fasteners');
  const formula =
    transverse + moment + offset > 0
      ? 'sqrt(({V_Ed} + 6 * ({M_Ed} + {Q_Ed} * {x} + {V_Ed} * {e}) / {b}) ^ 2 + 3 * (1.5 * {Q_Ed}) ^ 2)'
      : '{V_Ed}';
  sheet.under(undefined, { x: arm, e: offset }).derived('N_Ed', force, 'N', formula, 'Equivalent axial force');
}
