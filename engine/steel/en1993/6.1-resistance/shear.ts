import type { Web } from './web.ts';

export interface Shear {
  readonly web: Web;
  readonly stiffenedAtSupport: boolean;
  readonly gammaM0: number;
  /** Only for a web with longitudinal stiffeners. */
  readonly kTau: number | undefined;
  readonly lambdaW: number;
  readonly fbv: number;
  /** Of all the webs together. */
  readonly VbRd: number;
}

/** EN 1993-1-3 Table 6.1. */
export function shearBucklingStrength(lambdaW: number, fyb: number, stiffenedAtSupport: boolean): number {
  if (lambdaW <= 0.83) return 0.58 * fyb;
  if (lambdaW < 1.4 || stiffenedAtSupport) return (0.48 * fyb) / lambdaW;
  return (0.67 * fyb) / lambdaW ** 2;
}

/** EN 1993-1-3 (6.8) and (6.10). `stiffenedAtSupport`: a cleat or the like keeps the web from distorting. */
export function shearResistance(web: Web, stiffenedAtSupport: boolean, gammaM0: number): Shear {
  const { t, hw, sw, phi, fyb, E, count, folds } = web;
  const kTau = folds && 5.34 + (2.1 / t) * Math.cbrt(folds.Is / folds.sd);
  const width = folds && kTau ? Math.max(folds.sd * Math.sqrt(5.34 / kTau), folds.sp) : sw;
  const lambdaW = 0.346 * (width / t) * Math.sqrt(fyb / E);
  const fbv = shearBucklingStrength(lambdaW, fyb, stiffenedAtSupport);
  const VbRd = (count * (hw / Math.sin((phi * Math.PI) / 180)) * t * fbv) / gammaM0;
  return { web, stiffenedAtSupport, gammaM0, kTau, lambdaW, fbv, VbRd };
}
