export interface Outcome {
  readonly utilisation: number;
}

/** One check of one section in each of a row's cases. Saying whether a case is within a bar is far cheaper. */
export interface Trial<Result extends Outcome> {
  readonly count: number;
  isWithin(index: number, bar: number): boolean;
  /** Nothing where the check does not apply to that case. */
  evaluate(index: number): Result | undefined;
}

/** Cases closer than this are equal, and the earlier one is reported. */
const TIE = 1e-8;
/** So near the limit, only the full evaluation decides. */
const DOUBT = 1e-5;

const isAtMost = (result: Outcome | undefined, limit: number): boolean => !result || result.utilisation <= limit;

/** The search for a check's worst case, over the sections of one row. What it remembers only saves time. */
export class WorstCase<Section, Result extends Outcome> {
  readonly #trialOf: (section: Section) => Trial<Result>;
  #lastFailed = 0;
  /** The first section to pass is the one whose figures will be asked for. */
  #first: { readonly section: Section; readonly worst: Result | undefined } | undefined;

  constructor(trialOf: (section: Section) => Trial<Result>) {
    this.#trialOf = trialOf;
  }

  of(section: Section): Result | undefined {
    return this.#first?.section === section ? this.#first.worst : this.#search(this.#trialOf(section), Infinity);
  }

  /** The verdict of `of`. It starts with the case that failed the last section. */
  passes(section: Section, limit: number): boolean {
    const trial = this.#trialOf(section);
    if (this.#first) return this.#allWithin(trial, limit);
    if (!trial.isWithin(this.#lastFailed % trial.count, limit * (1 + DOUBT))) return false;
    const worst = this.#search(trial, limit);
    if (!isAtMost(worst, limit)) return false;
    this.#first = { section, worst };
    return true;
  }

  #allWithin(trial: Trial<Result>, limit: number): boolean {
    for (let turn = 0; turn < trial.count; turn++) {
      const index = (this.#lastFailed + turn) % trial.count;
      if (trial.isWithin(index, limit * (1 - DOUBT))) continue;
      if (trial.isWithin(index, limit * (1 + DOUBT))) return isAtMost(this.#search(trial, limit), limit);
      this.#lastFailed = index;
      return false;
    }
    return true;
  }

  /** It stops at the first case that is above `ceiling` or has no value. */
  #search(trial: Trial<Result>, ceiling: number): Result | undefined {
    let worst: Result | undefined;
    for (let index = 0; index < trial.count; index++) {
      if (worst && trial.isWithin(index, worst.utilisation * (1 + TIE))) continue;
      const result = trial.evaluate(index);
      if (!result) continue;
      if (!isAtMost(result, ceiling) || result.utilisation === Infinity) {
        this.#lastFailed = index;
        return result;
      }
      if (!worst || result.utilisation > worst.utilisation) worst = result;
    }
    return worst;
  }
}
