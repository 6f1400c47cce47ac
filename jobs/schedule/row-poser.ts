import type { Catalogues } from '../../catalogue/catalogue.ts';
import { remembered } from '../../engine/remembered.ts';
import type { Problem } from '../../engine/search/problem.ts';
import type { Kind } from '../../kinds/kind.ts';
import { rowColumns } from '../../kinds/row-columns.ts';
import type { Columns, RowOf, Values } from '../../tabular/column.ts';
import type { MixedReader } from '../rows/mixed-reader.ts';
import type { Watch } from '../steps/stint.ts';

export type RowValues = RowOf<typeof rowColumns> & Values;

export interface ReadRow {
  readonly kind: Kind;
  readonly values: RowValues;
}

export interface PosedRow extends ReadRow {
  readonly problem: Problem;
}

export const scheduleColumns = remembered((kind: Kind): Columns => ({ ...rowColumns, ...kind.columns }));

/** Throws `RowError`. */
export const readRow = (reader: MixedReader, cells: readonly string[]): ReadRow => reader.read(cells) as ReadRow;

/** Throws `RowError`. `profile` stands in for the row's own. */
export function poseRow({ kind, values }: ReadRow, catalogues: Catalogues, profile = values.profile): PosedRow {
  return { kind, values, problem: kind.pose(values, { catalogues, profile }) };
}

/** Poses the row on this line for a search. Throws `RowError`. */
export type Poser = (read: ReadRow, line: number) => PosedRow;

export function poserOf(catalogues: Catalogues, watch?: Watch): Poser {
  return (read, line) => {
    const posed = poseRow(read, catalogues);
    return watch ? { ...posed, problem: watch(posed.problem, line) } : posed;
  };
}
