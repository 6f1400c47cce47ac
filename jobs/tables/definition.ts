import type { JobDefinition } from '../steps/definition.ts';
import { cutTables } from './chunks.ts';
import { mergeTables } from './merge.ts';
import { runTableChunk, tablePartSchema, type TablePart } from './part.ts';
import { planTables } from './plan.ts';
import { requestColumns } from './request-columns.ts';

export const tablesJob: JobDefinition<TablePart> = {
  rowNoun: 'table',
  sizesRows: false,
  mainFile: 'table.csv',
  occasionalFiles: [],
  columnsOf: requestColumns,
  partSchema: tablePartSchema,
  plan: planTables,
  cut: cutTables,
  run: (plan, catalogues, chunk, _agreed, stint) => runTableChunk(plan, catalogues, chunk, stint),
  merge: mergeTables,
};
