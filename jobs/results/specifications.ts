import * as z from 'zod';
import { specificationSchema, type Specification } from './change.ts';

export const specificationsSchema = z.object({
  list: z.array(specificationSchema),
  /** Each is a line, and the place in `list` of the specification that holds from there on. */
  runs: z.array(z.tuple([z.number().int(), z.number().int()])),
});

/** Those of all of a file's rows, which its results.csv does not show. */
export type Specifications = z.infer<typeof specificationsSchema>;

export function specificationAt({ list, runs }: Specifications, line: number): Specification | undefined {
  let after = 0;
  for (let end = runs.length; after < end;) {
    const middle = (after + end) >>> 1;
    if (runs[middle][0] <= line) after = middle + 1;
    else end = middle;
  }
  return after > 0 ? list[runs[after - 1][1]] : undefined;
}
