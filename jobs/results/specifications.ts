import * as z from 'zod';
import { leadingCount } from '../../engine/search/bisection.ts';
import type { Values } from '../../tabular/column.ts';

/** A table, such as a fastener's tested strength by diameter. */
const tableSchema = z.object({ entries: z.array(z.tuple([z.number(), z.number()])) });

export const specificationSchema = z.record(
  z.string(),
  z.union([z.string(), z.number(), z.boolean(), z.array(z.number()), tableSchema, z.null()]),
);

/** A row's values in the columns that say what is bought or made, such as its grade. */
export type Specification = z.infer<typeof specificationSchema>;

export function specificationOf(values: Values, columns: readonly string[]): Specification {
  const stored = (value: unknown): unknown => (value instanceof Map ? { entries: [...value] } : (value ?? null));
  return specificationSchema.parse(Object.fromEntries(columns.map((name) => [name, stored(values[name])])));
}

/** Its values in those of these columns that it has. */
export function valuesOf(specification: Specification, columns: readonly string[]): Values {
  const restored = (value: Specification[string]): unknown =>
    typeof value === 'object' && value && !Array.isArray(value) ? new Map(value.entries) : (value ?? undefined);
  return Object.fromEntries(
    columns.filter((name) => name in specification).map((name) => [name, restored(specification[name])]),
  );
}

export const specificationsSchema = z.object({
  list: z.array(specificationSchema),
  /** The lines at which the specification changes. */
  lines: z.array(z.number().int()),
  /** For each of those, the place in `list` of the one that holds from there on, or -1 where none is known. */
  places: z.array(z.number().int()),
});

/** Those of all of a file's rows, which its results.csv does not show. */
export type Specifications = z.infer<typeof specificationsSchema>;

export function specificationAt({ list, lines, places }: Specifications, line: number): Specification | undefined {
  const after = leadingCount(lines.length, (at) => lines[at] <= line);
  return after > 0 ? list[places[after - 1]] : undefined;
}
