import type { Cell } from '../jobs/results/cells.ts';
import type { Change } from '../jobs/results/change.ts';
import type { GROUP_COLUMNS, ResultCore } from '../jobs/results/core-columns.ts';
import type { RefusedRequest } from '../jobs/tables/assemble.ts';
import type { DeclaredKind } from '../kinds/registry.ts';

type Utilisations = { readonly [Check in DeclaredKind['checks'][number] as `u_${Check}`]?: number | null | undefined };

/** Each may be any cell: in a file without its kind, the name can be that of a user's own column. */
type Outputs = {
  readonly [Name in DeclaredKind['outputs'][number]['name'] | (typeof GROUP_COLUMNS)[number]]?: Cell | undefined;
};

/** A row of results.csv. Its other columns depend on the kinds in the file, and on the user's own. */
export interface Result extends ResultCore, Utilisations, Outputs {
  /** The utilisation in a check; `null` if it does not apply to the row. */
  readonly [check: `u_${string}`]: number | null | undefined;
  readonly [column: string]: Cell | undefined;
}

/** A row of table.csv. A load is `null` where the table has none. */
export interface TableRow {
  readonly id: string;
  readonly profile: string;
  readonly span_m: number;
  readonly uls_down_kn_m: number | null;
  readonly uls_up_kn_m: number | null;
  readonly sls_kn_m: number | null;
  readonly governing_down: string;
  readonly governing_up: string;
  /** Only where the file asks for a table of struts. */
  readonly axial_kn?: number | null;
  readonly governing_axial?: string;
  readonly [column: string]: Cell | undefined;
}

export interface Sized {
  /** One for each row, in order. */
  readonly results: Result[];
  readonly warnings: readonly string[];
}

export interface Tables {
  readonly rows: TableRow[];
  readonly refused: readonly RefusedRequest[];
  readonly warnings: readonly string[];
}

export interface Explanation {
  readonly result: Result;
  /** The calculation sheet. Absent for an invalid row. */
  readonly html: string | undefined;
  /** Of the whole file. */
  readonly warnings: readonly string[];
}

export interface Comparison {
  /** The alerts first. */
  readonly changes: readonly Change[];
  readonly mass_difference_kg: number;
  /** Of the schedule, if one is given. */
  readonly warnings: readonly string[];
}
