import { allPass, governingCheck } from '../../check.ts';
import type { Assessment, Candidate, Problem } from '../../search/problem.ts';
import type { Fastener } from '../en1993/8-joints/fastener.ts';
import type { Joint } from '../en1993/8-joints/joint.ts';
import { holeOf } from '../en1993/8-joints/resistances.ts';
import { fastenerAssumptions } from './assumptions.ts';
import {
  ductilityFault,
  groupChecks,
  groupOf,
  leastWidth,
  shearCapacity,
  tensionCapacity,
  type Group,
  type GroupChecks,
} from './group.ts';
import { acrossChoices, layoutFault, layoutOf, unusedPitches, type Detailing, type Layout } from './layout.ts';
import { spacingOf, type Spacing } from './spacing.ts';
import { sizeFault } from './validity.ts';
import { traceGroup } from './working.ts';

export interface Fastening extends Candidate {
  readonly count: number;
  /** Its place in the problem's list of fasteners. */
  readonly size: number;
}

interface Design {
  readonly group: Group;
  readonly spacing: Spacing;
  readonly checks: GroupChecks;
  readonly utilisation: number;
}

function validGroup(fastener: Fastener, layout: Layout, spacing: Spacing, joint: Joint): Group | string {
  const fault = layoutFault(layout, spacing, joint.part.b);
  if (fault !== undefined) return fault;
  const group = groupOf(fastener, joint, layout);
  return ductilityFault(group) ?? group;
}

/** The least utilised of the layouts within the standard's range, or why the squarest is not. */
function bestDesign(
  fastener: Fastener,
  count: number,
  spacing: Spacing,
  joint: Joint,
  given: Detailing,
): Design | string {
  const { b } = joint.part;
  let best: Design | undefined;
  let firstFault = '';
  for (const across of acrossChoices(count, spacing, given, b)) {
    const layout = layoutOf(count, across, spacing, given, b);
    const group = validGroup(fastener, layout, spacing, joint);
    if (typeof group === 'string') {
      firstFault ||= group;
      continue;
    }
    const checks = groupChecks(group);
    const { utilisation } = governingCheck(checks.all);
    if (!best || utilisation < best.utilisation) best = { group, spacing, checks, utilisation };
  }
  return best ?? firstFault;
}

function outputsOf(group: Group, joint: Joint): Assessment['outputs'] {
  const { fastener, layout, inShear, inTension } = group;
  return {
    across: layout.across,
    e1: layout.e1,
    e2: layout.e2,
    p1: layout.rows > 1 ? layout.p1 : undefined,
    p2: layout.across > 1 ? layout.p2 : undefined,
    leastWidth: leastWidth(group, joint),
    hole: fastener.type === 'bolt' || fastener.type === 'rivet' ? holeOf(fastener) : undefined,
    interface: fastener.type === 'spot' ? fastener.d : undefined,
    shearResistance: inShear && shearCapacity(layout, inShear),
    tensionResistance: inTension && tensionCapacity(layout, inTension),
  };
}

/** `fasteners` are sizes of one type, for which `rangeFault` gives nothing. */
export function fastenedProblem(
  joint: Joint,
  fasteners: readonly Fastener[],
  detailing: Detailing,
  candidates: readonly Fastening[],
): Problem<Fastening> {
  const spacings = fasteners.map((fastener) => sizeFault(fastener, joint) ?? spacingOf(fastener, joint));
  // The search asks for a candidate's exclusion and then for its checks, so the last design is kept.
  let last: readonly [Fastening, Design | string] | undefined;

  function designOf(candidate: Fastening): Design | string {
    if (last?.[0] === candidate) return last[1];
    const { size, count } = candidate;
    const spacing = spacings[size];
    const design =
      typeof spacing === 'string' ? spacing : bestDesign(fasteners[size], count, spacing, joint, detailing);
    last = [candidate, design];
    return design;
  }

  const assumptions = fastenerAssumptions(fasteners[0], joint);
  return {
    candidates,
    exclusion(candidate) {
      const design = designOf(candidate);
      return typeof design === 'string' ? design : undefined;
    },
    passes(candidate, limit) {
      const design = designOf(candidate);
      return typeof design !== 'string' && allPass(design.checks.all, limit);
    },
    assess(candidate, trace) {
      const design = designOf(candidate);
      if (typeof design === 'string') throw new RangeError(`${candidate.name}: ${design}`);
      if (trace) traceGroup(trace, design.group, design.spacing, design.checks, joint);
      const caution = unusedPitches(design.group.layout, detailing);
      return { checks: design.checks.all, outputs: outputsOf(design.group, joint), assumptions, caution };
    },
  };
}
