import { designLoads, downSlopeLoads, type Arrangement, type DesignLoads } from '../../actions/design-loads.ts';
import { uncheckedLimitState } from '../../actions/limit-states.ts';
import { analyse, type Analysis } from '../../beam/analysis.ts';
import { fillContactForces, fillSectionForces, ForceTable, reactionsOf, type Reactions } from '../../beam/envelope.ts';
import { materialLength, spansInteract } from '../../beam/layout.ts';
import { loadCasesOf, type LoadCase } from '../../beam/load-cases.ts';
import { allPass, type Check } from '../../check.ts';
import type { Assessment, Outcome, Problem } from '../../search/problem.ts';
import { recorder, type Trace } from '../../trace.ts';
import { TENSION_REMARK } from '../candidate/tie-remark.ts';
import { MomentZones } from '../en1993/6.1-resistance/moment-zones.ts';
import { lapExclusion } from '../own/laps.ts';
import { hasLoadInLap, lapExcessOf, raisedForLoadInLap, type LapExcess } from '../own/load-in-lap.ts';
import { assumptionsOf } from './assumptions.ts';
import { addAxialChecks, axialRatio, inPlaneLength } from './axial.ts';
import type { Beam } from './beam.ts';
import { lengthOf } from './bearing.ts';
import { BendingAlong } from './bending-along.ts';
import { addCrossSectionChecks } from './cross-section.ts';
import { addDeflectionChecks, analyseSideways } from './deflection.ts';
import { downSlopeRemark, greatestDownSlope, STEEP_SLOPE, type DownSlopeLoad } from './down-slope.ts';
import { dependsOnImbalance, IMBALANCE_REACH } from './imbalance.ts';
import { addLapChecks, shortLapRemark } from './lap.ts';
import { addLocalForceChecks } from './local-forces.ts';
import { lowerBoundOf, probesOf, type Probes } from './lower-bound.ts';
import { forwardWorking, worstOfEachName } from './merge.ts';
import type { AnalysedBeam, Restraint } from './restraint.ts';
import type { BeamSection } from './section.ts';
import { recordBeam } from './working.ts';

/** The checks that hold whatever the restraint. */
interface Findings {
  readonly section: BeamSection;
  readonly checks: readonly Check[];
  readonly deflection: number | undefined;
}

/** Working space. Nothing in it outlives the call that fills it. */
const table = new ForceTable();

/** No limit is above this, so a floor need be no tighter once it is passed. */
const GREATEST_LIMIT = 1;

class BeamProblem implements Problem<BeamSection> {
  readonly candidates: readonly BeamSection[];
  readonly #beam: Beam;
  readonly #analysis: Analysis;
  readonly #bendsFreely: boolean;
  readonly #cripples: boolean;
  readonly #hasLoadInLap: boolean;
  readonly #zones: MomentZones;
  readonly #downSlope: DesignLoads | undefined;
  readonly #sideways: Analysis | undefined;
  #cases: readonly LoadCase[] | undefined;
  #probes: Probes | undefined;
  #restraint: Restraint<BeamSection> | undefined;
  #latest: Findings | undefined;

  constructor(beam: Beam, candidates: readonly BeamSection[]) {
    const { layout, loads, factors, slope, detailing } = beam;
    this.candidates = candidates;
    this.#beam = beam;
    this.#bendsFreely = beam.restraint?.bendsFreely ?? false;
    const bendsDownSlope = this.#bendsFreely && slope > 0;
    const imbalanceMatters = dependsOnImbalance(candidates);
    const arrangement: Arrangement = {
      factors,
      slope,
      spansInteract: spansInteract(layout),
      bendsDownSlope,
      imbalanceMatters,
    };
    this.#analysis = analyse(
      layout,
      designLoads(loads, arrangement),
      lengthOf(detailing.loadBearing),
      imbalanceMatters ? IMBALANCE_REACH : 0,
    );
    this.#downSlope = slope > 0 && 'line' in loads ? downSlopeLoads(loads, arrangement) : undefined;
    this.#sideways =
      bendsDownSlope && this.#downSlope ? analyseSideways(layout, beam.braces, this.#downSlope) : undefined;
    const { ultimate, mesh } = this.#analysis;
    this.#zones = new MomentZones(mesh);
    this.#hasLoadInLap = ultimate.length > 0 && hasLoadInLap(mesh);
    const loadsBear = mesh.loadNodes.length > 0 && detailing.loadBearing !== 'cleat';
    this.#cripples = ultimate.length > 0 && (detailing.bearing !== 'cleat' || loadsBear);
  }

  exclusion(section: BeamSection): string | undefined {
    const own = section.exclusion ?? (this.#cripples ? section.cripplingExclusion : undefined);
    return (
      own ?? lapExclusion(this.#beam.layout.lap, section.section.profile.h) ?? this.#restraintOf()?.exclusion?.(section)
    );
  }

  lowerBound(section: BeamSection): number {
    // With one candidate there is no search to shorten.
    if (this.candidates.length === 1) return 0;
    const own = this.#ownLowerBound(section, GREATEST_LIMIT);
    const restraint = own > GREATEST_LIMIT ? undefined : this.#restraintOf();
    return restraint ? Math.max(own, restraint.lowerBound(section)) : own;
  }

  passes(section: BeamSection, limit: number): boolean {
    if (limit > GREATEST_LIMIT && this.#ownLowerBound(section, limit) > limit) return false;
    if (this.#hasLoadInLap) return allPass(this.#allChecks(section), limit);
    // Few sections that the floor lets through fail the beam's own checks.
    return (this.#restraintOf()?.passes(section, limit) ?? true) && allPass(this.#findingsOf(section).checks, limit);
  }

  assess(section: BeamSection, trace?: Trace): Assessment {
    const { deflection } = this.#findingsOf(section);
    const reactions = this.#reactionsOf(section);
    const restraint = this.#restraintOf();
    const shed = this.#shed(section);
    const { shape } = section.section.profile;
    const assumptions = assumptionsOf({ beam: this.#beam, analysis: this.#analysis, shape, reactions });
    if (trace) this.#record(section, trace);
    return {
      checks: this.#allChecks(section, trace),
      totalMass: (section.mass * materialLength(this.#beam.layout)) / 1000,
      deflection,
      outputs: {
        reactionsDown: reactions?.down,
        reactionsUp: reactions?.up,
        downSlope: shed?.line,
        downSlopePoint: shed?.point,
      },
      assumptions: restraint ? [...assumptions, ...restraint.assumptions] : assumptions,
      caution: uncheckedLimitState(this.#analysis),
    };
  }

  remarks({ candidate, assessment, limit, passes, wasSearched }: Outcome<BeamSection>): readonly string[] {
    const { layout, slope, axialForce } = this.#beam;
    const remarks = axialForce < 0 ? [TENSION_REMARK] : [];
    if (!passes) {
      const shortLap = wasSearched && shortLapRemark(layout.lap, this.candidates);
      return shortLap ? [...remarks, shortLap] : remarks;
    }
    const { downSlope: line, downSlopePoint: point } = assessment.outputs ?? {};
    if (slope > STEEP_SLOPE - 1e-9 && typeof line === 'number' && typeof point === 'number')
      remarks.push(downSlopeRemark({ line, point }, candidate.section.profile.shape === 'sheet'));
    const allowed = this.#hasLoadInLap ? limit / this.#lapExcessOf(candidate).factor : limit;
    const reliance = this.#restraintOf()?.reliance?.(candidate, allowed);
    if (reliance) remarks.push(reliance);
    return remarks;
  }

  /** `trace` gets only what is added to the working of `#record`. */
  #allChecks(section: BeamSection, trace?: Trace): readonly Check[] {
    const { checks } = this.#findingsOf(section);
    const restraint = this.#restraintOf();
    const all = restraint ? worstOfEachName(checks, restraint.checks(section)) : checks;
    return this.#hasLoadInLap ? raisedForLoadInLap(all, this.#lapExcessOf(section), trace) : all;
  }

  #lapExcessOf(section: BeamSection): LapExcess {
    return lapExcessOf(
      this.#analysis.mesh,
      this.#loadCases(),
      section.weight,
      new BendingAlong(section, this.#analysis, this.#zones),
    );
  }

  /** The load down the slope that the beam leaves to whatever holds it. */
  #shed({ weight }: BeamSection): DownSlopeLoad | undefined {
    return this.#downSlope && !this.#bendsFreely ? greatestDownSlope(this.#downSlope, weight) : undefined;
  }

  #loadCases(): readonly LoadCase[] {
    return (this.#cases ??= loadCasesOf(this.#analysis, this.#bendsFreely ? this.#downSlope : undefined));
  }

  #ownLowerBound(section: BeamSection, enough: number): number {
    this.#probes ??= probesOf(table, this.#analysis, this.#beam);
    return lowerBoundOf(this.#probes, section, this.#bendsFreely, enough);
  }

  #restraintOf(): Restraint<BeamSection> | undefined {
    if (!this.#beam.restraint || this.#analysis.ultimate.length === 0) return undefined;
    return (this.#restraint ??= this.#beam.restraint.restrain(this.#analysed()));
  }

  #analysed(): AnalysedBeam {
    const { layout, braces, slope, axialForce, detailing, holdDown } = this.#beam;
    return {
      analysis: this.#analysis,
      braces,
      slope,
      axialForce,
      inPlaneLength: inPlaneLength(layout),
      material: detailing.material,
      holdDown,
      loadCases: () => this.#loadCases(),
    };
  }

  #findingsOf(section: BeamSection): Findings {
    if (this.#latest?.section !== section) this.#latest = this.#examine(section);
    return this.#latest;
  }

  #examine(section: BeamSection, trace?: Trace): Findings {
    const beam = this.#beam;
    const analysis = this.#analysis;
    const checks: Check[] = [];
    if (analysis.ultimate.length > 0) {
      fillSectionForces(table, analysis.mesh, analysis.ultimate, section.weight);
      const along = new BendingAlong(section, analysis, this.#zones);
      const peaks = along.peaks(table);
      const axial = axialRatio(section, beam.axialForce);
      addCrossSectionChecks(checks, table, peaks, analysis, along, axial, trace);
      if (beam.layout.lap > 0) addLapChecks(checks, analysis.mesh, this.#loadCases(), along, axial, trace);
      if (beam.axialForce !== 0) addAxialChecks(checks, table, peaks, analysis, along, beam, trace);
      if (this.#cripples) {
        fillContactForces(table, analysis, section.weight);
        addLocalForceChecks(checks, table, analysis, along, beam.holdDown, trace);
      }
    }
    const deflection =
      analysis.service.length > 0
        ? addDeflectionChecks(checks, table, analysis, this.#sideways, section, beam, trace)
        : undefined;
    return { section, checks, deflection };
  }

  #reactionsOf({ weight }: BeamSection): Reactions | undefined {
    if (this.#analysis.ultimate.length === 0) return undefined;
    fillContactForces(table, this.#analysis, weight);
    return reactionsOf(table, this.#analysis);
  }

  #record(section: BeamSection, trace: Trace): void {
    const [own, restrained] = [recorder(), recorder()];
    const { checks } = this.#examine(section, own);
    const extra = this.#restraintOf()?.checks(section, restrained) ?? [];
    const reported = worstOfEachName(checks, extra);
    recordBeam(trace, this.#beam, this.#analysis, section);
    forwardWorking(own, checks, reported, trace);
    forwardWorking(restrained, extra, reported, trace);
  }
}

/** The beam is analysed here, once; each candidate then adds only its own weight. */
export function beamProblem(beam: Beam, candidates: readonly BeamSection[]): Problem<BeamSection> {
  return new BeamProblem(beam, candidates);
}
