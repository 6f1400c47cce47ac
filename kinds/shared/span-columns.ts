import { customColumn, inRange, numberColumn, required, withDefault, type NumberReader } from '../../tabular/column.ts';
import { ValueError } from '../../tabular/errors.ts';

const SPAN = { min: 0.1, max: 60 };
const MOST_SPANS = 30;

/** `07.05.2026`, `7/5`, `2026-05-07`, `7-May`, `07.maj`, `May-06`, or a spreadsheet's count of days. */
const DATE = /^(\d+[./-]\d+[./-]\d+.*|\d+\/\d+|\d+[ ./-]+\p{L}{3,}.*|\p{L}{3,}[ ./-]+\d+)$/u;
const DAY_COUNT = /^[2-5]\d{4}$/;
const REPEATED = /^(.+?)\s*[x×*х]\s*(.+)$/i;
/** Any + but that of an exponent, as in `6E+00`. */
const BETWEEN_SPANS = /(?<!\de)\+/i;
const NOT_ONE_NUMBER = /[^\d.,]/;

function readSpan(text: string, numbers: NumberReader): number {
  const span = numbers.quantity(text);
  if (span > SPAN.max && DAY_COUNT.test(text))
    throw new ValueError('is too large, and may be a date made by a spreadsheet');
  return inRange(span, SPAN);
}

function parseSpans(text: string, numbers: NumberReader): number[] {
  if (text.length <= 5 && !NOT_ONE_NUMBER.test(text)) return [readSpan(text, numbers)];
  if (DATE.test(text)) throw new ValueError('looks like a date made by a spreadsheet; format the cell as text');
  const spans: number[] = [];
  for (const term of text.split(BETWEEN_SPANS)) {
    const part = term.trim();
    if (part === '') throw new ValueError('has a + without a span on each side');
    const repeated = REPEATED.exec(part);
    const count = repeated ? numbers.plain(repeated[1]) : 1;
    if (!(Number.isInteger(count) && count >= 1)) throw new ValueError('needs a whole number of spans before the x');
    if (spans.length + count > MOST_SPANS) throw new ValueError(`has more than ${MOST_SPANS} spans`);
    const span = readSpan(repeated ? repeated[2] : part, numbers);
    for (let each = 0; each < count; each++) spans.push(span);
  }
  return spans;
}

export const spanColumns = {
  spans_m: required(
    customColumn({
      meaning: 'The spans from left to right, between the centres of the supports',
      unit: 'm',
      aliases: ['span', 'span length'],
      accepts: `up to ${MOST_SPANS} spans of ${SPAN.min} to ${SPAN.max} m, as in 6, 6+7.5+6 or 4x6`,
      listSeparator: '+',
      parse: parseSpans,
    }),
  ),
};

export const overhangColumns = {
  overhang_left_m: withDefault(
    '0',
    numberColumn({
      meaning: 'Cantilever before the first support',
      aliases: ['left overhang'],
      unit: 'm',
      min: 0,
      max: 10,
    }),
  ),
  overhang_right_m: withDefault(
    '0',
    numberColumn({
      meaning: 'Cantilever beyond the last support',
      aliases: ['right overhang'],
      unit: 'm',
      min: 0,
      max: 10,
    }),
  ),
};

export const slopeColumn = {
  slope_deg: withDefault(
    '0',
    numberColumn({
      meaning: 'Slope of the roof. Wind acts square to it and the other loads vertically, all on the sloping area',
      unit: 'deg',
      aliases: ['roof slope', 'roof pitch'],
      min: 0,
      max: 90,
      doubt: { below: 1, mayBe: 'in radians or a gradient' },
    }),
  ),
};

export const deflectionLimitColumn = {
  deflection_limit: withDefault(
    '200',
    customColumn({
      meaning: 'Each span may deflect by its length over this',
      doubt: { below: 60, mayBe: 'a deflection in mm' },
      aliases: ['deflection ratio'],
      accepts: 'a number from 20 to 5000, as in 200 or L/200',
      parse: (text, numbers) =>
        inRange(numbers.plain(text.replace(/^(?:L|span|1)\s*\/\s*/i, '')), { min: 20, max: 5000 }),
    }),
  ),
};
