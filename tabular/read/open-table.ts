import { isBlank, quoted } from '../cells/cell-text.ts';
import { decimalMarkOf } from '../cells/decimal-mark.ts';
import { ANY_TEXT, type Columns } from '../column.ts';
import { firstBlock } from '../csv/encoding.ts';
import { csvGrid, isZip } from '../csv/grid.ts';
import { FileError, withSheetName } from '../errors.ts';
import { firstRows, recordsBelow, type Grid } from '../grid.ts';
import { refuseSettingAbove } from '../header/above-header.ts';
import { exportNotice } from '../header/force-exports.ts';
import { findHeader, namedIn } from '../header/header-rows.ts';
import { readHeader, type Header, type HeaderOptions } from '../header/header.ts';
import { laterHeaderFilter } from '../header/later-headers.ts';
import type { Layout, RawRow } from '../layout.ts';
import { FILE_LIMITS } from '../limits.ts';
import type { ByteSource } from '../source.ts';
import { isForceColumn, vocabularyOf, type Vocabulary } from '../titles/vocabulary.ts';
import { splitDecimal } from './stray-cells.ts';

export interface Table {
  readonly layout: Layout;
  /** The rows under the header that are not empty. Throws `FileError` on reaching a fault of the file. */
  rows(): AsyncIterable<readonly RawRow[]>;
}

export interface TableOptions extends HeaderOptions {
  readonly sheet?: string;
  /** Columns whose values are given apart from the file. */
  readonly given?: readonly string[];
}

const SAMPLED_ROWS = 1000;

async function gridOf(
  source: ByteSource,
  columns: readonly Columns[],
  vocabulary: Vocabulary,
  sheet: string | undefined,
): Promise<Grid> {
  if (source.size > FILE_LIMITS.bytes)
    throw new FileError(`the file is larger than ${FILE_LIMITS.bytes / 1e9} GB; split it`);
  const head = await firstBlock(source);
  if (isZip(head)) {
    const { xlsxGrid } = await import('../xlsx/grid.ts');
    return xlsxGrid(source, columns, vocabulary, sheet);
  }
  if (sheet !== undefined) throw new FileError(`the file is CSV, so it has no sheet ${quoted(sheet)}`);
  return csvGrid(source, head, (row) => namedIn(row, vocabulary).size);
}

function noHeader([first]: readonly RawRow[], columns: readonly Columns[]): FileError {
  if (!first) return new FileError('the file is empty');
  const names = Object.entries(columns[0]).filter(([, { required }], index) => required || index === 0);
  const wanted = `the file needs a header with titles such as ${names.map(([name]) => name).join(', ')}`;
  const between = 'with commas, semicolons or tabs between them';
  return new FileError(`${quoted(first.cells.join(' '))} names no known column; ${wanted}, ${between}`, first.line);
}

/**
 * The cells of a full row. Some programs end every row but the header with a separator, which adds one. Only a row in
 * which no number can have been split at its decimal comma is evidence of that.
 */
function fullWidth({ width }: Header, sample: readonly RawRow[]): number {
  const padded = sample.filter(({ cells }) => cells.length === width + 1 && isBlank(cells[width]));
  return padded.length === sample.length && padded.some(({ cells }) => !splitDecimal(cells)) ? width + 1 : width;
}

function shortRowWarnings({ headings }: Header, sample: readonly RawRow[]): string[] {
  const last = headings.findLast(({ column }) => column !== undefined)?.index ?? 0;
  const short = sample.find(({ cells }) => cells.length <= last);
  return short ? [`Line ${short.line} has fewer cells than the header; those missing at its end count as empty.`] : [];
}

/**
 * A short row may have lost a cell in its middle, or the file its end. That is unlikely only where the file shows the
 * habit of leaving out empty last cells: several rows are short, and none ends in an empty cell.
 */
function lastLoadOf({ headings }: Header, sample: readonly RawRow[], { labels }: Vocabulary): number | undefined {
  const isLoad = (name?: string): boolean => labels.some((label) => label.name === name && isForceColumn(label.column));
  const short = sample.filter(({ cells }) => cells.length <= headings[headings.length - 1].index);
  const leavesOut = short.length > 1 && !sample.some(({ cells }) => isBlank(cells[cells.length - 1]));
  return leavesOut ? undefined : headings.findLast(({ column }) => isLoad(column))?.index;
}

/** The headings whose cells may show the decimal mark: a name such as `1.2` does not. */
function numericIndexes({ headings }: Header, columns: readonly Columns[]): number[] {
  const holdsNumbers = (name: string): boolean => columns.some((set) => set[name] && !set[name].isText);
  return headings.filter(({ column }) => column !== undefined && holdsNumbers(column)).map(({ index }) => index);
}

/**
 * The optional columns that the file does not give. Columns of free text are left out: `Group: 2` in a title line is no
 * setting.
 */
function unsetColumns({ headings }: Header, columns: Columns, given: readonly string[] = []): Columns {
  const taken = [...given, ...headings.map(({ column }) => column)];
  return Object.fromEntries(
    Object.entries(columns).filter(
      ([name, { required, accepts }]) => !required && accepts !== ANY_TEXT && !taken.includes(name),
    ),
  );
}

async function headerOf(
  grid: Grid,
  top: readonly RawRow[],
  vocabulary: Vocabulary,
  options: TableOptions,
): Promise<Header> {
  try {
    const at = findHeader(top, vocabulary);
    if (at < 0) throw noHeader(top, vocabulary.sets);
    const header = readHeader(top, at, vocabulary, grid, options);
    const unset = unsetColumns(header, vocabulary.sets[0], options.given);
    for (const row of top.slice(0, at)) refuseSettingAbove(row, unset, vocabulary);
    return header;
  } catch (error) {
    throw withSheetName(grid.sheet?.name, error, (await grid.adviceOnRefusal?.()) ?? exportNotice([{ top }]));
  }
}

async function* rowsUnder(header: Header, grid: Grid, vocabulary: Vocabulary): AsyncIterable<readonly RawRow[]> {
  const { sheet } = grid;
  const isValues = laterHeaderFilter(header, vocabulary);
  const watch = header.guard.watcher();
  const withUnits = sheet?.unitReader(header.headings);
  let count = 0;
  try {
    for await (const records of recordsBelow(grid, header.lastLine)) {
      const batch = records.filter(isValues);
      if (batch.length === 0) continue;
      const excess = batch.at(FILE_LIMITS.rows - count);
      if (excess) throw new FileError(`a file may have ${FILE_LIMITS.rows / 1e6} million rows; split it`, excess.line);
      count += batch.length;
      watch(sheet ? batch.map(sheet.withEveryUnit) : batch);
      yield withUnits ? batch.map(withUnits) : batch;
    }
  } catch (error) {
    throw withSheetName(sheet?.name, error);
  }
}

/**
 * Finds how a CSV file or a workbook is written and what its header means; the same bytes always give the same
 * layout. `columns` are the sets that a row may have, the usual one first. Throws `FileError`.
 */
export async function openTable(
  source: ByteSource,
  columns: readonly Columns[],
  options: TableOptions = {},
): Promise<Table> {
  const vocabulary = vocabularyOf(columns);
  const grid = await gridOf(source, columns, vocabulary, options.sheet);
  const top = await firstRows(grid, SAMPLED_ROWS);
  const header = await headerOf(grid, top, vocabulary, options);
  const rows = (): AsyncIterable<readonly RawRow[]> => rowsUnder(header, grid, vocabulary);

  const sample = top.filter(({ line }) => line > header.lastLine);
  const { decimalMark, warnings, ...proof } = await decimalMarkOf(
    rows(),
    numericIndexes(header, columns),
    grid.dialect,
  );
  const isCsv = grid.dialect.container === 'csv';
  const shortRows = isCsv ? shortRowWarnings(header, sample) : [];
  const shown = grid.sheet?.warnings(header.headings, header.lastLine) ?? [];
  const layout: Layout = {
    dialect: { ...grid.dialect, decimalMark },
    sheet: grid.sheet?.name,
    ...proof,
    width: fullWidth(header, sample),
    lastLoad: isCsv ? lastLoadOf(header, sample, vocabulary) : undefined,
    headings: header.headings,
    warnings: [...grid.warnings, ...header.warnings, ...warnings, ...shortRows, ...shown],
  };
  return { layout, rows };
}
