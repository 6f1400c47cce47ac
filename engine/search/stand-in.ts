import type { Candidate, Problem } from './problem.ts';

/** A plain object that does all that `problem` does, to be spread into one that changes some of it. */
export function standInFor<C extends Candidate>(problem: Problem<C>): Problem<C> {
  return {
    candidates: problem.candidates,
    isGiven: problem.isGiven,
    alternative: problem.alternative,
    exclusion: problem.exclusion?.bind(problem),
    assess: problem.assess.bind(problem),
    nextPossible: problem.nextPossible?.bind(problem),
    lowerBound: problem.lowerBound?.bind(problem),
    passes: problem.passes?.bind(problem),
    known: problem.known?.bind(problem),
    remarks: problem.remarks?.bind(problem),
  };
}
