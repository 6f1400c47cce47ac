/** What a list costs besides its entries, in entries. */
const OVERHEAD = 20;

/** Lists of candidates by the choice that gives them. When they hold too many entries in all, the oldest go. */
export class CandidateLists<Candidate> {
  readonly #lists = new Map<string, readonly Candidate[]>();
  #room: number;

  constructor(mostEntries: number) {
    this.#room = mostEntries;
  }

  recall(choice: string): readonly Candidate[] | undefined {
    return this.#lists.get(choice);
  }

  keep(choice: string, list: readonly Candidate[]): readonly Candidate[] {
    this.#room -= list.length + OVERHEAD;
    for (const [oldest, { length }] of this.#lists) {
      if (this.#room >= 0) break;
      this.#lists.delete(oldest);
      this.#room += length + OVERHEAD;
    }
    this.#lists.set(choice, list);
    return list;
  }
}
