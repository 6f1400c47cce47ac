import { OWN_RULE } from '../../own-rule.ts';
import type { Fastener, ScrewOrPin } from '../en1993/8-joints/fastener.ts';
import type { Joint } from '../en1993/8-joints/joint.ts';
import { pinSupportFault, tabulatedPinSupport } from '../en1993/8-joints/pins.ts';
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
export function widePinFault(pin: ScrewOrPin, joint: Joint): string | undefined {
  const fault = tabulatedPinSupport(pin.d) === undefined ? pinSupportFault(pin, joint, 10) : undefined;
  return fault && `${fault} (${OWN_RULE.toLowerCase()})`;
}
