import { remembered } from '../../engine/remembered.ts';
import { FileError } from '../../tabular/errors.ts';
import { comparableId, type EarlierResult } from '../results/change.ts';
import type { StoredResult } from '../results/read-results.ts';
import { ResultsIndex } from '../results/results-index.ts';
import { specificationAt, type Specification, type Specifications } from '../results/specifications.ts';
import { idOf, mixedReader, type MixedReader } from '../rows/mixed-reader.ts';
import { CHUNK_LIMITS, type Chunk } from '../steps/chunk.ts';
import type { Baseline, Baselines } from '../steps/definition.ts';
import type { Plan } from '../steps/plan.ts';
import { scheduleColumns } from './row-poser.ts';
import { SpecificationLog } from './specification-log.ts';

const textOf = remembered((specification: Specification) => JSON.stringify(specification));

/** Finds what a file's rows had in one other job. */
class Matcher {
  readonly index: ResultsIndex;
  /** The rows of a revised file that have no id, and so were matched by their number. */
  unnamed = 0;
  /** Its `ok` rows whose earlier specification is not known. */
  unspecified = 0;
  readonly #reader: MixedReader;
  readonly #baseline: Baseline;

  constructor(plan: Plan, baseline: Baseline, index: ResultsIndex) {
    this.index = index;
    this.#reader = mixedReader(plan, scheduleColumns);
    this.#baseline = baseline;
  }

  /** Under the lines that the rows have `now`. To be called once for each chunk, in order. */
  resultsOf({ rows, firstRow }: Chunk, now: Specifications): EarlierResult[] {
    const { isSameInput, specifications } = this.#baseline;
    return rows.flatMap((row, at) => {
      if (isSameInput) return this.index.take(String(row.line)) ?? [];
      if (this.#reader.cell(row.cells, 'id') === '') this.unnamed++;
      const before = this.index.take(comparableId(idOf(this.#reader, row, firstRow + at)));
      if (!before) return [];
      const specification = specifications && specificationAt(specifications, before.line);
      if (!specification && before.status === 'ok') this.unspecified++;
      const isChanged = specification && textOf(specification) !== textOf(specificationAt(now, row.line) ?? {});
      return { ...before, line: row.line, specification: isChanged ? specification : undefined };
    });
  }
}

/** Results that cannot be read are as good as gone. They must not keep the file from ever being sized again. */
async function matcherOf(plan: Plan, baseline: Baseline | undefined): Promise<Matcher | undefined> {
  if (!baseline) return undefined;
  const keyOf = ({ id, line }: StoredResult): string => (baseline.isSameInput ? String(line) : comparableId(id));
  try {
    return new Matcher(plan, baseline, await ResultsIndex.read(baseline.results, keyOf));
  } catch (error) {
    if (error instanceof FileError) return undefined;
    throw error;
  }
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
  const earlier = await matcherOf(plan, baselines.earlier);
  const accepted = baselines.accepted === baselines.earlier ? earlier : await matcherOf(plan, baselines.accepted);
  const log = new SpecificationLog(plan);
  for await (const chunk of chunks) {
    for (const row of chunk.rows) log.add(row);
    const before = earlier?.resultsOf(chunk, log.specifications);
    const ofAccepted = accepted === earlier ? before : accepted?.resultsOf(chunk, log.specifications);
    yield { ...chunk, earlier: before, accepted: ofAccepted?.filter(({ status }) => status === 'ok') };
  }
  await baselines.keep?.(log.specifications);

  const noRows = { firstRow: plan.rows + 1, rows: [] };
  if (earlier) for await (const dropped of droppedRows(earlier.index)) yield { ...noRows, earlier: [], dropped };
  if (!accepted) return;
  const unmatched = {
    dropped_rows: accepted.index.countUntaken('ok'),
    unnamed_rows: accepted.unnamed,
    unspecified_rows: accepted.unspecified,
  };
  if (Object.values(unmatched).some(Boolean)) yield { ...noRows, accepted: [], unmatched };
}
