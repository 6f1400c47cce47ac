import type { ActionFactors } from './annex.ts';
import type { Action, ByAction, CharacteristicLoads } from './loads.ts';

/** The factor on each action; 0 for one that is left out. */
export interface Combination extends ByAction {
  /** As in `1.35G+1.5S+0.9Wd`. */
  readonly label: string;
}

export interface Combinations {
  /** EN 1990 (6.10), or (6.10a) and (6.10b). */
  readonly ultimate: readonly Combination[];
  /** EN 1990 (6.14b), the characteristic combination. */
  readonly service: readonly Combination[];
}

type Variable = Exclude<Action, 'dead'>;

const VARIABLES = ['imposed', 'snow', 'windDown', 'windUp'] as const;
/** A set of variable actions is a sum of these. */
const BITS: ByAction = { dead: 0, imposed: 1, snow: 2, windDown: 4, windUp: 8 };
/** Added to a set whose imposed load is of category H. */
const ROOF_BIT = 16;

export const SYMBOLS: Readonly<Record<Action, string>> = {
  dead: 'G',
  imposed: 'Q',
  snow: 'S',
  windDown: 'Wd',
  windUp: 'Wu',
};

function combination(dead: number, variables: readonly (readonly [Variable, number])[]): Combination {
  const terms = [['dead', dead] as const, ...variables].filter(([, factor]) => factor > 0);
  const label = terms.map(([action, factor]) => `${factor === 1 ? '' : Number(factor.toFixed(4))}${SYMBOLS[action]}`);
  const factorOf = (action: Variable): number => variables.find(([each]) => each === action)?.[1] ?? 0;
  const [imposed, snow, windDown, windUp] = VARIABLES.map(factorOf);
  return { label: label.join('+') || '0G', dead, imposed, snow, windDown, windUp };
}

/** Every set of the given variable actions that can act together, smaller sets first. */
function simultaneousSets(present: number): Variable[][] {
  const sets: Variable[][] = [];
  for (let set = 0; set < ROOF_BIT; set++) {
    const bothWinds = set & BITS.windDown && set & BITS.windUp;
    const roofAndWeather = present & ROOF_BIT && set & BITS.imposed && set !== BITS.imposed;
    if ((set & present) !== set || bothWinds || roofAndWeather) continue;
    sets.push(VARIABLES.filter((action) => set & BITS[action]));
  }
  return sets.sort((a, b) => a.length - b.length);
}

function distinct(combinations: readonly Combination[]): Combination[] {
  const byFactors = new Map<string, Combination>();
  for (const each of combinations) {
    const key = [each.dead, ...VARIABLES.map((action) => each[action])].join();
    if (!byFactors.has(key)) byFactors.set(key, each);
  }
  return [...byFactors.values()];
}

function enumerate(factors: ActionFactors, present: number): Combinations {
  const { equation, gammaG, gammaGInf, gammaQ, xi, psi0Imposed, psi0Snow, psi0Wind } = factors;
  const psi0 = { imposed: psi0Imposed, snow: psi0Snow, windDown: psi0Wind, windUp: psi0Wind };
  const sets = simultaneousSets(present);
  const accompanying = (set: readonly Variable[], gamma: number): [Variable, number][] =>
    set.map((action) => [action, gamma * psi0[action]]);
  const eachLeading = (dead: number, gamma: number): Combination[] =>
    sets.flatMap((set) => {
      if (set.length === 0) return [combination(dead, [])];
      const others = (leading: Variable): Variable[] => set.filter((action) => action !== leading);
      return set.map((leading) => combination(dead, [[leading, gamma], ...accompanying(others(leading), gamma)]));
    });
  const unfavourable =
    equation === '6.10'
      ? eachLeading(gammaG, gammaQ)
      : [...sets.map((set) => combination(gammaG, accompanying(set, gammaQ))), ...eachLeading(xi * gammaG, gammaQ)];
  return {
    ultimate: distinct([...unfavourable, ...eachLeading(gammaGInf, gammaQ)]),
    service: distinct(eachLeading(1, 1)),
  };
}

const sameFactors = (a: ActionFactors, b: ActionFactors): boolean =>
  a === b ||
  (a.psi0Imposed === b.psi0Imposed &&
    a.psi0Snow === b.psi0Snow &&
    a.psi0Wind === b.psi0Wind &&
    a.gammaG === b.gammaG &&
    a.gammaGInf === b.gammaGInf &&
    a.gammaQ === b.gammaQ &&
    a.xi === b.xi &&
    a.equation === b.equation);

const REMEMBERED_FACTORS = 16;
const remembered: { factors: ActionFactors; byPresent: (Combinations | undefined)[] }[] = [];

/** The combinations worked out so far for these factors, by the set of actions that is present. */
function knownFor(factors: ActionFactors): (Combinations | undefined)[] {
  for (const each of remembered) if (sameFactors(each.factors, factors)) return each.byPresent;
  if (remembered.length === REMEMBERED_FACTORS) remembered.shift();
  const byPresent = new Array<Combinations | undefined>(2 * ROOF_BIT).fill(undefined);
  remembered.push({ factors, byPresent });
  return byPresent;
}

/**
 * Every combination of the actions that are present: each variable action leading in turn, each of the others
 * present or left out, and the dead load unfavourable or favourable. Rows alike share one result.
 */
export function combinationsOf(
  { line, points, roofImposed }: CharacteristicLoads,
  factors: ActionFactors,
): Combinations {
  let present = roofImposed ? ROOF_BIT : 0;
  if (line.imposed > 0) present |= BITS.imposed;
  if (line.snow > 0) present |= BITS.snow;
  if (line.windDown > 0) present |= BITS.windDown;
  if (line.windUp > 0) present |= BITS.windUp;
  for (const { action } of points) present |= BITS[action];
  return (knownFor(factors)[present] ??= enumerate(factors, present));
}
