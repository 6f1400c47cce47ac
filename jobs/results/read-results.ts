import { kinds } from '../../kinds/registry.ts';
import { quoted } from '../../tabular/cells/cell-text.ts';
import { decimalMarkOf } from '../../tabular/cells/decimal-mark.ts';
import { numberReader } from '../../tabular/cells/numbers.ts';
import type { NumberReader } from '../../tabular/column.ts';
import { firstBlock } from '../../tabular/csv/encoding.ts';
import { csvGrid } from '../../tabular/csv/grid.ts';
import { unguarded } from '../../tabular/csv/writer.ts';
import { FileError, ValueError, withFileName } from '../../tabular/errors.ts';
import { firstRows, recordsBelow } from '../../tabular/grid.ts';
import type { Dialect, RawRow } from '../../tabular/layout.ts';
import { FILE_LIMITS } from '../../tabular/limits.ts';
import type { ByteSource } from '../../tabular/source.ts';
import type { EarlierResult } from './change.ts';
import { GROUP_COLUMNS, STATUSES } from './core-columns.ts';

export interface StoredResult extends EarlierResult {
  readonly id: string;
  readonly next: string;
  readonly massPerMetre?: number;
  /** Absent for a row of no group, and in results that do not show groups. */
  readonly group?: {
    readonly name: string;
    readonly profileAlone: string;
    /** Per metre; infinite where nothing passes the row. */
    readonly massAlone: number;
  };
}

const NAMES = ['id', 'line', 'status', 'profile', 'total_mass_kg', 'next_profile'];
const OPTIONAL_NAMES = ['mass_kg_m', ...GROUP_COLUMNS];
const LAYOUT_NAMES = kinds.flatMap(({ outputs, specifiedBy }) =>
  outputs.map(({ name }) => name).filter((name) => specifiedBy.includes(name)),
);
const DECIMALS = ['total_mass_kg', 'utilisation', 'span_m', 'length_m', 'uls_down_kn_m', 'sls_kn_m'];

/** Results may have been through a spreadsheet, or tidied by hand. */
const plain = (text: string): string => text.trim().toLowerCase().replaceAll(' ', '_');

export interface StoredTable {
  /** The header as written. */
  readonly names: string[];
  readonly dialect: Dialect;
  readonly numbers: NumberReader;
  rows(): AsyncIterable<readonly RawRow[]>;
}

/** Opens a results.csv or a table.csv, which may be longer and wider than any input. */
export async function openResults(source: ByteSource): Promise<StoredTable> {
  const isHeader = ({ cells }: RawRow): boolean => cells.some((text) => plain(text) === 'id');
  const grid = await csvGrid(source, await firstBlock(source), (row) => Number(isHeader(row)), { isResult: true });
  const top = await firstRows(grid, FILE_LIMITS.rowsToHeader);
  const header = top.find(isHeader) ?? top.at(0);
  if (!header) throw new FileError('the file is empty');
  const rows = (): AsyncIterable<readonly RawRow[]> => recordsBelow(grid, header.line);
  const numeric = DECIMALS.map((name) => header.cells.map(plain).indexOf(name)).filter((index) => index >= 0);
  const { decimalMark, provenMark } = await decimalMarkOf(rows(), numeric, grid.dialect);
  return {
    names: header.cells.map(unguarded),
    dialect: { ...grid.dialect, decimalMark },
    numbers: numberReader(provenMark),
    rows,
  };
}

/** Some kinds of row have no mass. */
function massOf(text: string, numbers: NumberReader, line: number): number {
  try {
    return text === '' ? 0 : numbers.plain(text);
  } catch (error) {
    throw error instanceof ValueError ? new FileError(`total_mass_kg: ${quoted(text)} ${error.message}`, line) : error;
  }
}

function storedResult(row: RawRow, indexes: readonly number[], numbers: NumberReader): StoredResult {
  const [id, line, written, profile, total, next, perMetre, group, profileAlone, massAlone] = indexes.map((index) =>
    unguarded(row.cells[index]?.trim() ?? ''),
  );
  const status = plain(written);
  const refuse = (name: string, text: string): never => {
    throw new FileError(`${name}: ${quoted(text)} is not what a results.csv holds there`, row.line);
  };
  if (!STATUSES.some((known) => known === status)) refuse('status', written);
  if (!/^\d+(?:[.,]0+)?$/.test(line)) refuse('line', line);
  const mass = status === 'ok' ? massOf(total, numbers, row.line) : 0;
  // No profile weighs a tonne a metre, so a mark in these is a decimal one.
  const metreMass = (text: string): number | undefined => Number(text.replace(',', '.')) || undefined;
  const showsAlone = group !== '' && !indexes.includes(-1);
  const alone = { name: group, profileAlone, massAlone: profileAlone === '' ? Infinity : (metreMass(massAlone) ?? 0) };
  return {
    ...{ id, line: parseInt(line), status, profile, mass, next },
    massPerMetre: metreMass(perMetre),
    group: showsAlone ? alone : undefined,
  };
}

/** `columns` holds each name that the file has, with its index. No figure of a layout has a thousands mark. */
function layoutOf({ cells }: RawRow, columns: readonly (readonly [string, number])[]): EarlierResult['layout'] {
  const entries = columns.map(([name, index]) => [name, Number(cells[index]?.replace(',', '.')) || null] as const);
  return entries.some(([, value]) => value !== null) ? Object.fromEntries(entries) : undefined;
}

export async function dialectOfResults(source: ByteSource): Promise<Dialect> {
  return (await openResults(source)).dialect;
}

/** Reads a results.csv in any dialect. Throws `FileError`, which names the file, since two are compared. */
export async function* readResults(source: ByteSource): AsyncIterable<readonly StoredResult[]> {
  try {
    const { names: titles, numbers, rows } = await openResults(source);
    const names = titles.map(plain);
    const missing = NAMES.filter((name) => !names.includes(name));
    if (missing.length > 0) throw new FileError(`this is not a results.csv: it lacks ${missing.join(', ')}`);
    const indexes = [...NAMES, ...OPTIONAL_NAMES].map((name) => names.indexOf(name));
    const layout = LAYOUT_NAMES.map((name) => [name, names.indexOf(name)] as const).filter(([, index]) => index >= 0);
    for await (const batch of rows()) {
      yield batch.map((row) => {
        const result = storedResult(row, indexes, numbers);
        return layout.length > 0 ? { ...result, layout: layoutOf(row, layout) } : result;
      });
    }
  } catch (error) {
    throw withFileName(source.name, error);
  }
}
