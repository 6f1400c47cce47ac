import { nominalMass } from '../../../engine/steel/section/gross.ts';
import { steelSection } from '../../../engine/steel/candidate/steel-section.ts';

/** A section of measured outside dimensions and yield strength. Its thickness is of the bare steel. */
export function specimen({ name = 'specimen', shape, h, b1, b2 = b1, c1 = 0, c2 = c1, t, r, fy }) {
  const profile = { name, shape, h, b1, b2, c1, c2, d: 0, t, coating: 0, r, forming: 'rolled', mass: 0 };
  // With fu at fy, cold forming adds nothing.
  return steelSection({ ...profile, mass: nominalMass(profile) }, { grade: 'S350GD', fyb: fy, fu: fy });
}
