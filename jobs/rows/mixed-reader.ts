import type { Kind } from '../../kinds/kind.ts';
import { requireKind } from '../../kinds/row-columns.ts';
import type { Columns, Values } from '../../tabular/column.ts';
import { RowError } from '../../tabular/errors.ts';
import type { Layout, RawRow } from '../../tabular/layout.ts';
import { cellGetter, rowReader, type RowReader } from '../../tabular/read/row-reader.ts';

/** Values for empty or absent cells, by column. */
export type Settings = Readonly<Record<string, string>>;

/** The columns that a row of this kind has in this type of job. */
export type ColumnsOf = (kind: Kind) => Columns;

/** Reads the rows of a file that may mix kinds. */
export interface MixedReader {
  /** The trimmed text of a cell, or its setting. */
  cell(cells: readonly string[], column: string): string;
  /** Throws `RowError`. */
  read(cells: readonly string[]): { readonly kind: Kind; readonly values: Values };
  /** A sentence for each default that a row has used since the last call. */
  takeDefaultsUsed(): string[];
}

export function mixedReader(
  { layout, settings }: { readonly layout: Layout; readonly settings: Settings },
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
    takeDefaultsUsed: () =>
      [...readers].flatMap(([kind, reader]) => {
        const columns = columnsOf(kind);
        return reader
          .takeDefaultsUsed()
          .filter((name) => name !== 'id' && name !== 'kind')
          .map((name) => `${kind.name}: an empty ${name} is ${columns[name].default ?? columns[name].whenEmpty}`);
      }),
  };
}

export function idOf(reader: MixedReader, { cells }: RawRow, rowNumber: number): string {
  return reader.cell(cells, 'id') || String(rowNumber);
}

/** Why a row is invalid. An error of the program's own costs its row and not the file, and never reads as a pass. */
export function faultOf(error: unknown): string {
  return error instanceof RowError ? error.message : `the row could not be calculated (${String(error)})`;
}
