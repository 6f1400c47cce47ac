import { utf16leBytes, utf8Bytes } from '../bytes.ts';
import type { Dialect } from '../layout.ts';

export interface CsvWriter {
  /** A cell that a spreadsheet will not run as a formula. */
  text(value: string): string;
  number(value: number): string;
  /** Joins cells that `text` and `number` have written. */
  line(cells: readonly string[]): string;
  /** The file's first bytes. `needsUnicode` says whether any of its text is beyond ASCII. */
  start(needsUnicode: boolean): Uint8Array;
  encode(text: string): Uint8Array;
}

const FORMULA = /^'*\s*[=+\-@]/;
const SIGNED_NUMBER = /^\s*[+-](?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[+-]?\d+)?\s*$/i;
/** Most text needs neither quotes nor a guard against formulas, which this one pattern shows quickly. */
const NEEDS_CARE = /^['\s=+\-@0]|[",;|\t\r\n]|\s$/;
const LEADING_ZERO_OR_SPACE = /^(?:0\d|\s)|\s$/;
/** `007`, `1-2`, `3E5` and a long serial number. */
const NUMERAL = /^(?:0\d[\d./-]*|\d{1,2}[-/]\d{1,2}|\d+e\d+|\d{12,})$/i;

/** Text that a spreadsheet turns into some other number or a date as it opens a CSV file, even in quotes. */
export const isNumeral = (text: string): boolean => NUMERAL.test(text);

const isGuarded = (text: string): boolean => FORMULA.test(text) && !SIGNED_NUMBER.test(text);

/** The text that `CsvWriter.text` was given, from the cell as read. */
export function unguarded(cell: string): string {
  return cell.startsWith("'") && isGuarded(cell.slice(1)) ? cell.slice(1) : cell;
}

export function csvWriter({ encoding, separator, decimalMark, lineEnd, hasTextFormulas }: Dialect): CsvWriter {
  // Excel splits a .csv at tabs only if it is UTF-16. Any other file reopens as UTF-8 with a byte-order mark.
  const isWide = separator === '\t' && encoding.startsWith('utf-16');
  const encode = isWide ? utf16leBytes : utf8Bytes;
  const breaksCell = new RegExp(`["\\r\\n${separator}]`);

  function text(value: string): string {
    if (hasTextFormulas && isNumeral(value)) return `="${value}"`;
    if (!NEEDS_CARE.test(value)) return value;
    const safe = isGuarded(value) ? `'${value}` : value;
    return breaksCell.test(safe) || LEADING_ZERO_OR_SPACE.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
  }

  function withComma(value: number): string {
    const written = String(value);
    const point = written.indexOf('.');
    if (point < 0) return written;
    const cell = `${written.slice(0, point)},${written.slice(point + 1)}`;
    return separator === ',' ? `"${cell}"` : cell;
  }

  return {
    text,
    number: decimalMark === '.' ? String : withComma,
    line: (cells) => cells.join(separator) + lineEnd,
    start: (needsUnicode) => encode(needsUnicode || isWide ? '\ufeff' : ''),
    encode,
  };
}
