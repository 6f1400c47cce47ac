import { mixedReader } from '../rows/mixed-reader.ts';
import type { JobDefinition } from '../steps/definition.ts';
import { withBaselines } from './baselines.ts';
import { cutSchedule } from './chunks.ts';
import { mergeSchedule } from './merge.ts';
import { runScheduleChunk, schedulePartSchema, type SchedulePart } from './part.ts';
import { planSchedule } from './plan.ts';
import { poseRow, readRow, scheduleColumns } from './row-poser.ts';
import { surveyChunk } from './survey.ts';

export const scheduleJob: JobDefinition<SchedulePart> = {
  rowNoun: 'row',
  sizesRows: true,
  mainFile: 'results.csv',
  occasionalFiles: ['results.xlsx', 'changes.csv', 'alerts.csv'],
  columnsOf: scheduleColumns,
  partSchema: schedulePartSchema,
  plan: planSchedule,
  cut(plan, source, { maxRows, ...baselines }) {
    const chunks = cutSchedule(plan, source, maxRows);
    return Object.values(baselines).some(Boolean) ? withBaselines(plan, chunks, baselines) : chunks;
  },
  survey: surveyChunk,
  run: runScheduleChunk,
  pose(plan, catalogues, { rows }, line) {
    const row = rows.find((each) => each.line === line);
    if (!row) throw new Error(`line ${line} is not in its chunk`);
    return poseRow(readRow(mixedReader(plan, scheduleColumns), row.cells), catalogues).problem;
  },
  merge: mergeSchedule,
};
