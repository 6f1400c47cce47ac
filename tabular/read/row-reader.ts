import { isZero, loneText, quoted, spreadsheetFault } from '../cells/cell-text.ts';
import { isAmount, numberReader } from '../cells/numbers.ts';
import type { Column, Columns, NumberReader, RowOf } from '../column.ts';
import { RowError, ValueError } from '../errors.ts';
import { PLAIN_CSV, type Heading, type Layout } from '../layout.ts';
import { adviceOn } from '../titles/hints.ts';
import { namedTopic } from '../titles/topic-of.ts';
import { strayCellGuard } from './stray-cells.ts';

export interface RowReader<C extends Columns> {
  /** Has a key for every column. Throws `RowError`. */
  read(cells: readonly string[]): RowOf<C>;
  /** The columns that were empty in some row read since the last call, where they apply and that means something. */
  takeDefaultsUsed(): readonly string[];
}

type Settings = Readonly<Record<string, string>>;
type Row = Record<string, unknown>;

/** A column, and where its value comes from. */
interface Field {
  readonly name: string;
  readonly column: Column;
  /** Among a row's cells; -1 if the file lacks it. */
  readonly index: number;
  readonly numbers: NumberReader;
  readonly usual: unknown;
  readonly isSet: boolean;
  /** Why its setting cannot be used. */
  readonly fault: RowError | undefined;
}

const textAt = (cells: readonly string[], index: number): string =>
  index >= 0 && index < cells.length ? cells[index].trim() : '';

function parse(name: string, column: Column, text: string, numbers: NumberReader): unknown {
  try {
    const fault = spreadsheetFault(text);
    if (fault) throw new ValueError(fault);
    return column.parse(text, numbers);
  } catch (error) {
    if (!(error instanceof ValueError)) throw error;
    throw new RowError(name, `${quoted(text)} ${error.message}; give ${column.accepts}`);
  }
}

/** A default or a setting, which is in the column's own unit whatever the file uses. */
function parseGiven(name: string, column: Column, text: string | undefined): unknown {
  return text ? parse(name, column, text, numberReader('.', column.unit)) : undefined;
}

/** Why a column does not accept a setting, if that is so. */
export function settingFault(name: string, column: Column, text: string | undefined): RowError | undefined {
  try {
    parseGiven(name, column, text?.trim());
    return undefined;
  } catch (error) {
    if (error instanceof RowError) return error;
    throw error;
  }
}

/** Built key by key, an object this wide becomes a hash table, which is slow to copy and to read. */
function fixedShape(names: readonly string[]): Row {
  return JSON.parse(`{${names.map((name) => `${JSON.stringify(name)}:null`).join()}}`) as Row;
}

/** `meant` is what the title may mean in this kind of row, in place of the other kind's column that it matched. */
function refuseForeign(heading: Heading, text: string, owner: string, meant: string | undefined): void {
  if (text === '' || isZero(text) || text.toLowerCase() === heading.default?.toLowerCase()) return;
  if (meant) throw new RowError(heading.title, `${quoted(text)} does not apply to ${owner}. It may be ${meant}`);
  const otherwise = heading.title === heading.column ? '' : `, or begin the title ${quoted(heading.title)} with "note"`;
  throw new RowError(heading.column, `${quoted(text)} does not apply to ${owner}; leave the cell empty${otherwise}`);
}

/** `Moment [kNm]` and `T` are columns of a joint, but in a member they are forces, and must not be left empty. */
function otherMeaning({ title, column }: Heading, columns: Columns): string | undefined {
  const topic = title.toLowerCase() === column ? undefined : namedTopic(title);
  return topic && adviceOn(topic, [columns]);
}

/** A row that fails with nothing but a name in it is more likely a subheading than a mistake in one column. */
function asSubheading(error: unknown, cells: readonly string[]): unknown {
  const name = error instanceof RowError ? loneText(cells) : undefined;
  if (name === undefined || isAmount(name) || !/^[^#].*\p{L}|^\p{L}/u.test(name)) return error;
  return new RowError(undefined, `the row holds only ${quoted(name)}, like a subheading; delete it, or fill it in`);
}

/** Settles a column that applies only to some rows, once the others are read. */
function settle({ name, column, index, numbers, usual }: Field, cells: readonly string[], row: Row): void {
  const text = textAt(cells, index);
  if (text === '' && row[name] === usual) return;
  if (column.only?.holds(row)) {
    if (isZero(text)) row[name] = parse(name, column, text, numbers);
    return;
  }
  const isIdle = text === '' || isZero(text) || JSON.stringify(row[name]) === JSON.stringify(usual ?? false);
  if (!isIdle) throw new RowError(name, `${quoted(text)} applies only ${column.only?.where}; leave the cell empty`);
  row[name] = usual;
}

/** `settings` fill empty cells, and a bad one is a fault of each row that it fills. `owner` completes "does not apply to …". */
export function rowReader<C extends Columns>(
  layout: Layout,
  columns: C,
  { settings = {}, owner = 'this row' }: { readonly settings?: Settings; readonly owner?: string } = {},
): RowReader<C> {
  const headings = new Map(layout.headings.map((heading) => [heading.column, heading]));
  const blank = fixedShape(Object.keys(columns));
  const fields = Object.entries(columns).map(([name, column]): Field => {
    const heading = headings.get(name);
    const setting = settings[name]?.trim();
    const usual = parseGiven(name, column, column.default);
    const fault = settingFault(name, column, setting);
    blank[name] = setting && !fault ? parseGiven(name, column, setting) : usual;
    const numbers = numberReader(layout.provenMark, column.unit, heading?.scale, layout.isMarkPresumed);
    return { name, column, index: heading?.index ?? -1, numbers, usual, isSet: Boolean(setting), fault };
  });
  const refuseStrayCells = strayCellGuard(layout);
  const foreign = layout.headings
    .filter(({ column }) => column !== undefined && !Object.hasOwn(columns, column))
    .map((heading) => ({ heading, meant: otherMeaning(heading, columns) }));
  const present = fields.filter(({ index, column, fault }) => index >= 0 || column.required || fault);
  const conditional = fields.filter(({ index, column, isSet }) => column.only && (index >= 0 || isSet));
  const assumed = fields.filter(({ column, isSet }) => !isSet && (column.default ?? column.whenEmpty) !== undefined);
  let unused = assumed;

  function readCell({ name, column, index, numbers, isSet, fault }: Field, cells: readonly string[], row: Row): void {
    const text = textAt(cells, index);
    if (text === '') {
      if (fault) throw fault;
      if (column.required && !isSet) throw new RowError(name, `is empty; give ${column.accepts}`);
      return;
    }
    try {
      row[name] = parse(name, column, text, numbers);
    } catch (error) {
      // A 0 may fill a column that does not apply, even one that never accepts it.
      if (!column.only || !isZero(text)) throw error;
    }
  }

  function noteDefaults(cells: readonly string[], row: Row): void {
    for (const field of unused) {
      if (textAt(cells, field.index) === '' && (field.column.only?.holds(row) ?? true))
        unused = unused.filter((other) => other !== field);
    }
  }

  function read(cells: readonly string[]): RowOf<C> {
    try {
      refuseStrayCells(cells);
      for (const { heading, meant } of foreign) refuseForeign(heading, textAt(cells, heading.index), owner, meant);
      const row = { ...blank };
      for (const field of present) readCell(field, cells, row);
      for (const field of conditional) settle(field, cells, row);
      noteDefaults(cells, row);
      return row as RowOf<C>;
    } catch (error) {
      throw layout.headings.length > 1 ? asSubheading(error, cells) : error;
    }
  }

  return {
    read,
    takeDefaultsUsed() {
      const used = assumed.filter((field) => !unused.includes(field)).map(({ name }) => name);
      unused = assumed;
      return used;
    },
  };
}

/** Reads one row that is given by column name, in the columns' own units. Throws `RowError`. */
export function readValues<C extends Columns>(
  columns: C,
  cells: Readonly<Record<string, string | number | boolean | undefined>>,
): RowOf<C> {
  const headings = Object.keys(cells).map((title, index) => ({ title, index, column: title, scale: 1 }));
  const layout: Layout = { dialect: PLAIN_CSV, provenMark: '.', width: headings.length, headings, warnings: [] };
  return rowReader(layout, columns).read(Object.values(cells).map((value) => String(value ?? '')));
}

/** The trimmed text of a row's cell, else the column's setting, else nothing. */
export function cellGetter(
  layout: Layout,
  settings: Settings = {},
): (cells: readonly string[], column: string) => string {
  const places = new Map(Object.entries(settings).map(([name, text]) => [name, { index: -1, setting: text.trim() }]));
  for (const { column, index } of layout.headings) {
    if (column !== undefined) places.set(column, { index, setting: places.get(column)?.setting ?? '' });
  }
  return (cells, column) => {
    const place = places.get(column);
    return place ? textAt(cells, place.index) || place.setting : '';
  };
}
