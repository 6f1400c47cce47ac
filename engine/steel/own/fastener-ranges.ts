import type { Fastener } from '../en1993/8-joints/fastener.ts';
import { tabulatedPinSupport } from '../en1993/8-joints/pins.ts';
import type { Distance } from '../en1993/8-joints/range.ts';

/* Limits for joints where the ranges of validity in EN 1993-1-3 section 8 leave a gap. */

/**
 * The least distances that the standard does not set for welds. Without them a weld could touch an edge or the next
 * weld.
 */
export function ownLeastDistances({ type, d }: Fastener): Partial<Record<Distance, number>> {
  // Half a diameter of sheet beside a spot weld, and a whole one between arc spot welds.
  if (type === 'spot') return { e2: d };
  return type === 'arc_spot' ? { p2: 2 * d } : {};
}

/**
 * Table 8.3 admits pins up to 6 mm, but its steps of 4, 6 and 8 mm of support end at 5.2 mm. We add the next, 10 mm.
 */
export const leastPinSupport = (d: number): number => tabulatedPinSupport(d) ?? 10;
