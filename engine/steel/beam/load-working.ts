import { SYMBOLS, type Combination } from '../../actions/combinations.ts';
import { ACTIONS, WEIGHT_PER_MASS, type Action, type ByAction } from '../../actions/loads.ts';
import { uniformLoad, type Analysis, type State } from '../../beam/analysis.ts';
import type { Step } from '../../trace.ts';
import { working, type Line } from '../en1993/6.1-resistance/working.ts';
import type { Beam } from './beam.ts';
import type { BeamSection } from './section.ts';

const MEANINGS: Readonly<Record<Action, string>> = {
  dead: 'Dead load without the self-weight',
  imposed: 'Imposed load',
  snow: 'Snow',
  windDown: 'Wind pressure',
  windUp: 'Wind suction',
};

const symbolOf = (action: Action): string => `q_${SYMBOLS[action]}`;

/** The sum of the factored `actions`, square to the roof. */
function formulaOf(factors: Combination, actions: readonly Action[], line: ByAction, isSloping: boolean): string {
  const terms = actions
    .filter((action) => action === 'dead' || (factors[action] > 0 && line[action] > 0))
    .map((action) => {
      const own = `{${symbolOf(action)}}`;
      const load = action !== 'dead' ? own : line.dead > 0 ? `(${own} + {g})` : '{g}';
      const factor = factors[action] === 1 ? '' : `${Number(factors[action].toPrecision(12))} * `;
      const isWind = action === 'windDown' || action === 'windUp';
      return `${action === 'windUp' ? '-' : '+'} ${factor}${load}${isSloping && !isWind ? ' * cos({α})' : ''}`;
    });
  return terms.join(' ').replace(/^\+ /, '');
}

function stateLines(symbol: string, state: State, { loads, slope }: Beam, weight: number): Line[] {
  const { label, combination, patterned } = state.loading;
  const onAll = uniformLoad(state, weight);
  const where = `${label}: on every span${slope > 0 ? ', square to the roof' : ''}`;
  if (!combination || !('line' in loads)) return [[symbol, onAll, 'N/mm', '', where]];

  const sumOf = (actions: readonly Action[]): string => formulaOf(combination, actions, loads.line, slope > 0);
  const onAny = patterned * loads.line.imposed;
  if (onAny === 0) return [[symbol, onAll, 'N/mm', sumOf(ACTIONS), where]];
  return [
    [symbol, onAll, 'N/mm', sumOf(ACTIONS.filter((action) => action !== 'imposed')), where],
    [`${symbol},Q`, onAny, 'N/mm', sumOf(['imposed']), `${label}: also on any set of spans`],
  ];
}

function characteristicLines({ loads, slope }: Beam, { mass, weight }: BeamSection): Line[] {
  if (!('line' in loads)) return [];
  const angle: Line[] = slope > 0 ? [['α', slope, 'rad', '', 'Slope of the roof']] : [];
  return [
    ...angle,
    ['m', mass, 'kg/m', '', 'Mass of the profile'],
    ['g', weight, 'N/mm', `{m} * ${WEIGHT_PER_MASS}`, 'Self-weight, which is part of G'],
    ...ACTIONS.filter((action) => loads.line[action] > 0).map((action): Line => {
      return [symbolOf(action), loads.line[action], 'N/mm', '', `${MEANINGS[action]}: area load × width + line load`];
    }),
  ];
}

/** From the characteristic line loads to those of each combination. */
export function loadSteps(beam: Beam, { ultimate, service }: Analysis, section: BeamSection): Step[] {
  const combined = (symbol: string, states: readonly State[]): Line[] =>
    states.filter(({ model }) => !model.stiffLaps).flatMap((state) => stateLines(symbol, state, beam, section.weight));
  const strength = [...characteristicLines(beam, section), ...combined('q_Ed', ultimate)];
  const known = Object.fromEntries(strength.map(([symbol, value]) => [symbol, value]));
  return [
    ...working('EN 1990 6.4.3.2', known, strength),
    ...working('EN 1990 6.5.3', known, combined('q_ser', service)),
  ];
}
