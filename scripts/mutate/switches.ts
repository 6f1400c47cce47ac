/** 10 to 14 %, so that the changes of two coefficients in one formula do not cancel out. */
const changeAt = (site: number): number => 0.1 + 0.01 * (site % 5);

type Sign = '<' | '<=' | '>' | '>=';

const holds = (a: number, sign: Sign, b: number): boolean =>
  sign === '<' ? a < b : sign === '<=' ? a <= b : sign === '>' ? a > b : a >= b;

/** What instrumented code turns. A mutant's number is its site plus its variant. */
export class Switches {
  readonly on: Uint8Array;
  /** The mutants that would have changed a value in this run. Only these can fail the test. */
  readonly felt: Uint8Array;
  turns = 0;
  #mostTurns = Infinity;

  constructor(count: number) {
    this.on = new Uint8Array(count);
    this.felt = new Uint8Array(count);
  }

  reset(mutants: readonly number[], mostTurns: number): void {
    this.on.fill(0);
    this.felt.fill(0);
    for (const each of mutants) this.on[each] = 1;
    this.turns = 0;
    this.#mostTurns = mostTurns;
  }

  coefficient(site: number, value: number): number {
    this.felt[site] = 1;
    return this.on[site] ? value * (1 + changeAt(site)) : value;
  }

  threshold(site: number, a: number, sign: Sign, b: number): boolean {
    const result = holds(a, sign, b);
    for (let variant = 0; variant < 2; variant++) {
      if (holds(a, sign, b * (variant ? 0.9 : 1.1)) === result) continue;
      this.felt[site + variant] = 1;
      if (this.on[site + variant]) return !result;
    }
    return result;
  }

  cap(site: number, extreme: (...values: number[]) => number, ...values: number[]): number {
    const result = extreme(...values);
    const decisive = values.indexOf(result);
    if (decisive < 0 || decisive !== values.lastIndexOf(result)) return result;
    this.felt[site + decisive] = 1;
    return this.on[site + decisive] ? extreme(...values.toSpliced(decisive, 1)) : result;
  }

  /** Stands before each loop's condition. */
  turn(): void {
    if (++this.turns > this.#mostTurns) throw new Error('The change makes a loop endless');
  }
}
