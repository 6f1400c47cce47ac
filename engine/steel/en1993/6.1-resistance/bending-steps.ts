import type { Step } from '../../../trace.ts';
import type { Bending, BendingRule } from './bending.ts';
import type { LaggingSection } from './lagging-flanges.ts';
import type { ShearLag } from './shear-lag.ts';
import { unconfirmed, working, type Line } from './working.ts';

const INELASTIC = '{f_yb} * ({W_el} + ({W_pl} - {W_el}) * min(1, max(0, 4 * (1 - {ρ_λ}))))';

const RULES: Record<BendingRule, readonly [formula: string, meaning: string]> = {
  effective: ['{W_eff} * {f_yb} / {γ_M0}', 'first yield of the effective section'],
  inelastic: [`${INELASTIC} / {γ_M0}`, 'with the inelastic reserve'],
  'average yield': [`min({W_el} * {f_ya}, ${INELASTIC}) / {γ_M0}`, 'fully effective, without the inelastic reserve'],
  'tension reserve': ['{W_pp,eff} * {f_yb} / {γ_M0}', 'the tension zone yielding'],
};

/** Ends in `symbol`, the value of `McRd`. */
export function bendingSteps(bending: Bending, symbol = 'M_c,Rd'): Step[] {
  const { effective, rule, fyb, fya, gammaM0, Wpl, Wpp, McRd } = bending;
  const { W, slendernessRatio, side } = effective;
  const [formula, meaning] = RULES[rule];
  const inputs: Line[] = [
    ['W_eff', W, 'mm3', '', 'Effective section modulus'],
    ['W_el', W, 'mm3', '', 'Elastic section modulus'],
    ['W_pl', Wpl, 'mm3', '', 'Plastic section modulus'],
    ['ρ_λ', slendernessRatio, '', '', 'Greatest λe / λe0 of the plates and stiffeners'],
    ['W_pp,eff', Wpp ?? W, 'mm3', '', 'Effective modulus with the tension zone at yield'],
  ];
  const clause = rule === 'tension reserve' ? 'EN 1993-1-3 6.1.4.2' : 'EN 1993-1-3 6.1.4.1';
  const steps = working(clause, { f_yb: fyb, f_ya: fya, γ_M0: gammaM0 }, [
    ...inputs.filter(([name]) => formula.includes(`{${name}}`)),
    [symbol, McRd, 'Nmm', formula, `Moment resistance, ${side} side compressed: ${meaning}`],
  ]);
  // The factor 4 of (6.5) is illegible in the guide.
  return formula.includes(INELASTIC) ? [...steps.slice(0, -1), ...unconfirmed(steps.slice(-1))] : steps;
}

function widthFormula({ zone, kappa }: ShearLag): string {
  if (zone === 'sagging') return kappa <= 0.7 ? '1 / (1 + 6.4 * {κ}^2)' : '1 / (5.9 * {κ})';
  return kappa <= 0.7 ? '1 / (1 + 6 * ({κ} - 1 / (2500 * {κ})) + 1.6 * {κ}^2)' : '1 / (8.6 * {κ})';
}

/** Ends in `k_lag`, the factor on the moment resistance. */
export function shearLagSteps({ top, bottom, factor }: LaggingSection): Step[] {
  const flangeLines = (name: string, lag: ShearLag): Step[] =>
    lag.beta === 1
      ? []
      : working('EN 1993-1-5 3.2, 3.3', {}, [
          ['b_0', lag.b0, 'mm', '', 'An outstand, or half the distance between webs'],
          ['L_e', lag.Le, 'mm', '', 'Between the points of zero moment'],
          ['α_0', lag.alpha0, '', '', 'Factor for stiffeners in the flange'],
          ['κ', lag.kappa, '', '{α_0} * {b_0} / {L_e}', `Shear lag in the ${name} flange`],
          ['β', lag.beta, '', widthFormula(lag)],
          ['β_ult', lag.ultimate, '', 'max({β}^{κ}, {β})', 'Share of its effective area that counts'],
        ]);
  return [
    ...flangeLines('top', top),
    ...flangeLines('bottom', bottom),
    {
      symbol: 'k_lag',
      value: factor,
      unit: '',
      meaning: 'Section modulus with shear lag over that without',
      clause: 'EN 1993-1-3 6.1.4.3',
    },
  ];
}
