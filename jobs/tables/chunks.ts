import type { ByteSource } from '../../tabular/source.ts';
import { mixedReader, type MixedReader } from '../rows/mixed-reader.ts';
import { CHUNK_LIMITS, type Chunk } from '../steps/chunk.ts';
import type { Plan } from '../steps/plan.ts';
import { rowsOf } from '../steps/scan.ts';
import { requestColumns } from './request-columns.ts';

/** One span of a table, for all its profiles, takes about as long as sizing this many rows. */
const SEARCHES_PER_LENGTH = 300;
const MOST_SHARES = 50;

function sharesOf(reader: MixedReader, cells: readonly string[]): number {
  try {
    const { kind, values } = reader.read(cells);
    const lengths = (values.spans_m ?? values.length_m) as number[];
    const spans = `${values.span_count ?? 1}x6`;
    const work = kind.work((column) => (column === 'spans_m' ? spans : reader.cell(cells, column)));
    const shares = Math.ceil((work * lengths.length * SEARCHES_PER_LENGTH) / CHUNK_LIMITS.microseconds);
    return shares > 1 ? Math.min(shares, MOST_SHARES) : 1;
  } catch {
    // The request reports its own fault when it is run.
    return 1;
  }
}

export async function* cutTables(plan: Plan, source: ByteSource): AsyncIterable<Chunk> {
  const reader = mixedReader(plan, requestColumns);
  let firstRow = 0;
  for await (const batch of await rowsOf(plan, source, requestColumns)) {
    for (const row of batch) {
      firstRow++;
      const count = sharesOf(reader, row.cells);
      for (let index = 0; index < count; index++) yield { firstRow, rows: [row], share: { index, count } };
    }
  }
}
