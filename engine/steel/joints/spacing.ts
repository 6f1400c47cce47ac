import { boltHole, isThickForBolts } from './bolts.ts';
import type { Fastener } from './fastener.ts';
import { loadsEdges, type Joint } from './joint.ts';
import { arcSpot } from './spot-welds.ts';

/** The end and edge distances and the pitches of Figure 8.1. */
export type Distance = 'e1' | 'e2' | 'p1' | 'p2';

export interface Limit {
  readonly min: number;
  readonly max: number;
  /** Where the row gives none, before rounding. */
  readonly usual: number;
  /** The standard has no `min`, so it is ours. */
  readonly isOwnMin?: boolean;
}

export type Spacing = Readonly<Record<Distance, Limit>>;

const atLeast = (min: number, usual = min): Limit => ({ min, max: Infinity, usual });

/** An end distance of 3 d gives rivets and bolts their full bearing resistance. */
function spacingAlongForce(fastener: Fastener, joint: Joint): Spacing {
  const { d } = fastener;
  switch (fastener.type) {
    case 'rivet':
      return { e1: atLeast(1.5 * d, 3 * d), e2: atLeast(1.5 * d), p1: atLeast(3 * d), p2: atLeast(3 * d) };
    case 'screw':
      return { e1: atLeast(3 * d), e2: atLeast(1.5 * d), p1: atLeast(3 * d), p2: atLeast(3 * d) };
    case 'pin':
      return { e1: atLeast(4.5 * d), e2: atLeast(4.5 * d), p1: atLeast(4.5 * d), p2: atLeast(4.5 * d) };
    case 'bolt': {
      const d0 = boltHole(fastener);
      const end = isThickForBolts(Math.max(joint.part.t, joint.support.t)) ? 1.2 * d0 : d0;
      return { e1: atLeast(end, 3 * d), e2: atLeast(1.5 * d0), p1: atLeast(3 * d0), p2: atLeast(3 * d0) };
    }
    case 'spot':
      // Table 8.5 has no least e2; ours keeps half a diameter of sheet beside the weld.
      return {
        e1: { min: 2 * d, max: 6 * d, usual: 3 * d },
        e2: { min: d, max: 4 * d, usual: 2 * d, isOwnMin: true },
        p1: { min: 3 * d, max: 8 * d, usual: 3 * d },
        p2: { min: 3 * d, max: 6 * d, usual: 3 * d },
      };
    case 'arc_spot': {
      // 8.5.3 has no least p2; ours keeps one diameter of sheet between the welds.
      const { eMin } = arcSpot(fastener, joint);
      return {
        e1: atLeast(Math.max(eMin, 1.5 * d) + fastener.Lw / 2),
        e2: atLeast(1.5 * d),
        p1: atLeast(Math.max(eMin, d) + d / 2 + fastener.Lw),
        p2: { ...atLeast(2 * d), isOwnMin: true },
      };
    }
  }
}

const alsoAs = (own: Limit, other: Limit): Limit => ({
  min: Math.max(own.min, other.min),
  max: own.max,
  usual: Math.max(own.usual, other.usual),
});

/** The ranges of validity of Tables 8.1 to 8.5, and the distances of 8.5.3. */
export function spacingOf(fastener: Fastener, joint: Joint): Spacing {
  const spacing = spacingAlongForce(fastener, joint);
  if (!loadsEdges(joint.forces)) return spacing;
  return { ...spacing, e2: alsoAs(spacing.e2, spacing.e1), p2: alsoAs(spacing.p2, spacing.p1) };
}
