import { steelSection } from '../candidate/steel-section.ts';
import { greatestCloseSpacing } from '../en1993/6.2-buckling/built-up.ts';
import type { SteelSection } from '../en1993/steel-section.ts';

export const isPair = ({ profile }: SteelSection): boolean => profile.shape === '2C';

const channels = new WeakMap<SteelSection, SteelSection>();

/** One channel of a pair, the same object each time. Any other section stands for itself. */
export function channelOf(section: SteelSection): SteelSection {
  const { profile, steel } = section;
  if (profile.shape !== '2C') return section;
  let channel = channels.get(section);
  if (!channel) {
    channel = steelSection({ ...profile, shape: 'C', name: `Half of ${profile.name}`, mass: profile.mass / 2 }, steel);
    channels.set(section, channel);
  }
  return channel;
}

export const closeSpacing = (pair: SteelSection): number => greatestCloseSpacing(channelOf(pair));

export const actsAsOne = (pair: SteelSection, spacing: number | undefined): boolean =>
  spacing !== undefined && spacing <= closeSpacing(pair);
