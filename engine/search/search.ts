import { allPass, governingCheck } from '../check.ts';
import type { Assessed, Assessment, Candidate, Problem } from './problem.ts';

export interface Selection<C extends Candidate = Candidate> extends Assessed<C> {
  /** The next lightest that passes. */
  readonly next: C | undefined;
}

function isRuledOut<C extends Candidate>(problem: Problem<C>, candidate: C, limit: number): boolean {
  return problem.exclusion?.(candidate) !== undefined || (problem.lowerBound?.(candidate) ?? 0) > limit;
}

export function candidatePasses<C extends Candidate>(problem: Problem<C>, candidate: C, limit: number): boolean {
  if (isRuledOut(problem, candidate, limit)) return false;
  return problem.passes ? problem.passes(candidate, limit) : allPass(problem.assess(candidate).checks, limit);
}

/** The index of the first candidate from `from` on that passes; the length of the list if none does. */
export function nextPassing<C extends Candidate>(problem: Problem<C>, from: number, limit: number): number {
  const { candidates } = problem;
  let index = problem.nextPossible?.(from, limit) ?? from;
  while (index < candidates.length && !candidatePasses(problem, candidates[index], limit)) {
    index = problem.nextPossible?.(index + 1, limit) ?? index + 1;
  }
  return index;
}

/** Passing is not monotonic in weight, so every lighter candidate is tried. Only the full checks can approve one. */
export function lightestPassing<C extends Candidate>(problem: Problem<C>, limit: number): Selection<C> | undefined {
  const { candidates } = problem;
  for (let index = 0; ; index++) {
    index = problem.nextPossible?.(index, limit) ?? index;
    if (index >= candidates.length) return undefined;
    const candidate = candidates[index];
    if (isRuledOut(problem, candidate, limit) || problem.passes?.(candidate, limit) === false) continue;
    const assessment = problem.assess(candidate);
    if (!allPass(assessment.checks, limit)) continue;
    return { candidate, assessment, next: candidates.at(nextPassing(problem, index + 1, limit)) };
  }
}

/** The candidate of least utilisation, the lighter in a tie. Nothing if the method covers none. */
export function nearestMiss<C extends Candidate>(problem: Problem<C>): Assessed<C> | undefined {
  let nearest: { readonly candidate: C; readonly assessment?: Assessment } | undefined;
  let least = Infinity;
  for (const candidate of problem.candidates.toReversed()) {
    if (isRuledOut(problem, candidate, least)) continue;
    if (least < Infinity && problem.passes?.(candidate, least) === false) continue;
    let assessment: Assessment | undefined;
    const { utilisation } =
      problem.known?.(candidate) ?? governingCheck((assessment = problem.assess(candidate)).checks);
    if (nearest && !(utilisation <= least)) continue;
    nearest = { candidate, assessment };
    if (utilisation < least) least = utilisation;
  }
  return nearest && { ...nearest, assessment: nearest.assessment ?? problem.assess(nearest.candidate) };
}
