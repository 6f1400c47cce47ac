import { threeFiguresBelow } from '../../engine/search/capacity.ts';
import type { LoadGrid, LoadTable } from '../../reports/load-tables.ts';
import { bySeries } from '../../reports/names.ts';
import { cellGetter } from '../../tabular/read/row-reader.ts';
import { describeInputs } from '../rows/describe-inputs.ts';
import type { Plan } from '../steps/plan.ts';
import type { Table } from './assemble.ts';
import { LOAD_CASES } from './capacities.ts';
import { conditionsOf, readingNotes } from './conditions.ts';
import { isPerMetre, requestColumns } from './request-columns.ts';

function overSpacing(grid: LoadGrid, spacing: number): LoadGrid {
  return {
    title: `${grid.title} at ${spacing} m centres`,
    unit: 'kN/m2',
    isDerived: true,
    rows: grid.rows.map((row) => ({
      ...row,
      entries: row.entries.map((entry) => entry && { ...entry, load: threeFiguresBelow(entry.load / spacing) }),
    })),
  };
}

/** Columns about imposed and point loads. A table has neither, so their defaults are not listed. */
const IDLE_DEFAULTS = ['imposed_category', 'point_bearing_mm'];

/** As makers print them: for each load case, profiles against spans. */
export function layOut(plan: Plan, table: Table): LoadTable {
  const { id, request, assumptions, gaps, row } = table;
  const profiles = bySeries(table.profiles);
  const perMetre = isPerMetre(request.kind);
  const cases = LOAD_CASES[request.form].map(({ key, title, unit }): LoadGrid => ({
    title,
    unit: perMetre ? 'kN/m2' : unit,
    isDerived: false,
    rows: profiles.map(({ name, mass, loads }) => ({ profile: name, mass, entries: loads[key] })),
  }));
  const grids = cases.filter(({ rows }) => rows.some(({ entries }) => entries.some(Boolean)));
  const missing = cases.filter((grid) => !grids.includes(grid)).map(({ title }) => title.toLowerCase());
  const cell = cellGetter(plan.layout, plan.settings);
  const inputs = describeInputs(requestColumns(request.kind), request.values, (column) => cell(row.cells, column))
    .filter(({ column }) => column !== 'spans_m' && column !== 'length_m')
    .filter(({ column, isDefault }) =>
      isDefault ? !IDLE_DEFAULTS.includes(column) : request.values[column] !== undefined,
    );
  return {
    id,
    conditions: conditionsOf(table, inputs),
    notes: readingNotes(table),
    caution:
      missing.length > 0
        ? `This table has no ${missing.join(' and no ')}: see "Not covered". Do not choose a profile from it alone.`
        : undefined,
    massUnit: perMetre ? 'kg/m2' : 'kg/m',
    lengthLabel: request.form === 'strut' ? 'Length' : 'Span',
    lengths: request.lengths,
    grids: [...grids, ...request.spacings.flatMap((spacing) => grids.map((grid) => overSpacing(grid, spacing)))],
    inputs,
    assumptions,
    gaps,
  };
}
