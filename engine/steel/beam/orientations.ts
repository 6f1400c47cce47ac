import type { BeamSection } from './section.ts';
import type { SteelSection } from '../en1993/steel-section.ts';

/** Gives a section each way up that it can be fixed, worked out once. */
export function waysOf<Way>(
  make: (section: SteelSection, weight: number, isInverted: boolean) => Way,
): (section: BeamSection) => readonly Way[] {
  const known = [new WeakMap<SteelSection, readonly Way[]>(), new WeakMap<SteelSection, readonly Way[]>()];
  return ({ section, weight, eitherWayUp }) => {
    const memory = known[eitherWayUp ? 1 : 0];
    let ways = memory.get(section);
    if (!ways) {
      const upright = make(section, weight, false);
      ways = eitherWayUp && section.flipped !== section ? [upright, make(section.flipped, weight, true)] : [upright];
      memory.set(section, ways);
    }
    return ways;
  };
}
