import { remembered } from '../../remembered.ts';
import { steelSection } from '../candidate/steel-section.ts';
import { greatestCloseSpacing } from '../en1993/6.2-buckling/built-up.ts';
import type { SteelSection } from '../en1993/steel-section.ts';

export const isPair = ({ profile }: SteelSection): boolean => profile.shape === '2C';

const halfOf = remembered(({ profile, steel }: SteelSection) =>
  steelSection({ ...profile, shape: 'C', name: `Half of ${profile.name}`, mass: profile.mass / 2 }, steel),
);

/** One channel of a pair, the same object each time. Any other section stands for itself. */
export const channelOf = (section: SteelSection): SteelSection => (isPair(section) ? halfOf(section) : section);

export const closeSpacing = (pair: SteelSection): number => greatestCloseSpacing(channelOf(pair));

export const actsAsOne = (pair: SteelSection, spacing: number | undefined): boolean =>
  spacing !== undefined && spacing <= closeSpacing(pair);
