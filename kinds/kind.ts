import type { Catalogues } from '../catalogue/catalogue.ts';
import type { Assessment, Candidate, Problem } from '../engine/search/problem.ts';
import type { Columns, RowOf } from '../tabular/column.ts';

/** A result column beyond those that every kind has. */
export interface Output<Name extends string = string> {
  readonly name: Name;
  readonly meaning: string;
  /** In the unit that the name gives, already rounded. A list is written in one cell. */
  value(assessment: Assessment): number | string | readonly number[] | undefined;
}

export interface RowContext {
  readonly catalogues: Catalogues;
  /** The row's `profile` cell. Where there is one, it is the problem's only candidate. */
  readonly profile: string | undefined;
}

/** A kind of row: its columns, its candidates and its checks. */
export interface Kind<
  C extends Columns = Columns,
  Name extends string = string,
  Check extends string = string,
  OutputName extends string = string,
> {
  readonly name: Name;
  /** One sentence, for the reference and the calculation sheet. */
  readonly summary: string;
  /** Besides those of every row. A name has the same unit in every kind that uses it. */
  readonly columns: C;
  /** Every check that it can report. */
  readonly checks: readonly Check[];
  readonly outputs: readonly Output<OutputName>[];
  /** The catalogue used where the row names none. Absent for a kind that needs no catalogue. */
  readonly defaultCatalogue?: string;
  /** Cells that replace the columns' defaults in a table request, to shorten a long list of candidates. */
  readonly tableDefaults?: Readonly<Record<string, string>>;
  /** By column: what a row that does not pass is told where it left that cell to a cautious default. */
  readonly cautiousDefaults?: Readonly<Record<string, string>>;
  /**
   * The columns that say what is bought or made, beside the profile's name. An accepted row is checked with the values
   * that it had in them, or that its results gave where a column is also an output.
   */
  readonly specifiedBy: readonly string[];
  /** A starter schedule as CSV, of rows that pass. */
  readonly template: string;
  /** A generous guess of the microseconds that a row takes, from its unparsed cells. It decides where chunks end. */
  work(cell: (column: string) => string): number;
  /** Converts to N and mm. Throws `RowError` for cells that contradict each other or name nothing known. */
  pose(row: RowOf<C>, context: RowContext): Problem<Candidate>;
}

/** Keeps the names of a kind's columns, checks and outputs in its type. The library's types are made from them. */
export function defineKind<C extends Columns, Name extends string, Check extends string, OutputName extends string>(
  kind: Kind<C, Name, Check, OutputName>,
): Kind<C, Name, Check, OutputName> {
  return kind;
}
