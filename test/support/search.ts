import { expect } from 'vitest';
import { allPass, governingCheck } from '../../engine/check.ts';
import { lightestPassing } from '../../engine/search/search.ts';

/** The search and its shortcuts agree with running every check on every candidate. */
export function expectSearchIsExhaustive(problem, limit = 1) {
  const passing = [];
  for (const candidate of problem.candidates) {
    if (problem.exclusion?.(candidate) !== undefined) continue;
    const { checks } = problem.assess(candidate);
    const verdict = allPass(checks, limit);
    if (verdict) passing.push(candidate.name);
    if (verdict && problem.nextPossible) {
      const index = problem.candidates.indexOf(candidate);
      expect(problem.nextPossible(index, limit), candidate.name).toBe(index);
    }
    if (problem.passes) expect(problem.passes(candidate, limit), candidate.name).toBe(verdict);
    if (problem.lowerBound) {
      expect(problem.lowerBound(candidate), candidate.name).toBeLessThanOrEqual(governingCheck(checks).utilisation);
    }
  }
  const found = lightestPassing(problem, limit);
  expect([found?.candidate.name, found?.next?.name]).toEqual([passing[0], passing[1]]);
  return found;
}
