import type { Dialect, Heading, RawRow } from './layout.ts';

/** What a worksheet shows its user beyond the values that it stores. */
export interface SheetView {
  readonly name: string;
  /** A row's cells, with a merged text repeated in each column that it covers. */
  spread(row: RawRow): readonly string[];
  /** The row with each unit that a number format shows, as if it had been typed. */
  withEveryUnit(row: RawRow): RawRow;
  /** As `withEveryUnit`, but in the declared columns only. */
  unitReader(headings: readonly Heading[]): (row: RawRow) => RawRow;
  /** About the rows below `lastLine`. */
  warnings(headings: readonly Heading[], lastLine: number): string[];
}

/** Cells of text, before anything is known of their meaning. */
export interface Grid {
  readonly dialect: Omit<Dialect, 'decimalMark'>;
  readonly warnings: readonly string[];
  readonly sheet?: SheetView;
  /** What else to say of a workbook whose header is refused. */
  adviceOnRefusal?(): Promise<string | undefined>;
  /** The rows that are not empty, from the first. It may be called many times. */
  records(): AsyncIterable<readonly RawRow[]>;
}

export async function firstRows(grid: Grid, count: number): Promise<RawRow[]> {
  const rows: RawRow[] = [];
  for await (const batch of grid.records()) {
    rows.push(...batch.slice(0, count - rows.length));
    if (rows.length === count) break;
  }
  return rows;
}

export async function* recordsBelow(grid: Grid, line: number): AsyncIterable<readonly RawRow[]> {
  for await (const records of grid.records()) {
    const batch = records[0].line > line ? records : records.filter((row) => row.line > line);
    if (batch.length > 0) yield batch;
  }
}
