import type { Layout } from '../../tabular/layout.ts';
import type { Decision } from './verdict.ts';

/** The columns that do not change a row's problem. */
const LABELS = ['id', 'quantity', 'explain'];
/** Decisions are kept for this many different rows, and then dropped together. */
const MOST_KEPT = 4000;
/** Keeping them costs a little, so where fewer rows than this share repeat, this many times as many go without. */
const LEAST_SHARE = 0.05;
const PAUSE = 25;

/**
 * V8 watches where long-lived objects are made, and then makes all from there in its old generation. If the engine's
 * own records were kept, every later row's would go there too, and a long file would take a third longer.
 */
function copyOf({ verdict, alone }: Decision): Decision {
  if (!verdict.assessed) return { verdict: { ...verdict }, alone };
  const { candidate, assessment } = verdict.assessed;
  const checks = assessment.checks.map((each) => ({ ...each }));
  const outputs = { ...assessment.outputs };
  for (const name in outputs) if (typeof outputs[name] === 'object') outputs[name] = outputs[name].slice();
  return { verdict: { ...verdict, assessed: { candidate, assessment: { ...assessment, checks, outputs } } }, alone };
}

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
    if (this.#decisions.set(key, copyOf(decision)).size <= MOST_KEPT) return;
    if (this.#repeats < LEAST_SHARE * MOST_KEPT) this.#rowsToSkip = PAUSE * MOST_KEPT;
    this.#decisions.clear();
    this.#repeats = 0;
  }
}
