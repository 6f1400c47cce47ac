import type { Worksheet } from '../worksheet.ts';
import type { Bars } from './bars.ts';
import { Es } from './material.ts';
import { effectiveDepth, type RcSection } from './section.ts';

export interface CrackedSection {
  /** Depth of the compression zone. */
  readonly x: number;
  readonly sigmaS: number;
}

/** Elastic, with no tension in the concrete. Creep lowers its modulus to Ecm / (1 + φ), EN 1992-1-1 (7.20). */
export function crackedSection(section: RcSection, bars: Bars, moment: number, creep = 0): CrackedSection {
  const d = effectiveDepth(section, bars);
  const r = (Es * (1 + creep) * bars.area) / (section.concrete.Ecm * section.b * d);
  const x = d * (Math.sqrt(r * r + 2 * r) - r);
  return { x, sigmaS: moment / (bars.area * (d - x / 3)) };
}

export function writeCrackedSection(
  sheet: Worksheet,
  { x, sigmaS }: CrackedSection,
  moment: number,
  creep: number,
): void {
  sheet.given('M_ser', moment, 'Nmm', 'Service moment');
  sheet.given('φ_cr', creep, '', 'Creep coefficient');
  sheet.derived('x', x, 'mm', '2 * {d} / (1 + sqrt(1 + 2 * {b} * {d} * {E_cm} / ((1 + {φ_cr}) * {E_s} * {A_s})))', {
    meaning: 'Compression zone of the cracked section',
  });
  sheet.derived('σ_s', sigmaS, 'N/mm2', '{M_ser} / ({A_s} * ({d} - {x} / 3))');
}

/** EN 1992-1-1 7.2(5), with k3 = 0.8. */
export const steelStressLimit = ({ fyk }: RcSection): number => 0.8 * fyk;

export const STEEL_STRESS_UTILISATION = '{σ_s} / (0.8 * {f_yk})';
