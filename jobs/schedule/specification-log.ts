import { kinds } from '../../kinds/registry.ts';
import type { RawRow } from '../../tabular/layout.ts';
import { specificationOf, type Specifications } from '../results/specifications.ts';
import { mixedReader, type MixedReader } from '../rows/mixed-reader.ts';
import type { Plan } from '../steps/plan.ts';
import { scheduleColumns } from './row-poser.ts';

const DECIDING_COLUMNS = new Set(['kind', ...kinds.flatMap(({ specifiedBy }) => specifiedBy)]);
/** They are stored as one document. The alerts of a revision count the rows that are beyond it. */
const MOST_SPECIFICATIONS = 50_000;
const UNKNOWN = -1;

/** Gathers what a file's rows specify. Of rows with the same cells in those columns, it reads only one. */
export class SpecificationLog {
  readonly specifications: Specifications = { list: [], lines: [], places: [] };
  readonly #reader: MixedReader;
  readonly #indexes: readonly number[];
  readonly #places = new Map<string, number>();

  constructor(plan: Plan) {
    this.#reader = mixedReader(plan, scheduleColumns);
    this.#indexes = plan.layout.headings
      .filter(({ column = '' }) => DECIDING_COLUMNS.has(column))
      .map(({ index }) => index);
  }

  /** Rows must come in the file's order. */
  add({ line, cells }: RawRow): void {
    const key = this.#indexes.map((index) => cells[index]).join('\0');
    const place = this.#places.get(key) ?? this.#read(key, cells);
    const { lines, places } = this.specifications;
    if (place === places.at(-1)) return;
    lines.push(line);
    places.push(place);
  }

  #read(key: string, cells: readonly string[]): number {
    const { list } = this.specifications;
    if (list.length === MOST_SPECIFICATIONS) return UNKNOWN;
    try {
      const { kind, values } = this.#reader.read(cells);
      this.#places.set(key, list.push(specificationOf(values, kind.specifiedBy)) - 1);
      return list.length - 1;
    } catch {
      // An invalid row specifies nothing, and reports its own fault when it is sized.
      return UNKNOWN;
    }
  }
}
