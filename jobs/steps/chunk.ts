import * as z from 'zod';
import { earlierResultSchema } from '../results/change.ts';
import { storedJson } from './codec.ts';

const chunkSchema = z.object({
  /** The number of its first row among the file's rows, from 1. */
  firstRow: z.number().int(),
  rows: z.array(z.object({ line: z.number().int(), cells: z.array(z.string()).readonly() })),
  /** Groups whose rows all lie in this chunk. They are settled when it is run, and need no survey. */
  wholeGroups: z.array(z.string()).optional(),
  /** On a re-run, the results that these rows had. */
  earlier: z.array(earlierResultSchema).optional(),
  /** A table request too large for one chunk is cut by profile: this is share `index` of `count`. */
  share: z.object({ index: z.number().int(), count: z.number().int() }).optional(),
});

/** Consecutive rows that one worker takes. */
export type Chunk = z.infer<typeof chunkSchema>;

export const chunkCodec = storedJson('A chunk', 1, chunkSchema);

/** A chunk ends at whichever of these comes first. */
export const CHUNK_LIMITS = { rows: 5000, characters: 2_000_000, microseconds: 10_000_000 } as const;
