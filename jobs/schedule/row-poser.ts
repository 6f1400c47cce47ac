import type { Catalogues } from '../../catalogue/catalogue.ts';
import type { Problem } from '../../engine/search/problem.ts';
import type { Columns, RowOf, Values } from '../../tabular/column.ts';
import { cellGetter, rowReader, type RowReader } from '../../tabular/row-reader.ts';
import type { Kind } from '../kinds/kind.ts';
import type { Plan } from '../plan.ts';
import { requireKind, rowColumns } from '../row-columns.ts';

export type RowValues = RowOf<typeof rowColumns> & Values;

export interface PosedRow {
  readonly kind: Kind;
  readonly values: RowValues;
  readonly problem: Problem;
}

/** The columns that a row of this kind has in this type of job. */
export type ColumnsOf = (kind: Kind) => Columns;

export const scheduleColumns = (kind: Kind): Columns => ({ ...rowColumns, ...kind.columns });

/** Reads the rows of a file that may mix kinds. */
export interface MixedReader {
  /** The trimmed text of a cell, or its setting. */
  cell(cells: readonly string[], column: string): string;
  /** Throws `RowError`. */
  read(cells: readonly string[]): { readonly kind: Kind; readonly values: Values };
  /** A sentence for each default that a row read so far has used. */
  defaultsUsed(): string[];
}

export function mixedReader(
  { layout, settings }: Pick<Plan, 'layout' | 'settings'>,
  columnsOf: ColumnsOf,
): MixedReader {
  const cell = cellGetter(layout, settings);
  const readers = new Map<Kind, RowReader<Columns>>();
  function readerOf(kind: Kind): RowReader<Columns> {
    const reader = rowReader(layout, columnsOf(kind), { settings, owner: `a ${kind.name} row` });
    readers.set(kind, reader);
    return reader;
  }
  return {
    cell,
    read(cells) {
      const kind = requireKind(cell(cells, 'kind'));
      return { kind, values: (readers.get(kind) ?? readerOf(kind)).read(cells) };
    },
    defaultsUsed: () =>
      [...readers].flatMap(([kind, reader]) => {
        const columns = columnsOf(kind);
        return reader
          .defaultsUsed()
          .filter((name) => name !== 'id' && name !== 'kind')
          .map((name) => `${kind.name}: an empty ${name} is ${columns[name].default ?? columns[name].whenEmpty}`);
      }),
  };
}

/** Throws `RowError`. `profile` stands in for the row's own. */
export function poseRow(
  reader: MixedReader,
  cells: readonly string[],
  catalogues: Catalogues,
  profile?: string,
): PosedRow {
  const row = reader.read(cells);
  const values = row.values as RowValues;
  return { kind: row.kind, values, problem: row.kind.pose(values, { catalogues, profile: profile ?? values.profile }) };
}
