export interface CaseResult {
  readonly utilisation: number;
}

/** One check of one section, in each of a row's load cases. */
export interface CaseChecker<Result extends CaseResult> {
  readonly count: number;
  /** Far cheaper than `evaluate`, and may be wrong within `DOUBT` of the limit. */
  isWithin(index: number, limit: number): boolean;
  /** Nothing where the check does not apply to that case. */
  evaluate(index: number): Result | undefined;
}

/** Cases closer than this are equal, and the earlier one is reported. */
const TIE = 1e-8;
/** Within this share of the limit, only the full evaluation decides. */
const DOUBT = 1e-5;

const isAtMost = (result: CaseResult | undefined, limit: number): boolean => !result || result.utilisation <= limit;

/** The search for a check's worst case, over the sections of one row. What it remembers only saves time. */
export class WorstCase<Section, Result extends CaseResult> {
  readonly #checkerOf: (section: Section) => CaseChecker<Result>;
  #lastFailed = 0;
  /** The first section to pass is the row's answer, so its worst case is found in full and kept. */
  #first: { readonly section: Section; readonly worst: Result | undefined } | undefined;

  constructor(checkerOf: (section: Section) => CaseChecker<Result>) {
    this.#checkerOf = checkerOf;
  }

  of(section: Section): Result | undefined {
    return this.#first?.section === section ? this.#first.worst : this.#search(this.#checkerOf(section), Infinity);
  }

  /** The verdict of `of`. It starts with the case that failed the last section. */
  passes(section: Section, limit: number): boolean {
    const checker = this.#checkerOf(section);
    if (this.#first) return this.#allWithin(checker, limit);
    if (!checker.isWithin(this.#lastFailed % checker.count, limit * (1 + DOUBT))) return false;
    const worst = this.#search(checker, limit);
    if (!isAtMost(worst, limit)) return false;
    this.#first = { section, worst };
    return true;
  }

  /** The same verdict, for a section whose figures will not be asked for. */
  merelyPasses(section: Section, limit: number): boolean {
    return this.#allWithin(this.#checkerOf(section), limit);
  }

  #allWithin(checker: CaseChecker<Result>, limit: number): boolean {
    for (let turn = 0; turn < checker.count; turn++) {
      const index = (this.#lastFailed + turn) % checker.count;
      if (checker.isWithin(index, limit * (1 - DOUBT))) continue;
      if (checker.isWithin(index, limit * (1 + DOUBT))) return isAtMost(this.#search(checker, limit), limit);
      this.#lastFailed = index;
      return false;
    }
    return true;
  }

  /** It stops at the first case that is above `ceiling` or has no value. */
  #search(checker: CaseChecker<Result>, ceiling: number): Result | undefined {
    let worst: Result | undefined;
    for (let index = 0; index < checker.count; index++) {
      if (worst && checker.isWithin(index, worst.utilisation * (1 + TIE))) continue;
      const result = checker.evaluate(index);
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
