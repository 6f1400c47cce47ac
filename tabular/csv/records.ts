import Papa from 'papaparse';
import { columnLetters, isBlank } from '../cells/cell-text.ts';
import { isNumber } from '../cells/numbers.ts';
import { FileError } from '../errors.ts';
import type { RawRow } from '../layout.ts';
import { FILE_LIMITS } from '../limits.ts';

const QUOTE_REMEDY = 'close the quote, or write a quote inside quoted text twice';

/** Papa's core parser, which can leave a last row that is not yet complete. Its typings omit that. */
type BlockParser = { parse(text: string, base: 0, leaveLastRow: true): Papa.ParseResult<string[]> };

export function parseBlock(text: string, separator: string): Papa.ParseResult<string[]> {
  const parser = new Papa.Parser({ delimiter: separator, newline: '\n' }) as unknown as BlockParser;
  return parser.parse(text, 0, true);
}

/** Every line ends in LF, the last one too. Old DOS programs end a file with Ctrl-Z. */
export async function* withPlainLineEnds(texts: AsyncIterable<string>): AsyncIterable<string> {
  let followsReturn = false;
  for await (const text of texts) {
    if (text === '') continue;
    const rest: string = followsReturn && text.startsWith('\n') ? text.slice(1) : text;
    followsReturn = text.endsWith('\r');
    yield (rest.includes('\r') ? rest.replace(/\r\n?/g, '\n') : rest).replaceAll('\x1a', '');
  }
  yield '\n';
}

/** Papa sees quotes only straight after the separator, so not those of `a, "b"` or `="007"`. */
const withoutLateQuotes = (cell: string): string => cell.replace(/^(?: +| *=)"([^"\n]*)" *$/, '$1');

function tooLong(line: number): FileError {
  return new FileError(`the row is longer than ${FILE_LIMITS.lineLength} characters; a quote may not be closed`, line);
}

export function refuseLongCells({ line, cells }: RawRow): void {
  let length = cells.length;
  for (const text of cells) length += text.length;
  if (length <= FILE_LIMITS.cellLength) return;
  if (length > FILE_LIMITS.lineLength) throw tooLong(line);
  const index = cells.findIndex((text) => text.length > FILE_LIMITS.cellLength);
  if (index >= 0)
    throw new FileError(`column ${columnLetters(index)} has more than ${FILE_LIMITS.cellLength} characters`, line);
}

/** Two stray quotes, such as ditto marks, make one cell of all the rows between them. */
function lineBreaksIn({ line, cells }: RawRow, separator: string): number {
  let breaks = 0;
  for (const [index, text] of cells.entries()) {
    if (!text.includes('\n')) continue;
    const lines = text.split('\n');
    breaks += lines.length - 1;
    const pieces = text.split(separator);
    if (pieces.length < Math.max(cells.length, 3) || !pieces.some(isNumber)) continue;
    const fault = `a quote in column ${columnLetters(index)} runs on to line ${line + breaks} and hides a row`;
    throw new FileError(`${fault}; ${QUOTE_REMEDY}`, line);
  }
  return breaks;
}

/**
 * The rows that are not empty, a block of text at a time. `texts` has plain line ends. `isResult` lifts the limit on a
 * cell's length, since results are longer than their input.
 */
export async function* csvRecords(
  texts: AsyncIterable<string>,
  separator: string,
  isResult: boolean,
): AsyncIterable<RawRow[]> {
  let pending = '';
  let line = 1;
  let empty = 0;
  for await (const block of texts) {
    const text = pending + block;
    const { data, errors, meta } = parseBlock(text, separator);
    const hasQuotes = text.includes('"');
    const hasLateQuotes = hasQuotes && (text.includes(' "') || text.includes('="'));
    // A workbook's cell may hold one, and so may its results.
    const hasNulls = !isResult && text.includes('\0');
    const rows: RawRow[] = [];
    // An error in the last, incomplete row is ignored: its quote may close in the next block.
    const brokenAt = errors[0]?.row ?? -1;
    for (let index = 0; index < data.length; index++) {
      const row = { line, cells: hasLateQuotes ? data[index].map(withoutLateQuotes) : data[index] };
      if (index === brokenAt) throw new FileError(`a quote is broken; ${QUOTE_REMEDY}`, line);
      if (hasNulls && row.cells.some((cell) => cell.includes('\0')))
        throw new FileError('this is not text; the file is damaged, or is not CSV', line);
      if (!isResult) refuseLongCells(row);
      line += hasQuotes ? 1 + lineBreaksIn(row, separator) : 1;
      if (!row.cells.every(isBlank)) rows.push(row);
      else if (++empty > FILE_LIMITS.emptyRows)
        throw new FileError(`a file may have ${FILE_LIMITS.emptyRows / 1e6} million empty rows; remove them`, row.line);
    }
    // Papa's cursor is exact only where it has had to look for quotes.
    pending = text.slice(hasQuotes ? meta.cursor : text.lastIndexOf('\n') + 1);
    if (pending.length > 3 * FILE_LIMITS.lineLength) throw tooLong(line);
    if (rows.length > 0) yield rows;
  }
  if (pending !== '') throw new FileError(`a quote is never closed; ${QUOTE_REMEDY}`, line);
}
