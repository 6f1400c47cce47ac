/** EN 1993-1-3 (7.1) with σ = fyb. Past first yield it stays at `Ieff`. */
export function fictitiousInertia(Igr: number, Ieff: number, sigmaGr: number, fyb: number): number {
  return Igr - Math.min(1, sigmaGr / fyb) * Math.max(0, Igr - Ieff);
}
