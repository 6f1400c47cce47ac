import type { Catalogues } from '../../catalogue/catalogue.ts';
import { loadTablesPage } from '../../reports/load-tables.ts';
import { utf8Bytes } from '../../tabular/bytes.ts';
import { csvFormat } from '../results/cells.ts';
import { emptyTally, type Tally } from '../results/tally.ts';
import type { Parts } from '../steps/part.ts';
import type { Plan } from '../steps/plan.ts';
import { finishJob, originOf } from '../steps/report.ts';
import type { FileSink } from '../steps/sink.ts';
import type { Summary } from '../steps/summary.ts';
import { assembleTables, tableColumnNames, tableRows, type AssembledTables } from './assemble.ts';
import { layOut } from './layout.ts';
import type { TablePart } from './part.ts';
import { profileCards } from './profile-cards.ts';

function tallyOf({ tables, refused, defaults }: AssembledTables): Tally {
  const tally = emptyTally();
  tally.counts.ok = tables.length;
  for (const request of refused) {
    tally.counts[request.status]++;
    tally.attention.push({ ...request, profile: '', total_mass_kg: null, utilisation: null, governing: '' });
  }
  for (const { loads } of tables.flatMap(({ profiles }) => profiles)) {
    for (const entry of Object.values(loads).flat()) {
      if (entry) tally.governing[entry.governing] = (tally.governing[entry.governing] ?? 0) + 1;
    }
  }
  return {
    ...tally,
    assumptions: [...new Set(tables.flatMap(({ assumptions }) => assumptions))],
    defaults: [...defaults],
  };
}

export async function mergeTables(
  plan: Plan,
  catalogues: Catalogues,
  parts: Parts<TablePart>,
  sink: FileSink,
): Promise<Summary> {
  const assembled = await assembleTables(plan, catalogues, parts);
  const { tables } = assembled;
  const csv = csvFormat(plan.layout.dialect, plan.needsUnicode);
  const names = tableColumnNames(plan);

  async function* lines(): AsyncIterable<Uint8Array> {
    yield csv.header(names);
    for (const table of tables) yield csv.encode(tableRows(table, names.length).map(csv.line).join(''));
  }

  const written = ['table.csv'];
  await sink.write('table.csv', lines());
  if (tables.length > 0) {
    const laidOut = tables.map((table) => layOut(plan, table));
    const origin = originOf(plan, catalogues);
    // Loaded only here, so that a job with no workbook starts sooner.
    const { tablesWorkbook } = await import('./workbook.ts');
    await sink.write('table.xlsx', tablesWorkbook(origin, laidOut));
    await sink.write('catalogue.html', utf8Bytes(loadTablesPage(origin, laidOut, profileCards(tables))));
    written.push('table.xlsx', 'catalogue.html');
  }
  return finishJob(plan, catalogues, tallyOf(assembled), written, sink);
}
