import { SYMBOLS, type Combination } from '../../actions/combinations.ts';
import { ACTIONS, WEIGHT_PER_MASS, type Action, type ByAction } from '../../actions/loads.ts';
import { uniformLoad, type Analysis, type State } from '../../beam/analysis.ts';
import { beamFigure, forcePlots } from '../../beam/figures.ts';
import type { Trace } from '../../trace.ts';
import { worksheet, type Worksheet } from '../../worksheet.ts';
import { traceSection } from '../candidate/working.ts';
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

function writeCombination(
  sheet: Worksheet,
  symbol: string,
  state: State,
  { loads, slope }: Beam,
  weight: number,
): void {
  const { label, combination, patterned } = state.loading;
  const onAll = uniformLoad(state, weight);
  const where = `${label}: on every span${slope > 0 ? ', square to the roof' : ''}`;
  if (!combination || !('line' in loads)) return sheet.given(symbol, onAll, 'N/mm', where);

  const sumOf = (actions: readonly Action[]): string => formulaOf(combination, actions, loads.line, slope > 0);
  const onAny = patterned * loads.line.imposed;
  sheet.derived(symbol, onAll, 'N/mm', sumOf(ACTIONS.filter((action) => onAny === 0 || action !== 'imposed')), where);
  if (onAny !== 0)
    sheet.derived(`${symbol},Q`, onAny, 'N/mm', sumOf(['imposed']), `${label}: also on any set of spans`);
}

function writeCharacteristicLoads(sheet: Worksheet, { loads, slope }: Beam, { mass, weight }: BeamSection): void {
  if (!('line' in loads)) return;
  if (slope > 0) sheet.given('α', slope, 'rad', 'Slope of the roof');
  sheet.given('m', mass, 'kg/m', 'Mass of the profile');
  sheet.derived('g', weight, 'N/mm', `{m} * ${WEIGHT_PER_MASS}`, 'Self-weight, which is part of G');
  for (const action of ACTIONS.filter((each) => loads.line[each] > 0)) {
    sheet.given(symbolOf(action), loads.line[action], 'N/mm', `${MEANINGS[action]}: area load × width + line load`);
  }
}

/** From the characteristic line loads to those of each combination. */
function writeLoads(sheet: Worksheet, beam: Beam, { ultimate, service }: Analysis, section: BeamSection): void {
  const [strength, serviceability] = [sheet.under('EN 1990 6.4.3.2'), sheet.under('EN 1990 6.5.3')];
  writeCharacteristicLoads(strength, beam, section);
  for (const state of ultimate)
    if (!state.model.stiffLaps) writeCombination(strength, 'q_Ed', state, beam, section.weight);
  for (const state of service) writeCombination(serviceability, 'q_ser', state, beam, section.weight);
}

/** What comes before the checks: the beam, its loads and forces, and the section. */
export function recordBeam(trace: Trace, beam: Beam, analysis: Analysis, section: BeamSection): void {
  trace.figure(beamFigure(analysis.mesh, beam.loads, beam.braces, beam.axialForce));
  writeLoads(worksheet(trace, 'Combinations that can govern'), beam, analysis, section);
  if (analysis.ultimate.length > 0) for (const plot of forcePlots(analysis, section.weight)) trace.figure(plot);
  traceSection(trace, section.section, beam.axialForce > 0 ? ['top', 'bottom', 'compression'] : ['top', 'bottom']);
}
