import type { Kind } from '../../kinds/kind.ts';
import { rowColumns } from '../../kinds/row-columns.ts';
import { WITH_CHARACTERISTIC_LOADS } from '../../kinds/shared/load-columns.ts';
import {
  customColumn,
  inRange,
  numberColumn,
  required,
  withDefault,
  type Column,
  type Columns,
  type NumberReader,
  type Values,
} from '../../tabular/column.ts';
import { ValueError } from '../../tabular/errors.ts';
import { readValues } from '../../tabular/read/row-reader.ts';

export const TABLE_LIMITS = {
  requests: 100,
  spans: 200,
  spacings: 8,
  cellsOfRequest: 100_000,
  cellsOfFile: 500_000,
} as const;

const LENGTHS = { min: 0.2, max: 60 };
/** Spans as a schedule writes them: `4x6` or `6+6`. */
const SYSTEM = /\d\s*[x×*+]\s*\d/i;
const LOAD_COLUMN = /^((dead|imposed|snow|wind_down|wind_up|uls|sls)_kn_m2?|point_loads)$/;

const tidy = (length: number): number => Number(length.toPrecision(10));

function parseRange(text: string, numbers: NumberReader): number[] {
  const range = /^(.+?)\.\.(.+?)(?:\/(.+))?$/.exec(text);
  if (!range) return [inRange(numbers.quantity(text), LENGTHS)];
  if (range[3] === undefined) throw new ValueError('has no step');
  const [from, to, step] = range.slice(1).map((part) => numbers.quantity(part));
  if (!(to >= from && step > 0)) throw new ValueError('does not rise');
  const count = Math.floor((inRange(to, LENGTHS) - inRange(from, LENGTHS)) / step + 1e-9) + 1;
  if (count > TABLE_LIMITS.spans) throw new ValueError(`has ${count} lengths`);
  return Array.from({ length: count }, (_, index) => tidy(from + index * step));
}

function lengthsColumn(meaning: string, most: number, aliases: readonly string[]): Column<number[] | undefined> {
  return customColumn({
    meaning,
    unit: 'm',
    aliases,
    accepts: `a range such as 3..9/0.5 or a list such as 3 4.5 6, of at most ${most} lengths from ${LENGTHS.min} to ${LENGTHS.max} m`,
    listSeparator: ' ',
    parse(text, numbers) {
      if (SYSTEM.test(text)) throw new ValueError('is one beam; the number of its equal spans goes in span_count');
      const parts = text
        .replace(/…|\.{3}/g, '..')
        .replace(/\s*(\.\.|\/)\s*/g, '$1')
        .split(/\s+/);
      const lengths = [...new Set(parts.flatMap((part) => parseRange(part, numbers)))].sort((a, b) => a - b);
      if (lengths.length > most) throw new ValueError(`has ${lengths.length} lengths`);
      return lengths;
    },
  });
}

export const spanRequestColumns = {
  spans_m: required(lengthsColumn('The spans of the table.', TABLE_LIMITS.spans, ['span'])),
  span_count: withDefault(
    '1',
    numberColumn({
      meaning: 'The number of equal spans.',
      aliases: ['number of spans', 'no of spans'],
      min: 1,
      max: 30,
      integer: true,
    }),
  ),
  table_spacings_m: lengthsColumn(
    'Spacings at which the workbook and the page also give the loads in kN/m². Give this or `spacing_m`.',
    TABLE_LIMITS.spacings,
    ['spacings'],
  ),
};

export const strutRequestColumns = {
  length_m: lengthsColumn('The lengths of the table.', TABLE_LIMITS.spans, ['length']),
  spans_m: lengthsColumn('The same as `length_m`; give one of the two.', TABLE_LIMITS.spans, ['span']),
};

/** Tables vary `uls_kn_m` and `sls_kn_m` over spans, or else `axial_kn` over lengths. */
export function tableFormOf({ columns }: Kind): 'spans' | 'strut' | undefined {
  if ('spans_m' in columns && 'uls_kn_m' in columns && 'sls_kn_m' in columns) return 'spans';
  return 'length_m' in columns && 'axial_kn' in columns ? 'strut' : undefined;
}

/** One metre of its width is checked, so its kN/m are kN/m² and its kg/m are kg/m². */
export function isPerMetre(kind: Kind): boolean {
  return kind.name === 'sheeting';
}

function isLoad(kind: Kind, name: string): boolean {
  return tableFormOf(kind) === 'spans' ? LOAD_COLUMN.test(name) : name === 'axial_kn';
}

/** The schedule row, still without a load, that a request stands for at one length. */
export function rowAtLength(kind: Kind, request: Values, length: number): Values {
  const loads = readValues(Object.fromEntries(Object.entries(kind.columns).filter(([name]) => isLoad(kind, name))), {});
  return tableFormOf(kind) === 'spans'
    ? { ...request, ...loads, spans_m: new Array<number>(request.span_count as number).fill(length) }
    : { ...request, ...loads, length_m: length };
}

/** Whether a column applies is judged on a row of the table, not on the request. */
function inRequest(kind: Kind, column: Column): Column {
  const { only } = column;
  if (!only) return column;
  const load = tableFormOf(kind) === 'spans' ? { uls_kn_m: 1, sls_kn_m: 1 } : { axial_kn: 1 };
  const holds = (request: Values): boolean => only.holds({ ...rowAtLength(kind, request, LENGTHS.max), ...load });
  const where =
    only === WITH_CHARACTERISTIC_LOADS ? "to characteristic loads, and a table's are already combined" : only.where;
  return { ...column, only: { where, holds } };
}

/** Known by its heading, so that a value in it is refused and not passed over as the user's own. */
function refused(column: Column, reason: string): Column {
  const { meaning, unit, aliases } = column;
  return customColumn({
    meaning,
    unit,
    aliases,
    accepts: 'an empty cell',
    parse(text, numbers) {
      const saysNothing = column.default === undefined ? !column.parse(text, numbers) : text === column.default;
      if (saysNothing) return undefined;
      throw new ValueError(reason);
    },
  });
}

/** A request is a schedule row without its loads. */
export function requestColumns(kind: Kind): Columns {
  const { quantity, group, explain, ...kept } = rowColumns;
  const idle = Object.entries({ quantity, group, explain }).map(([name, column]) => [
    name,
    refused(column, 'has no effect on a table'),
  ]);
  const common = { ...kept, ...Object.fromEntries(idle) };
  const form = tableFormOf(kind);
  if (!form) return common;
  const own = Object.entries(kind.columns).map(([name, column]) => [
    name,
    isLoad(kind, name)
      ? refused(column, 'is a load, which the table itself finds')
      : inRequest(kind, { ...column, default: kind.tableDefaults?.[name] ?? column.default }),
  ]);
  return { ...common, ...Object.fromEntries(own), ...(form === 'spans' ? spanRequestColumns : strutRequestColumns) };
}
