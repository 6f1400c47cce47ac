import { specificationsSchema } from '../../jobs/results/specifications.ts';
import { storedJson } from '../../jobs/steps/codec.ts';
import type { Baseline, Baselines } from '../../jobs/steps/definition.ts';
import { FileError } from '../../tabular/errors.ts';
import type { Bucket } from '../aws/bucket.ts';
import { readDocument, unlessUnreadable } from '../state/document.ts';
import { jobPrefix, specificationsKey, type Input } from '../state/keys.ts';
import type { Manifest, PinnedBaseline } from '../state/manifest.ts';
import { COMPARED_FILE } from '../state/results.ts';
import type { Status } from '../state/status.ts';

export const specificationsCodec = storedJson("A file's specifications", 1, specificationsSchema);

/** The jobs that a run is to be compared with, as far as their results are still stored. */
export async function pinBaselines(bucket: Bucket, input: Input, status: Status): Promise<Manifest['baselines']> {
  async function pinned(other: PinnedBaseline | null): Promise<PinnedBaseline | undefined> {
    const isStored = other && (await bucket.head(jobPrefix(input, other.job) + COMPARED_FILE));
    return isStored ? { job: other.job, input_sha256: other.input_sha256 } : undefined;
  }
  return { earlier: await pinned(status.earlier_results), accepted: await pinned(status.accepted) };
}

export async function openBaselines(
  bucket: Bucket,
  input: Input,
  { baselines, input_sha256 }: Manifest,
): Promise<Baselines> {
  async function open({ job, input_sha256: hash }: PinnedBaseline): Promise<Baseline> {
    const stored = await bucket.head(jobPrefix(input, job) + COMPARED_FILE);
    if (!stored) throw new FileError('the earlier results were deleted during the job');
    const isSameInput = hash === input_sha256;
    const specifications =
      isSameInput || !hash
        ? undefined
        : await readDocument(bucket, specificationsKey(hash), specificationsCodec).catch(unlessUnreadable);
    return { results: bucket.source(stored.key, stored), isSameInput, specifications };
  }
  const earlier = baselines.earlier && (await open(baselines.earlier));
  const areSame = baselines.accepted?.job === baselines.earlier?.job;
  return {
    earlier,
    accepted: areSame ? earlier : baselines.accepted && (await open(baselines.accepted)),
    // A later engine may read the same file otherwise, or hold more of its columns.
    async keep(own) {
      const [key, text] = [specificationsKey(input_sha256), specificationsCodec.encode(own)];
      if ((await bucket.read(key))?.text !== text) await bucket.put(key, text);
    },
  };
}
