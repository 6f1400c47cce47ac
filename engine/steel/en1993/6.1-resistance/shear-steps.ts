import type { Step } from '../../../trace.ts';
import type { Shear } from './shear.ts';
import { working, type Line } from './working.ts';

function strengthFormula({ lambdaW, stiffenedAtSupport }: Shear): string {
  if (lambdaW <= 0.83) return '0.58 * {f_yb}';
  return lambdaW < 1.4 || stiffenedAtSupport ? '0.48 * {f_yb} / {λ_w}' : '0.67 * {f_yb} / {λ_w}^2';
}

export function shearSteps(shear: Shear): Step[] {
  const { web, kTau, lambdaW, fbv, VbRd, gammaM0, stiffenedAtSupport } = shear;
  const { t, hw, sw, phi, fyb, E, count, folds } = web;
  const given = { t, φ: phi, f_yb: fyb, E, γ_M0: gammaM0 };
  const width = folds ? 'max({s_d} * sqrt(5.34 / {k_τ}), {s_p})' : '{s_w}';
  const widths: Line[] =
    folds && kTau
      ? [
          ['s_d', folds.sd, 'mm', '', 'Developed height of the web'],
          ['s_p', folds.sp, 'mm', '', 'Largest flat part of the web'],
          ['ΣI_s', folds.Is, 'mm4', '', 'Of the web stiffeners'],
          ['k_τ', kTau, '', '5.34 + 2.1 / {t} * ({ΣI_s} / {s_d})^(1/3)'],
        ]
      : [['s_w', sw, 'mm', '', 'Slant height of a web']];
  const support = `Shear buckling strength, web ${stiffenedAtSupport ? '' : 'not '}stiffened at the support`;
  return working('EN 1993-1-3 6.1.5', given, [
    ['n_w', count, '', '', 'Number of webs'],
    ['h_w', hw, 'mm', '', 'Between the centre lines of the flanges'],
    ...widths,
    ['λ_w', lambdaW, '', `0.346 * ${width} / {t} * sqrt({f_yb} / {E})`, 'Web slenderness'],
    ['f_bv', fbv, 'N/mm2', strengthFormula(shear), support],
    ['V_b,Rd', VbRd, 'N', '{n_w} * {h_w} / sin({φ} * pi / 180) * {t} * {f_bv} / {γ_M0}', 'Shear resistance'],
  ]);
}
