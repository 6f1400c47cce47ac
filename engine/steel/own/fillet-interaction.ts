import { utilisationOf } from '../../check.ts';
import { ownRuleOn } from '../../own-rule.ts';
import { FILLET_CLAUSE, type FilletResistance } from '../en1993/8-joints/fillet-welds.ts';
import type { JointForces } from '../en1993/8-joints/joint.ts';

export const FILLET_INTERACTION_CLAUSE = ownRuleOn(FILLET_CLAUSE);

/**
 * EN 1993-1-3 8.5.2 covers a force along the parts alone. We add the utilisations of the three forces in the plane of
 * the lap. The side fillets take a moment as a couple. Across the parts every weld counts as a side fillet, the weaker
 * kind.
 */
export function filletInteraction(
  { b, FwSide, FwEndLengthwise, total }: FilletResistance,
  { shear, transverse, moment }: JointForces,
): number {
  return (
    utilisationOf(shear, total) +
    utilisationOf(transverse, 2 * FwSide + FwEndLengthwise) +
    utilisationOf(moment, b * FwSide)
  );
}

/** In the symbols of `writeFilletResistance`. */
export function filletInteractionFormula({ transverse, moment }: JointForces): string {
  const terms = ['{V_Ed} / {F_w,Rd}'];
  if (transverse > 0) terms.push('{Q_Ed} / (2 * {F_w,s} + {F_w,q})');
  if (moment > 0) terms.push('{M_Ed} / ({b} * {F_w,s})');
  return terms.join(' + ');
}
