import type { Catalogues } from '../../catalogue/catalogue.ts';
import { utf8Bytes } from '../../tabular/bytes.ts';
import { csvFormat, recordsCsv } from '../results/cells.ts';
import { CHANGE_COLUMNS, changesCsv, type Change } from '../results/change.ts';
import type { Parts } from '../steps/part.ts';
import type { Plan } from '../steps/plan.ts';
import { finishJob } from '../steps/report.ts';
import type { FileSink } from '../steps/sink.ts';
import type { Summary } from '../steps/summary.ts';
import { hasWorkbook } from './needs-workbook.ts';
import type { SchedulePart } from './part.ts';
import { columnsOfPlan } from './sizer.ts';
import { Tallier } from './tally.ts';

export async function mergeSchedule(
  plan: Plan,
  catalogues: Catalogues,
  parts: Parts<SchedulePart>,
  sink: FileSink,
): Promise<Summary> {
  const { dialect } = plan.layout;
  const csv = csvFormat(dialect, plan.needsUnicode);
  const { names } = columnsOfPlan(plan);
  const tallier = new Tallier();
  const workbook = hasWorkbook(plan.layout)
    ? (await import('./workbook.ts')).resultsWorkbook(names, plan.layout)
    : undefined;

  async function* results(): AsyncIterable<Uint8Array> {
    yield csv.header(names);
    for await (const part of parts()) {
      tallier.addTally(part.tally);
      workbook?.add(part.cells ?? []);
      for (const { file, html } of part.sheets) await sink.write(file, utf8Bytes(html));
      yield csv.encode(part.csv);
    }
    tallier.expectRows(plan.rows);
  }

  async function* listed(list: 'changes' | 'alerts', rows: number): AsyncIterable<readonly Change[]> {
    if (rows > 0) for await (const part of parts()) yield part[list];
  }

  const written = ['results.csv'];
  await sink.write('results.csv', results());
  const tally = tallier.result();
  if (workbook) {
    await sink.write('results.xlsx', workbook.finish());
    written.push('results.xlsx');
  }
  if (tally.changes) {
    const { rows } = tally.changes;
    await sink.write(
      'changes.csv',
      changesCsv(() => listed('changes', rows), csv),
    );
    written.push('changes.csv');
  }
  if (tally.alerts) {
    await sink.write('alerts.csv', recordsCsv(CHANGE_COLUMNS, listed('alerts', tally.alerts.counts.rows), csv));
    written.push('alerts.csv');
  }
  return finishJob(plan, catalogues, tally, written, sink);
}
