import { comparableId, type EarlierResult } from '../results/change.ts';
import { ResultsIndex } from '../results/results-index.ts';
import { idOf, mixedReader } from '../rows/mixed-reader.ts';
import { CHUNK_LIMITS, type Chunk } from '../steps/chunk.ts';
import type { Baseline, Baselines } from '../steps/definition.ts';
import type { Plan } from '../steps/plan.ts';
import { scheduleColumns } from './row-poser.ts';

interface Matcher {
  readonly index: ResultsIndex;
  /** What a chunk's rows had, under the lines that they have now. To be called once for each chunk, in order. */
  resultsOf(chunk: Chunk): EarlierResult[];
}

async function matcherOf(plan: Plan, { results, isSameInput }: Baseline): Promise<Matcher> {
  const reader = mixedReader(plan, scheduleColumns);
  const index = await ResultsIndex.read(results, ({ id, line }) => (isSameInput ? String(line) : comparableId(id)));
  const resultsOf = ({ rows, firstRow }: Chunk): EarlierResult[] =>
    rows.flatMap((row, at) => {
      const outcome = index.take(isSameInput ? String(row.line) : comparableId(idOf(reader, row, firstRow + at)));
      return outcome ? { line: row.line, ...outcome } : [];
    });
  return { index, resultsOf };
}

async function* droppedRows(index: ResultsIndex): AsyncIterable<Chunk['dropped']> {
  let dropped: NonNullable<Chunk['dropped']> = [];
  for await (const batch of index.untaken()) {
    for (const { id, line, status, profile, mass } of batch) {
      if (dropped.push({ id, line, status, profile, mass }) < CHUNK_LIMITS.rows) continue;
      yield dropped;
      dropped = [];
    }
  }
  if (dropped.length > 0) yield dropped;
}

/** Gives each chunk its rows' previous and accepted results, and then chunks for the rows that the file no longer has. */
export async function* withBaselines(
  plan: Plan,
  chunks: AsyncIterable<Chunk>,
  baselines: Baselines,
): AsyncIterable<Chunk> {
  const earlier = baselines.earlier && (await matcherOf(plan, baselines.earlier));
  const areSame = baselines.accepted === baselines.earlier;
  const accepted = areSame ? earlier : baselines.accepted && (await matcherOf(plan, baselines.accepted));
  for await (const chunk of chunks) {
    const before = earlier?.resultsOf(chunk);
    const ofAccepted = areSame ? before : accepted?.resultsOf(chunk);
    yield { ...chunk, earlier: before, accepted: ofAccepted?.filter(({ status }) => status === 'ok') };
  }

  const noRows = { firstRow: plan.rows + 1, rows: [] };
  if (earlier) for await (const dropped of droppedRows(earlier.index)) yield { ...noRows, earlier: [], dropped };
  const acceptedDropped = accepted?.index.countUntaken('ok');
  if (acceptedDropped) yield { ...noRows, accepted: [], acceptedDropped };
}
