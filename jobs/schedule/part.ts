import * as z from 'zod';
import type { Catalogues } from '../../catalogue/catalogue.ts';
import type { Cell } from '../results/cells.ts';
import { changeSchema, describeChange, hasChanged, type Change } from '../results/change.ts';
import { CsvLines } from '../results/csv-lines.ts';
import { gramsOf, tallySchema } from '../results/tally.ts';
import type { Chunk } from '../steps/chunk.ts';
import type { Plan } from '../steps/plan.ts';
import type { Survey } from '../steps/survey.ts';
import { hasWorkbook } from './needs-workbook.ts';
import { recheck } from './recheck.ts';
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
  tally: tallySchema,
});

export type SchedulePart = z.infer<typeof schedulePartSchema>;

export function runScheduleChunk(plan: Plan, catalogues: Catalogues, chunk: Chunk, agreed?: Survey): SchedulePart {
  const sizer = sizerOf(plan, catalogues, agreed);
  const { reader, columns } = sizer;
  const whole = sizer.wholeGroupsOf(chunk);
  const earlier = new Map(chunk.earlier?.map((result) => [result.line, result]));
  const tallier = new Tallier();
  const lines = new CsvLines(plan.layout.dialect);
  const values: Cell[][] | undefined = hasWorkbook(plan.layout) ? [] : undefined;
  const sheets: SchedulePart['sheets'] = [];
  const changes: Change[] = [];

  chunk.rows.forEach((row, index) => {
    const sized = sizer.size(row, chunk.firstRow + index, whole);
    const { core, read } = sized;
    const cells = columns.cells(sized, row.cells);
    lines.add(cells);
    values?.push(cells);

    const file = read?.values.explain ? `sheets/${sheetFileName(core)}` : undefined;
    if (file && read) sheets.push({ file, html: sheetOf(plan, catalogues, row, sized, read) });
    tallier.addRow(sized, file);

    const before = chunk.earlier && earlier.get(row.line);
    if (before && hasChanged(before, core)) {
      const after = { ...core, mass: core.status === 'ok' ? (core.total_mass_kg ?? 0) : 0 };
      const choice = before.status === 'ok' ? recheck(reader, row.cells, catalogues, before.profile) : '';
      changes.push(describeChange(core.id, before, after, choice));
    }
  });

  tallier.addDefaults(reader.takeDefaultsUsed());
  if (chunk.earlier)
    tallier.addChanges(
      changes,
      chunk.earlier.reduce((sum, { mass }) => sum + gramsOf(mass), 0),
    );
  return { type: 'schedules', csv: lines.finish(), cells: values, sheets, changes, tally: tallier.result() };
}
