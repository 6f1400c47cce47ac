import type { Worksheet } from '../worksheet.ts';
import type { Bars } from './bars.ts';
import { Es } from './material.ts';
import { barSpacing, effectiveDepth, type RcSection } from './section.ts';
import type { CrackedSection } from './service-stress.ts';

/** kt of EN 1992-1-1 (7.9), by the duration of the load. */
export const DURATION_FACTORS = { long: 0.4, short: 0.6 } as const;

export type Duration = keyof typeof DURATION_FACTORS;

export interface CrackWidth {
  readonly hcEff: number;
  readonly rhoEff: number;
  /** εsm − εcm. */
  readonly strain: number;
  /** Of the bars. */
  readonly spacing: number;
  /** The bars are close enough for (7.11); otherwise (7.14) gives the spacing. */
  readonly barsAreClose: boolean;
  readonly srMax: number;
  readonly wk: number;
}

/** Of (7.11), for ribbed bars. */
const k1 = 0.8;
/** Of (7.11), for bending. */
const k2 = 0.5;

/** EN 1992-1-1 7.3.4, with fct,eff = fctm. It holds while the bars are elastic. */
export function crackWidth(section: RcSection, bars: Bars, cracked: CrackedSection, duration: Duration): CrackWidth {
  const { b, h, cover, concrete } = section;
  const { x, sigmaS } = cracked;
  const hcEff = Math.min(2.5 * (h - effectiveDepth(section, bars)), (h - x) / 3, h / 2);
  const rhoEff = bars.area / (b * hcEff);
  const stiffening = ((DURATION_FACTORS[duration] * concrete.fctm) / rhoEff) * (1 + (Es / concrete.Ecm) * rhoEff);
  const strain = Math.max(sigmaS - stiffening, 0.6 * sigmaS) / Es;
  const spacing = barSpacing(section, bars);
  const barsAreClose = spacing <= 5 * (cover + bars.diameter / 2);
  const srMax = barsAreClose ? 3.4 * cover + (0.425 * k1 * k2 * bars.diameter) / rhoEff : 1.3 * (h - x);
  return { hcEff, rhoEff, strain, spacing, barsAreClose, srMax, wk: srMax * strain };
}

export function writeCrackWidth(sheet: Worksheet, cracks: CrackWidth, duration: Duration, limit: number): string {
  sheet.derived('h_c,ef', cracks.hcEff, 'mm', 'min(2.5 * ({h} - {d}), ({h} - {x}) / 3, {h} / 2)', {
    clause: 'EN 1992-1-1 7.3.2(3)',
  });
  sheet.derived('ρ_p,eff', cracks.rhoEff, '', '{A_s} / ({b} * {h_c,ef})', { clause: 'EN 1992-1-1 (7.10)' });
  sheet.given('k_dur', DURATION_FACTORS[duration], '', `The standard's kt, for ${duration}-term load`);
  sheet.derived(
    'Δε',
    cracks.strain,
    '',
    'max({σ_s} - {k_dur} * {f_ctm} / {ρ_p,eff} * (1 + {E_s} / {E_cm} * {ρ_p,eff}), 0.6 * {σ_s}) / {E_s}',
    { meaning: 'Mean strain of the bars less that of the concrete', clause: 'EN 1992-1-1 (7.9)' },
  );
  const [comparison, formula, clause] = cracks.barsAreClose
    ? ['within', '3.4 * {c} + 0.425 * 0.8 * 0.5 * {φ} / {ρ_p,eff}', 'EN 1992-1-1 (7.11)']
    : ['above', '1.3 * ({h} - {x})', 'EN 1992-1-1 (7.14)'];
  sheet.given('s', cracks.spacing, 'mm', `Spacing of the bars, ${comparison} 5(c + φ/2)`);
  sheet.derived('s_r,max', cracks.srMax, 'mm', formula, { meaning: 'Greatest spacing of the cracks', clause });
  sheet.derived('w_k', cracks.wk, 'mm', '{s_r,max} * {Δε}', { clause: 'EN 1992-1-1 (7.8)' });
  sheet.given('w_max', limit, 'mm', 'Limit of the crack width');
  return '{w_k} / {w_max}';
}
