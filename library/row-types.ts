import type { spanRequestColumns, strutRequestColumns } from '../jobs/tables/request-columns.ts';
import type { DeclaredKind } from '../kinds/registry.ts';
import type { rowColumns } from '../kinds/row-columns.ts';
import type { Column, ListValue } from '../tabular/column.ts';

type Empty = null | undefined;

/** Plain `string` would absorb the choices beside it, and an editor would no longer offer them. */
type AnyText = string & Record<never, never>;

type Scalar = AnyText | number | boolean | Empty;

type AsNumber<Choice> = Choice extends `${infer Value extends number}` ? Value : never;

/** A list's item is a number or a choice where it is read as one, and else text such as `dead:2@1.5`. */
type ItemFor<List> = List extends readonly (infer Item extends number | string)[] ? Item : string;

/** The cells that a column reads as `Value`. Text may stand for a number, as in `L/200` or `4x6`. */
type CellFor<Value> = Value extends ListValue
  ? readonly ItemFor<Value>[] | ItemFor<Value> | AnyText
  : Value extends boolean
    ? boolean | 'yes' | 'no'
    : Value extends number
      ? number | AnyText
      : string extends Value
        ? AnyText | number
        : Value | AsNumber<Value>;

// `Sets` is a union of sets of columns. A name may be in several, with other choices in each.
type NameIn<Sets> = Sets extends unknown ? keyof Sets : never;
type CellIn<Sets, Name extends PropertyKey> = Sets extends Record<Name, Column<infer Value>> ? CellFor<Value> : never;

/** The cell of the column `kind` is typed apart, since it depends on which kinds are allowed. */
type ColumnsOfKind<Name extends KindName> =
  | Omit<typeof rowColumns, 'kind'>
  | { readonly kind: Column<Name> }
  | Extract<DeclaredKind, { readonly name: Name }>['columns'];

type KindName = DeclaredKind['name'];
type ScheduleColumns = ColumnsOfKind<KindName>;
type RequestColumns = ScheduleColumns | typeof spanRequestColumns | typeof strutRequestColumns;

/** An index signature also binds the known columns, so it must allow their lists. */
type Loose<Sets> = { readonly [Name in NameIn<Sets>]?: CellIn<Sets, Name> | Scalar } & {
  readonly [column: string]: Scalar | readonly (number | string)[];
};

/** Cells by column name. An absent one is empty. It holds no arrays, so its cells can be read as single values. */
export type Row = {
  readonly [Name in NameIn<RequestColumns>]?: Exclude<CellIn<RequestColumns, Name>, ListValue> | Scalar;
} & Readonly<Record<string, string | number | boolean | Empty>>;

/** A `Row` of a schedule that may give an array for a column that takes a list, as in `spans_m: [6, 6]`. */
export type LooseRow = Loose<ScheduleColumns>;

/** The same for a table request. */
export type LooseRequest = Loose<RequestColumns>;

/**
 * A row of a schedule with only known columns and choices, so that a misspelling does not compile. `StrictRow<'beam'>`
 * allows only those of one kind. Add columns of your own with `&`.
 */
export type StrictRow<Kind extends KindName = KindName> = {
  readonly [Name in NameIn<ColumnsOfKind<Kind>>]?: CellIn<ColumnsOfKind<Kind>, Name> | Empty;
};
