import { columnLetters } from '../cells/cell-text.ts';
import { TEXT_FORMAT, type Style, type Styles } from './styles.ts';
import { DECLARATION, escaped, MAIN_NAMESPACE } from './xml.ts';

export type Value = string | number | null;

export type SheetCell = Value | ({ readonly value: Value } & Style);

export type SheetRow = readonly SheetCell[];

export interface SheetSetup {
  /** Any text: it is cut to what a workbook accepts, and made unique. */
  readonly name: string;
  /** Rows and columns that stay in view. */
  readonly frozenRows?: number;
  readonly frozenColumns?: number;
  /** In characters. Without them, each column fits its first rows. */
  readonly widths?: readonly number[];
  readonly landscape?: boolean;
}

/** Excel shows a longer text in the text format as ####. */
const LONGEST_PLAIN_TEXT = 255;
const WIDTH = { min: 8, max: 50, rowsMeasured: 200 };
const A4_LANDSCAPE =
  '<pageMargins left="0.7" right="0.7" top="0.75" bottom="0.75" header="0.3" footer="0.3"/>' +
  '<pageSetup paperSize="9" orientation="landscape"/>';

const isStyled = (cell: SheetCell): cell is Exclude<SheetCell, Value> => cell !== null && typeof cell === 'object';
const valueOf = (cell: SheetCell): Value => (isStyled(cell) ? cell.value : cell);

function fittedWidths(rows: readonly SheetRow[]): number[] {
  const widths: number[] = [];
  for (const row of rows.slice(0, WIDTH.rowsMeasured)) {
    row.forEach((cell, index) => {
      const length = String(valueOf(cell) ?? '').length + 2;
      widths[index] = Math.min(Math.max(widths[index] ?? WIDTH.min, length), WIDTH.max);
    });
  }
  return widths;
}

function frozenPane({ frozenRows = 0, frozenColumns = 0 }: SheetSetup): string {
  if (frozenRows === 0 && frozenColumns === 0) return '';
  const corner = columnLetters(frozenColumns) + (frozenRows + 1);
  const scrolling = frozenRows === 0 ? 'topRight' : frozenColumns === 0 ? 'bottomLeft' : 'bottomRight';
  return `<pane xSplit="${frozenColumns}" ySplit="${frozenRows}" topLeftCell="${corner}" activePane="${scrolling}" state="frozen"/>`;
}

/** All that comes before the first row. */
export function sheetStart(setup: SheetSetup, firstRows: readonly SheetRow[]): string {
  const columns = (setup.widths ?? fittedWidths(firstRows)).map(
    (width, index) => `<col min="${index + 1}" max="${index + 1}" width="${width}" customWidth="1"/>`,
  );
  return (
    `${DECLARATION}<worksheet ${MAIN_NAMESPACE}>` +
    `<sheetViews><sheetView workbookViewId="0">${frozenPane(setup)}</sheetView></sheetViews>` +
    `${columns.length > 0 ? `<cols>${columns.join('')}</cols>` : ''}<sheetData>`
  );
}

/** All that comes after the last row. */
export function sheetEnd({ landscape }: SheetSetup): string {
  return `</sheetData>${landscape ? A4_LANDSCAPE : ''}</worksheet>`;
}

/** Text is never written as a number or a formula. */
function cellXml(cell: SheetCell, index: number, line: number, styles: Styles): string {
  const value = valueOf(cell);
  if (value === null || value === '') return '';
  const address = columnLetters(index) + line;
  if (typeof value === 'number' && Number.isFinite(value))
    return `<c r="${address}"${isStyled(cell) ? ` s="${styles.indexOf(cell)}"` : ''}><v>${value}</v></c>`;
  const text = String(value);
  const isShort = text.length <= LONGEST_PLAIN_TEXT;
  const plain = isShort ? styles.text : styles.general;
  const style = isStyled(cell) ? styles.indexOf({ ...cell, format: isShort ? TEXT_FORMAT : undefined }) : plain;
  const space = /^\s|\s$/.test(text) ? ' xml:space="preserve"' : '';
  return `<c r="${address}" s="${style}" t="inlineStr"><is><t${space}>${escaped(text)}</t></is></c>`;
}

export function rowXml(row: SheetRow, line: number, styles: Styles): string {
  return `<row r="${line}">${row.map((cell, index) => cellXml(cell, index, line, styles)).join('')}</row>`;
}
