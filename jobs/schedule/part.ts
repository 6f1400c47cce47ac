import * as z from 'zod';
import type { Catalogues } from '../../catalogue/catalogue.ts';
import type { Cell } from '../results/cells.ts';
import { changeSchema } from '../results/change.ts';
import { CsvLines } from '../results/csv-lines.ts';
import { tallySchema } from '../results/tally.ts';
import type { Chunk } from '../steps/chunk.ts';
import type { Plan } from '../steps/plan.ts';
import type { Stint } from '../steps/stint.ts';
import type { Survey } from '../steps/survey.ts';
import { ChunkChanges } from './chunk-changes.ts';
import { hasWorkbook } from './needs-workbook.ts';
import { sheetFileName, sheetOf } from './sheet.ts';
import { sizerOf } from './sizer.ts';
import { Tallier } from './tally.ts';

const cellSchema = z.union([z.string(), z.number(), z.array(z.number()).readonly(), z.null()]);

export const schedulePartSchema = z.object({
  type: z.literal('schedules'),
  /** Its lines of results.csv. */
  csv: z.string(),
  /** The same rows as values, where a workbook is to be written. */
  cells: z.array(z.array(cellSchema)).optional(),
  sheets: z.array(z.object({ file: z.string(), html: z.string() })),
  changes: z.array(changeSchema),
  /** Against the accepted results. */
  alerts: z.array(changeSchema).default([]),
  tally: tallySchema,
});

export type SchedulePart = z.infer<typeof schedulePartSchema>;

export function runScheduleChunk(
  plan: Plan,
  catalogues: Catalogues,
  chunk: Chunk,
  agreed: Survey | undefined,
  stint: Stint,
): SchedulePart {
  const sizer = sizerOf(plan, catalogues, agreed, stint.limits?.watch);
  const { reader, columns } = sizer;
  const whole = sizer.wholeGroupsOf(chunk);
  const compared = new ChunkChanges(reader, catalogues, chunk);
  const tallier = new Tallier();
  const lines = new CsvLines(plan.layout.dialect);
  const values: Cell[][] | undefined = hasWorkbook(plan.layout) ? [] : undefined;
  const sheets: SchedulePart['sheets'] = [];

  stint.take(chunk.rows.length, (index) => {
    const row = chunk.rows[index];
    const sized = sizer.size(row, chunk.firstRow + index, whole);
    const { core, read } = sized;
    const file = read?.values.explain ? `sheets/${sheetFileName(core)}` : undefined;
    if (file && read) sheets.push({ file, html: sheetOf(plan, catalogues, row, sized, sizer.pose(read, row.line)) });

    const cells = columns.cells(sized, row.cells);
    lines.add(cells);
    values?.push(cells);
    tallier.addRow(sized, file);
    compared.add(row, core, (column) => cells[columns.names.indexOf(column)]);
    return index + 1;
  });

  tallier.addDefaults(reader.takeDefaultsUsed());
  compared.addTo(tallier);
  const { changes, alerts } = compared;
  return { type: 'schedules', csv: lines.finish(), cells: values, sheets, changes, alerts, tally: tallier.result() };
}
