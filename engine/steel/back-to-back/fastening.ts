import type { Step } from '../../trace.ts';
import { unconfirmed, working, type Line } from '../resistance/working.ts';
import { steelSection, type SteelSection } from '../section/section.ts';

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
  const verdict: Line = actsAsOne(pair, spacing)
    ? ['n_ch', 1, '', '', 'Sections checked: the channels are closely fastened, and act as one']
    : ['n_ch', 2, '', '', 'Sections checked: each channel on its own, for half of every load below'];
  const given: Line[] = spacing === undefined ? [] : [['s', spacing, 'mm', '', 'Spacing of the fasteners']];
  return [
    ...working('', {}, [['i_min', leastRadius(pair), 'mm', '', 'Least radius of gyration of one channel']]),
    ...unconfirmed(
      working('EN 1993-1-1 6.4.4', { i_min: leastRadius(pair) }, [
        ['s_max', closeSpacing(pair), 'mm', `${CLOSE_SPACING} * {i_min}`, 'Greatest spacing for one section'],
      ]),
    ),
    ...working('', {}, [...given, verdict]),
  ];
}
