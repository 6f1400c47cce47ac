import { ValueError } from './errors.ts';

/** The unit that a column's values have once read. A header may name another unit of the same dimension. */
export type ColumnUnit =
  | 'm'
  | 'mm'
  | 'mm2'
  | 'cm4/m'
  | 'kN'
  | 'kN/m'
  | 'kN/m2'
  | 'kN/m3'
  | 'kNm'
  | 'kNm/m'
  | 'kNm2'
  | 'MPa'
  | 'kg/m'
  | 'kg/m2'
  | 'g/m2'
  | 'deg';

/** Reads numbers in the file's decimal mark. Both methods throw `ValueError`. */
export interface NumberReader {
  /** Converted from the header's unit to the column's. */
  quantity(text: string): number;
  /** As written: a count, a ratio, or a part of the cell that is not in the column's unit. */
  plain(text: string): number;
}

/** The values of a row by column name, in the columns' units. */
export type Values = Readonly<Record<string, unknown>>;

/** Values that can be true, but are likelier a slip of the unit that would flatter the result. */
export interface Doubt {
  /** A size above 0 and under `below`, or over `above`, is doubted. */
  readonly below?: number;
  readonly above?: number;
  /** What such a value may really be, as in `in metres`. */
  readonly mayBe: string;
}

interface Description {
  readonly meaning: string;
  readonly unit?: ColumnUnit;
  /** Other headers, without their unit: `span` lets `Span [mm]` stand for `spans_m`. */
  readonly aliases?: readonly string[];
  /** Its sign or axis, where others differ. It completes "axial_kn is …", and every hint at the column prints it. */
  readonly convention?: string;
  /** For the reference, where an empty cell means something that is not one fixed value. */
  readonly whenEmpty?: string;
  /** A doubted value is used, and the row's message names it. */
  readonly doubt?: Doubt;
  /** Where the column has an effect. Elsewhere a value other than its default or 0 is refused. */
  readonly only?: { readonly where: string; holds(row: Values): boolean };
}

/** Declared once; parsing, error messages and the reference all come from it. */
export interface Column<T = unknown> extends Description {
  /** Completes "give …", as in `a number from 0 to 45`. */
  readonly accepts: string;
  /** The cell that an empty one stands for. */
  readonly default?: string;
  readonly required?: boolean;
  /** Its cells are names, so a point or a comma in them says nothing of the file's decimal mark. */
  readonly isText?: boolean;
  /** Its cell may hold a list, with this between the items. The library joins an array with it. */
  readonly listSeparator?: string;
  /** `text` is trimmed and not empty. */
  parse(text: string, numbers: NumberReader): T;
}

export type Columns = Readonly<Record<string, Column>>;

export type RowOf<C extends Columns> = { readonly [Name in keyof C]: C[Name] extends Column<infer T> ? T : never };

/** The builders below give optional columns; this and `withDefault` make one always have a value. */
export function required<T>(column: Column<T | undefined>): Column<T> {
  return { ...column, required: true } as Column<T>;
}

export function withDefault<T>(cell: string, column: Column<T | undefined>): Column<T> {
  return { ...column, default: cell } as Column<T>;
}

/** What a cell that holds a list is read as. */
export type ListValue = readonly unknown[] | ReadonlyMap<unknown, unknown>;

/** The library's types allow an array wherever the value is a list, so such a column must say how to join one. */
type ListRule<T> = [Extract<T, ListValue>] extends [never] ? unknown : { readonly listSeparator: string };

export function customColumn<T>(column: Column<T> & NoInfer<ListRule<T>>): Column<T | undefined> {
  return column;
}

/** What the column makes of a cell, or nothing if it refuses it. */
export function tryParse(column: Column, text: string, numbers: NumberReader): unknown {
  try {
    return column.parse(text, numbers);
  } catch (error) {
    if (error instanceof ValueError) return undefined;
    throw error;
  }
}

interface Range {
  readonly min: number;
  readonly max: number;
  readonly integer?: boolean;
}

export function inRange(value: number, { min, max, integer }: Range): number {
  if (!(value >= min)) throw new ValueError(min === 0 ? 'is negative' : 'is too small');
  if (!(value <= max)) throw new ValueError('is too large');
  if (integer && !Number.isInteger(value)) throw new ValueError('is not a whole number');
  return value;
}

export function numberColumn(options: Description & Range): Column<number | undefined> {
  const { min, max, integer, unit } = options;
  const range = { min, max, integer };
  return {
    ...options,
    accepts: `a ${integer ? 'whole ' : ''}number from ${min} to ${max}${unit ? ` ${unit}` : ''}`,
    parse: (text, numbers) => inRange(numbers.quantity(text), range),
  };
}

export const ANY_TEXT = 'any text';

export function textColumn(options: Description): Column<string | undefined> {
  return { ...options, accepts: ANY_TEXT, isText: true, parse: (text) => text };
}

const choiceKey = (text: string): string => text.toLowerCase().replace(/[\s_-]+/g, '');

/** Letter case, spaces, hyphens and underscores do not matter. */
export function choiceColumn<const T extends string>(
  options: Description & { readonly choices: readonly T[]; readonly synonyms?: Readonly<Record<string, NoInfer<T>>> },
): Column<T | undefined> {
  const spellings = [
    ...options.choices.map((each) => [each, each] as const),
    ...Object.entries(options.synonyms ?? {}),
  ];
  const byText = new Map<string, T>(
    spellings.flatMap(([text, each]) => [[text, each] as const, [choiceKey(text), each] as const]),
  );
  return {
    ...options,
    accepts: `one of ${options.choices.join(', ')}`,
    isText: true,
    parse(text) {
      const choice = byText.get(text) ?? byText.get(choiceKey(text));
      if (choice === undefined) throw new ValueError('is not known');
      return choice;
    },
  };
}

/** A spreadsheet saves TRUE and FALSE in its own language. */
const YES = 'y x 1 true wahr prawda pravda vrai verdadero истина';
const NO = 'n 0 false falsch fałsz nepravda faux falso ложь';

export function flagColumn(options: Description): Column<boolean | undefined> {
  const answer = choiceColumn({
    ...options,
    choices: ['yes', 'no'],
    synonyms: Object.fromEntries([
      ...YES.split(' ').map((word) => [word, 'yes'] as const),
      ...NO.split(' ').map((word) => [word, 'no'] as const),
    ]),
  });
  return { ...options, accepts: 'yes or no', parse: (text, numbers) => answer.parse(text, numbers) === 'yes' };
}
