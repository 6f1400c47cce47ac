/**
 * Left side of EN 1993-1-3 (6.36). `axial` is NEd / Nb,Rd. `bending` is MEd / Mb,Rd, shift moment included;
 * with moments about both axes it is the sum of their ratios.
 */
export function beamColumn(axial: number, bending: number): number {
  return axial ** 0.8 + bending ** 0.8;
}

/** `resistance` is the symbol of the axial resistance, and `bending` the term for the moments. */
export const beamColumnFormula = (resistance: string, bending: string): string =>
  `({N_Ed} / {${resistance}})^0.8 + ${bending}^0.8`;

/** For compression positive. 6.3 applies the interaction of 6.2.5 to tension too. */
export const beamColumnClause = (N: number): string => (N > 0 ? 'EN 1993-1-3 6.2.5' : 'EN 1993-1-3 6.3');
