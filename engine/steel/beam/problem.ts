import { uncheckedLimitState } from '../../actions/limit-states.ts';
import { materialLength } from '../../beam/layout.ts';
import { allPass, type Check } from '../../check.ts';
import type { Assessment, Outcome, Problem } from '../../search/problem.ts';
import { recorder, type Trace } from '../../trace.ts';
import { TENSION_REMARK } from '../candidate/tie-remark.ts';
import { lapExclusion } from '../own/laps.ts';
import { lapExcessOf, raisedForLoadInLap, type LapExcess } from '../own/load-in-lap.ts';
import { AnalysedRow } from './analysed-row.ts';
import { assumptionsOf } from './assumptions.ts';
import type { Beam } from './beam.ts';
import { BendingAlong } from './bending-along.ts';
import { downSlopeRemark, greatestDownSlope, STEEP_SLOPE } from './down-slope.ts';
import { dependsOnImbalance } from './imbalance.ts';
import { shortLapRemark } from './lap.ts';
import { lowerBoundOf, probesOf, type Probes } from './lower-bound.ts';
import { forwardWorking, worstOfEachName } from './merge.ts';
import { ownChecksOf, reactionsUnder, type OwnChecks } from './own-checks.ts';
import type { Restraint } from './restraint.ts';
import { screenOf } from './screen.ts';
import type { BeamSection } from './section.ts';
import { recordBeam } from './working.ts';

/** No limit is above this, so a lower bound need be no tighter once it is passed. */
const GREATEST_LIMIT = 1;

class BeamProblem implements Problem<BeamSection> {
  readonly candidates: readonly BeamSection[];
  readonly #row: AnalysedRow;
  #probes: Probes | undefined;
  #restraint: Restraint<BeamSection> | undefined;
  #latest: OwnChecks | undefined;

  constructor(beam: Beam, candidates: readonly BeamSection[]) {
    this.candidates = candidates;
    this.#row = new AnalysedRow(beam, dependsOnImbalance(candidates, beam.seating));
  }

  exclusion(section: BeamSection): string | undefined {
    const { cripples, beam } = this.#row;
    const own = section.exclusion ?? (cripples ? section.cripplingExclusion : undefined);
    return own ?? lapExclusion(beam.layout.lap, section.depth) ?? this.#restraintOf()?.exclusion?.(section);
  }

  nextPossible(from: number, limit: number): number {
    // With one candidate there is no search to shorten.
    if (this.candidates.length === 1) return from;
    return screenOf(this.candidates).nextPossible(from, limit, this.#probesOf(), this.#row.seating);
  }

  lowerBound(section: BeamSection): number {
    if (this.candidates.length === 1) return 0;
    const own = lowerBoundOf(this.#probesOf(), section, this.#row, GREATEST_LIMIT);
    const restraint = own > GREATEST_LIMIT ? undefined : this.#restraintOf();
    return restraint ? Math.max(own, restraint.lowerBound(section)) : own;
  }

  passes(section: BeamSection, limit: number): boolean {
    if (limit > GREATEST_LIMIT && lowerBoundOf(this.#probesOf(), section, this.#row, limit) > limit) return false;
    if (this.#row.hasLoadInLap) return allPass(this.#allChecks(section), limit);
    // The restraint comes first, since few sections that the lower bound lets through fail the beam's own checks.
    return (this.#restraintOf()?.passes(section, limit) ?? true) && allPass(this.#ownChecks(section).checks, limit);
  }

  assess(section: BeamSection, trace?: Trace): Assessment {
    const { beam, analysis, downSlope, bendsFreely } = this.#row;
    const { deflection } = this.#ownChecks(section);
    const reactions = reactionsUnder(this.#row, section);
    const restraint = this.#restraintOf();
    // A beam that is held sideways leaves the load down the slope to whatever holds it.
    const passedOn = downSlope && !bendsFreely ? greatestDownSlope(downSlope, section.weight) : undefined;
    const assumptions = assumptionsOf({ beam, analysis, shape: section.shape, reactions });
    if (trace) this.#record(section, trace);
    return {
      checks: this.#allChecks(section, trace),
      totalMass: (section.mass * materialLength(beam.layout)) / 1000,
      deflection,
      outputs: {
        reactionsDown: reactions?.down,
        reactionsUp: reactions?.up,
        downSlope: passedOn?.line,
        downSlopePoint: passedOn?.point,
      },
      assumptions: restraint ? [...assumptions, ...restraint.assumptions] : assumptions,
      caution: uncheckedLimitState(analysis),
    };
  }

  remarks({ candidate, assessment, limit, passes, wasSearched }: Outcome<BeamSection>): readonly string[] {
    const { layout, slope, axialForce } = this.#row.beam;
    const remarks = axialForce < 0 ? [TENSION_REMARK] : [];
    if (!passes) {
      const shortLap = wasSearched && shortLapRemark(layout.lap, this.candidates);
      return shortLap ? [...remarks, shortLap] : remarks;
    }
    const { downSlope: line, downSlopePoint: point } = assessment.outputs ?? {};
    if (slope > STEEP_SLOPE - 1e-9 && typeof line === 'number' && typeof point === 'number')
      remarks.push(downSlopeRemark({ line, point }, candidate.shape === 'sheet'));
    const allowed = this.#row.hasLoadInLap ? limit / this.#lapExcessOf(candidate).factor : limit;
    const reliance = this.#restraintOf()?.reliance?.(candidate, allowed);
    if (reliance) remarks.push(reliance);
    return remarks;
  }

  /** `trace` gets only what is added to the working of `#record`. */
  #allChecks(section: BeamSection, trace?: Trace): readonly Check[] {
    const { checks } = this.#ownChecks(section);
    const restraint = this.#restraintOf();
    const all = restraint ? worstOfEachName(checks, restraint.checks(section)) : checks;
    return this.#row.hasLoadInLap ? raisedForLoadInLap(all, this.#lapExcessOf(section), trace) : all;
  }

  #lapExcessOf(section: BeamSection): LapExcess {
    const { analysis, zones } = this.#row;
    return lapExcessOf(
      analysis.mesh,
      this.#row.loadCases(),
      section.weight,
      new BendingAlong(section, analysis, zones),
    );
  }

  #probesOf(): Probes {
    return (this.#probes ??= probesOf(this.#row.analysis, this.#row.beam));
  }

  #restraintOf(): Restraint<BeamSection> | undefined {
    const { beam, analysis } = this.#row;
    if (!beam.restraint || analysis.ultimate.length === 0) return undefined;
    return (this.#restraint ??= beam.restraint.restrain(this.#row));
  }

  #ownChecks(section: BeamSection): OwnChecks {
    if (this.#latest?.section !== section) this.#latest = ownChecksOf(this.#row, section);
    return this.#latest;
  }

  #record(section: BeamSection, trace: Trace): void {
    const [own, restrained] = [recorder(), recorder()];
    const { checks } = ownChecksOf(this.#row, section, own);
    const extra = this.#restraintOf()?.checks(section, restrained) ?? [];
    const reported = worstOfEachName(checks, extra);
    recordBeam(trace, this.#row.beam, this.#row.analysis, section);
    forwardWorking(own, checks, reported, trace);
    forwardWorking(restrained, extra, reported, trace);
  }
}

export function beamProblem(beam: Beam, candidates: readonly BeamSection[]): Problem<BeamSection> {
  return new BeamProblem(beam, candidates);
}
