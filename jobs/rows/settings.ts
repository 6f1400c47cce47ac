import { kinds } from '../../kinds/registry.ts';
import { findKind } from '../../kinds/row-columns.ts';
import type { Columns } from '../../tabular/column.ts';
import { FileError, RowError } from '../../tabular/errors.ts';
import type { Table } from '../../tabular/read/open-table.ts';
import { cellGetter, settingFault } from '../../tabular/read/row-reader.ts';
import { didYouMean } from '../../tabular/titles/hints.ts';
import { suggest } from '../../tabular/titles/suggest.ts';
import { mixedReader, type ColumnsOf, type Settings } from './mixed-reader.ts';

export function refuseUnknownSettings(settings: Settings, columnsOf: ColumnsOf): void {
  const known = kinds.flatMap((kind) => Object.keys(columnsOf(kind)));
  for (const [name, value] of Object.entries(settings)) {
    if (name === 'kind' && !findKind(value)) throw new FileError(`--set kind: "${value}" is not a kind of row`);
    if (known.includes(name)) continue;
    const nearest = suggest(name, known);
    throw new FileError(
      `--set ${name}: there is no such column${nearest ? didYouMean([nearest], kinds.map(columnsOf)) : ''}`,
    );
  }
}

/** `used` has the columns of each kind in the file. A value that only some accept is left to the rows of the others. */
export function refuseBadSettings(settings: Settings, used: readonly Columns[]): void {
  for (const [name, value] of Object.entries(settings)) {
    const faults = used.filter((columns) => name in columns).map((columns) => settingFault(name, columns[name], value));
    if (faults[0] && faults.every(Boolean)) throw new FileError(`--set ${faults[0].message}`);
  }
}

/** The settings that fill no cell. It stops at the row that uses the last of them, which is usually the first. */
export async function idleSettings(table: Table, settings: Settings, columnsOf: ColumnsOf): Promise<string[]> {
  const { layout } = table;
  const [written, reader] = [cellGetter(layout), mixedReader({ layout, settings }, columnsOf)];
  const columnsByKind = new Map(kinds.map((kind) => [kind, columnsOf(kind)]));

  function fills(name: string, cells: readonly string[]): boolean {
    if (written(cells, name) !== '') return false;
    const kind = findKind(reader.cell(cells, 'kind'));
    const column = kind && columnsByKind.get(kind)?.[name];
    if (!column?.only) return column !== undefined;
    try {
      return column.only.holds(reader.read(cells).values);
    } catch (error) {
      // The row reports its own fault, and may use the setting once it is mended.
      if (error instanceof RowError) return true;
      throw error;
    }
  }

  let idle = Object.keys(settings);
  if (idle.length === 0) return idle;
  for await (const batch of table.rows()) {
    idle = idle.filter((name) => !batch.some(({ cells }) => fills(name, cells)));
    if (idle.length === 0) break;
  }
  return idle;
}
