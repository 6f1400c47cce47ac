import type { Layout } from '../../tabular/layout.ts';
import type { SheetRow, Value } from '../../tabular/xlsx-writer/worksheet.ts';
import { WorkbookWriter } from '../../tabular/xlsx-writer/writer.ts';
import { listText, type Cell } from '../results/cells.ts';

/** Numbers that a spreadsheet shows just as they are written, unlike `007` and `1.10`. */
const PLAIN_NUMBER = {
  '.': /^-?(?:0|[1-9]\d{0,10})(?:\.\d*[1-9])?$/,
  ',': /^-?(?:0|[1-9]\d{0,10})(?:,\d*[1-9])?$/,
};

/** Rows are packed this many at a time, so that the bytes do not depend on how the file was cut. */
const BATCH = 500;

export interface ResultsWorkbook {
  add(rows: readonly (readonly Cell[])[]): void;
  finish(): AsyncIterable<Uint8Array>;
}

export function resultsWorkbook(names: readonly string[], { dialect, headings }: Layout): ResultsWorkbook {
  const { decimalMark } = dialect;
  const firstOwn = names.length - headings.filter(({ column }) => column === undefined).length;

  function sheetCell(cell: Cell, index: number): Value {
    if (cell === null || typeof cell === 'number') return cell;
    if (typeof cell === 'object') return cell.length === 1 ? cell[0] : listText(cell, decimalMark);
    // The user's costs and counts must still add up.
    return index >= firstOwn && PLAIN_NUMBER[decimalMark].test(cell) ? Number(cell.replace(',', '.')) : cell;
  }

  const workbook = new WorkbookWriter([{ name: 'Results', frozenRows: 1, frozenColumns: 1 }]);
  const waiting: SheetRow[] = [names.map((value) => ({ value, bold: true }))];
  return {
    add(rows) {
      for (const row of rows) if (waiting.push(row.map(sheetCell)) === BATCH) workbook.add(waiting.splice(0));
    },
    async *finish() {
      workbook.add(waiting);
      yield* workbook.finish();
    },
  };
}
