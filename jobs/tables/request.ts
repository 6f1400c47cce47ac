import type { Catalogues } from '../../catalogue/catalogue.ts';
import type { Candidate, Problem } from '../../engine/search/problem.ts';
import type { Kind } from '../../kinds/kind.ts';
import { kinds } from '../../kinds/registry.ts';
import { requireKind } from '../../kinds/row-columns.ts';
import type { Values } from '../../tabular/column.ts';
import { RowError } from '../../tabular/errors.ts';
import type { MixedReader } from '../rows/mixed-reader.ts';
import { isPerMetre, rowAtLength, TABLE_LIMITS, tableFormOf } from './request-columns.ts';

export type LoadColumn = 'uls_kn_m' | 'sls_kn_m' | 'axial_kn';

/** Poses the schedule row of one length under these loads. Throws `RowError`. */
export type PoseUnder = (loads: Partial<Record<LoadColumn, number>>, profile?: string) => Problem;

export interface TableRequest {
  readonly kind: Kind;
  readonly form: 'spans' | 'strut';
  readonly values: Values;
  readonly limit: number;
  readonly lengths: readonly number[];
  readonly spacings: readonly number[];
  readonly candidates: readonly Candidate[];
  atLength(length: number): PoseUnder;
}

function lengthsOf(values: Values, form: TableRequest['form']): readonly number[] {
  const given = [values.spans_m, form === 'strut' ? values.length_m : undefined].filter((each) => each !== undefined);
  if (given.length !== 1)
    throw new RowError('length_m', 'give a range such as 2..6/0.5, here or in spans_m but not both');
  return given[0] as number[];
}

/** Where the checks depend on `spacing_m`, their loads hold at that spacing alone. */
function spacingsOf(kind: Kind, values: Values): readonly number[] {
  const one = values.spacing_m as number | undefined;
  const several = values.table_spacings_m as number[] | undefined;
  if (!several) return one === undefined || isPerMetre(kind) ? [] : [one];
  if (isPerMetre(kind))
    throw new RowError('table_spacings_m', `has no effect on ${kind.name}, whose loads are on an area; leave it empty`);
  if (one === undefined) return several;
  throw new RowError('table_spacings_m', 'and spacing_m both set the spacing; give only one of them');
}

/** Throws `RowError`. The file's `requests` share its limit on cells equally. */
export function readRequest(
  reader: MixedReader,
  cells: readonly string[],
  catalogues: Catalogues,
  requests: number,
): TableRequest {
  const kind = requireKind(reader.cell(cells, 'kind'));
  const form = tableFormOf(kind);
  if (!form) {
    const tabled = kinds.filter(tableFormOf).map(({ name }) => name);
    throw new RowError('kind', `"${kind.name}" has no load table; give one of ${tabled.join(', ')}`);
  }
  const { values } = reader.read(cells);
  const lengths = lengthsOf(values, form);
  function atLength(length: number): PoseUnder {
    const row = rowAtLength(kind, values, length);
    return (loads, profile = values.profile as string | undefined) =>
      kind.pose({ ...row, ...loads }, { catalogues, profile });
  }

  const { candidates } = atLength(lengths[lengths.length - 1])(form === 'spans' ? { uls_kn_m: 1 } : { axial_kn: 1 });
  if (candidates.length === 0) throw new RowError(undefined, 'no profile is within the limits that the row sets');
  const most = Math.min(TABLE_LIMITS.cellsOfRequest, Math.floor(TABLE_LIMITS.cellsOfFile / requests));
  if (candidates.length * lengths.length > most) {
    const size = `${candidates.length} profiles at ${lengths.length} lengths`;
    throw new RowError(
      undefined,
      `${size} are more than the ${most} cells that a table of this file may have; narrow the profiles or the lengths`,
    );
  }
  const spacings = spacingsOf(kind, values);
  return { kind, form, values, limit: values.max_utilisation as number, lengths, spacings, candidates, atLength };
}
