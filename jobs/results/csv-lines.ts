import { utf8Text, writeUtf8 } from '../../tabular/bytes.ts';
import { csvWriter, type CsvWriter } from '../../tabular/csv/writer.ts';
import type { Dialect } from '../../tabular/layout.ts';
import { cellText, type Cell } from './cells.ts';

const [ZERO, SPACE] = [0x30, 0x20];
const SCALE = 10_000;
/** Whole numbers below 2³¹ divide quickly. */
const LARGEST_SHORT = 2e9;
const LONGEST_NUMBER = 16;

/** Not negative, with up to four decimals, as nearly every result is. */
const isShort = (value: number): boolean =>
  value >= 0 && value < LARGEST_SHORT && Math.round(value * SCALE) / SCALE === value;

/** Where each ASCII character may stand in text that needs neither quotes nor a guard against formulas. */
const [NOWHERE, AFTER_FIRST, ANYWHERE] = [0, 1, 2];
const CHARACTERS = Uint8Array.from({ length: 0x80 }, (_, code) => {
  const character = String.fromCharCode(code);
  return /[A-Za-z1-9]/.test(character) ? ANYWHERE : /[0 ._+/()-]/.test(character) ? AFTER_FIRST : NOWHERE;
});

/** Handed from one finished part to the next, since buffers wait long to be collected. */
let spare: Uint8Array | undefined;

/** Gathers the same lines as `csvFormat` writes, but as bytes: making a string of each number costs more than a check. */
export class CsvLines {
  readonly #dialect: Dialect;
  readonly #writer: CsvWriter;
  readonly #separator: number;
  readonly #decimalMark: number;
  #bytes: Uint8Array = spare ?? new Uint8Array(1 << 16);
  #length = 0;

  constructor(dialect: Dialect) {
    spare = undefined;
    this.#dialect = dialect;
    this.#writer = csvWriter(dialect);
    this.#separator = dialect.separator.charCodeAt(0);
    this.#decimalMark = dialect.decimalMark.charCodeAt(0);
  }

  add(cells: readonly Cell[]): void {
    const needsNoQuotes = this.#separator !== this.#decimalMark;
    for (let index = 0; index < cells.length; index++) {
      const cell = cells[index];
      if (index > 0) this.#byte(this.#separator);
      if (cell === null || cell === '') continue;
      if (typeof cell === 'number' && needsNoQuotes && isShort(cell)) this.#number(cell);
      else if (typeof cell === 'object' && needsNoQuotes && cell.every(isShort)) this.#list(cell);
      else if (typeof cell !== 'string' || !this.#plainText(cell))
        this.#text(cellText(cell, this.#writer, this.#dialect));
    }
    this.#text(this.#dialect.lineEnd);
  }

  /** No line may be added afterwards. */
  finish(): string {
    spare = this.#bytes;
    return utf8Text(this.#bytes.subarray(0, this.#length));
  }

  #reserve(count: number): Uint8Array {
    if (this.#length + count > this.#bytes.length) {
      const larger = new Uint8Array(4 * this.#bytes.length + count);
      larger.set(this.#bytes.subarray(0, this.#length));
      this.#bytes = larger;
    }
    return this.#bytes;
  }

  #byte(code: number): void {
    this.#reserve(1)[this.#length++] = code;
  }

  #text(text: string): void {
    const bytes = this.#reserve(3 * text.length);
    const start = this.#length;
    let index = 0;
    for (let code; index < text.length && (code = text.charCodeAt(index)) < 0x80; index++) bytes[start + index] = code;
    this.#length += index === text.length ? index : writeUtf8(text, bytes, start);
  }

  /** Writes text that begins with a letter or a digit above 0 and holds nothing to quote. False for any other. */
  #plainText(text: string): boolean {
    const last = text.length - 1;
    if (this.#dialect.hasTextFormulas || CHARACTERS[text.charCodeAt(0)] !== ANYWHERE || text.charCodeAt(last) === SPACE)
      return false;
    const bytes = this.#reserve(text.length);
    const start = this.#length;
    for (let index = 0; index <= last; index++) {
      const code = text.charCodeAt(index);
      if (code >= CHARACTERS.length || CHARACTERS[code] === NOWHERE) return false;
      bytes[start + index] = code;
    }
    this.#length += text.length;
    return true;
  }

  #list(values: readonly number[]): void {
    for (let index = 0; index < values.length; index++) {
      if (index > 0) this.#byte(SPACE);
      this.#number(values[index]);
    }
  }

  #number(value: number): void {
    const bytes = this.#reserve(LONGEST_NUMBER);
    let whole = value | 0;
    let fraction = Math.round((value - whole) * SCALE) | 0;
    let end = this.#length + 1;
    for (let rest = whole; rest >= 10; rest = (rest / 10) | 0) end++;
    for (let at = end - 1; at >= this.#length; at--, whole = (whole / 10) | 0) bytes[at] = ZERO + (whole % 10);
    if (fraction > 0) bytes[end++] = this.#decimalMark;
    for (; fraction > 0; fraction = (fraction * 10) % SCALE) bytes[end++] = ZERO + (((fraction * 10) / SCALE) | 0);
    this.#length = end;
  }
}
