import type { SteelSection } from '../en1993/steel-section.ts';
import type { BeamSection } from './section.ts';

/** Gives a section each way up that it can be fixed, worked out once. */
export function orientationsOf<Orientation>(
  make: (section: SteelSection, weight: number, isInverted: boolean) => Orientation,
): (section: BeamSection) => readonly Orientation[] {
  const known = [
    new WeakMap<SteelSection, readonly Orientation[]>(),
    new WeakMap<SteelSection, readonly Orientation[]>(),
  ];
  return ({ section, weight, eitherWayUp }) => {
    const memory = known[eitherWayUp ? 1 : 0];
    let orientations = memory.get(section);
    if (!orientations) {
      const upright = make(section, weight, false);
      orientations =
        eitherWayUp && section.flipped !== section ? [upright, make(section.flipped, weight, true)] : [upright];
      memory.set(section, orientations);
    }
    return orientations;
  };
}
