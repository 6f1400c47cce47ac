import type { Kind } from '../../kinds/kind.ts';
import { isZero, listOf } from '../../tabular/cells/cell-text.ts';
import type { RawRow } from '../../tabular/layout.ts';

/** A longer file is written by a program, and would be slowed. */
const MOST_ROWS = 20_000;
/** What tells `rafter under snow` from `rafter under wind`, and `stud LC1` from `stud LC2`. */
const CASE_WORDS =
  /(?<![a-z])(?:(?:(?:load)?[ _]?case|lc|co|combo?|combination|uls|sls)[ _]?\d*|under|with|snow|wind|dead|live|imposed|gravity|uplift|suction|pressure|hogging|sagging|tension|compression)(?![a-z])|[\s_\-–/(),:+]/gi;

/** Finds rows that look like the load cases of one member, and that each add its mass to the total. */
export class LoadCases {
  readonly #lines = new Map<string, number[]>();
  readonly #cell: (cells: readonly string[], column: string) => string;
  #rows = 0;

  constructor(cell: (cells: readonly string[], column: string) => string) {
    this.#cell = cell;
  }

  add({ line, cells }: RawRow, kind: Kind): void {
    if (++this.#rows > MOST_ROWS) return;
    const [id, group, quantity, length, spans] = ['id', 'group', 'quantity', 'length_m', 'spans_m'].map((name) =>
      this.#cell(cells, name),
    );
    // Without a group, beams often repeat a mark from one roof to the next.
    const isLinked = group !== '' || (kind.name === 'member' && id !== '');
    if (!isLinked || isZero(quantity) || length + spans === '') return;
    const key = JSON.stringify([group, id.replace(CASE_WORDS, '').toLowerCase(), length, spans]);
    const lines = this.#lines.get(key);
    if (lines) lines.push(line);
    else this.#lines.set(key, [line]);
  }

  get warnings(): string[] {
    const sets = [...this.#lines.values()].filter((lines) => lines.length > 1);
    if (sets.length === 0) return [];
    const others = sets.length > 1 ? ` So do ${sets.length - 1} more sets of rows.` : '';
    return [
      `Lines ${listOf(sets[0].map(String))} look like load cases of one member, and each adds its pieces and mass to the totals.${others} ` +
        'To count a member once, give its rows one group, and quantity 0 in all but the first.',
    ];
  }
}
