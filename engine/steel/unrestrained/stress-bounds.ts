import { inSense } from '../en1993/6.1-resistance/biaxial.ts';
import { governingSquare, type AxialStress, type Forces } from '../en1993/6.1-resistance/torsion.ts';
import type { UnrestrainedSection } from './unrestrained-section.ts';

// Upper bounds on the stresses of 6.1.6, which spare most cross-sections a visit to each of their points.

/** No point has a greater stress from these two moments. */
export const bendingBound = ({ major, minor }: UnrestrainedSection, Mu: number, Mv: number): number =>
  Math.abs(Mu) / inSense(major, Mu).Weff + Math.abs(Mv) / inSense(minor, Mv).Weff;

/** No point has a greater shear stress. */
export function shearBound({ envelope, shearPerStVenant }: UnrestrainedSection, forces: Forces): number {
  const { abs } = Math;
  const shear = abs(forces.Vu) * envelope.shearPerVu + abs(forces.Vv) * envelope.shearPerVv;
  return shear + abs(forces.warpingTorque) * envelope.shearPerWarping + abs(forces.stVenantTorque) * shearPerStVenant;
}

/** No point of the section is above this, under these forces or smaller ones with the moments in the same sense. */
export function boundingSquare(section: UnrestrainedSection, forces: Forces, axial: AxialStress): number {
  const bending = bendingBound(section, forces.Mu, forces.Mv);
  const warping = Math.abs(forces.bimoment) * section.envelope.perBimoment;
  return governingSquare(Math.abs(axial.uniform) + axial.shift + bending + warping, shearBound(section, forces));
}
