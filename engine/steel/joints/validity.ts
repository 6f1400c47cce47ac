import { arcSpotSizeFault, arcSpotThicknessFault } from '../en1993/8-joints/arc-spot-welds.ts';
import { boltHoleFault, boltThicknessFault } from '../en1993/8-joints/bolts.ts';
import type { Fastener, MechanicalFastener, Mode, Rivet, ScrewOrPin } from '../en1993/8-joints/fastener.ts';
import type { Joint } from '../en1993/8-joints/joint.ts';
import { pinSizeFault } from '../en1993/8-joints/pins.ts';
import { tensionRangeFault } from '../en1993/8-joints/pull-through.ts';
import { headSideFault, strengthFault, thinnerPartFault, type RangeFault } from '../en1993/8-joints/range.ts';
import { rivetSizeFault } from '../en1993/8-joints/rivets.ts';
import { screwSizeFault } from '../en1993/8-joints/screws.ts';
import { spotSizeFault, spotThicknessFault } from '../en1993/8-joints/spot-welds.ts';
import { calculatedModes } from '../en1993/8-joints/tested.ts';
import { widePinFault } from '../own/fastener-ranges.ts';

/** A limit of validity binds only the resistances that come from a formula. */
const lifted = (fault: RangeFault | undefined, liftedBy: Mode[]): RangeFault | undefined =>
  fault && liftedBy.length > 0 ? { ...fault, liftedBy } : undefined;

function mechanicalFault(fastener: MechanicalFastener, joint: Joint): RangeFault | undefined {
  const modes = calculatedModes(fastener, joint);
  const inTension = modes.filter((mode) => mode !== 'bearing');
  const sides = fastener.type === 'bolt' ? boltThicknessFault(joint) : headSideFault(joint);
  return lifted(strengthFault(joint) ?? sides, modes) ?? lifted(tensionRangeFault(fastener, joint), inTension);
}

/** The limits that do not depend on the fastener's size. */
export function rangeFault(fastener: Fastener, joint: Joint): RangeFault | undefined {
  const general = thinnerPartFault(joint);
  if (general) return general;
  if (fastener.type === 'arc_spot') return arcSpotThicknessFault(joint);
  return fastener.type === 'spot' ? spotThicknessFault(joint) : mechanicalFault(fastener, joint);
}

function sheetFastenerFault(fastener: Rivet | ScrewOrPin, joint: Joint): string | undefined {
  const { type, d } = fastener;
  if (type !== 'rivet' && fastener.dw !== undefined && fastener.dw <= d) return 'the washer is no wider than the shank';
  if (calculatedModes(fastener, joint).length === 0) return undefined;
  if (type === 'rivet') return rivetSizeFault(fastener);
  return type === 'screw' ? screwSizeFault(fastener) : (pinSizeFault(fastener, joint) ?? widePinFault(fastener, joint));
}

/** The limits that depend on the fastener's size. */
export function sizeFault(fastener: Fastener, joint: Joint): string | undefined {
  if (fastener.type === 'bolt') return boltHoleFault(fastener);
  if (fastener.type === 'arc_spot') return arcSpotSizeFault(fastener, joint);
  return fastener.type === 'spot' ? spotSizeFault(fastener, joint) : sheetFastenerFault(fastener, joint);
}
