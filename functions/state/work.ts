import { pMapIterable } from 'p-map';
import * as z from 'zod';
import { storedJson, type Codec } from '../../jobs/steps/codec.ts';
import { planSchema } from '../../jobs/steps/plan.ts';
import type { Bucket } from '../aws/bucket.ts';
import { requireDocument } from './document.ts';
import { runKey, stageKey, stagePrefix, type Stage } from './keys.ts';
import { pinsSchema } from './status.ts';

const manifestSchema = z.object({
  job: z.string(),
  input_sha256: z.string(),
  fingerprint: z.string(),
  catalogues: pinsSchema,
  plan: planSchema,
  chunk_rows: z.number().int(),
  /** The key of the results.csv that a re-run is compared with. */
  earlier: z.string().optional(),
});

/** All that a run pins. It is written once, so every worker sees the same. */
export type Manifest = z.infer<typeof manifestSchema>;

export const manifestCodec = storedJson('job.json', 1, manifestSchema);

interface Run {
  readonly run: string;
  readonly chunks: number;
}

const READ_AHEAD = 3;

/** A warm function mostly gets more chunks of the same run. */
let latest: { readonly run: string; readonly manifest: Manifest } | undefined;

export async function manifestOf(bucket: Bucket, run: string): Promise<Manifest> {
  if (latest?.run === run) return latest.manifest;
  const manifest = await requireDocument(bucket, runKey(run, 'job.json'), manifestCodec);
  latest = { run, manifest };
  return manifest;
}

export function readStage<T>(bucket: Bucket, { run, chunks }: Run, stage: Stage, codec: Codec<T>): AsyncIterable<T> {
  const read = (index: number): Promise<T> => requireDocument(bucket, stageKey(run, stage, index), codec);
  return pMapIterable(new Array(chunks).keys(), read, { concurrency: READ_AHEAD });
}

/** The chunks that have no piece in this stage yet. */
export async function gapsOfStage(bucket: Bucket, { run, chunks }: Run, stage: Stage): Promise<number[]> {
  const keys = new Set<string>();
  for await (const { key } of bucket.list(stagePrefix(run, stage))) keys.add(key);
  return [...new Array(chunks).keys()].filter((index) => !keys.has(stageKey(run, stage, index)));
}
