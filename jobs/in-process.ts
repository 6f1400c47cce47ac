import type { Catalogues } from '../catalogue/catalogue.ts';
import { FileError } from '../tabular/errors.ts';
import type { ByteSource } from '../tabular/source.ts';
import { agree, cutChunks, openJob, type Chunk, type Part, type Plan, type Survey } from './job.ts';
import type { Cell } from './results/cells.ts';
import type { ResultCore } from './results/core-columns.ts';
import { idOf } from './rows/mixed-reader.ts';
import { sheetFileName, sheetOf } from './schedule/sheet.ts';
import { Sizer } from './schedule/sizer.ts';
import { partsOfType, type Parts } from './steps/part.ts';
import { JOB_LIMITS } from './steps/scan.ts';
import { assembleTables, tableColumnNames, tableRows, type RefusedRequest } from './tables/assemble.ts';
import type { TablePart } from './tables/part.ts';

/** Fewer than in the pipeline: no request is paid for here, and short-lived rows take less memory. */
const CHUNK_ROWS = 500;

/** One pass over a job's chunks. It is plain data, so it can be sent to another thread. */
export interface StepSetup {
  readonly step: 'survey' | 'run';
  readonly plan: Plan;
  readonly catalogues: Catalogues;
  readonly agreed?: Survey;
}

export type StepOutput = Survey | Part;

export function chunkStep({ step, plan, catalogues, agreed }: StepSetup): (chunk: Chunk) => StepOutput {
  const job = openJob(plan, catalogues);
  return step === 'survey' ? job.survey : (chunk) => job.run(chunk, agreed);
}

/** Gives the chunks' outputs in their order. */
export type ChunkRunner = (setup: StepSetup, chunks: AsyncIterable<Chunk>) => AsyncIterable<StepOutput>;

const runHere: ChunkRunner = async function* (setup, chunks) {
  const work = chunkStep(setup);
  for await (const chunk of chunks) yield work(chunk);
};

/** A planned file and all that is needed to run it here, with no queue. */
export interface LocalJob {
  readonly plan: Plan;
  readonly source: ByteSource;
  readonly catalogues: Catalogues;
  /** Told how many rows are done. */
  readonly onProgress?: (rows: number) => void;
  readonly runner?: ChunkRunner;
}

/** A row of results.csv, by column. */
export type Result = ResultCore & Readonly<Record<string, Cell>>;

export async function* chunksOf({ plan, source, onProgress }: LocalJob): AsyncIterable<Chunk> {
  for await (const chunk of cutChunks(plan, source, { maxRows: CHUNK_ROWS })) {
    yield chunk;
    const isRowDone = !chunk.share || chunk.share.index === chunk.share.count - 1;
    onProgress?.(chunk.firstRow + chunk.rows.length - (isRowDone ? 1 : 2));
  }
}

async function agreedGroups({ plan, source, catalogues, runner = runHere }: LocalJob): Promise<Survey | undefined> {
  if (!plan.needsSurvey) return undefined;
  return agree(
    runner(
      { step: 'survey', plan, catalogues },
      cutChunks(plan, source, { maxRows: CHUNK_ROWS }),
    ) as AsyncIterable<Survey>,
  );
}

export function partsOf(local: LocalJob): Parts<Part> {
  const { plan, catalogues, runner = runHere } = local;
  return async function* (): AsyncIterable<Part> {
    const agreed = await agreedGroups(local);
    yield* runner({ step: 'run', plan, catalogues, agreed }, chunksOf(local)) as AsyncIterable<Part>;
  };
}

function recordOf(names: readonly string[], cells: readonly Cell[]): Record<string, Cell> {
  return Object.fromEntries(names.map((name, index) => [name, cells[index]]));
}

/** A schedule's results as values, a chunk at a time. */
export async function* resultsOf(local: LocalJob): AsyncIterable<Result[]> {
  const sizer = new Sizer(local.plan, local.catalogues, await agreedGroups(local));
  const { names, cells } = sizer.columns;
  for await (const chunk of chunksOf(local)) {
    const whole = sizer.wholeGroupsOf(chunk);
    yield chunk.rows.map(
      (row, index) => recordOf(names, cells(sizer.size(row, chunk.firstRow + index, whole), row.cells)) as Result,
    );
  }
}

export interface TableRecords {
  /** The rows of table.csv, by column. */
  readonly rows: Record<string, Cell>[];
  readonly refused: readonly RefusedRequest[];
}

export async function tableRecordsOf(local: LocalJob): Promise<TableRecords> {
  const { tables, refused } = await assembleTables(
    local.plan,
    local.catalogues,
    partsOfType<TablePart>('tables', partsOf(local)),
  );
  const names = tableColumnNames(local.plan);
  return {
    rows: tables.flatMap((table) => tableRows(table, names.length).map((cells) => recordOf(names, cells))),
    refused,
  };
}

export interface ExplainedRow {
  readonly result: Result;
  /** Absent for an invalid row. */
  readonly sheet: { readonly file: string; readonly html: string } | undefined;
}

/** Every row with this id. Throws `FileError` if there is none. */
export async function explainRows(local: LocalJob, id: string): Promise<ExplainedRow[]> {
  const { plan, catalogues } = local;
  const sizer = new Sizer(plan, catalogues, await agreedGroups(local));
  const { reader, columns } = sizer;
  const explained: ExplainedRow[] = [];
  for await (const chunk of chunksOf(local)) {
    const { firstRow, rows } = chunk;
    const whole = sizer.wholeGroupsOf(chunk);
    rows.forEach((row, index) => {
      if (idOf(reader, row, firstRow + index) !== id || explained.length === JOB_LIMITS.sheets) return;
      const sized = sizer.size(row, firstRow + index, whole);
      const sheet = sized.read && {
        file: sheetFileName(sized.core),
        html: sheetOf(plan, catalogues, row, sized, sizer.pose(sized.read, row.line)),
      };
      explained.push({ result: recordOf(columns.names, columns.cells(sized, row.cells)) as Result, sheet });
    });
  }
  if (explained.length === 0) throw new FileError(`no row has the id "${id}"`);
  return explained;
}
