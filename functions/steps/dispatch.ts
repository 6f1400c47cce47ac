import { createHash } from 'node:crypto';
import pMap from 'p-map';
import { chunkCodec, cutChunks, planJob } from '../../jobs/job.ts';
import { ENGINE_VERSION } from '../../jobs/steps/version.ts';
import { FileError } from '../../tabular/errors.ts';
import type { ByteSource } from '../../tabular/source.ts';
import type { Bucket, Head } from '../aws/bucket.ts';
import type { Services } from '../services.ts';
import { updateDocument } from '../state/document.ts';
import { fileNameOf, LONGEST_PATH_BYTES, runKey, stageKey, type Input } from '../state/keys.ts';
import { chunkTasks } from '../state/messages.ts';
import { isCurrent, pinsOf, versionsInUse } from '../state/snapshots.ts';
import { isRunning, updateRun, type Results, type Status } from '../state/status.ts';
import { manifestCodec, type Manifest } from '../state/work.ts';
import { acceptCatalogues } from './accept-catalogues.ts';
import { failRun, finishRun } from './outcome.ts';

const JOB_ID_LENGTH = 16;

const hashOf = (value: unknown): string => createHash('sha256').update(JSON.stringify(value)).digest('hex');

async function sha256Of(source: ByteSource): Promise<string> {
  const hash = createHash('sha256');
  for await (const piece of source.open()) hash.update(piece);
  return hash.digest('hex');
}

async function pin(services: Services, input: Input, source: ByteSource, before: Results | null): Promise<Manifest> {
  if (Buffer.byteLength(input.path) > LONGEST_PATH_BYTES) {
    throw new FileError(`the path is longer than ${LONGEST_PATH_BYTES} bytes`);
  }
  const plan = await planJob(input.type, source);
  // A catalogue uploaded just before the file counts, though its own notification may come later.
  await acceptCatalogues(services, plan.catalogues);
  const catalogues = await pinsOf(plan.catalogues, versionsInUse(services.bucket));
  const input_sha256 = await sha256Of(source);
  const fingerprint = hashOf([input_sha256, catalogues, ENGINE_VERSION]);
  const key = before?.input_sha256 === input_sha256 ? before.keys['results.csv'] : undefined;
  const earlier = key && (await services.bucket.head(key))?.key;
  // A re-run's files depend on what it is compared with, and a job's files are never overwritten.
  const job = (earlier ? hashOf([fingerprint, earlier]) : fingerprint).slice(0, JOB_ID_LENGTH);
  return { job, input_sha256, fingerprint, catalogues, plan, chunk_rows: services.settings.CHUNK_ROWS, earlier };
}

async function writeChunks(bucket: Bucket, run: string, manifest: Manifest, source: ByteSource): Promise<number> {
  const stored = manifest.earlier === undefined ? undefined : await bucket.head(manifest.earlier);
  if (manifest.earlier !== undefined && !stored) throw new FileError('the earlier results were deleted during the job');
  const chunks = cutChunks(manifest.plan, source, stored && bucket.source(stored.key, stored), manifest.chunk_rows);
  const put = pMap(chunks, (chunk, index) => bucket.put(stageKey(run, 'chunks', index), chunkCodec.encode(chunk)), {
    concurrency: 4,
  });
  return (await put).length;
}

async function cutAndSend(services: Services, input: Input, status: Status, source: ByteSource): Promise<void> {
  const { bucket, queues } = services;
  const { run, earlier_results: before } = status;
  const manifest = await updateDocument(bucket, runKey(run, 'job.json'), manifestCodec, (pinned) =>
    pinned ? undefined : pin(services, input, source, before),
  );
  if (!manifest) throw new Error('the job was not pinned');
  const { job, catalogues, plan } = manifest;
  const now = await updateRun(bucket, input, run, () => ({ job, catalogues, rows: plan.rows }));
  // An earlier delivery may have pinned a catalogue that has changed since.
  if (!isRunning(now, run) || !(await isCurrent(now, now.upload.etag, versionsInUse(bucket)))) return;
  if (before?.fingerprint === manifest.fingerprint && (await bucket.head(before.keys['summary.json']))) {
    return finishRun(services, input, run, before);
  }
  const chunks = await writeChunks(bucket, run, manifest, source);
  await queues.size.send(chunkTasks(plan.needsSurvey ? 'survey' : 'size', { input, run, chunks }));
  const total = plan.needsSurvey ? 2 * chunks : chunks;
  await updateRun(bucket, input, run, ({ progress }) => ({ dispatched: true, progress: { ...progress, total } }));
}

/** Pins a run's job, cuts its input and queues the chunks. Doing it twice writes the same again. */
export async function dispatch(services: Services, input: Input, status: Status, upload: Head): Promise<void> {
  try {
    await cutAndSend(services, input, status, services.bucket.source(fileNameOf(input.path), upload));
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    await failRun(services, input, status.run, error.message);
  }
}
