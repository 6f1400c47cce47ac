import type { ColumnUnit, NumberReader } from '../column.ts';
import { ValueError } from '../errors.ts';
import type { Layout } from '../layout.ts';
import { conversion, findUnit } from './units.ts';

type ProvenMark = Layout['provenMark'];

const POWERS_OF_TEN = Array.from({ length: 16 }, (_, power) => Number(`1e${power}`));
const [ZERO, POINT, COMMA] = ['0', '.', ','].map((character) => character.charCodeAt(0));

const NUMBER_FIRST = /^\s*[-+−]?[.,]?\d/;
const DECIMAL = /^[+-]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[+-]?\d+)?$/i;
/** `1,500` is one and a half, or fifteen hundred. */
const TWO_WAYS = /^[+-]?[1-9]\d{0,2}([.,])\d{3}$/;
const GROUPED = /^([+-]?[1-9]\d{0,2}([ '’.,])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?$/;
const WITH_UNIT = /^([^\p{L}°%]*\d(?:e[+-]?\d+)?) ?([\p{L}°%].*)$/iu;
const DATE =
  /^(?:\d{1,4}([./-])\d{1,2}\1\d{1,4}\b.*|\d{1,2}[ ./-]+\p{L}{3,}\.?(?:[ ./-]+\d+)?|\p{L}{3,}[./-]\d\d?(?:\d\d)?)$/u;

/** Digits with at most one mark, which is nearly every cell. NaN for any other text. */
function plainDecimal(text: string, provenCode: number): number {
  const { length } = text;
  if (length > 15) return NaN;
  let digits = 0;
  let markAt = -1;
  for (let index = 0; index < length; index++) {
    const code = text.charCodeAt(index);
    if (code >= ZERO && code <= ZERO + 9) digits = digits * 10 + (code - ZERO);
    else if ((code === POINT || code === COMMA) && markAt < 0 && length > 1) markAt = index;
    else return NaN;
  }
  if (markAt < 0) return length > 0 ? digits : NaN;
  const decimals = length - 1 - markAt;
  if (decimals === 3 && text.charCodeAt(markAt) !== provenCode) return NaN;
  // Both are exact, so the quotient is rounded once, as `Number` would round it.
  return digits / POWERS_OF_TEN[decimals];
}

function tidy(text: string): string {
  return text
    .replace(/\p{Cf}/gu, '')
    .replace(/\s+/g, ' ')
    .replace(/[−‐‑‒–﹣－]/g, '-')
    .trim()
    .replace(/^([+-]) /, '$1');
}

function anyDecimal(text: string, provenMark: ProvenMark): number {
  const mark = TWO_WAYS.exec(text)?.[1];
  if (mark !== undefined && mark !== provenMark) {
    const [small, large] = [Number(text.replace(',', '.')), text.replace(mark, '')];
    throw new ValueError(`could mean ${small} or ${large}: write ${large} or ${text}0`);
  }
  const grouped = mark === undefined ? GROUPED.exec(text) : null;
  if (grouped) return Number(`${grouped[1].replaceAll(grouped[2], '')}.${grouped[3] ?? ''}`);
  if (!DECIMAL.test(text))
    throw new ValueError(DATE.test(text) ? 'looks like a date made by a spreadsheet' : 'is not a number');
  const value = Number(text.replace(',', '.'));
  if (!Number.isFinite(value)) throw new ValueError('is too large');
  return value + 0;
}

/** The scale of a unit in which ordinary values run to thousands: `1.200` in N/m2 is hardly 1.2. */
const SMALL_UNIT = 0.01;

/** Gives 6.1 for 6100 mm, not 6.1000000000000005, so that a file's units do not change its results. */
function scaled(value: number, scale: number): number {
  return scale === 1 ? value : Number((value * scale).toPrecision(15));
}

/**
 * Either decimal mark is read in any file, since `0,85` has one meaning. `1,500` is read only if the comma is
 * `provenMark`. `scale` converts from the header's unit to `unit`; a unit in the cell overrides the header's.
 * `isPresumed` says that the mark was guessed from the separator, which is not enough in a small unit such as N/m2.
 */
export function numberReader(provenMark: ProvenMark, unit?: ColumnUnit, scale = 1, isPresumed = false): NumberReader {
  const markAt = (factor: number): ProvenMark => (isPresumed && factor <= SMALL_UNIT ? undefined : provenMark);
  const mark = markAt(scale);
  const provenCode = mark?.charCodeAt(0) ?? 0;

  function unusualQuantity(text: string): number {
    const [, amount, suffix] = (DECIMAL.test(text) ? null : WITH_UNIT.exec(text)) ?? [];
    if (suffix === '%' && !unit) return scaled(anyDecimal(amount, mark), 0.01);
    const given = suffix === undefined ? undefined : findUnit(suffix);
    if (!given) return scaled(anyDecimal(text, mark), scale);
    const factor = conversion(given, unit);
    if (factor === undefined) throw new ValueError(unit ? `is not in a unit like ${unit}` : 'has a unit');
    return scaled(anyDecimal(amount, markAt(factor)), factor);
  }

  return {
    plain(text) {
      const value = plainDecimal(text, provenCode);
      return value >= 0 ? value : anyDecimal(tidy(text), mark);
    },
    quantity(text) {
      const value = plainDecimal(text, provenCode);
      return value >= 0 ? scaled(value, scale) : unusualQuantity(tidy(text));
    },
  };
}

export const isNumber = (text: string): boolean => DECIMAL.test(tidy(text));

export const startsWithNumber = (text: string): boolean => text !== '' && NUMBER_FIRST.test(text);

const AMOUNT_PREFIX = /^(?:(?:l|h|span) ?\/|[øφ]|dia\.?|\p{L}{1,3} ?=|max\.?|min\.?|approx\.?|ca\.?)/iu;
const AMOUNT_WORD = /^(?:[xel]|hz|dia|no|nr|off|ø)$/i;

/** A number, or some way of writing a size or a limit: `6 m`, `2x50`, `Ø80`, `L/300`. A date or a mark is none. */
export function isAmount(text: string): boolean {
  const rest = tidy(text).replace(AMOUNT_PREFIX, '');
  if (!/^\P{L}*\d/u.test(rest) || /^\d{1,4}([./-])\d{1,2}\1\d{2,4}\b/.test(rest)) return false;
  return (rest.match(/\p{L}+/gu) ?? []).every((word) => AMOUNT_WORD.test(word) || findUnit(word));
}

/** The marks in a cell, such as `6+7,5`, that can only be decimal marks. */
export function decimalMarksIn(text: string): ('.' | ',')[] {
  const numbers = text.match(/\d+(?:[.,]\d+)+/g) ?? [];
  return numbers.flatMap((number) => {
    if (TWO_WAYS.test(number)) return [];
    const grouped = GROUPED.exec(number);
    if (grouped) return grouped[2] === '.' ? ',' : '.';
    if (!DECIMAL.test(number)) return [];
    return number.includes('.') ? '.' : ',';
  });
}
