import type { ActionFactors } from '../actions/annex.ts';
import type { Loading } from '../actions/design-loads.ts';
import { WEIGHT_PER_MASS, type Loads } from '../actions/loads.ts';
import { check, type Check, type Unit } from '../check.ts';
import type { Candidate } from '../search/problem.ts';
import type { Worksheet } from '../worksheet.ts';
import type { Timber, TimberValues } from './material.ts';
import type { Section } from './section.ts';
import { SNIP } from './sources.ts';
import type { Depths, Taper, TaperForm } from './taper.ts';

/** What a row says of a tapered beam of either kind. */
export interface TimberBeam {
  readonly span: number;
  readonly form: TaperForm;
  readonly slopingEdge: 'top' | 'bottom';
  readonly loads: Loads;
  readonly factors: ActionFactors;
  readonly timber: Timber;
  /** m: on every strength, for moisture, temperature and treatment. */
  readonly conditions: number;
  /** m_d, where the user gives it. */
  readonly duration: number | undefined;
  /** The imposed load is of stored goods, and counts with the dead load for m_d. */
  readonly imposedLasts: boolean;
  /** Between lateral braces of each edge; at most the span. */
  readonly topBraces: number;
  readonly bottomBraces: number;
  /** Its length. Where the row gives none, the length needed is a result. */
  readonly bearing: number | undefined;
  readonly deflectionLimit: number;
  /** Tangents that the roof allows. */
  readonly leastSlope: number;
  readonly greatestSlope: number;
}

export interface Size extends Candidate, Depths {
  /** The mean over the length. */
  readonly mass: number;
  readonly section: Section;
}

/** One size on one span. */
export interface Member<B extends TimberBeam = TimberBeam, S extends Size = Size> {
  readonly beam: B;
  readonly size: S;
  readonly taper: Taper;
  readonly values: TimberValues;
}

export function writeTaper(sheet: Worksheet, { beam, size, taper }: Member): void {
  sheet.given('l', taper.span, 'mm', 'Span');
  sheet.given('h_0', taper.h0, 'mm', 'Depth at the support');
  sheet.given('h', taper.h, 'mm', 'Greatest depth');
  sheet.derived('t', taper.slope, '', `({h} - {h_0}) / ${taper.form === 'gable' ? '({l} / 2)' : '{l}'}`, {
    meaning: `Slope of the ${beam.slopingEdge} edge`,
  });
  sheet.given('g', size.mass * WEIGHT_PER_MASS, 'N/mm', 'Own weight, taken as uniform');
}

/** m_d under the loads of each direction. */
export interface Duration {
  readonly down: number;
  readonly up: number;
}

/** The greatest uniform load in one direction. */
export interface LineLoad {
  /** Positive. */
  readonly q: number;
  readonly isDown: boolean;
  readonly loading: Loading;
  /** m_d: on every strength and modulus under this load. */
  readonly duration: number;
}

export const netLoad = ({ line, selfWeight }: Loading, mass: number): number =>
  line + selfWeight * mass * WEIGHT_PER_MASS;

/** Downward first. Every effect is proportional to the load, so no other combination can govern. */
export function extremeLoads(loadings: readonly Loading[], mass: number, duration: Duration): LineLoad[] {
  let down: LineLoad | undefined;
  let up: LineLoad | undefined;
  for (const loading of loadings) {
    const q = netLoad(loading, mass);
    if (q > (down?.q ?? 0)) down = { q, isDown: true, loading, duration: duration.down };
    if (-q > (up?.q ?? 0)) up = { q: -q, isDown: false, loading, duration: duration.up };
  }
  if (down) return up ? [down, up] : [down];
  return up ? [up] : [];
}

export function writeLoad(sheet: Worksheet, { q, isDown, loading, duration }: LineLoad): void {
  if (duration !== 1) sheet.given('m_d', duration, '', 'On strength and stiffness, for lasting load', `${SNIP} 3.2`);
  const meaning = `${isDown ? 'Downward' : 'Upward'} load, ${loading.label}`;
  if (loading.selfWeight === 0) return sheet.given('q', q, 'N/mm', meaning);
  sheet.given('q_1', loading.line, 'N/mm', "The combination without the beam's own weight, positive downward");
  sheet.derived('q', q, 'N/mm', `abs({q_1} + ${loading.selfWeight} * {g})`, { meaning });
}

export const compressesSlope = (beam: TimberBeam, load: LineLoad): boolean =>
  load.isDown === (beam.slopingEdge === 'top');

/** The spacing of the braces on the edge that the load compresses. */
export const unbracedLength = (beam: TimberBeam, load: LineLoad): number =>
  load.isDown ? beam.topBraces : beam.bottomBraces;

/** A check with its printed form, which needs a sheet that already holds the member and the load q. */
export interface Finding {
  readonly check: Check;
  readonly load: LineLoad;
  /** From the bearing check alone: the least length of bearing, rounded up to a whole mm. */
  readonly bearingNeeded?: number;
  /** Returns the formula of the utilisation. */
  explain(sheet: Worksheet): string;
}

/** Gives nothing where the check does not arise. */
export type Rule<M> = (member: M, load: LineLoad) => Finding | undefined;

/** For a check whose figures already include m_d, or do not depend on it. */
export function plainFinding(
  name: string,
  clause: string,
  load: LineLoad,
  [demand, resistance, unit]: readonly [demand: number, resistance: number, unit: Unit],
  explain: Finding['explain'],
): Finding {
  return { check: check(name, clause, demand, resistance, unit, load.loading.label), load, explain };
}

/** For a check of strength. `resistance` and the formula from `explain` leave out m_d, which is applied here. */
export const finding: typeof plainFinding = (name, clause, load, [demand, resistance, unit], explain) =>
  plainFinding(name, clause, load, [demand, load.duration * resistance, unit], (sheet) =>
    load.duration === 1 ? explain(sheet) : `(${explain(sheet)}) / {m_d}`,
  );
