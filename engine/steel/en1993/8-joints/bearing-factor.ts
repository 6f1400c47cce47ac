import type { Worksheet } from '../../../worksheet.ts';
import { isBelow, type Plies } from './joint.ts';

export interface BearingFactor {
  /** For t1 = t, where the fastener tilts. */
  readonly equal: number;
  /** For t1 of 2.5 t or more. */
  readonly thick: number;
  readonly alpha: number;
}

const TILTING_COEFFICIENTS = { rivet: 3.6, screw: 3.2 } as const;

/** α of Tables 8.1 and 8.2. A screw in a sheet under 1 mm gains nothing from a thick support. */
export function bearingFactor(type: 'rivet' | 'screw', d: number, { t, t1 }: Plies): BearingFactor {
  const equal = Math.min(TILTING_COEFFICIENTS[type] * Math.sqrt(t / d), 2.1);
  const thick = type === 'screw' && isBelow(t, 1) ? equal : 2.1;
  return { equal, thick, alpha: equal + (thick - equal) * Math.min(1, (t1 / t - 1) / 1.5) };
}

/** The sheet must hold t. */
export function writeBearingFactor(
  sheet: Worksheet,
  type: 'rivet' | 'screw',
  d: number,
  { t1 }: Plies,
  factor: BearingFactor,
): void {
  const tilting = `min(${TILTING_COEFFICIENTS[type]} * sqrt({t} / {d}), 2.1)`;
  sheet.under(undefined, { d }).derived('α_1', factor.equal, '', tilting, 'For equal parts');
  sheet.given('α_2.5', factor.thick, '', 'For a support 2.5 times as thick');
  sheet.given('t_1', t1, 'mm', 'Core of the thicker part');
  const interpolated = '{α_1} + ({α_2.5} - {α_1}) * min(1, ({t_1} / {t} - 1) / 1.5)';
  sheet.derived('α', factor.alpha, '', interpolated, 'Bearing factor');
}
