import type { RawRow } from '../../tabular/layout.ts';
import type { MixedReader } from '../rows/mixed-reader.ts';
import type { Chunk } from '../steps/chunk.ts';
import { allOf, passesByName, type Group, type Groups } from './groups.ts';
import { readRow, type PosedRow, type Poser } from './row-poser.ts';

/** The two lightest candidates that pass every row, in the order of the first row's list. */
function lightestForAll(rows: readonly PosedRow[]): string[] {
  const { problem: first, values } = rows[0];
  const order = [...rows];
  const names: string[] = [];
  for (let index = 0; names.length < 2; index++) {
    index = first.nextPossible?.(index, values.max_utilisation) ?? index;
    if (index >= first.candidates.length) break;
    const { name } = first.candidates[index];
    const failing = order.findIndex(({ problem, values }) => !passesByName(problem, name, values.max_utilisation));
    if (failing < 0) names.push(name);
    // The row that failed this candidate is the likeliest to fail the next.
    else if (failing > 0) order.unshift(...order.splice(failing, 1));
  }
  return names;
}

/** `rows` are all of one group. `posed` gets each valid one as it was posed. */
export function settleGroup(
  reader: MixedReader,
  pose: Poser,
  rows: readonly RawRow[],
  posed?: Map<RawRow, PosedRow>,
): Group {
  const valid: PosedRow[] = [];
  let invalidLine: number | undefined;
  for (const row of rows) {
    try {
      const each = pose(readRow(reader, row.cells), row.line);
      valid.push(each);
      posed?.set(row, each);
    } catch {
      // The row reports its own fault when it is sized.
      invalidLine ??= row.line;
    }
  }
  return { passing: valid.length > 0 ? allOf(lightestForAll(valid)) : undefined, invalidLine };
}

/**
 * The groups that lie wholly in one chunk. With all their rows at hand, the search stops at the second candidate that
 * passes them all, where a survey must try every one.
 */
export class WholeGroups {
  readonly #reader: MixedReader;
  readonly #pose: Poser;
  readonly #rows = new Map<string, RawRow[]>();
  readonly #settled: Groups = new Map();
  readonly #posed = new Map<RawRow, PosedRow>();

  constructor(reader: MixedReader, pose: Poser, { wholeGroups, rows }: Chunk) {
    this.#reader = reader;
    this.#pose = pose;
    if (!wholeGroups) return;
    for (const name of wholeGroups) this.#rows.set(name, []);
    for (const row of rows) this.#rows.get(reader.cell(row.cells, 'group'))?.push(row);
  }

  /** Nothing for a group that also has rows in another chunk. */
  group(name: string): Group | undefined {
    const rows = this.#rows.get(name);
    if (rows && !this.#settled.has(name))
      this.#settled.set(name, settleGroup(this.#reader, this.#pose, rows, this.#posed));
    return this.#settled.get(name);
  }

  /** The row as it was posed for its group, so that it is analysed only once. */
  takePosed(row: RawRow): PosedRow | undefined {
    const posed = this.#posed.get(row);
    this.#posed.delete(row);
    return posed;
  }
}
