import Papa from 'papaparse';
import type { Columns } from '../tabular/column.ts';
import { FileError } from '../tabular/errors.ts';

/** A row as a caller in JavaScript may give it: nothing in it has been checked. */
export type GivenRow = Readonly<Record<string, unknown>>;

/** By column, for those that take a list. */
export type ListSeparators = ReadonlyMap<string, string>;

export const isList = (value: unknown): value is readonly unknown[] => Array.isArray(value);
const isRecord = (value: unknown): value is object => Object.prototype.toString.call(value) === '[object Object]';
const isItem = (item: unknown): boolean => typeof item === 'number' || (typeof item === 'string' && item.trim() !== '');

export function listSeparators(sets: readonly Columns[]): ListSeparators {
  const columns = sets.flatMap((set) => Object.entries(set));
  return new Map(columns.flatMap(([name, { listSeparator }]) => (listSeparator ? [[name, listSeparator]] : [])));
}

/** Left to `String`, the array `[6, 5]` would be read as 6.5. */
function cellText(cell: unknown, column: string, place: string, separators: ListSeparators): string {
  if (typeof cell !== 'object' || cell === null) return String(cell ?? '');
  const separator = separators.get(column.toLowerCase());
  const fault = (advice: string): TypeError => new TypeError(`${place}, ${column}: ${advice}`);
  if (!separator) throw fault(`give text, a number or a boolean${isList(cell) ? '; this column takes no list' : ''}`);
  if (!isList(cell)) throw fault('give text, a number or an array');
  // Spreading turns the holes of a sparse array into items, which `every` would skip.
  if (cell.length === 0 || ![...cell].every(isItem))
    throw fault('give an array of one or more numbers or texts, with no empty item');
  return cell.join(separator);
}

/** Each cell as a file would hold it. `place` names the row in a `TypeError`. */
export function cellTexts(row: GivenRow, place: string, separators: ListSeparators): [column: string, text: string][] {
  if (!isRecord(row)) throw new TypeError(`${place} is not an object of cells by column`);
  return Object.entries(row).map(([column, cell]) => [column, cellText(cell, column, place, separators)]);
}

/** Rows go through the same reader as files, so that both are read and refused alike. */
export function rowsAsCsv(rows: readonly GivenRow[], separators: ListSeparators): string {
  if (rows.length === 0) throw new FileError('there are no rows');
  const columns = new Set<string>();
  const records = Array.from(rows, (row, index) => {
    const cells = cellTexts(row, `row ${index + 1}`, separators);
    if (cells.every(([, text]) => text.trim() === '')) throw new FileError(`row ${index + 1} has no cells`);
    for (const [column] of cells) columns.add(column);
    return Object.values(row).some(isList) ? Object.fromEntries(cells) : row;
  });
  return Papa.unparse(records, { columns: [...columns], newline: '\n' });
}
