import { arcSpot, arcSpotDistances } from '../en1993/8-joints/arc-spot-welds.ts';
import { boltDistances } from '../en1993/8-joints/bolts.ts';
import type { Fastener } from '../en1993/8-joints/fastener.ts';
import { loadsEdges, type Joint } from '../en1993/8-joints/joint.ts';
import { pinDistances } from '../en1993/8-joints/pins.ts';
import type { Distance, DistanceRange, DistanceRanges } from '../en1993/8-joints/range.ts';
import { rivetDistances } from '../en1993/8-joints/rivets.ts';
import { screwDistances } from '../en1993/8-joints/screws.ts';
import { spotDistances } from '../en1993/8-joints/spot-welds.ts';
import { ownLeastDistances } from '../own/fastener-ranges.ts';

/** The range of one distance, and the value that a layout takes where the row gives none. */
export interface DistanceLimits extends DistanceRange {
  /** Before rounding. */
  readonly usual: number;
  /** `min` is ours, as the standard has none or a lesser one. */
  readonly isOwnMin: boolean;
}

export type Spacing = Readonly<Record<Distance, DistanceLimits>>;

function standardRanges(fastener: Fastener, joint: Joint): DistanceRanges {
  switch (fastener.type) {
    case 'rivet':
      return rivetDistances(fastener);
    case 'screw':
      return screwDistances(fastener);
    case 'pin':
      return pinDistances(fastener);
    case 'bolt':
      return boltDistances(fastener, joint);
    case 'spot':
      return spotDistances(fastener);
    case 'arc_spot':
      return arcSpotDistances(arcSpot(fastener, joint));
  }
}

/** In diameters, where it is more than the least. At e1 = 3 d, rivets and bolts have their full bearing resistance. */
const USUAL_DISTANCES: Partial<Record<Fastener['type'], Partial<Record<Distance, number>>>> = {
  rivet: { e1: 3 },
  bolt: { e1: 3 },
  spot: { e1: 3, e2: 2 },
};

/** A distance across the parts that must also serve as one along them. */
const alsoAlong = (across: DistanceLimits, along: DistanceLimits): DistanceLimits => ({
  min: Math.max(across.min, along.min),
  max: across.max,
  usual: Math.max(across.usual, along.usual),
  isOwnMin: across.min > along.min ? across.isOwnMin : along.isOwnMin,
});

/** The standard's ranges, with our own least distances where it has none. */
export function spacingOf(fastener: Fastener, joint: Joint): Spacing {
  const [ranges, own] = [standardRanges(fastener, joint), ownLeastDistances(fastener)];
  function limits(name: Distance): DistanceLimits {
    const min = own[name] ?? ranges[name].min;
    const diameters = USUAL_DISTANCES[fastener.type]?.[name];
    const usual = diameters === undefined ? min : diameters * fastener.d;
    return { min, max: ranges[name].max, usual, isOwnMin: name in own };
  }
  const [e1, e2, p1, p2] = [limits('e1'), limits('e2'), limits('p1'), limits('p2')];
  return loadsEdges(joint.forces) ? { e1, e2: alsoAlong(e2, e1), p1, p2: alsoAlong(p2, p1) } : { e1, e2, p1, p2 };
}
