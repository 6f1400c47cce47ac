// The bending rules of en1993/, with what they cost to work out kept for each section.
import { remembered } from '../../remembered.ts';
import type { EffectiveBending, Side } from '../en1993/5-effective-section/effective.ts';
import { aboutBendingAxis, type AxisBending } from '../en1993/6.1-resistance/axis-bending.ts';
import {
  bendingResistances,
  type Bending,
  type BendingByConditions,
  type BendingConditions,
} from '../en1993/6.1-resistance/bending.ts';
import {
  effectiveFlanges,
  lengthWithoutLag,
  withLaggingFlanges,
  type Flanges,
  type LaggingSection,
} from '../en1993/6.1-resistance/lagging-flanges.ts';
import { principalFactors, type FibreFactors } from '../en1993/6.1-resistance/principal.ts';
import type { MomentZone } from '../en1993/6.1-resistance/shear-lag.ts';
import type { SteelSection } from '../en1993/steel-section.ts';

interface Kept {
  /** For the latest γM0 only, as a file seldom has two. */
  resistances?: BendingByConditions;
  flanges?: Flanges;
  principal?: FibreFactors;
}

const keptFor = remembered<EffectiveBending, Kept>(() => ({}));

/** With `side` compressed, and the neutral axis along or across the flanges. */
export function bendingResistance(
  section: SteelSection,
  side: Side,
  conditions: BendingConditions,
  gammaM0: number,
): Bending {
  const effective = section.bending(side);
  const kept = keptFor(effective);
  if (kept.resistances?.combined.gammaM0 !== gammaM0)
    kept.resistances = bendingResistances(section, effective, gammaM0);
  return kept.resistances[conditions];
}

/** With `bendsFreely` the axis is the nearest principal one; else a restraint keeps it along or across the flanges. */
export function axisBending(
  section: SteelSection,
  side: Side,
  conditions: BendingConditions,
  gammaM0: number,
  bendsFreely: boolean,
): AxisBending {
  const geometric = bendingResistance(section, side, conditions, gammaM0);
  if (!bendsFreely || section.gross.Iyz === 0) return aboutBendingAxis(geometric, undefined);
  const { effective } = geometric;
  return aboutBendingAxis(geometric, (keptFor(effective).principal ??= principalFactors(section, effective)));
}

const flangesOf = (section: SteelSection, effective: EffectiveBending): Flanges =>
  (keptFor(effective).flanges ??= effectiveFlanges(section, effective));

/** The length between points of zero moment from which on a section has no shear lag. */
export const lagFreeLength = (section: SteelSection): number =>
  lengthWithoutLag(flangesOf(section, section.bending('top')));

export function laggingSection(
  section: SteelSection,
  side: 'top' | 'bottom',
  zone: MomentZone,
  Le: number,
): LaggingSection {
  const effective = section.bending(side);
  return withLaggingFlanges(effective, flangesOf(section, effective), zone, Le);
}
