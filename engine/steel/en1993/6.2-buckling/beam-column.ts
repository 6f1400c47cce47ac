/**
 * Left side of EN 1993-1-3 (6.36). `axial` is NEd / Nb,Rd. `bending` is MEd / Mb,Rd, shift moment included;
 * with moments about both axes it is the sum of their ratios.
 */
export function beamColumn(axial: number, bending: number): number {
  return axial ** 0.8 + bending ** 0.8;
}
