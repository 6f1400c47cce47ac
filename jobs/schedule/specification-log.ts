import { kinds } from '../../kinds/registry.ts';
import type { RawRow } from '../../tabular/layout.ts';
import type { Specification } from '../results/change.ts';
import type { Specifications } from '../results/specifications.ts';
import { mixedReader, type MixedReader } from '../rows/mixed-reader.ts';
import type { Plan } from '../steps/plan.ts';
import { scheduleColumns } from './row-poser.ts';

const DECIDING_COLUMNS = new Set(['kind', ...kinds.flatMap(({ specifiedBy }) => specifiedBy)]);

/** Gathers what a file's rows specify. Of rows with the same cells in those columns, it reads only one. */
export class SpecificationLog {
  readonly specifications: Specifications = { list: [], runs: [] };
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
    const { runs } = this.specifications;
    if (place !== undefined && place !== runs.at(-1)?.[1]) runs.push([line, place]);
  }

  #read(key: string, cells: readonly string[]): number | undefined {
    try {
      const { kind, values } = this.#reader.read(cells);
      const specification = Object.fromEntries(kind.specifiedBy.map((name) => [name, values[name] ?? null]));
      this.#places.set(key, this.specifications.list.push(specification as Specification) - 1);
    } catch {
      // An invalid row specifies nothing, and reports its own fault when it is sized.
    }
    return this.#places.get(key);
  }
}
