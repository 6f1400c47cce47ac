import type { Worksheet } from '../../../worksheet.ts';
import { rightAnglesOf, type Bend } from '../../section/centre-line.ts';
import { sumOf } from '../../section/geometry.ts';

export interface CornerFactor {
  /** Σ r φ / 90° over the bends. */
  readonly bendSum: number;
  /** Σ bp. */
  readonly widthSum: number;
  readonly delta: number;
}

/** δ of EN 1993-1-3 (5.1d). A section with sharp corners loses δ of its area and 2δ of its second moments. */
export function cornerFactor(bends: readonly Bend[], plates: readonly { readonly width: number }[]): CornerFactor {
  const bendSum = sumOf(bends, (bend) => bend.r * rightAnglesOf(bend));
  const widthSum = sumOf(plates, ({ width }) => width);
  return { bendSum, widthSum, delta: (0.43 * bendSum) / widthSum };
}

export const CORNERS_CLAUSE = 'EN 1993-1-3 5.1(4)';

export function writeCornerFactor(sheet: Worksheet, { bendSum, widthSum, delta }: CornerFactor): void {
  const rule = sheet.under(CORNERS_CLAUSE);
  rule.given('Σr', bendSum, 'mm', 'Sum of the inner radii, each times its angle over 90°');
  rule.given('Σb_p', widthSum, 'mm', 'Sum of the flat widths');
  rule.derived('δ', delta, '', '0.43 * {Σr} / {Σb_p}', 'Corner factor, for the effective sections');
}

/**
 * n of (3.1), for the average yield strength: the right-angled bends with r ≤ 5t. A lesser bend counts as a fraction of
 * one.
 */
export function tightBendCount(bends: readonly Bend[], t: number): number {
  return sumOf(bends, (bend) => (bend.r <= 5 * t ? rightAnglesOf(bend) : 0));
}
