import { allPass, governingCheck } from '../../check.ts';
import type { Assessment, Candidate, Outcome, Problem } from '../../search/problem.ts';
import { lightestPassing } from '../../search/search.ts';
import type { Trace } from '../../trace.ts';
import { worksheet } from '../../worksheet.ts';
import { writeFastening } from '../en1993/6.2-buckling/built-up.ts';
import type { SteelSection } from '../en1993/steel-section.ts';
import { actsAsOne, channelOf, closeSpacing, isPair } from './fastening.ts';

/** A beam or a member among whose candidates are channels back to back. */
export interface PairedRow<C extends Candidate> {
  /** Of the fasteners along a pair; nothing where the row names none. */
  readonly spacing: number | undefined;
  /** The row as it is, with each pair as one section. */
  readonly whole: Problem<C>;
  /** The row with half of every load, for one channel. */
  halved(): Problem<C>;
  /** Why the two channels would not share the load equally unless they act as one. */
  readonly unequalShares?: string;
  sectionOf(candidate: C): SteelSection;
  /** The candidate of `halved` for a pair. */
  channelOf(pair: C): C;
}

const AS_ONE =
  'Closely fastened channels act as one section. They are bolted or welded together near both flanges at fastener_spacing_mm, and at the ends; those fasteners are not checked.';
const APART =
  'Channels back to back that are not closely fastened are each checked alone for half of every load. Both must be loaded, supported and restrained alike.';

/** Every number among the outputs of a beam or a member is a force. */
function doubled(outputs: Assessment['outputs'] = {}): Assessment['outputs'] {
  const twice = Object.entries(outputs).map(([name, value]) => [
    name,
    typeof value === 'number' ? 2 * value : typeof value === 'object' ? value.map((each) => 2 * each) : value,
  ]);
  return Object.fromEntries(twice);
}

const utilisationIn = ({ checks }: Assessment): number => governingCheck(checks).utilisation;

/** A smaller gain is not worth a remark. */
const NOTABLE_GAIN = 0.99;

class PairedProblem<C extends Candidate> implements Problem<C> {
  readonly candidates: readonly C[];
  /** Every pair closely fastened. */
  readonly alternative: Problem<C>;
  readonly #row: PairedRow<C>;
  #halved: Problem<C> | undefined;

  constructor(row: PairedRow<C>) {
    this.candidates = row.whole.candidates;
    this.alternative = row.whole;
    this.#row = row;
  }

  exclusion(candidate: C): string | undefined {
    const asOne = this.#row.whole.exclusion?.(candidate);
    if (asOne !== undefined || !this.#isApart(candidate)) return asOne;
    const [problem, channel] = this.#posed(candidate);
    const { unequalShares } = this.#row;
    return unequalShares ? `${unequalShares}; give ${this.#spacingNeeded(candidate)}` : problem.exclusion?.(channel);
  }

  lowerBound(candidate: C): number {
    const [problem, section] = this.#posed(candidate);
    return problem.lowerBound?.(section) ?? 0;
  }

  passes(candidate: C, limit: number): boolean {
    const [problem, section] = this.#posed(candidate);
    return problem.passes?.(section, limit) ?? allPass(problem.assess(section).checks, limit);
  }

  assess(candidate: C, trace?: Trace): Assessment {
    const pair = this.#row.sectionOf(candidate);
    if (!isPair(pair)) return this.#row.whole.assess(candidate, trace);
    if (trace) writeFastening(worksheet(trace, 'Channels back to back'), channelOf(pair), this.#row.spacing);
    const [problem, section] = this.#posed(candidate);
    const assessment = problem.assess(section, trace);
    const { totalMass, outputs, assumptions = [] } = assessment;
    if (section === candidate) return { ...assessment, assumptions: [...assumptions, AS_ONE] };
    return {
      ...assessment,
      checkedPart: 'The checks, the figures and the working are those of one channel, under half of every load.',
      totalMass: totalMass && 2 * totalMass,
      outputs: doubled(outputs),
      assumptions: [...assumptions, APART],
    };
  }

  remarks(outcome: Outcome<C>): readonly string[] {
    const [problem, section] = this.#posed(outcome.candidate);
    const own = problem.remarks?.({ ...outcome, candidate: section });
    const gain = this.#gainOfFastening(outcome);
    return [...(gain ? [gain] : []), ...(own ?? [])];
  }

  #gainOfFastening(outcome: Outcome<C>): string | undefined {
    const { candidate, assessment, limit, passes, wasSearched, alternative: whole = this.alternative } = outcome;
    const apart = 'channels back to back buckle each on its own unless closely fastened';
    const mayGain = wasSearched && this.candidates.some((each) => this.#isApart(each));
    const lighter = mayGain ? lightestPassing(whole, limit)?.candidate : undefined;
    if (lighter && this.#isApart(lighter) && (!passes || (lighter.mass ?? 0) < (candidate.mass ?? 0))) {
      return `${apart}: ${lighter.name} would pass with bolts or welds at ${this.#spacingNeeded(lighter)}`;
    }
    if (!this.#isApart(candidate)) return undefined;
    const asOne = utilisationIn(whole.assess(candidate));
    if (!(asOne < NOTABLE_GAIN * utilisationIn(assessment))) return undefined;
    return `${apart}: the utilisation would be ${Math.ceil(100 * asOne) / 100} with bolts or welds at ${this.#spacingNeeded(candidate)}`;
  }

  #spacingNeeded(pair: C): string {
    return `a fastener_spacing_mm of ${Math.floor(closeSpacing(this.#row.sectionOf(pair)))} or less`;
  }

  #isApart(candidate: C): boolean {
    const section = this.#row.sectionOf(candidate);
    return isPair(section) && !actsAsOne(section, this.#row.spacing);
  }

  /** The problem that decides a candidate, and the section that it checks. */
  #posed(candidate: C): readonly [Problem<C>, C] {
    if (!this.#isApart(candidate)) return [this.#row.whole, candidate];
    return [(this.#halved ??= this.#row.halved()), this.#row.channelOf(candidate)];
  }
}

/** Checks each pair as one section where it is closely fastened, and otherwise channel by channel. */
export function pairedProblem<C extends Candidate>(row: PairedRow<C>): Problem<C> {
  return new PairedProblem(row);
}
