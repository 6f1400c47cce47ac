import type { Worksheet } from '../../../worksheet.ts';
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

function strengthFormula({ lambdaW, stiffenedAtSupport }: Shear): string {
  if (lambdaW <= 0.83) return '0.58 * {f_yb}';
  return lambdaW < 1.4 || stiffenedAtSupport ? '0.48 * {f_yb} / {λ_w}' : '0.67 * {f_yb} / {λ_w}^2';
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

export function writeShear(sheet: Worksheet, shear: Shear): void {
  const { web, kTau, lambdaW, fbv, VbRd, gammaM0, stiffenedAtSupport } = shear;
  const { t, hw, sw, phi, fyb, E, count, folds } = web;
  const rule = sheet.under('EN 1993-1-3 6.1.5', { t, φ: phi, f_yb: fyb, E, γ_M0: gammaM0 });
  rule.given('n_w', count, '', 'Number of webs');
  rule.given('h_w', hw, 'mm', 'Between the centre lines of the flanges');
  if (folds && kTau) {
    rule.given('s_d', folds.sd, 'mm', 'Developed height of the web');
    rule.given('s_p', folds.sp, 'mm', 'Largest flat part of the web');
    rule.given('ΣI_s', folds.Is, 'mm4', 'Of the web stiffeners');
    rule.derived('k_τ', kTau, '', '5.34 + 2.1 / {t} * ({ΣI_s} / {s_d})^(1/3)');
  } else rule.given('s_w', sw, 'mm', 'Slant height of a web');
  const width = folds ? 'max({s_d} * sqrt(5.34 / {k_τ}), {s_p})' : '{s_w}';
  rule.derived('λ_w', lambdaW, '', `0.346 * ${width} / {t} * sqrt({f_yb} / {E})`, 'Web slenderness');
  const support = `Shear buckling strength, web ${stiffenedAtSupport ? '' : 'not '}stiffened at the support`;
  rule.derived('f_bv', fbv, 'N/mm2', strengthFormula(shear), support);
  rule.derived('V_b,Rd', VbRd, 'N', '{n_w} * {h_w} / sin({φ} * pi / 180) * {t} * {f_bv} / {γ_M0}', 'Shear resistance');
}
