import { designLoads, type Loading } from '../actions/design-loads.ts';
import { uncheckedLimitState } from '../actions/limit-states.ts';
import { allPass } from '../check.ts';
import type { Drawing } from '../figure.ts';
import type { Assessment, Problem } from '../search/problem.ts';
import type { Trace } from '../trace.ts';
import { worksheet, type Worksheet } from '../worksheet.ts';
import {
  extremeLoads,
  netLoad,
  writeLoad,
  writeTaper,
  type Finding,
  type LineLoad,
  type Member,
  type Rule,
  type TimberBeam,
} from './beam.ts';
import { deflectionAt, prismaticDeflection } from './deflection.ts';
import { spanFigures } from './drawings.ts';
import { durationRule } from './duration.ts';
import { writeTimber } from './material.ts';
import { deflectionPlots, forcePlots } from './plots.ts';
import { deflectingLoad, deflection, publishedDeflection, reactionOf, type DeflectionModel } from './shared-rules.ts';
import { peakOf } from './taper.ts';

/** What sets one kind of tapered beam apart. */
export interface Method<M extends Member> {
  member(beam: M['beam'], size: M['size']): M;
  /** The checks of strength. The search stops at the first that fails, so cheap and decisive ones lead. */
  readonly rules: readonly Rule<M>[];
  /** A cheap figure that is never above the greatest utilisation of the rules under a unit load. */
  unitLoadLowerBound(beam: M['beam'], size: M['size'], isDown: boolean): number;
  deflectionModel(member: M): DeflectionModel;
  criticalSection(member: M): number;
  outputs?(member: M, loads: readonly LineLoad[]): Assessment['outputs'];
  writeSection(sheet: Worksheet, member: M): void;
  writeMaterials(sheet: Worksheet, member: M): void;
  crossSection(member: M): Drawing;
  readonly assumptions: readonly string[];
}

export const STEEPEST_DEGREES = 10;
export const LEAST_DEPTH_RATIO = 0.25;
const STEEPEST = Math.tan((STEEPEST_DEGREES * Math.PI) / 180);
const LEAST_SPAN_OVER_DEPTH = 4;
/** Keeps a bound below the figure that it bounds, whatever the rounding. */
const BOUND_MARGIN = 1 - 1e-6;

const ASSUMPTIONS = [
  'Timber beams are simple spans of pine or spruce under uniform load, held against twist at the supports, with design strengths to SNiP II-25-80.',
  'Timber is dry and below 35 C unless condition_factor and timber_e_mpa say otherwise. Deflection has no creep and no camber.',
];
const NOT_LASTING =
  'At most 80 % of uls_kn_m and sls_kn_m on a timber beam is permanent or stored load; if more is, give duration_factor 0.8.';
const NO_BEARING =
  'Without bearing_mm, each support of a timber beam must be long enough for its reaction: at least the reaction divided by the width of timber and its bearing strength.';
const NO_SERVICE = 'Deflection is not checked where uls_kn_m is given without sls_kn_m.';
const NO_ULTIMATE = 'Strength is not checked where sls_kn_m is given without uls_kn_m.';

function greatestMagnitude(loadings: readonly Loading[], mass: number): number {
  let greatest = 0;
  for (const loading of loadings) greatest = Math.max(greatest, Math.abs(netLoad(loading, mass)));
  return greatest;
}

function worstFinding<M>(rule: Rule<M>, member: M, loads: readonly LineLoad[]): Finding | undefined {
  let worst: Finding | undefined;
  for (const load of loads) {
    const found = rule(member, load);
    if (found && (!worst || found.check.utilisation > worst.check.utilisation)) worst = found;
  }
  return worst;
}

function writeWorking<M extends Member>(
  trace: Trace,
  method: Method<M>,
  member: M,
  findings: readonly Finding[],
): void {
  const sheet = worksheet(trace);
  sheet.topic('Geometry');
  writeTaper(sheet, member);
  method.writeSection(sheet, member);
  sheet.topic('Materials');
  writeTimber(sheet, member.beam.timber, member.values, member.beam.conditions);
  method.writeMaterials(sheet, member);
  for (const found of findings) {
    sheet.topic(found.check.name);
    writeLoad(sheet, found.load);
    sheet.utilisation(found.check, found.explain(sheet));
  }
}

export function timberProblem<M extends Member>(
  method: Method<M>,
  beam: M['beam'] & TimberBeam,
  candidates: readonly M['size'][],
): Problem<M['size']> {
  const { span, factors, timber } = beam;
  const arrangement = { factors, slope: 0, spansInteract: false, bendsDownSlope: false };
  const { ultimate, service } = designLoads(beam.loads, arrangement);
  const durationOf = durationRule(beam, ultimate);
  const peak = peakOf(beam.form, span);
  const allowed = span / beam.deflectionLimit;
  const assumptions = [...ASSUMPTIONS, ...method.assumptions];
  if (!('line' in beam.loads) && beam.duration === undefined) assumptions.push(NOT_LASTING);
  if (beam.bearing === undefined) assumptions.push(NO_BEARING);
  if (service.length === 0) assumptions.push(NO_SERVICE);
  if (ultimate.length === 0) assumptions.push(NO_ULTIMATE);
  const deflectionRule: Rule<M> = (member, load) => deflection(member, method.deflectionModel(member), load);

  function cautionOf(bearingNeeded: number | undefined): string | undefined {
    const bearing = bearingNeeded && beam.bearing === undefined && `needs bearings at least ${bearingNeeded} mm long`;
    return [uncheckedLimitState({ ultimate, service }), bearing].filter(Boolean).join('; ') || undefined;
  }

  function assess(size: M['size'], trace?: Trace): Assessment {
    const member = method.member(beam, size);
    const duration = durationOf(size.mass);
    const loads = extremeLoads(ultimate, size.mass, duration);
    const serviceLoads = extremeLoads(service, size.mass, duration);
    const deflected = worstFinding(deflectionRule, member, serviceLoads);
    const findings = [...method.rules.map((rule) => worstFinding(rule, member, loads)), deflected].filter(
      (found) => found !== undefined,
    );
    const critical = method.criticalSection(member);
    if (trace) {
      writeWorking(trace, method, member, findings);
      const { stiffness } = method.deflectionModel(member);
      const drawings = [method.crossSection(member), ...spanFigures(member, critical)];
      const plots = [...forcePlots(member, loads), ...deflectionPlots(member, stiffness, serviceLoads)];
      for (const figure of [...drawings, ...plots]) trace.figure(figure);
    }
    const reactions = (isDown: boolean): number[] | undefined => {
      const load = loads.find((each) => each.isDown === isDown);
      return loads.length === 0 ? undefined : new Array<number>(2).fill(load ? reactionOf(member, load) : 0);
    };
    const bearingNeeded = findings.find(({ check }) => check.name === 'bearing')?.bearingNeeded;
    return {
      checks: findings.map(({ check }) => check),
      totalMass: (size.mass * span) / 1000,
      deflection: deflected?.check.demand,
      outputs: {
        slope: Math.atan(member.taper.slope),
        critical,
        duration: duration.down,
        reactionsDown: reactions(true),
        reactionsUp: reactions(false),
        bearingNeeded,
        publishedDeflection: deflected && publishedDeflection(member, method.deflectionModel(member), deflected.load),
        ...method.outputs?.(member, loads),
      },
      assumptions,
      caution: cautionOf(bearingNeeded),
    };
  }

  function passes(size: M['size'], limit: number): boolean {
    const member = method.member(beam, size);
    const duration = durationOf(size.mass);
    const q = Math.max(0, ...extremeLoads(service, size.mass, duration).map(deflectingLoad));
    if (q > 0) {
      const atMiddle = deflectionAt(method.deflectionModel(member).stiffness, member.taper, q, span / 2);
      if (BOUND_MARGIN * atMiddle > limit * allowed) return false;
    }
    const loads = extremeLoads(ultimate, size.mass, duration);
    for (const rule of method.rules) {
      for (const load of loads) if ((rule(member, load)?.check.utilisation ?? 0) > limit) return false;
    }
    return allPass(assess(size).checks, limit);
  }

  return {
    candidates,
    exclusion({ h0, h }) {
      const slope = (h - h0) / peak;
      if (slope > STEEPEST) return `the edge slopes more than ${STEEPEST_DEGREES} degrees`;
      if (slope > beam.greatestSlope) return 'the edge slopes more than max_slope_deg';
      if (slope < beam.leastSlope) return 'the edge slopes less than min_slope_deg';
      if (h0 < LEAST_DEPTH_RATIO * h) return 'the depth at the support is less than a quarter of the greatest';
      return span < LEAST_SPAN_OVER_DEPTH * h ? 'the depth is more than a quarter of the span' : undefined;
    },
    assess,
    passes,
    lowerBound(size) {
      const { down, up } = durationOf(size.mass);
      let lowerBound = 0;
      for (const loading of ultimate) {
        const q = netLoad(loading, size.mass);
        lowerBound = Math.max(lowerBound, (q > 0 ? q / down : -q / up) * method.unitLoadLowerBound(beam, size, q > 0));
      }
      const sag = prismaticDeflection(
        size.section,
        Math.max(down, up) * timber.E,
        size.h,
        span,
        greatestMagnitude(service, size.mass),
      );
      return BOUND_MARGIN * Math.max(lowerBound, sag / allowed);
    },
  };
}
