import type { Profile } from '../profile.ts';

const recoated = new WeakMap<Profile, Map<number, Profile>>();

/** The profile with another coating, at the same nominal thickness and mass. The same object for the same arguments. */
export function withCoating(profile: Profile, coating: number): Profile {
  const known = recoated.get(profile) ?? new Map<number, Profile>();
  const coated = known.get(coating) ?? { ...profile, coating };
  recoated.set(profile, known.set(coating, coated));
  return coated;
}
