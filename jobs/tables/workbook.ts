import type { LoadGrid, LoadTable, TableEntry } from '../../reports/load-tables.ts';
import { checkTitle } from '../../reports/names.ts';
import { unitLabel } from '../../reports/numbers.ts';
import { provenance, type PageOrigin } from '../../reports/page.ts';
import type { SheetCell, SheetRow } from '../../tabular/xlsx-writer/worksheet.ts';
import { writeWorkbook, type Worksheet } from '../../tabular/xlsx-writer/writer.ts';

const bold = (value: string): SheetCell => ({ value, bold: true });

/** Shows three significant figures, trailing zeros included, as in 2.50. */
function loadCell({ load }: TableEntry): SheetCell {
  const decimals = load > 0 ? 2 - Math.floor(Math.log10(load) + 1e-9) : 0;
  return { value: load, format: decimals > 0 ? `0.${'0'.repeat(decimals)}` : '0' };
}

/** As in `web crippling 3–4.5 m; bending 5–9 m`. */
function governingText(entries: LoadGrid['rows'][number]['entries'], lengths: readonly number[]): string {
  const stretches: string[] = [];
  let start = 0;
  entries.forEach((entry, index) => {
    if (entry?.governing !== entries[start]?.governing) start = index;
    if (!entry || entries[index + 1]?.governing === entry.governing) return;
    const from = start < index ? `${lengths[start]}–` : '';
    stretches.push(`${checkTitle(entry.governing).toLowerCase()} ${from}${lengths[index]} m`);
  });
  return stretches.join('; ');
}

function block({ lengths, lengthLabel, massUnit }: LoadTable, grid: LoadGrid): SheetRow[] {
  return [
    [],
    [bold(`${grid.title} [${unitLabel(grid.unit)}] by ${lengthLabel.toLowerCase()} [m]`)],
    ['Profile', unitLabel(massUnit), ...lengths, 'Governed by'].map((value) => ({ value, bold: true, shaded: true })),
    ...grid.rows.map(({ profile, mass, entries }) => [
      profile,
      { value: mass ?? null, format: '0.00' },
      ...entries.map((entry) => entry && loadCell(entry)),
      governingText(entries, lengths),
    ]),
  ];
}

function list(title: string, rows: readonly SheetRow[]): SheetRow[] {
  return rows.length > 0 ? [[], [bold(title)], ...rows] : [];
}

function worksheet(table: LoadTable, origin: PageOrigin): Worksheet {
  const inputs = table.inputs.map(({ column, value, unit, isDefault }) => [
    column,
    `${value} ${unitLabel(unit)}`.trim() + (isDefault ? ' (default)' : ''),
  ]);
  const sentences = (items: readonly string[]): SheetRow[] => items.map((item) => [item]);
  return {
    name: table.id,
    rows: [
      [bold(table.id)],
      [table.conditions],
      ...sentences(table.notes),
      ...(table.caution ? [[bold(table.caution)]] : []),
      ...table.grids.flatMap((grid) => block(table, grid)),
      ...list('Basis of the table', inputs),
      ...list('Assumptions', sentences(table.assumptions)),
      ...list('Not covered', sentences(table.gaps)),
      [],
      [provenance(origin)],
    ],
    frozenColumns: 1,
    landscape: true,
    widths: [26, 8, ...table.lengths.map(() => 8), 50],
  };
}

/** A sheet for each table: profiles against lengths for each load case, then the table's basis. */
export function tablesWorkbook(origin: PageOrigin, tables: readonly LoadTable[]): Uint8Array {
  return writeWorkbook(tables.map((table) => worksheet(table, origin)));
}
