import * as z from 'zod';
import type { Problem } from '../../engine/search/problem.ts';

export const rangeSchema = z.object({ from: z.number().int().nonnegative(), to: z.number().int().optional() });

/** Some of a chunk's units of work, which are its rows or a table's profiles. With no `to`, all up to the last. */
export type Range = z.infer<typeof rangeSchema>;

/** Given a row's problem and its line, the problem to search in its place. */
export type Watch = (problem: Problem, line: number) => Problem;

/** The search of a row was given up for its time. It is no fault of the row. */
export class SlowRow extends Error {
  override readonly name = 'SlowRow';
  readonly line: number;
  readonly candidates: number;

  constructor(line: number, candidates: number) {
    super(`the search of line ${line} was given up`);
    this.line = line;
    this.candidates = candidates;
  }
}

export interface StintLimits {
  readonly range: Range;
  /** Once true, no further unit is begun. */
  isTimeUp(): boolean;
  /** Its problems may throw `SlowRow`. */
  readonly watch: Watch;
}

/** The units that a stint did not do. */
export interface Rest {
  readonly from: number;
  readonly to: number;
  /** Where it gave up the first of them. */
  readonly slowRow?: SlowRow;
}

/** One worker's turn at a chunk. Without limits it does the whole chunk. */
export class Stint {
  readonly limits: StintLimits | undefined;
  rest: Rest | undefined;

  constructor(limits?: StintLimits) {
    this.limits = limits;
  }

  /**
   * Calls `work` on the units in its range, of the chunk's `count`. A call is given a unit's index and the end of the
   * range, and gives the index of the next unit to do. One that throws `SlowRow` must have added nothing to the output.
   */
  take(count: number, work: (index: number, end: number) => number): void {
    const { from = 0, to = count } = this.limits?.range ?? {};
    for (let index = from; index < to;) {
      if (index > from && this.limits?.isTimeUp()) return void (this.rest = { from: index, to });
      try {
        index = work(index, to);
      } catch (error) {
        if (!(error instanceof SlowRow)) throw error;
        return void (this.rest = { from: index, to, slowRow: error });
      }
    }
  }
}

/** For a `catch` that takes any error for a fault of its row. */
export function rethrowSlowRow(error: unknown): void {
  if (error instanceof SlowRow) throw error;
}
