import { leadingCount } from '../../engine/search/bisection.ts';
import type { ByteSource } from '../../tabular/source.ts';
import type { EarlierResult } from './change.ts';
import { readResults, type StoredResult } from './read-results.ts';

type Choice = Pick<EarlierResult, 'status' | 'profile' | 'layout'>;

/** Spreads each bit over all 32. */
function stirred(word: number, factor: number): number {
  const once = Math.imul(word ^ (word >>> 16), factor);
  const twice = Math.imul(once ^ (once >>> 13), factor);
  return twice ^ (twice >>> 16);
}

/** 53 bits, so two of five million keys share one in a file in 700. They are then told apart by their order. */
function hashOf(key: string): number {
  let [low, high] = [1, 2];
  for (let at = 0; at < key.length; at++) {
    low = stirred(low + high + key.charCodeAt(at), 0x85ebca6b);
    high = stirred(high ^ low, 0xc2b2ae35);
  }
  return (high >>> 11) * 2 ** 32 + (low >>> 0);
}

/** The rows of a results.csv, to be found by a key. It holds numbers and no text, so that five million rows fit. */
export class ResultsIndex {
  readonly #source: ByteSource;
  readonly #hashes: number[] = [];
  readonly #lines: number[] = [];
  readonly #masses: number[] = [];
  readonly #choices: Choice[] = [];
  /** The rows' numbers, by hash and then in the file's order. */
  #order = new Uint32Array();
  /** At the first place of each hash in `#order`, how many of its rows are taken. */
  #takenOfHash = new Uint32Array();
  #isTaken = new Uint8Array();

  private constructor(source: ByteSource) {
    this.#source = source;
  }

  /** Throws `FileError`. */
  static async read(source: ByteSource, keyOf: (result: StoredResult) => string): Promise<ResultsIndex> {
    const index = new ResultsIndex(source);
    const hashes = index.#hashes;
    const choices = new Map<string, Choice>();
    for await (const batch of readResults(source)) {
      for (const result of batch) {
        const { status, profile, layout, mass } = result;
        const name = JSON.stringify({ status, profile, layout });
        // A copy, since a slice of the file's text would keep all that lay around it.
        const choice = choices.get(name) ?? (JSON.parse(name) as Choice);
        choices.set(name, choice);
        hashes.push(hashOf(keyOf(result)));
        index.#lines.push(result.line);
        index.#masses.push(mass);
        index.#choices.push(choice);
      }
    }
    index.#order = Uint32Array.from(hashes.keys()).sort((a, b) => hashes[a] - hashes[b] || a - b);
    index.#takenOfHash = new Uint32Array(hashes.length);
    index.#isTaken = new Uint8Array(hashes.length);
    return index;
  }

  /** The first row with this key that has not been taken yet. */
  take(key: string): EarlierResult | undefined {
    const [hash, order] = [hashOf(key), this.#order];
    const first = leadingCount(order.length, (at) => this.#hashes[order[at]] < hash);
    if (first === order.length) return undefined;
    const row = order.at(first + this.#takenOfHash[first]);
    if (row === undefined || this.#hashes[row] !== hash) return undefined;
    this.#takenOfHash[first]++;
    this.#isTaken[row] = 1;
    return { ...this.#choices[row], line: this.#lines[row], mass: this.#masses[row] };
  }

  countUntaken(status: string): number {
    return this.#choices.reduce(
      (count, choice, row) => count + Number(!this.#isTaken[row] && choice.status === status),
      0,
    );
  }

  /** Reads the file again, if any row is left. */
  async *untaken(): AsyncIterable<readonly StoredResult[]> {
    if (!this.#isTaken.includes(0)) return;
    let row = 0;
    for await (const batch of readResults(this.#source)) yield batch.filter(() => !this.#isTaken[row++]);
  }
}
