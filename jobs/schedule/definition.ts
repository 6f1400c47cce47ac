import type { JobDefinition } from '../steps/definition.ts';
import { cutSchedule, withEarlierResults } from './chunks.ts';
import { mergeSchedule } from './merge.ts';
import { runScheduleChunk, schedulePartSchema, type SchedulePart } from './part.ts';
import { planSchedule } from './plan.ts';
import { scheduleColumns } from './row-poser.ts';
import { surveyChunk } from './survey.ts';

export const scheduleJob: JobDefinition<SchedulePart> = {
  rowNoun: 'row',
  sizesRows: true,
  mainFile: 'results.csv',
  occasionalFiles: ['results.xlsx'],
  columnsOf: scheduleColumns,
  partSchema: schedulePartSchema,
  plan: planSchedule,
  cut(plan, source, { earlier, maxRows }) {
    const chunks = cutSchedule(plan, source, maxRows);
    return earlier ? withEarlierResults(chunks, earlier) : chunks;
  },
  survey: surveyChunk,
  run: runScheduleChunk,
  merge: mergeSchedule,
};
