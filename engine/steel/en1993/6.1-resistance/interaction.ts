/** The limit of (6.28c). */
export const BENDING_CRIPPLING_LIMIT = 1.25;

/** Left side of EN 1993-1-3 (6.28c). */
export function bendingCrippling(MEd: number, McRd: number, FEd: number, RwRd: number): number {
  return Math.abs(MEd) / McRd + Math.abs(FEd) / RwRd;
}

/**
 * What shear adds to N/NRd + M/MRd on the left side of EN 1993-1-3 (6.27): nothing up to half the resistance.
 * `flangeShare` is Mf,Rd / Mpl,Rd.
 */
export function shearTerm(VEd: number, VwRd: number, flangeShare: number): number {
  const excess = (2 * Math.abs(VEd)) / VwRd - 1;
  return excess <= 0 ? 0 : (1 - flangeShare) * excess * excess;
}

/**
 * Left side of (6.23) to (6.26), from the ratios of the axial force and of the moments to their resistances.
 * `alongside` is for the fibres that the moments stress in the same sense as the force, `against` for the others.
 */
export function axialBending(axial: number, alongside: number, against: number): number {
  return Math.max(axial + alongside, against - axial);
}
