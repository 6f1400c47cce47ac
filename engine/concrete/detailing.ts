import type { Worksheet } from '../worksheet.ts';
import type { Bars } from './bars.ts';
import { effectiveDepth, type RcSection } from './section.ts';

export interface MinimumSteel {
  /** Against brittle failure, (9.1N). */
  readonly forStrength: number;
  /** Allows for self-equilibrating stresses. */
  readonly k: number;
  /** So that the bars do not yield at the first crack, (7.1). */
  readonly forCracking: number;
  readonly area: number;
}

/** EN 1992-1-1 9.2.1.1(1) and 7.3.2(2), in pure bending: kc = 0.4 and half of the section in tension. */
export function minimumSteel(section: RcSection, bars: Bars): MinimumSteel {
  const { b, h, fyk, concrete } = section;
  const forStrength = Math.max((0.26 * concrete.fctm) / fyk, 0.0013) * b * effectiveDepth(section, bars);
  const k = Math.min(1, Math.max(0.65, 1 - (0.35 * (h - 300)) / 500));
  const forCracking = (0.4 * k * concrete.fctm * b * h) / 2 / fyk;
  return { forStrength, k, forCracking, area: Math.max(forStrength, forCracking) };
}

export function writeMinimumSteel(sheet: Worksheet, minimum: MinimumSteel): string {
  sheet.derived('A_s,min,1', minimum.forStrength, 'mm2', 'max(0.26 * {f_ctm} / {f_yk}, 0.0013) * {b} * {d}', {
    clause: 'EN 1992-1-1 (9.1N)',
  });
  sheet.derived('k', minimum.k, '', 'min(1, max(0.65, 1 - 0.35 * ({h} - 300) / 500))');
  sheet.derived('A_s,min,2', minimum.forCracking, 'mm2', '0.4 * {k} * {f_ctm} * {b} * {h} / 2 / {f_yk}', {
    clause: 'EN 1992-1-1 (7.1)',
  });
  return 'max({A_s,min,1}, {A_s,min,2}) / {A_s}';
}

/** EN 1992-1-1 9.2.1.1(3). */
export function maximumSteel({ b, h }: RcSection): number {
  return 0.04 * b * h;
}

export const MAXIMUM_STEEL_UTILISATION = '{A_s} / (0.04 * {b} * {h})';

/** Between bars, EN 1992-1-1 8.2(2). */
export function leastClearDistance({ diameter }: Bars, aggregate: number): number {
  return Math.max(diameter, aggregate + 5, 20);
}

/** For the bars side by side, with their cover and the least clear distance between them. */
export function widthNeeded({ cover }: RcSection, bars: Bars, aggregate: number): number {
  return 2 * cover + bars.count * bars.diameter + (bars.count - 1) * leastClearDistance(bars, aggregate);
}

export function writeBarFit(sheet: Worksheet, bars: Bars, aggregate: number): string {
  sheet.given('d_g', aggregate, 'mm', 'Greatest size of aggregate');
  sheet.derived('s_min', leastClearDistance(bars, aggregate), 'mm', 'max({φ}, {d_g} + 5, 20)', {
    meaning: 'Least clear distance',
  });
  return '(2 * {c} + {n} * {φ} + ({n} - 1) * {s_min}) / {b}';
}
