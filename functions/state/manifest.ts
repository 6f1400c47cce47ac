import * as z from 'zod';
import { storedJson } from '../../jobs/steps/codec.ts';
import { planSchema } from '../../jobs/steps/plan.ts';
import type { Bucket } from '../aws/bucket.ts';
import { requireDocument } from './document.ts';
import { runKey } from './keys.ts';
import { pinsSchema } from './status.ts';

const baselineSchema = z.object({ job: z.string(), input_sha256: z.string().nullable() });

export type PinnedBaseline = z.infer<typeof baselineSchema>;

const manifestSchema = z.object({
  job: z.string(),
  input_sha256: z.string(),
  fingerprint: z.string(),
  catalogues: pinsSchema,
  plan: planSchema,
  chunk_rows: z.number().int(),
  /** The jobs that this one is compared with. */
  baselines: z.object({ earlier: baselineSchema.optional(), accepted: baselineSchema.optional() }).default({}),
});

/** All that a run pins. It is written once, so every worker sees the same. */
export type Manifest = z.infer<typeof manifestSchema>;

export const manifestCodec = storedJson('job.json', 1, manifestSchema);

/** A warm function mostly gets more chunks of the same run. */
let latest: { readonly run: string; readonly manifest: Manifest } | undefined;

export async function manifestOf(bucket: Bucket, run: string): Promise<Manifest> {
  if (latest?.run === run) return latest.manifest;
  const manifest = await requireDocument(bucket, runKey(run, 'job.json'), manifestCodec);
  latest = { run, manifest };
  return manifest;
}
