import { allPass, governingCheck } from '../../engine/check.ts';
import type { Assessed, Candidate, Problem } from '../../engine/search/problem.ts';
import { lightestPassing, nearestMiss, nextPassing } from '../../engine/search/search.ts';
import { reportedUtilisation } from '../../kinds/shared/rounding.ts';
import type { Status } from '../results/core-columns.ts';
import { indexOf } from '../rows/candidate-index.ts';
import { faultOf } from '../rows/mixed-reader.ts';
import { passingNames, type Group } from './groups.ts';
import type { PosedRow } from './row-poser.ts';

export interface Verdict {
  readonly status: Status;
  /** Empty unless `ok` or `fails`. */
  readonly profile: string;
  /** The checks of the profile, or with `no_section` those of the nearest miss. */
  readonly assessed: Assessed | undefined;
  readonly next: string;
  readonly message: string;
}

const verdict = (
  status: Status,
  profile: string,
  assessed: Assessed | undefined,
  next: string,
  message: string,
): Verdict => ({
  status,
  profile,
  assessed,
  next,
  message,
});

export function invalidVerdict(error: unknown): Verdict {
  return verdict('invalid', '', undefined, '', faultOf(error));
}

const approval = (assessed: Assessed, next: string): Verdict =>
  verdict('ok', assessed.candidate.name, assessed, next, assessed.assessment.caution ?? '');

export function withRemarks(plain: Verdict, remarks: readonly string[]): Verdict {
  return remarks.length === 0 ? plain : { ...plain, message: [plain.message, ...remarks].filter(Boolean).join('; ') };
}

function withProblemRemarks(plain: Verdict, { problem, values }: PosedRow, wasSearched: boolean): Verdict {
  if (!plain.assessed || !problem.remarks) return plain;
  const { candidate, assessment } = plain.assessed;
  const outcome = { candidate, assessment, limit: values.max_utilisation, passes: plain.status === 'ok', wasSearched };
  return withRemarks(plain, problem.remarks(outcome));
}

function describeFailure({ assessment }: Assessed, limit: number): string {
  const { name, utilisation } = governingCheck(assessment.checks);
  return `fails ${name} at ${reportedUtilisation(utilisation, limit)}${limit === 1 ? '' : ` against a limit of ${limit}`}`;
}

function checkGiven(problem: Problem, limit: number, candidate: Candidate = problem.candidates[0]): Verdict {
  const { name } = candidate;
  const exclusion = problem.exclusion?.(candidate);
  if (exclusion !== undefined)
    return verdict('fails', name, undefined, '', `${name} is outside the method's range: ${exclusion}`);
  const assessed = { candidate, assessment: problem.assess(candidate) };
  if (allPass(assessed.assessment.checks, limit)) return approval(assessed, '');
  return verdict('fails', name, assessed, '', `${name} ${describeFailure(assessed, limit)}`);
}

function nothingPasses(problem: Problem, limit: number): Verdict {
  const miss = nearestMiss(problem);
  if (miss) {
    const message = `nothing passes; the nearest miss is ${miss.candidate.name}, which ${describeFailure(miss, limit)}`;
    return verdict('no_section', '', miss, '', message);
  }
  const heaviest = problem.candidates.at(-1);
  const message = heaviest
    ? `every candidate is outside the method's range; ${heaviest.name}: ${problem.exclusion?.(heaviest)}`
    : 'no candidate is within the limits that the row sets';
  return verdict('no_section', '', undefined, '', message);
}

function search(problem: Problem, limit: number): Verdict {
  const found = lightestPassing(problem, limit);
  return found ? approval(found, found.next?.name ?? '') : nothingPasses(problem, limit);
}

function decideAlone(row: PosedRow): Verdict {
  const { problem, values } = row;
  const searches = values.profile === undefined && !problem.isGiven;
  return withProblemRemarks((searches ? search : checkGiven)(problem, values.max_utilisation), row, searches);
}

function decideInGroup(row: PosedRow, group: Group): Verdict {
  const { problem, values } = row;
  const [name, next = ''] = passingNames(group);
  const candidate = indexOf(problem).byName.get(name);
  if (candidate) {
    const checked = withProblemRemarks(checkGiven(problem, values.max_utilisation, candidate), row, false);
    const gap = `group ${values.group} was sized without its invalid row on line ${group.invalidLine}`;
    return withRemarks({ ...checked, next }, group.invalidLine ? [gap] : []);
  }
  const alone = decideAlone(row);
  if (alone.status !== 'ok') return alone;
  const message = `no profile passes every row of group ${values.group}; this row alone passes with ${alone.profile}`;
  return verdict('no_section', '', undefined, '', message);
}

/** What a row's problem gives. It holds for every row with the same inputs. */
export interface Decision {
  readonly verdict: Verdict;
  /** For a row of a group, the lightest that passes the row itself. */
  readonly alone: Candidate | undefined;
}

/** `group` is that of the row, where it has one. */
export function decide(row: PosedRow, group: Group | undefined): Decision {
  const { problem, values } = row;
  if (values.group === undefined) return { verdict: decideAlone(row), alone: undefined };
  if (!group) throw new Error(`group ${values.group} was not surveyed`);
  const verdict = decideInGroup(row, group);
  return { verdict, alone: problem.candidates.at(nextPassing(problem, 0, values.max_utilisation)) };
}
