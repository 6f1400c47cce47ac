import type { Worksheet } from '../worksheet.ts';

export const TAPER_FORMS = ['gable', 'single_slope'] as const;
export type TaperForm = (typeof TAPER_FORMS)[number];

export interface Depths {
  /** At the support; with a single slope, the shallow one. */
  readonly h0: number;
  /** The greatest. */
  readonly h: number;
}

/** A simple span with one straight edge. x runs from the shallow support. */
export interface Taper extends Depths {
  readonly form: TaperForm;
  readonly span: number;
  /** Where the depth is greatest. */
  readonly peak: number;
  /** The tangent of the angle between the edges. */
  readonly slope: number;
}

export const peakOf = (form: TaperForm, span: number): number => (form === 'gable' ? span / 2 : span);

export function taperOf(form: TaperForm, span: number, { h0, h }: Depths): Taper {
  const peak = peakOf(form, span);
  return { form, span, h0, h, peak, slope: (h - h0) / peak };
}

export const depthAt = ({ h, peak, slope }: Taper, x: number): number => h - slope * Math.abs(peak - x);

export const momentAt = (q: number, span: number, x: number): number => (q * x * (span - x)) / 2;

export const shearAt = (q: number, span: number, x: number): number => q * (span / 2 - x);

/** Writes x, h_x and M, for a place that is not beyond the greatest depth. */
export function writeCut(
  sheet: Worksheet,
  taper: Taper,
  q: number,
  x: number,
  meaning: string,
  formula?: string,
): void {
  if (formula) sheet.derived('x', x, 'mm', formula, { meaning });
  else sheet.given('x', x, 'mm', meaning);
  sheet.derived('h_x', depthAt(taper, x), 'mm', '{h_0} + {t} * {x}');
  sheet.derived('M', momentAt(q, taper.span, x), 'Nmm', '{q} * {x} * ({l} - {x}) / 2');
}

/** Where the bending stress of a rectangle is greatest under a uniform load. */
export function criticalSection({ form, span, h0, h }: Taper): number {
  return (span * h0) / (form === 'gable' ? 2 * h : h0 + h);
}

/** Where the force in flanges of depth hf is greatest: Pinchuk's (2.7), arranged to hold at no slope too. */
export function flangeForceSection({ span, h0, slope }: Taper, hf: number): number {
  return span / (1 + Math.sqrt(1 + (span * slope) / (h0 - hf)));
}

const SCAN_STEPS = 8;
const REFINEMENTS = 16;
const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** Where a smooth effect with few peaks is greatest: a scan, then a golden-section search round its best point. */
export function worstPlace(effect: (x: number) => number, from: number, to: number): number {
  if (to <= from) return from;
  const step = (to - from) / SCAN_STEPS;
  let best = from;
  let greatest = effect(from);
  for (let index = 1; index <= SCAN_STEPS; index++) {
    const value = effect(from + index * step);
    if (value <= greatest) continue;
    best = from + index * step;
    greatest = value;
  }
  let low = Math.max(from, best - step);
  let high = Math.min(to, best + step);
  let left = effect(high - GOLDEN * (high - low));
  let right = effect(low + GOLDEN * (high - low));
  for (let round = 0; round < REFINEMENTS; round++) {
    if (left > right) {
      high = low + GOLDEN * (high - low);
      right = left;
      left = effect(high - GOLDEN * (high - low));
    } else {
      low = high - GOLDEN * (high - low);
      left = right;
      right = effect(low + GOLDEN * (high - low));
    }
  }
  const refined = (low + high) / 2;
  return effect(refined) > greatest ? refined : best;
}
