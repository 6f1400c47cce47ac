import { quoted } from '../tabular/cells/cell-text.ts';
import type { Column } from '../tabular/column.ts';
import { RowError } from '../tabular/errors.ts';
import type { Layout } from '../tabular/layout.ts';
import { openTable, type Table } from '../tabular/read/open-table.ts';
import type { ByteSource } from '../tabular/source.ts';
import { vocabularyOf } from '../tabular/titles/vocabulary.ts';
import { catalogueColumns, type CatalogueRow } from './columns.ts';

const like = (column: Column, aliases: readonly string[]): Column => ({ ...column, aliases, required: false });

/** How makers title their tables. Each counts only where the file has none of the columns that it stands for. */
const STAND_INS = [
  { name: 'id', targets: ['name'], column: like(catalogueColumns.name, ['designation']) },
  { name: 'b_mm', targets: ['b1_mm', 'b2_mm'], column: like(catalogueColumns.b1_mm, ['flange', 'flange width']) },
  { name: 'c_mm', targets: ['c1_mm', 'c2_mm'], column: like(catalogueColumns.c1_mm, ['lip', 'lip length']) },
].map((each) => ({ ...each, match: vocabularyOf([{ [each.name]: each.column }]).match }));

/** Opens a catalogue, in which one title may stand for two columns. */
export async function openCatalogue(source: ByteSource): Promise<Table> {
  const isSpared = (title: string): boolean => STAND_INS.some(({ match }) => match(title));
  const options = { holdsProperties: true, isSpared };
  const plain = await openTable(source, [catalogueColumns], options);
  const { headings } = plain.layout;
  const used = STAND_INS.filter(({ targets, match }) => {
    const isWanted = !headings.some((heading) => targets.includes(heading.column ?? ''));
    return isWanted && headings.some((heading) => !heading.column && match(heading.title));
  });
  if (used.length === 0) return plain;
  const columns = { ...catalogueColumns, ...Object.fromEntries(used.map(({ name, column }) => [name, column])) };
  const table = await openTable(source, [columns], options);
  const warnings = [...table.layout.warnings];
  const expanded = table.layout.headings.flatMap((heading) => {
    const targets = used.find(({ name }) => name === heading.column)?.targets;
    if (targets && targets.length > 1)
      warnings.push(`${quoted(heading.title)} is read as both ${targets.join(' and ')}.`);
    return targets?.map((column) => ({ ...heading, column })) ?? heading;
  });
  return { ...table, layout: { ...table.layout, headings: expanded, warnings } };
}

/** A hat's crown and brims, like a sheet's two flanges, are too unlike for one width to mean both. */
export function refuseOneWidth({ shape }: CatalogueRow, { headings }: Layout): void {
  if (shape !== 'hat' && shape !== 'sheet') return;
  const [top, bottom] = ['b1_mm', 'b2_mm'].map((name) => headings.find(({ column }) => column === name));
  if (top && top.index === bottom?.index)
    throw new RowError(undefined, `${quoted(top.title)} cannot be both widths of a ${shape}; give b1_mm and b2_mm`);
}
