import type { Step } from '../../trace.ts';
import { steelSection } from '../candidate/steel-section.ts';
import { unconfirmed, working } from '../en1993/6.1-resistance/working.ts';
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

/** EN 1993-1-1 Table 6.9, in least radii of gyration of one chord. */
const CLOSE_SPACING = 15;

function leastRadius(pair: SteelSection): number {
  const { A, principal } = channelOf(pair).gross;
  return Math.sqrt(Math.min(principal.Iy, principal.Iz) / A);
}

/** EN 1993-1-1 6.4.4: the greatest spacing of bolts or welds at which two channels buckle as one section. */
export const closeSpacing = (pair: SteelSection): number => CLOSE_SPACING * leastRadius(pair);

export const actsAsOne = (pair: SteelSection, spacing: number | undefined): boolean =>
  spacing !== undefined && spacing <= closeSpacing(pair);

export function fasteningSteps(pair: SteelSection, spacing: number | undefined): Step[] {
  const limit = working('EN 1993-1-1 6.4.4', {}, [
    ['i_min', leastRadius(pair), 'mm', '', 'Least radius of gyration of one channel'],
    ['s_max', closeSpacing(pair), 'mm', `${CLOSE_SPACING} * {i_min}`, 'Greatest spacing for one section'],
  ]);
  if (spacing === undefined) return limit;
  const isClose = actsAsOne(pair, spacing);
  const meaning = `Spacing of the fasteners, so the channels act ${isClose ? 'as one' : 'each on its own'}`;
  const given = working('', {}, [['s', spacing, 'mm', '', meaning]]);
  return isClose ? [limit[0], ...unconfirmed([limit[1]]), ...given] : [...limit, ...given];
}
