import type { Check } from '../check.ts';
import type { Trace } from '../trace.ts';

export interface Candidate {
  readonly name: string;
  /** kg/m. Absent where it has no meaning, as for a slurry or a joint. */
  readonly mass?: number;
}

export interface Assessment {
  /** At most one check of each name: its worst place and combination. */
  readonly checks: readonly Check[];
  /** Where the checks are of a part of the candidate: a sentence that says which. */
  readonly checkedPart?: string;
  /** Of one piece, in kg. */
  readonly totalMass?: number;
  /** The greatest in either direction, in mm. */
  readonly deflection?: number;
  /** Further results in N and mm, which the row's kind turns into columns. */
  readonly outputs?: Readonly<Record<string, number | string | readonly number[] | undefined>>;
  /** What the result takes for granted. Fixed sentences, since a job lists each distinct one. */
  readonly assumptions?: readonly string[];
  /** What a pass rests on that the row did not say. It goes in the row's own message. */
  readonly caution?: string;
}

export interface Assessed<C extends Candidate = Candidate> {
  readonly candidate: C;
  readonly assessment: Assessment;
}

/** How a row ended: with its answer, or with the profile or nearest miss that fails. */
export interface Outcome<C extends Candidate = Candidate> extends Assessed<C> {
  readonly limit: number;
  readonly passes: boolean;
  /** The candidate came from a search of this row alone, not from the row's `profile` or its group. */
  readonly wasSearched: boolean;
  /** To be searched in place of the problem's own `alternative`, which it equals. */
  readonly alternative?: Problem<C>;
}

/** What is kept of a candidate's checks. */
export type Governing = Pick<Check, 'name' | 'clause' | 'utilisation'>;

export interface Problem<C extends Candidate = Candidate> {
  /** Lightest first. */
  readonly candidates: readonly C[];
  /** The row itself describes its one candidate, so there is nothing to search. */
  readonly isGiven?: boolean;
  /** Why the method does not cover this candidate here. No other method is given such a candidate. */
  exclusion?(candidate: C): string | undefined;
  /** Every check. */
  assess(candidate: C, trace?: Trace): Assessment;
  /** Passes over candidates that surely do not pass. Gives the index of the next, from `from` on, that may. */
  nextPossible?(from: number, limit: number): number;
  /** Quick to find, and never above the greatest utilisation of `assess`. */
  lowerBound?(candidate: C): number;
  /** The verdict of `assess` at any limit, reached sooner. */
  passes?(candidate: C, limit: number): boolean;
  /** The governing check of `assess`, where it is known without calculating. */
  known?(candidate: C): Governing | undefined;
  /** The row with a change that `remarks` may advise, where that takes a search of the same candidates. */
  readonly alternative?: Problem<C>;
  /** More for the row's message, whether or not it passes. It is asked once a row, so it may calculate again. */
  remarks?(outcome: Outcome<C>): readonly string[];
}
