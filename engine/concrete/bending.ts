import type { Worksheet } from '../worksheet.ts';
import type { Bars } from './bars.ts';
import { Es, type Concrete } from './material.ts';
import { effectiveDepth, type RcSection } from './section.ts';

/** National parameters of EN 1992-1-1 2.4.2.4 and 3.1.6. */
export interface ConcreteFactors {
  readonly gammaC: number;
  readonly gammaS: number;
  readonly alphaCc: number;
}

export interface BendingResistance {
  readonly fcd: number;
  readonly fyd: number;
  readonly barsYield: boolean;
  /** Depth of the neutral axis. */
  readonly xu: number;
  readonly MRd: number;
}

/** EN 1992-1-1 6.1, with the rectangular stress block and steel that does not harden. */
export function bendingResistance(section: RcSection, bars: Bars, factors: ConcreteFactors): BendingResistance {
  const { fck, lambda, eta, epsilonCu } = section.concrete;
  const d = effectiveDepth(section, bars);
  const fcd = (factors.alphaCc * fck) / factors.gammaC;
  const fyd = section.fyk / factors.gammaS;
  const forcePerDepth = lambda * eta * fcd * section.b;
  const xYielding = (bars.area * fyd) / forcePerDepth;
  const k = (bars.area * Es * epsilonCu) / forcePerDepth;
  const xElastic = (Math.sqrt(k * k + 4 * k * d) - k) / 2;
  const xu = Math.min(xYielding, xElastic);
  return { fcd, fyd, barsYield: xYielding <= xElastic, xu, MRd: forcePerDepth * xu * (d - (lambda * xu) / 2) };
}

export function writeBending(
  sheet: Worksheet,
  bending: BendingResistance,
  concrete: Concrete,
  factors: ConcreteFactors,
  MEd: number,
): string {
  sheet.given('M_Ed', MEd, 'Nmm', 'Design moment');
  sheet.given('α_cc', factors.alphaCc, '', 'Factor for long-term effects', 'EN 1992-1-1 3.1.6(1)');
  sheet.given('γ_C', factors.gammaC, '', 'Partial factor for concrete');
  sheet.given('γ_S', factors.gammaS, '', 'Partial factor for the bars');
  sheet.derived('f_cd', bending.fcd, 'N/mm2', '{α_cc} * {f_ck} / {γ_C}');
  sheet.derived('f_yd', bending.fyd, 'N/mm2', '{f_yk} / {γ_S}');
  sheet.given('λ', concrete.lambda, '', 'Depth factor of the stress block', 'EN 1992-1-1 3.1.7(3)');
  sheet.given('η', concrete.eta, '', 'Strength factor of the stress block', 'EN 1992-1-1 3.1.7(3)');
  const [formula, meaning] = bending.barsYield
    ? ['{A_s} * {f_yd} / ({λ} * {η} * {f_cd} * {b})', 'Neutral axis; the bars yield']
    : [
        '2 * {d} / (1 + sqrt(1 + 4 * {λ} * {η} * {f_cd} * {b} * {d} / ({A_s} * {E_s} * {ε_cu})))',
        'Neutral axis; the bars do not yield',
      ];
  sheet.derived('x_u', bending.xu, 'mm', formula, { meaning });
  sheet.derived('M_Rd', bending.MRd, 'Nmm', '{λ} * {η} * {f_cd} * {b} * {x_u} * ({d} - {λ} * {x_u} / 2)');
  return '{M_Ed} / {M_Rd}';
}

/** k1 or k3 of EN 1992-1-1 5.5(4). */
function redistributionConstant({ fck }: Concrete): number {
  return fck > 50 ? 0.54 : 0.44;
}

/** The greatest xu/d: EN 1992-1-1 (5.10) with no redistribution, δ = 1. */
export function ductilityLimit(concrete: Concrete): number {
  return (1 - redistributionConstant(concrete)) / (1.25 * (0.6 + 0.0014 / concrete.epsilonCu));
}

export function writeDuctility(sheet: Worksheet, concrete: Concrete, limit: number): string {
  const formula = `(1 - ${redistributionConstant(concrete)}) / (1.25 * (0.6 + 0.0014 / {ε_cu}))`;
  sheet.derived('ξ_lim', limit, '', formula, { meaning: 'Limit with no redistribution' });
  return '{x_u} / {d} / {ξ_lim}';
}
