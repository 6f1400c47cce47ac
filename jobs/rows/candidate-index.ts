import type { Candidate, Problem } from '../../engine/search/problem.ts';

interface CandidateIndex {
  readonly names: readonly string[];
  readonly byName: ReadonlyMap<string, Candidate>;
}

const indexes = new WeakMap<readonly Candidate[], CandidateIndex>();

/** A problem's candidates by name. Rows share their lists, so each list is indexed once. */
export function indexOf({ candidates }: Problem): CandidateIndex {
  let index = indexes.get(candidates);
  if (!index) {
    index = { names: candidates.map(({ name }) => name), byName: new Map(candidates.map((each) => [each.name, each])) };
    indexes.set(candidates, index);
  }
  return index;
}
