import * as z from 'zod';
import { earlierResultSchema } from '../results/change.ts';
import { alertCountsSchema } from '../results/tally.ts';
import { storedJson } from './codec.ts';

const chunkSchema = z.object({
  /** The number of its first row among the file's rows, from 1. */
  firstRow: z.number().int(),
  rows: z.array(z.object({ line: z.number().int(), cells: z.array(z.string()).readonly() })),
  /** Groups whose rows all lie in this chunk. They are settled when it is run, and need no survey. */
  wholeGroups: z.array(z.string()).optional(),
  /** The results that these rows had in the file's previous job. A row that is not among them is new. */
  earlier: z.array(earlierResultSchema).optional(),
  /** The accepted results of these rows, where they were `ok`. */
  accepted: z.array(earlierResultSchema).optional(),
  /** In chunks with no rows, after the others: previous results whose rows the file no longer has. */
  dropped: z.array(earlierResultSchema.extend({ id: z.string() })).optional(),
  /** There too: counts of the rows that could not be held against an accepted row in full. */
  unmatched: alertCountsSchema.pick({ dropped_rows: true, unnamed_rows: true, unspecified_rows: true }).optional(),
  /** A table request too large for one chunk is cut by profile: this is share `index` of `count`. */
  share: z.object({ index: z.number().int(), count: z.number().int() }).optional(),
});

/** Consecutive rows that one worker takes. */
export type Chunk = z.infer<typeof chunkSchema>;

export const chunkCodec = storedJson('A chunk', 1, chunkSchema);

/** A chunk ends at whichever of these comes first. The work is a guess, and a worker hands back what it has no time for. */
export const CHUNK_LIMITS = { rows: 5000, characters: 2_000_000, microseconds: 10_000_000 } as const;
