import { remembered } from '../../engine/remembered.ts';
import type { Candidate, Problem } from '../../engine/search/problem.ts';

interface CandidateIndex {
  readonly names: readonly string[];
  readonly byName: ReadonlyMap<string, Candidate>;
}

const indexOfList = remembered((candidates: readonly Candidate[]): CandidateIndex => ({
  names: candidates.map(({ name }) => name),
  byName: new Map(candidates.map((each) => [each.name, each])),
}));

/** A problem's candidates by name. Rows share their lists, so each list is indexed once. */
export const indexOf = ({ candidates }: Problem): CandidateIndex => indexOfList(candidates);
