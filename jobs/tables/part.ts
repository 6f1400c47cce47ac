import * as z from 'zod';
import type { Catalogues } from '../../catalogue/catalogue.ts';
import { faultOf, mixedReader } from '../rows/mixed-reader.ts';
import type { Chunk } from '../steps/chunk.ts';
import type { Plan } from '../steps/plan.ts';
import type { Stint } from '../steps/stint.ts';
import { capacitiesOf, profileLoadsSchema } from './capacities.ts';
import { requestColumns } from './request-columns.ts';
import { readRequest } from './request.ts';

export const tablePartSchema = z.object({
  type: z.literal('tables'),
  rowNumber: z.number().int(),
  row: z.object({ line: z.number().int(), cells: z.array(z.string()).readonly() }),
  share: z.object({ index: z.number().int(), count: z.number().int() }),
  profiles: z.array(profileLoadsSchema),
  assumptions: z.array(z.string()),
  /** Why the request is invalid. */
  fault: z.string().optional(),
});

export type TablePart = z.infer<typeof tablePartSchema>;

export function runTableChunk(plan: Plan, catalogues: Catalogues, chunk: Chunk, stint: Stint): TablePart {
  const {
    firstRow: rowNumber,
    rows: [row],
    share = { index: 0, count: 1 },
  } = chunk;
  const head = { type: 'tables', rowNumber, row, share } as const;
  try {
    const request = readRequest(mixedReader(plan, requestColumns), row.cells, catalogues, plan.rows);
    const edge = (index: number): number => Math.floor((index * request.candidates.length) / share.count);
    const candidates = request.candidates.slice(edge(share.index), edge(share.index + 1));
    return { ...head, ...capacitiesOf(request, candidates, stint) };
  } catch (error) {
    return { ...head, profiles: [], assumptions: [], fault: faultOf(error) };
  }
}
