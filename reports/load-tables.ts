import type { Point } from '../engine/figure.ts';
import { listSection, markup, shortened, type Content, type Markup } from './html.ts';
import { inputsList, type SheetInput } from './inputs.ts';
import { checkTitle } from './names.ts';
import { unitLabel } from './numbers.ts';
import { page, type PageOrigin } from './page.ts';
import { profilesSection, type ProfileCard } from './profiles.ts';
import { evenRuns } from './runs.ts';
import { chartFigure } from './svg/plot.ts';

export type { ProfileCard };

export interface TableEntry {
  readonly load: number;
  readonly governing: string;
}

/** One load case: profiles against lengths. */
export interface LoadGrid {
  readonly title: string;
  readonly unit: string;
  /** The same loads over a spacing. They get no curves of their own. */
  readonly isDerived: boolean;
  readonly rows: readonly {
    readonly profile: string;
    readonly mass: number | undefined;
    readonly entries: readonly (TableEntry | null)[];
  }[];
}

export interface LoadTable {
  readonly id: string;
  readonly conditions: string;
  /** How to read the loads. */
  readonly notes: readonly string[];
  /** Says which load cases are missing altogether, so that the others are not taken for the whole capacity. */
  readonly caution: string | undefined;
  readonly massUnit: string;
  readonly lengthLabel: string;
  readonly lengths: readonly number[];
  readonly grids: readonly LoadGrid[];
  readonly inputs: readonly SheetInput[];
  readonly assumptions: readonly string[];
  /** Profiles or cells that the method does not cover, each with the reason. */
  readonly gaps: readonly string[];
}

const LENGTHS_ACROSS_A_PAGE = 13;
const CURVES_IN_A_CHART = 6;
const CHARTS_IN_A_TABLE = 60;
const BANNER_CHARACTERS = 100;

/** Shows three significant figures, trailing zeros included, as in 2.50. */
function loadText(load: number): string {
  return load === 0 || load >= 1000 ? String(load) : load.toPrecision(3);
}

/** Profiles of one shape and depth, as `Z200` in `Z200x68/60x2.0`. */
const familyOf = (profile: string): string => /^\d*\D+\d+|^\d+/.exec(profile)?.[0] ?? profile;

/** The banner is repeated on each printed page, so it names the table. */
function gridSection(
  { id, lengths, lengthLabel, massUnit }: LoadTable,
  grid: LoadGrid,
  letters: ReadonlyMap<string, string>,
): Content {
  const key = [...letters].filter(([name]) =>
    grid.rows.some(({ entries }) => entries.some((entry) => entry?.governing === name)),
  );
  const entryText = (entry: TableEntry | null): Content =>
    entry ? [loadText(entry.load), key.length > 1 && markup`<sup>${letters.get(entry.governing)}</sup>`] : '–';
  const keyText = key.map(([name, letter], at) => [
    at > 0 && ', ',
    key.length > 1 && markup`<b>${letter}</b> `,
    checkTitle(name).toLowerCase(),
  ]);
  const families = grid.rows.map(({ profile }) => familyOf(profile));
  return evenRuns([...lengths.keys()], LENGTHS_ACROSS_A_PAGE).map(
    (run) => markup`<table class="loads" style="--column: ${Math.min(78 / (run.length + 1), 12).toFixed(1)}%">
      <thead>
      <tr><th class="banner" colspan="${run.length + 2}">
      <div>${grid.title} [${unitLabel(grid.unit)}] by ${lengthLabel.toLowerCase()} [m]
      <small>Governed by ${keyText}</small></div>
      <small class="own">${shortened(id, BANNER_CHARACTERS)}</small></th></tr>
      <tr><th>Profile</th><th class="number">${unitLabel(massUnit)}</th>${run.map((index) => markup`<th class="number">${lengths[index]}</th>`)}</tr>
      </thead>
      <tbody>${grid.rows.map(
        ({ profile, mass, entries }, row) =>
          markup`<tr${row > 0 && families[row] !== families[row - 1] && markup` class="first"`}><td class="${profile.length > 20 ? 'own' : 'name'}">${profile}<td>${mass?.toFixed(2)}${run.map((index) => markup`<td>${entryText(entries[index])}`)}`,
      )}</tbody>
    </table>`,
  );
}

type Family = readonly [name: string, rows: LoadGrid['rows']];

function chartedFamilies(grid: LoadGrid): Family[] {
  const byName = new Map<string, LoadGrid['rows'][number][]>();
  for (const row of grid.rows) {
    const name = familyOf(row.profile);
    byName.set(name, [...(byName.get(name) ?? []), row]);
  }
  return [...byName].flatMap(([name, rows]) => evenRuns(rows, CURVES_IN_A_CHART).map((run): Family => [name, run]));
}

/** A family without loads keeps its place, so that each load case keeps its column of charts. */
function familyChart({ lengths, lengthLabel }: LoadTable, grid: LoadGrid, [name, rows]: Family): Markup {
  const title = `${name}: ${grid.title.toLowerCase()}`;
  const series = rows.map(({ profile, entries }) => ({
    label: profile,
    points: entries.flatMap((entry, at): Point[] => (entry ? [[lengths[at], entry.load]] : [])),
  }));
  if (series.every(({ points }) => points.length === 0))
    return markup`<figure><figcaption class="own">${title}</figcaption><div class="legend">Not covered</div></figure>`;
  const [x, y] = [`${lengthLabel} [m]`, `Load [${unitLabel(grid.unit)}]`].map((label) => ({ label }));
  return chartFigure({ title, x, y, series, wide: false });
}

function curvesSection(table: LoadTable): Content {
  const { id, grids, lengths } = table;
  if (lengths.length < 2) return undefined;
  const cases = grids.filter(({ isDerived }) => !isDerived).map((grid) => ({ grid, families: chartedFamilies(grid) }));
  const count = cases[0]?.families.length ?? 0;
  const charts = Array.from({ length: Math.min(count, CHARTS_IN_A_TABLE) }, (_, index) =>
    cases.map(({ grid, families }) => familyChart(table, grid, families[index])),
  );
  return markup`<h3>Capacity curves <small class="own">${shortened(id, BANNER_CHARACTERS)}</small></h3><div class="figures thirds">${charts}</div>
    ${count > CHARTS_IN_A_TABLE && markup`<p class="note">Curves are drawn for the first ${CHARTS_IN_A_TABLE} of ${count} families.</p>`}`;
}

function tableSection(table: LoadTable, index: number): Markup {
  const checks = new Set(
    table.grids.flatMap(({ rows }) =>
      rows.flatMap(({ entries }) => entries.flatMap((entry) => entry?.governing ?? [])),
    ),
  );
  const letters = new Map([...checks].sort().map((name, at) => [name, String.fromCharCode(97 + at)]));
  const list = (title: string, items: readonly string[]): Content =>
    items.length > 0 && markup`<h3>${title}</h3><ul class="own">${items.map((item) => markup`<li>${item}</li>`)}</ul>`;
  return markup`<section id="table-${index}"${index > 0 && markup` class="new-page"`}>
    <h2 class="own">${table.id}</h2>
    <p class="own"><b>${table.conditions}</b></p>
    <p>${table.notes.join(' ')}</p>
    ${table.caution && markup`<p class="callout caution">${table.caution}</p>`}
    ${table.grids.map((grid) => gridSection(table, grid, letters))}
    <div class="keep"><h3>Basis of the table <small>given values in bold, then the defaults</small></h3>${inputsList(table.inputs)}
    ${list('Assumptions', table.assumptions)}
    ${list('Not covered', table.gaps)}</div>
    ${curvesSection(table)}
  </section>`;
}

export function loadTablesPage(
  origin: PageOrigin,
  tables: readonly LoadTable[],
  cards: readonly ProfileCard[],
): string {
  const contents = tables.map(({ id }, index) => markup`<a class="own" href="#table-${index}">${id}</a>`);
  return page('Load-span tables', markup`<span class="own">${origin.input}</span>`, origin, [
    tables.length > 1 && listSection('Contents', contents),
    tables.map(tableSection),
    profilesSection(cards),
  ]);
}
