import type { Catalogues } from '../../catalogue/catalogue.ts';
import { requireKind } from '../../kinds/row-columns.ts';
import type { RawRow } from '../../tabular/layout.ts';
import type { Cell } from '../results/cells.ts';
import { idOf, mixedReader } from '../rows/mixed-reader.ts';
import type { Parts } from '../steps/part.ts';
import type { Plan } from '../steps/plan.ts';
import { tableAssumptions } from './assumptions.ts';
import type { ProfileLoads } from './capacities.ts';
import type { TablePart } from './part.ts';
import { requestColumns, tableFormOf } from './request-columns.ts';
import { readRequest, type TableRequest } from './request.ts';

export interface Table {
  readonly id: string;
  readonly row: RawRow;
  readonly request: TableRequest;
  /** The profiles that have at least one load, lightest first. */
  readonly profiles: readonly ProfileLoads[];
  readonly gaps: readonly string[];
  readonly assumptions: readonly string[];
}

export interface RefusedRequest {
  readonly id: string;
  readonly line: number;
  readonly status: 'invalid' | 'no_section';
  readonly message: string;
}

export interface AssembledTables {
  readonly tables: readonly Table[];
  readonly refused: readonly RefusedRequest[];
  readonly defaults: readonly string[];
}

const LOST_PART = 'a part of the tables is lost or repeated';

const hasLoads = ({ loads }: ProfileLoads): boolean => Object.values(loads).some((entries) => entries.some(Boolean));

function gapsOf(profiles: readonly ProfileLoads[]): string[] {
  const byReason = new Map<string, string[]>();
  for (const profile of profiles) {
    if (!profile.reason) continue;
    const reason = `${hasLoads(profile) ? ', where a load is missing' : ''}: ${profile.reason}`;
    byReason.set(reason, [...(byReason.get(reason) ?? []), profile.name]);
  }
  return [...byReason].map(
    ([reason, names]) => `${names.length === profiles.length ? 'Every profile' : names.join(', ')}${reason}`,
  );
}

async function sharesByRequest(plan: Plan, parts: Parts<TablePart>): Promise<TablePart[][]> {
  const requests = Array.from({ length: plan.rows }, (): TablePart[] => []);
  for await (const part of parts()) requests[part.rowNumber - 1].push(part);
  // A share that was handed back comes in several parts.
  const isWhole = (shares: TablePart[]): boolean =>
    new Set(shares.map(({ share }) => share.index)).size === shares[0]?.share.count &&
    shares.every(({ share }, at) => at === 0 || share.index >= shares[at - 1].share.index);
  if (!requests.every(isWhole)) throw new Error(LOST_PART);
  return requests;
}

export async function assembleTables(
  plan: Plan,
  catalogues: Catalogues,
  parts: Parts<TablePart>,
): Promise<AssembledTables> {
  const reader = mixedReader(plan, requestColumns);
  const tables: Table[] = [];
  const refused: RefusedRequest[] = [];
  for (const shares of await sharesByRequest(plan, parts)) {
    const [{ row, rowNumber }] = shares;
    const id = idOf(reader, row, rowNumber);
    const fault = shares.find((share) => share.fault !== undefined)?.fault;
    const all = shares.flatMap(({ profiles }) => profiles);
    const profiles = all.filter(hasLoads);
    if (fault !== undefined) refused.push({ id, line: row.line, status: 'invalid', message: fault });
    else if (profiles.length === 0) {
      refused.push({
        id,
        line: row.line,
        status: 'no_section',
        message: `no profile is covered; ${all[0].name}: ${all[0].reason}`,
      });
    } else {
      const request = readRequest(reader, row.cells, catalogues, plan.rows);
      if (all.length !== request.candidates.length) throw new Error(LOST_PART);
      const assumptions = tableAssumptions(
        request,
        profiles,
        shares.flatMap((share) => share.assumptions),
      );
      tables.push({ id, row, request, profiles, gaps: gapsOf(all), assumptions });
    }
  }
  return { tables, refused, defaults: reader.takeDefaultsUsed().sort() };
}

export const TABLE_COLUMNS = {
  id: "The request's id.",
  profile: 'The profile.',
  span_m: "The span, or a strut's length.",
  uls_down_kn_m: 'The greatest downward design load.',
  uls_up_kn_m: 'The greatest upward design load.',
  sls_kn_m: 'The downward load at the deflection limit.',
  governing_down: 'The check that limits the downward load.',
  governing_up: 'The check that limits the upward load.',
};

/** Only where the file asks for a table of struts. */
export const STRUT_COLUMNS = {
  axial_kn: 'The greatest design compression.',
  governing_axial: 'The check that limits it.',
};

export function tableColumnNames(plan: Plan): string[] {
  const hasStruts = plan.kinds.some((name) => tableFormOf(requireKind(name)) === 'strut');
  return Object.keys({ ...TABLE_COLUMNS, ...(hasStruts && STRUT_COLUMNS) });
}

/** The rows of table.csv, cut to `width` columns. */
export function tableRows({ id, request, profiles }: Table, width: number): Cell[][] {
  return profiles.flatMap(({ name, loads }) =>
    request.lengths.map((length, index) => {
      const load = (key: string): Cell => loads[key]?.[index]?.load ?? null;
      const governing = (key: string): Cell => loads[key]?.[index]?.governing ?? '';
      const spans = [load('down'), load('up'), load('sls'), governing('down'), governing('up')];
      return [id, name, length, ...spans, load('axial'), governing('axial')].slice(0, width);
    }),
  );
}
