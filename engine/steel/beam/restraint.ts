import type { MaterialFactors } from '../../actions/annex.ts';
import type { Analysis } from '../../beam/analysis.ts';
import type { LoadCase } from '../../beam/load-cases.ts';
import type { Check } from '../../check.ts';
import type { Trace } from '../../trace.ts';
import type { Seating } from './bearing.ts';

/** How a support holds the beam under uplift: by pressing on a flange, or by fixings in tension. */
export type HoldDown = 'bearing' | 'fixings';

/** A row, analysed once, as a model of lateral restraint sees it. It has at least one ultimate combination. */
export interface AnalysedBeam {
  /** The geometry is its `mesh`; `fillSectionForces` gives its exact envelope for a beam of any weight. */
  readonly analysis: Analysis;
  /** Equally spaced in each span. */
  readonly braces: number;
  /** In radians. The analysis holds the loads square to the roof. */
  readonly slope: number;
  /** Compression positive, and the same in every combination. */
  readonly axialForce: number;
  /** For flexural buckling in the plane of the web. */
  readonly inPlaneLength: number;
  readonly material: MaterialFactors;
  readonly holdDown: HoldDown;
  readonly seating: Seating;
  /** As `RestraintModel.bendsFreely`. */
  readonly bendsFreely: boolean;
  /** Built at the first call. */
  loadCases(): readonly LoadCase[];
}

/** The checks that the beam needs because a compressed flange is not held. */
export interface Restraint<Section> {
  /** Why the model does not cover this section. The other methods are called only where it gives nothing. */
  exclusion?(section: Section): string | undefined;
  /**
   * At most one of each name. Where the beam has its own check of that name, as `bending` or `buckling`,
   * the greater is reported, with its working.
   */
  checks(section: Section, trace?: Trace): readonly Check[];
  /** Cheap, and never above the greatest utilisation of `checks`. */
  lowerBound(section: Section): number;
  /** Whether all of `checks` are within the limit. */
  passes(section: Section, limit: number): boolean;
  /** For a section that passes: what it would fail without, though the row did not give it. */
  reliance?(section: Section, limit: number): string | undefined;
  /** Fixed sentences, in a list that rows alike share. */
  readonly assumptions: readonly string[];
}

export interface RestraintModel<Section> {
  /**
   * Nothing holds the section sideways between the braces. A Z then deflects about its principal axes, and on a slope
   * the beam itself carries the load down it, which the load cases give as `downSlope`.
   */
  readonly bendsFreely: boolean;
  /** Why two channels back to back would not each take half of the load, unless they act as one. */
  readonly unequalShares?: string;
  /** What holds each of two such channels. */
  ofOneChannel(): RestraintModel<Section>;
  /** Called once for each row, and only when a candidate first needs it. */
  restrain(beam: AnalysedBeam): Restraint<Section>;
}
