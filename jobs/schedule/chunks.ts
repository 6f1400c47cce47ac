import { asksForSheet, findKind } from '../../kinds/row-columns.ts';
import type { RawRow } from '../../tabular/layout.ts';
import { cellGetter } from '../../tabular/read/row-reader.ts';
import type { ByteSource } from '../../tabular/source.ts';
import { CHUNK_LIMITS, type Chunk } from '../steps/chunk.ts';
import type { Plan } from '../steps/plan.ts';
import { rowsOf } from '../steps/scan.ts';
import { scheduleColumns } from './row-poser.ts';

/** A surveyed row of a group is checked against every candidate, not only up to the first that passes. */
const GROUP_WORK_FACTOR = 10;
/** Far above a sheet's real cost: it also keeps the pages of one part to a few megabytes. */
const SHEET_MICROSECONDS = 250_000;
/** One function has to store them all in its time. Workers share out what is then too slow. */
const MOST_CHUNKS_FOR_WORK = 5000;

function workEstimate({ layout, settings }: Plan): (row: RawRow) => number {
  const cell = cellGetter(layout, settings);
  return ({ cells }) => {
    const sizing = findKind(cell(cells, 'kind'))?.work((column) => cell(cells, column)) ?? 0;
    const factor = cell(cells, 'group') === '' ? 1 : GROUP_WORK_FACTOR;
    return (sizing > 0 ? sizing : 0) * factor + (asksForSheet(cell(cells, 'explain')) ? SHEET_MICROSECONDS : 0);
  };
}

async function* cutByWork(plan: Plan, source: ByteSource, maxRows: number): AsyncIterable<Chunk> {
  const workOf = workEstimate(plan);
  const leastRows = plan.rows / MOST_CHUNKS_FOR_WORK;
  let chunk: Chunk = { firstRow: 1, rows: [] };
  let work = 0;
  let characters = 0;
  for await (const batch of await rowsOf(plan, source, scheduleColumns)) {
    for (const row of batch) {
      chunk.rows.push(row);
      work += workOf(row);
      for (const text of row.cells) characters += text.length + 1;
      const hasEnoughWork = work >= CHUNK_LIMITS.microseconds && chunk.rows.length >= leastRows;
      if (chunk.rows.length < maxRows && !hasEnoughWork && characters < CHUNK_LIMITS.characters) continue;
      yield chunk;
      chunk = { firstRow: chunk.firstRow + chunk.rows.length, rows: [] };
      work = characters = 0;
    }
  }
  if (chunk.rows.length > 0) yield chunk;
}

function countGroups(counts: Map<string, number>, { layout, settings }: Plan, rows: readonly RawRow[]): void {
  const cell = cellGetter(layout, settings);
  for (const { cells } of rows) {
    const name = cell(cells, 'group');
    if (name !== '') counts.set(name, (counts.get(name) ?? 0) + 1);
  }
}

export async function* cutSchedule(plan: Plan, source: ByteSource, maxRows: number): AsyncIterable<Chunk> {
  if (!plan.needsSurvey) return yield* cutByWork(plan, source, maxRows);
  const inFile = new Map<string, number>();
  for await (const batch of await rowsOf(plan, source, scheduleColumns)) countGroups(inFile, plan, batch);
  for await (const chunk of cutByWork(plan, source, maxRows)) {
    const inChunk = new Map<string, number>();
    countGroups(inChunk, plan, chunk.rows);
    yield { ...chunk, wholeGroups: [...inChunk.keys()].filter((name) => inChunk.get(name) === inFile.get(name)) };
  }
}
