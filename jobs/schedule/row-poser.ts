import type { Catalogues } from '../../catalogue/catalogue.ts';
import type { Problem } from '../../engine/search/problem.ts';
import type { Kind } from '../../kinds/kind.ts';
import { rowColumns } from '../../kinds/row-columns.ts';
import type { Columns, RowOf, Values } from '../../tabular/column.ts';
import type { MixedReader } from '../rows/mixed-reader.ts';

export type RowValues = RowOf<typeof rowColumns> & Values;

export interface PosedRow {
  readonly kind: Kind;
  readonly values: RowValues;
  readonly problem: Problem;
}

export const scheduleColumns = (kind: Kind): Columns => ({ ...rowColumns, ...kind.columns });

/** Throws `RowError`. `profile` stands in for the row's own. */
export function poseRow(
  reader: MixedReader,
  cells: readonly string[],
  catalogues: Catalogues,
  profile?: string,
): PosedRow {
  const row = reader.read(cells);
  const values = row.values as RowValues;
  return { kind: row.kind, values, problem: row.kind.pose(values, { catalogues, profile: profile ?? values.profile }) };
}
