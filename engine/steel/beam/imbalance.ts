import { remembered } from '../../remembered.ts';
import { lengthOf, type Seating } from './bearing.ts';
import type { BeamSection } from './section.ts';

/** Bays beyond those beside a force whose patterns are all tried. Each further bay has about a quarter of the effect. */
export const IMBALANCE_REACH = 3;

/** In mm: what (6.19) leaves of a bearing under very unequal shear. */
const LEAST_BEARING = 10;

const hasSeveralWebs = ({ shape }: BeamSection): boolean => shape === 'hat' || shape === 'sheet';
const anyHasSeveralWebs = remembered((candidates: readonly BeamSection[]) => candidates.some(hasSeveralWebs));

/** By EN 1993-1-3 (6.19), a smaller force with more unequal shear can cripple a hat or a sheet that a greater one does not. */
export function dependsOnImbalance(candidates: readonly BeamSection[], { support, load }: Seating): boolean {
  if (Math.max(lengthOf(support), lengthOf(load)) <= LEAST_BEARING) return false;
  return candidates.length === 1 ? hasSeveralWebs(candidates[0]) : anyHasSeveralWebs(candidates);
}
