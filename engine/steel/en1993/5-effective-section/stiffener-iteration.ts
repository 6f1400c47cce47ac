import type { Worksheet } from '../../../worksheet.ts';
import { E, POISSON } from '../../material.ts';
import { chordOf, midpointOf } from '../../section/geometry.ts';
import { distortion, writeDistortion, type Distortion } from './distortional.ts';
import { edgeCriticalStress, lipBuckling, writeEdgeCriticalStress } from './edge-stiffeners.ts';
import { grooveCriticalStress, writeManyGrooves, writeOneGroove, writeTwoGrooves } from './flange-grooves.ts';
import { foldCriticalStress, writeFoldCriticalStress } from './intermediate-stiffeners.ts';
import { NO_STRESS, plateBuckling, type Loading, type LocalBuckling } from './local-buckling.ts';
import { hasEdgeStiffener, type Panel } from './plates.ts';
import { writeWebCriticalStress } from './sheet-web.ts';
import { writeStiffenerInteraction } from './stiffener-interaction.ts';
import type { CriticalStress, StiffenerPart } from './stiffener.ts';

/** A compressed stiffener, and its stress as a share of fyb / γM0. */
interface Site {
  readonly panel: Panel;
  readonly index: number;
  readonly stress: number;
}

/**
 * Lips and grooves are taken at the stress of their flange, as in V. Semko's guide to EN 1993-1-3, and a fold in a web
 * at the stress at its middle.
 */
export function stiffenerStress(panel: Panel, index: number, loading: Loading): number {
  return loading.stressAt(panel.role === 'web' ? midpointOf(chordOf(panel.stiffeners[index])) : panel.flats[index].to);
}

/** The effective widths in and beside a stiffener, at its stress times `stressFactor`. */
function partAt({ panel, index, stress }: Site, stressFactor: number, loading: Loading): StiffenerPart<LocalBuckling> {
  const [flat, plates] = [panel.flats[index], panel.stiffeners[index]];
  const before = plateBuckling(flat, loading, stressFactor);
  if (hasEdgeStiffener(panel)) {
    return { panel, index, before, own: lipBuckling(plates, flat, stressFactor * stress, loading), after: undefined };
  }
  const own = plates.map((plate) => plateBuckling(plate, loading, stressFactor));
  return { panel, index, before, own, after: plateBuckling(panel.flats[index + 1], loading, stressFactor) };
}

function criticalStress(part: StiffenerPart, all: readonly StiffenerPart[], { model, axial }: Loading): CriticalStress {
  const { panel } = part;
  if (panel.role === 'web') return foldCriticalStress(part, model);
  if (!hasEdgeStiffener(panel)) return grooveCriticalStress(part, model, axial);
  const other = all.find((each) => each !== part && each.panel.piece === panel.piece && hasEdgeStiffener(each.panel));
  return edgeCriticalStress(part, other, model);
}

function writeCriticalStress(sheet: Worksheet, critical: CriticalStress): void {
  switch (critical.model) {
    case 'edge':
      return writeEdgeCriticalStress(sheet, critical);
    case 'fold':
      return writeFoldCriticalStress(sheet, critical);
    case 'one groove':
      return writeOneGroove(sheet, critical);
    case 'two grooves':
      return writeTwoGrooves(sheet, critical);
    case 'many grooves':
      return writeManyGrooves(sheet, critical);
    case 'web':
      return writeWebCriticalStress(sheet, critical);
  }
}

/** The stiffeners at the first and the last pass of the iteration. */
export interface Settled {
  /** With the flats at full stress. */
  readonly first: readonly Distortion<LocalBuckling>[];
  readonly last: readonly Distortion<LocalBuckling>[];
}

const MOST_PASSES = 60;

/** 5.5.3.2 and 5.5.3.3: every compressed stiffener of the panels, iterated together until χd settles. */
export function settledStiffeners(panels: readonly Panel[], loading: Loading): Settled {
  const sites = panels
    .flatMap((panel) =>
      panel.stiffeners.map((_, index) => ({ panel, index, stress: stiffenerStress(panel, index, loading) })),
    )
    .filter(({ stress }) => stress > NO_STRESS);
  function pass(previous?: readonly Distortion[]): Distortion<LocalBuckling>[] {
    const stressFactor = (at: number): number =>
      !previous || previous[at].critical.model === 'many grooves' ? 1 : previous[at].thinning;
    const parts = sites.map((site, at) => partAt(site, stressFactor(at), loading));
    return parts.map((part, at) => distortion(part, criticalStress(part, parts, loading), sites[at].stress, loading));
  }
  const first = pass();
  if (first.every(({ thinning }) => thinning === 1)) return { first, last: first };
  let last = first;
  for (let count = 0; count < MOST_PASSES; count++) {
    const previous = last;
    last = pass(previous);
    if (last.every(({ chi }, at) => Math.abs(chi - previous[at].chi) < 1e-7)) return { first, last };
  }
  // (5.12) has a step at λd = 1.38, across which the iteration can alternate for ever. Keep the lesser χd.
  const swings = [last];
  for (let count = 0; count < 3; count++) swings.push(pass(swings[count]));
  const weakest = (at: number): Distortion<LocalBuckling> =>
    swings.map((each) => each[at]).reduce((a, b) => (b.chi < a.chi ? b : a));
  return { first, last: last.map((_, at) => weakest(at)) };
}

function writeIteration(sheet: Worksheet, first: Distortion, { part }: Distortion): void {
  sheet.given('σ_cr,s,1', first.sigma, 'N/mm2', 'Critical stress with the effective widths above');
  sheet.given('χ_d,1', first.chi, '', 'Its reduction. The widths are iterated at χd fyb / γM0, and settle as follows');
  sheet.given('b_e2', part.before.tail, 'mm', 'Effective part of the flat before the stiffener');
  if (part.after) sheet.given('b_e1', part.after.head, 'mm', 'And of the flat after it');
  else sheet.given('c_eff', part.own[0].head + part.own[0].tail, 'mm', 'Effective width of the lip');
}

const CLAUSES: Readonly<Record<CriticalStress['model'], string>> = {
  edge: '5.5.3.2',
  fold: '5.5.3.3',
  'one groove': '5.5.3.4.2',
  'two grooves': '5.5.3.4.2',
  'many grooves': '5.5.3.4.2',
  web: '5.5.3.4.3',
};

/** `first` is the stiffener before the iteration, where there was one. The sheet must hold t and f_yb. */
export function writeStiffener(sheet: Worksheet, last: Distortion, first: Distortion | undefined, name: string): void {
  const { critical, interaction } = last;
  const rule = sheet.under(`EN 1993-1-3 ${CLAUSES[critical.model]}`, { E, ν: POISSON });
  if (first && first.critical.sigma !== critical.sigma) writeIteration(rule, first, last);
  rule.given('A_s', critical.As, 'mm2', `Effective area of ${name}`);
  rule.given('I_s', critical.Is, 'mm4', 'Its second moment');
  writeCriticalStress(rule, critical);
  if (interaction) writeStiffenerInteraction(rule, interaction, last.sigma);
  writeDistortion(rule, last);
}
