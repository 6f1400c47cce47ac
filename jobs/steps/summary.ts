import * as z from 'zod';
import type { Catalogues } from '../../catalogue/catalogue.ts';
import { utf8Bytes } from '../../tabular/bytes.ts';
import { alertCountsSchema, countsSchema, listedRowSchema, type Tally } from '../results/tally.ts';
import { storedJson } from './codec.ts';
import { jobTypeSchema, type Plan } from './plan.ts';
import { ENGINE_VERSION } from './version.ts';

const ROWS_IN_SUMMARY = 40;

const summarySchema = z.object({
  engine_version: z.string(),
  type: jobTypeSchema,
  input: z.string(),
  /** The content hash of each catalogue used, by name. */
  catalogues: z.record(z.string(), z.string()),
  rows: z.number(),
  counts: countsSchema,
  /** Of the rows that are `ok`. */
  total_mass_kg: z.number(),
  tonnage: z.array(
    z.object({ kind: z.string(), profile: z.string(), rows: z.number(), pieces: z.number(), mass_kg: z.number() }),
  ),
  /** Only where the file had results before. */
  changes: z.object({ rows: z.number(), alerts: z.number(), mass_difference_kg: z.number() }).optional(),
  /** Only where it was held against accepted results. */
  alerts: alertCountsSchema.optional(),
  first_rows: z.array(listedRowSchema),
  first_rows_needing_attention: z.array(listedRowSchema),
  assumptions: z.array(z.string()),
  warnings: z.array(z.string()),
  /** What the job wrote, this summary among it. */
  files: z.array(z.string()),
});

/** The content of summary.json. */
export type Summary = z.infer<typeof summarySchema>;

export const summaryCodec = storedJson('summary.json', 1, summarySchema);

export function catalogueHashes(plan: Plan, catalogues: Catalogues): Record<string, string> {
  return Object.fromEntries(
    plan.catalogues.flatMap((name) => {
      const catalogue = catalogues.get(name);
      return catalogue ? [[name, catalogue.hash]] : [];
    }),
  );
}

export function summarise(plan: Plan, catalogues: Catalogues, tally: Tally, files: readonly string[]): Summary {
  const grams = tally.profiles.reduce((sum, use) => sum + use.grams, 0);
  const { changes, alerts } = tally;
  return {
    engine_version: ENGINE_VERSION,
    type: plan.type,
    input: plan.name,
    catalogues: catalogueHashes(plan, catalogues),
    rows: plan.rows,
    counts: tally.counts,
    total_mass_kg: grams / 1000,
    tonnage: tally.profiles
      .toSorted((a, b) => b.grams - a.grams)
      .map(({ grams: used, ...use }) => ({ ...use, mass_kg: used / 1000 })),
    changes: changes && {
      rows: changes.rows,
      alerts: changes.alerts,
      mass_difference_kg: (grams - changes.earlierGrams) / 1000,
    },
    alerts: alerts?.counts,
    first_rows: tally.first.slice(0, ROWS_IN_SUMMARY),
    first_rows_needing_attention: tally.attention.slice(0, ROWS_IN_SUMMARY),
    assumptions: [...tally.assumptions, ...tally.defaults],
    warnings: plan.warnings,
    files: [...files],
  };
}

export function summaryFile(summary: Summary): Uint8Array {
  return utf8Bytes(`${JSON.stringify(JSON.parse(summaryCodec.encode(summary)), null, 2)}\n`);
}
