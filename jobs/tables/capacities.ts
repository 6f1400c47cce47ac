import * as z from 'zod';
import { governingCheck, type Check } from '../../engine/check.ts';
import { greatestLoad, TRIAL_LOAD, type Capacity } from '../../engine/search/capacity.ts';
import type { Candidate, Problem } from '../../engine/search/problem.ts';
import { RowError } from '../../tabular/errors.ts';
import { indexOf } from '../rows/candidate-index.ts';
import type { Stint } from '../steps/stint.ts';
import type { LoadColumn, PoseUnder, TableRequest } from './request.ts';

const capacitySchema = z.object({ load: z.number(), governing: z.string() });

export const profileLoadsSchema = z.object({
  name: z.string(),
  mass: z.number().optional(),
  /** For each load case, at each length; `null` where the method does not cover it. */
  loads: z.record(z.string(), z.array(capacitySchema.nullable())),
  /** Why the first `null` is one. */
  reason: z.string().optional(),
});

export type ProfileLoads = z.infer<typeof profileLoadsSchema>;

export interface LoadCase {
  readonly key: string;
  readonly title: string;
  readonly unit: 'kN/m' | 'kN';
  readonly column: LoadColumn;
  readonly sign: 1 | -1;
}

export const LOAD_CASES: Readonly<Record<TableRequest['form'], readonly LoadCase[]>> = {
  spans: [
    { key: 'down', title: 'Downward design load', unit: 'kN/m', column: 'uls_kn_m', sign: 1 },
    { key: 'up', title: 'Uplift design load', unit: 'kN/m', column: 'uls_kn_m', sign: -1 },
    { key: 'sls', title: 'Load at the deflection limit', unit: 'kN/m', column: 'sls_kn_m', sign: 1 },
  ],
  strut: [{ key: 'axial', title: 'Design compression', unit: 'kN', column: 'axial_kn', sign: 1 }],
};

/** The capacity of a profile at one length by the schedule's own checks, or why they do not cover it. */
function capacityFinder(
  pose: PoseUnder,
  { column, sign }: LoadCase,
  limit: number,
): (name: string, assumptions: Set<string>) => Capacity | string {
  // The first trial is the same for every profile, so the beam is analysed once for all of them.
  let trial: Problem | undefined;
  return (name, assumptions) => {
    const shared = (trial ??= pose({ [column]: sign * TRIAL_LOAD }));
    const listed = indexOf(shared).byName.get(name);
    if (!listed) return 'it is not a candidate at this length';
    let latest: readonly string[] = [];
    function governingAt(load: number): Check {
      const problem = load === TRIAL_LOAD ? shared : pose({ [column]: sign * load }, name);
      const candidate = problem === shared && listed ? listed : problem.candidates[0];
      const exclusion = problem === shared ? undefined : problem.exclusion?.(candidate);
      if (exclusion !== undefined) throw new RowError(undefined, exclusion);
      const assessment = problem.assess(candidate);
      latest = assessment.assumptions ?? [];
      return governingCheck(assessment.checks);
    }
    const found = shared.exclusion?.(listed) ?? greatestLoad(governingAt, limit);
    for (const assumption of latest) assumptions.add(assumption);
    return found;
  };
}

function orReason(find: () => Capacity | string): Capacity | string {
  try {
    return find();
  } catch (error) {
    if (error instanceof RowError) return error.message;
    throw error;
  }
}

export interface Capacities {
  readonly profiles: ProfileLoads[];
  readonly assumptions: string[];
}

/** Works profile by profile, so that the result is the same however the profiles are divided among chunks. */
export function capacitiesOf(request: TableRequest, candidates: readonly Candidate[], stint: Stint): Capacities {
  const poses = request.lengths.map(request.atLength);
  const cases = LOAD_CASES[request.form].map((loadCase) => ({
    key: loadCase.key,
    finders: poses.map((pose) => capacityFinder(pose, loadCase, request.limit)),
  }));
  const assumptions = new Set<string>();
  const profiles: ProfileLoads[] = [];
  stint.take(candidates.length, (index) => {
    const { name, mass } = candidates[index];
    const profile: ProfileLoads = { name, mass, loads: {} };
    for (const { key, finders } of cases) {
      profile.loads[key] = finders.map((capacityOf) => {
        const found = orReason(() => capacityOf(name, assumptions));
        if (typeof found !== 'string') return found;
        profile.reason ??= found;
        return null;
      });
    }
    profiles.push(profile);
    return index + 1;
  });
  return { profiles, assumptions: [...assumptions] };
}
