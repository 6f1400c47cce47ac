import * as z from 'zod';
import { allPass, governingCheck } from '../../engine/check.ts';
import type { Candidate, Governing, Problem } from '../../engine/search/problem.ts';
import { standInFor } from '../../engine/search/stand-in.ts';
import { storedJson } from './codec.ts';
import { SlowRow, type Range, type Watch } from './stint.ts';

/** The utilisation is text, since JSON has no infinity. Nothing for a candidate that is excluded or cannot be checked. */
const governingSchema = z.object({ name: z.string(), clause: z.string(), utilisation: z.string() }).nullable();

const assessmentsSchema = z.object({
  candidates: z.array(z.object({ name: z.string(), own: governingSchema, alternative: governingSchema })),
});

/** The governing checks of some of a slow row's candidates. Many workers make these, and one then searches them all. */
export type Assessments = z.infer<typeof assessmentsSchema>;

type Stored = z.infer<typeof governingSchema>;

export const assessmentsCodec = storedJson("A row's assessments", 1, assessmentsSchema);

function governingOf(problem: Problem | undefined, candidate: Candidate): Stored {
  try {
    if (!problem || problem.exclusion?.(candidate) !== undefined) return null;
    const { name, clause, utilisation } = governingCheck(problem.assess(candidate).checks);
    return { name, clause, utilisation: String(utilisation) };
  } catch {
    // The search meets the same error if it comes to this candidate.
    return null;
  }
}

export function assessCandidates(problem: Problem, { from, to }: Range): Assessments {
  const candidates = problem.candidates.slice(from, to).map((candidate) => ({
    name: candidate.name,
    own: governingOf(problem, candidate),
    alternative: governingOf(problem.alternative, candidate),
  }));
  return { candidates };
}

/** The same problem, whose remarks search `alternative` in place of its own. */
const withAlternative = (problem: Problem, alternative: Problem | undefined): Problem => ({
  ...standInFor(problem),
  remarks: (outcome) => problem.remarks?.({ ...outcome, alternative }) ?? [],
});

/** Gives up any search that goes on once `isOverdue`. */
export function untilOverdue(isOverdue: () => boolean): Watch {
  return function watch(problem, line): Problem {
    const guarded =
      <A extends unknown[], R>(calculate: (...args: A) => R) =>
      (...args: A): R => {
        if (isOverdue()) throw new SlowRow(line, problem.candidates.length);
        return calculate(...args);
      };
    const plain = withAlternative(problem, problem.alternative && watch(problem.alternative, line));
    return { ...plain, assess: guarded(plain.assess), passes: plain.passes && guarded(plain.passes) };
  };
}

/** Answers a search from the assessments of its row. The candidate that it ends on still gets the full checks. */
export function fromAssessments(shares: readonly Assessments[]): Watch {
  const byName = new Map(shares.flatMap(({ candidates }) => candidates.map((each) => [each.name, each])));
  function answered(problem: Problem, side: 'own' | 'alternative'): Problem {
    function known({ name }: Candidate): Governing | undefined {
      const stored = byName.get(name)?.[side];
      return stored ? { ...stored, utilisation: Number(stored.utilisation) } : undefined;
    }
    function passes(candidate: Candidate, limit: number): boolean {
      const governing = known(candidate);
      return governing ? governing.utilisation <= limit : allPass(problem.assess(candidate).checks, limit);
    }
    return {
      ...withAlternative(problem, problem.alternative && answered(problem.alternative, 'alternative')),
      known,
      passes,
    };
  }
  return (problem) => answered(problem, 'own');
}
