import { concatBytes } from '../../tabular/bytes.ts';
import { csvWriter, type CsvWriter } from '../../tabular/csv/writer.ts';
import type { Dialect } from '../../tabular/layout.ts';

/** A value in a result: text, a number, a list of numbers, or `null` for a number that is absent. */
export type Cell = string | number | readonly number[] | null;

export interface CsvFormat {
  /** The file's first bytes. */
  header(names: readonly string[]): Uint8Array;
  line(cells: readonly Cell[]): string;
  encode(lines: string): Uint8Array;
}

export function listText(values: readonly number[], decimalMark: string): string {
  return values.join(' ').replaceAll('.', decimalMark);
}

export function cellText(cell: Cell, writer: CsvWriter, { decimalMark }: Dialect): string {
  if (typeof cell === 'string') return writer.text(cell);
  if (typeof cell === 'number') return writer.number(cell);
  if (cell === null) return '';
  return cell.length === 1 ? writer.number(cell[0]) : writer.text(listText(cell, decimalMark));
}

export function csvFormat(dialect: Dialect, needsUnicode: boolean): CsvFormat {
  const writer = csvWriter(dialect);
  const line = (cells: readonly Cell[]): string => writer.line(cells.map((cell) => cellText(cell, writer, dialect)));
  return {
    header: (names) => concatBytes([writer.start(needsUnicode), writer.encode(line(names))]),
    line,
    encode: (lines) => writer.encode(lines),
  };
}

/** A whole file, with these columns of each record. */
export async function* recordsCsv<Name extends string>(
  names: readonly Name[],
  batches: AsyncIterable<readonly Readonly<Record<Name, Cell>>[]>,
  csv: CsvFormat,
): AsyncIterable<Uint8Array> {
  yield csv.header(names);
  for await (const batch of batches) {
    if (batch.length > 0) yield csv.encode(batch.map((record) => csv.line(names.map((name) => record[name]))).join(''));
  }
}
