import { catalogueName } from '../../catalogue/names.ts';
import type { Kind } from '../../kinds/kind.ts';
import { kinds } from '../../kinds/registry.ts';
import { asksForSheet, findKind } from '../../kinds/row-columns.ts';
import type { Columns } from '../../tabular/column.ts';
import { FileError, withSheetName } from '../../tabular/errors.ts';
import type { Heading, Layout, RawRow } from '../../tabular/layout.ts';
import { openTable, type Table } from '../../tabular/read/open-table.ts';
import { cellGetter } from '../../tabular/read/row-reader.ts';
import type { ByteSource } from '../../tabular/source.ts';
import { readingsOf } from '../../tabular/titles/titles.ts';
import type { ColumnsOf, Settings } from '../rows/mixed-reader.ts';
import { idleSettings, refuseBadSettings, refuseUnknownSettings } from '../rows/settings.ts';
import type { JobType, Plan, PlanOptions } from './plan.ts';

export const JOB_LIMITS = { groups: 100_000, sheets: 2000, catalogues: 50 } as const;

/** What a type of job looks for in the rows as they are scanned. */
export interface RowWatcher {
  /** Given every row. False for one that may be no input, such as a total. */
  admits(row: RawRow): boolean;
  /** Given every admitted row of a known kind. */
  see(row: RawRow, kind: Kind): void;
  findings(): { readonly passedOver: number[]; readonly warnings: string[]; readonly needsWorkbook: boolean };
}

/** How a type of job reads its input. */
export interface Reading {
  readonly type: JobType;
  readonly columnsOf: ColumnsOf;
  readonly watch?: (layout: Layout, settings: Settings) => RowWatcher;
}

/** Faster than a pattern on short cells, and it is asked of every one. */
function isBeyondAscii(text: string): boolean {
  for (let at = 0; at < text.length; at++) if (text.charCodeAt(at) > 127) return true;
  return false;
}

/** Titles of inputs of one kind that are also everyday words in a schedule of another. */
const EVERYDAY = new Set(['length', 'layer', 'cover', 'face', 'slab']);

/** `Length [mm]` is the user's own in a file without members, though `length_m` is not. */
function everydayColumns({ headings }: Layout, used: readonly Columns[]): number[] {
  const isEveryday = ({ title, column }: Heading): boolean =>
    column !== undefined &&
    !used.some((columns) => column in columns) &&
    title.toLowerCase() !== column &&
    EVERYDAY.has(readingsOf(title)[0].words.join(' '));
  return used.length === 0 ? [] : headings.filter(isEveryday).map(({ index }) => index);
}

function refuseMissingColumns(layout: Layout, kind: Kind, columns: Columns, settings: object): void {
  for (const [name, column] of Object.entries(columns)) {
    if (!column.required || name in settings || layout.headings.some((each) => each.column === name)) continue;
    throw new FileError(`the header has no ${name} column, which every ${kind.name} row needs`);
  }
}

function refuseAbove(count: number, what: keyof typeof JOB_LIMITS, line: number): void {
  if (count > JOB_LIMITS[what]) throw new FileError(`a file may ask for at most ${JOB_LIMITS[what]} ${what}`, line);
}

type Opener = (own?: readonly number[]) => Promise<Table>;
type Findings = Omit<Plan, 'type' | 'name' | 'worksheet'>;

async function findingsIn(
  opened: Table,
  open: Opener,
  { columnsOf, watch }: Reading,
  settings: Settings,
): Promise<Findings> {
  let table = opened;
  const cell = cellGetter(table.layout, settings);
  const present = new Set<Kind>();
  const catalogues = new Set<string>();
  const groups = new Set<string>();
  const watcher = watch?.(table.layout, settings);
  let rows = 0;
  let sheets = 0;
  let needsUnicode = isBeyondAscii(
    [...table.layout.headings.map(({ title }) => title), ...Object.values(settings)].join(),
  );

  for await (const batch of table.rows()) {
    rows += batch.length;
    for (const row of batch) {
      const { line, cells } = row;
      needsUnicode ||= cells.some(isBeyondAscii);
      if (watcher?.admits(row) === false) continue;
      const kind = findKind(cell(cells, 'kind'));
      if (!kind) continue;
      present.add(kind);
      watcher?.see(row, kind);
      if (kind.defaultCatalogue) {
        const named = cell(cells, 'catalogue');
        refuseAbove(catalogues.add(named ? catalogueName(named) : kind.defaultCatalogue).size, 'catalogues', line);
      }
      const group = cell(cells, 'group');
      if (group) refuseAbove(groups.add(group).size, 'groups', line);
      if (asksForSheet(cell(cells, 'explain'))) refuseAbove(++sheets, 'sheets', line);
    }
  }
  const { passedOver = [], warnings = [], needsWorkbook } = watcher?.findings() ?? {};
  rows -= passedOver.length;
  if (rows === 0) throw new FileError('the file has a header but no rows');

  const used = kinds.filter((kind) => present.has(kind));
  const everyday = everydayColumns(table.layout, used.map(columnsOf));
  if (everyday.length > 0) table = await open(everyday);
  const { layout } = table;
  refuseBadSettings(settings, used.map(columnsOf));
  if (used.length === 1) refuseMissingColumns(layout, used[0], columnsOf(used[0]), settings);
  const idle = await idleSettings(table, settings, columnsOf);

  return {
    layout: needsWorkbook ? { ...layout, needsWorkbook: true } : layout,
    settings,
    rows,
    ...(passedOver.length > 0 && { passedOver }),
    kinds: used.map(({ name }) => name),
    catalogues: [...catalogues].sort(),
    needsSurvey: groups.size > 0,
    needsUnicode,
    warnings: [
      ...layout.warnings,
      ...warnings,
      ...idle.map(
        (name) =>
          `--set ${name} applies to no row of this file: it fills only empty cells, where the column has an effect.`,
      ),
    ],
  };
}

/** Reads the input once, so that a file is refused before any of it is sized. */
export async function scan(reading: Reading, source: ByteSource, options: PlanOptions): Promise<Plan> {
  const { type, columnsOf } = reading;
  const settings = { ...options.settings };
  refuseUnknownSettings(settings, columnsOf);
  const open: Opener = (own) =>
    openTable(source, kinds.map(columnsOf), { sheet: options.worksheet, given: Object.keys(settings), own });
  const table = await open();
  const findings = await findingsIn(table, open, reading, settings).catch((error: unknown) => {
    throw withSheetName(table.layout.sheet, error);
  });
  return { type, name: source.name, worksheet: options.worksheet, ...findings };
}

async function* without(lines: ReadonlySet<number>, table: Table): AsyncIterable<readonly RawRow[]> {
  for await (const batch of table.rows()) yield batch.filter(({ line }) => !lines.has(line));
}

/** The rows of a file that has been scanned. */
export async function rowsOf(
  plan: Plan,
  source: ByteSource,
  columnsOf: ColumnsOf,
): Promise<AsyncIterable<readonly RawRow[]>> {
  const options = { sheet: plan.worksheet, given: Object.keys(plan.settings) };
  const table = await openTable(source, kinds.map(columnsOf), options);
  return plan.passedOver ? without(new Set(plan.passedOver), table) : table.rows();
}
