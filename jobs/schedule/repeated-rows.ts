import type { Layout } from '../../tabular/layout.ts';
import type { Decision } from './verdict.ts';

/** The columns that do not change a row's problem. */
const LABELS = ['id', 'quantity', 'explain'];
/** Decisions are kept for this many different rows, and then dropped together. */
const MOST_KEPT = 4000;
/** Keeping them costs a little, so where fewer rows than this share repeat, this many times as many go without. */
const LEAST_SHARE = 0.05;
const PAUSE = 25;

/** A building has the same member many times over. Rows with the same inputs are decided once. */
export class RepeatedRows {
  readonly #inputs: readonly number[];
  readonly #decisions = new Map<string, Decision>();
  #repeats = 0;
  #rowsToSkip = 0;

  constructor({ headings }: Layout) {
    this.#inputs = headings.filter(({ column }) => column && !LABELS.includes(column)).map(({ index }) => index);
  }

  /** What a row's decision is kept under; nothing while none are kept. */
  keyOf(cells: readonly string[]): string | undefined {
    if (this.#rowsToSkip === 0) return this.#inputs.map((index) => cells[index]).join('\0');
    this.#rowsToSkip--;
    return undefined;
  }

  recall(key: string): Decision | undefined {
    const decision = this.#decisions.get(key);
    if (decision) this.#repeats++;
    return decision;
  }

  keep(key: string, decision: Decision): void {
    if (this.#decisions.set(key, decision).size <= MOST_KEPT) return;
    if (this.#repeats < LEAST_SHARE * MOST_KEPT) this.#rowsToSkip = PAUSE * MOST_KEPT;
    this.#decisions.clear();
    this.#repeats = 0;
  }
}
