import { remembered } from '../remembered.ts';
import type { Combination } from './combinations.ts';

/**
 * The combinations that can govern. Where dead load, snow and wind are all uniform, their effects differ only in size.
 * So of the combinations with the same factors on dead and imposed load, only the heaviest and the lightest matter. One
 * combination of each group governs, and the row's loads decide which.
 */
export type CombinationGroups = readonly (readonly Combination[])[];

const isWeatherAtLeast = (a: Combination, b: Combination): boolean =>
  a.snow >= b.snow && a.windDown >= b.windDown && a.windUp <= b.windUp;

/** Whether `a` presses down at least as hard as `b`, whatever the loads. Patterned imposed load can also lift. */
const isHeavier = (a: Combination, b: Combination): boolean =>
  a.dead >= b.dead && a.imposed >= b.imposed && isWeatherAtLeast(a, b);

const isLighter = (a: Combination, b: Combination, patterned: boolean): boolean =>
  a.dead <= b.dead && (patterned ? a.imposed === b.imposed : a.imposed <= b.imposed) && isWeatherAtLeast(b, a);

function groupsOf(all: readonly Combination[], patterned: boolean): CombinationGroups {
  const heaviest = all.filter((b) => !all.some((a) => a !== b && isHeavier(a, b)));
  const lightest = all
    .filter((b) => !all.some((a) => a !== b && isLighter(a, b, patterned)))
    .filter((each) => !heaviest.includes(each) && (each.windUp > 0 || (patterned && each.imposed > 0)));
  const groups = new Map<string, Combination[]>();
  for (const each of heaviest) {
    const key = `${each.dead} ${each.imposed}`;
    groups.set(key, [...(groups.get(key) ?? []), each]);
  }
  return [...groups.values(), ...lightest.map((each) => [each])];
}

const bothGroupings = remembered((all: readonly Combination[]) => [groupsOf(all, false), groupsOf(all, true)]);

/** In each group, the combination with the greatest load from snow and wind governs. */
export function governingGroups(all: readonly Combination[], patterned: boolean): CombinationGroups {
  return bothGroupings(all)[patterned ? 1 : 0];
}
