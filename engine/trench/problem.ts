import { check, utilisationOf } from '../check.ts';
import type { Assessment, Candidate, Problem } from '../search/problem.ts';
import type { Trace } from '../trace.ts';
import { publishedLimitDepth } from './limit-depth.ts';
import type { Trench } from './trench.ts';
import { guideWallThrust, wedgeSafetyFactor, worstWedge, type Wedge } from './wedge.ts';
import { traceTrench } from './working.ts';

export interface Slurry extends Candidate {
  /** In N/mm3. */
  readonly unitWeight: number;
}

export interface TrenchProblem extends Problem<Slurry> {
  /** Absent for inclined walls, which no wedge check covers. */
  readonly wedge: Wedge | undefined;
}

const ASSUMPTIONS = [
  'Trenches are in plane strain with no arching, under level ground, with hydrostatic groundwater, a tight filter cake, and soil that takes no tension.',
  'Not checked in trenches: loss of slurry and stability of single grains, squeezing of a weak layer, base heave, artesian or flowing water, water in cracks, point and strip loads, and the guide wall itself.',
  "A trench's published limit depth has no safety factor and approves nothing.",
];
const WITH_ASSUMED_GUIDE_WALL = [
  ...ASSUMPTIONS,
  'A trench with an empty guide_wall_m and a guide_wall_kn_m above 0 stands only with a guide wall, which must carry that thrust.',
];

/** In mm: the least head of slurry over the groundwater that L. S. Khasenevich takes for a tight filter cake. */
const LEAST_HEAD = 1000;

function describeWedge(
  { guideWallDepth, isGuideWallAssumed }: Trench,
  factor: number,
  wedge: Wedge | undefined,
): string {
  if (!wedge) return 'no wedge check covers an inclined wall';
  const reduction = `tan(phi) and c divided by ${factor}`;
  if (guideWallDepth === 0 || wedge.toe !== guideWallDepth) return reduction;
  return `${reduction}, at the foot of the ${isGuideWallAssumed ? 'assumed ' : ''}guide wall`;
}

function cautionOf(trench: Trench, needsAssumedWall: boolean): string | undefined {
  const { depth, waterDepth, slurryDepth, guideWallDepth } = trench;
  const cautions: string[] = [];
  if (needsAssumedWall) {
    cautions.push(`stands only with a braced guide wall ${guideWallDepth / 1000} m deep; give guide_wall_m`);
  }
  if (waterDepth < depth && waterDepth - slurryDepth < LEAST_HEAD) {
    cautions.push(
      `the slurry is less than ${LEAST_HEAD / 1000} m above the groundwater, so its filter cake may not seal`,
    );
  }
  return cautions.join('; ') || undefined;
}

function assess(trench: Trench, factor: number, wedge: Wedge | undefined, slurry: Slurry, trace?: Trace): Assessment {
  const { unitWeight } = slurry;
  const combination = describeWedge(trench, factor, wedge);
  const needed = wedge?.slurryWeight ?? Infinity;
  const stability = check('wedge', 'Wedge equilibrium', needed, unitWeight, 'N/mm3', combination);
  const achieved = wedge && wedgeSafetyFactor(trench, unitWeight, factor);
  const wallThrust = wedge && guideWallThrust(trench, factor, unitWeight);
  const limit = publishedLimitDepth(trench, unitWeight);
  if (trace) traceTrench(trace, { trench, factor, wedge, stability, achieved, wallThrust, limit });
  const outputs = {
    slurryWeight: unitWeight,
    safetyFactor: achieved,
    toe: wedge?.toe,
    wallThrust,
    limitDepth: 'depth' in limit ? limit.depth : undefined,
    limitNote: 'reason' in limit ? limit.reason : undefined,
  };
  const needsAssumedWall = trench.isGuideWallAssumed && Boolean(wallThrust);
  const assumptions = needsAssumedWall ? WITH_ASSUMED_GUIDE_WALL : ASSUMPTIONS;
  return { checks: [stability], outputs, assumptions, caution: cautionOf(trench, needsAssumedWall) };
}

/** The worst wedge does not depend on the slurry, so it is found once and each candidate costs one division. */
export function trenchProblem(trench: Trench, safetyFactor: number, candidates: readonly Slurry[]): TrenchProblem {
  const wedge = trench.inclination ? undefined : worstWedge(trench, safetyFactor);
  const needed = wedge?.slurryWeight ?? Infinity;
  return {
    candidates,
    wedge,
    assess: (slurry, trace) => assess(trench, safetyFactor, wedge, slurry, trace),
    lowerBound: ({ unitWeight }) => utilisationOf(needed, unitWeight),
    passes: ({ unitWeight }, limit) => utilisationOf(needed, unitWeight) <= limit,
  };
}
