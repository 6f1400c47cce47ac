import { createHash } from 'node:crypto';
import pMap from 'p-map';
import { chunkCodec, cutChunks, planJob } from '../../jobs/job.ts';
import { ENGINE_VERSION } from '../../jobs/steps/version.ts';
import { FileError } from '../../tabular/errors.ts';
import type { ByteSource } from '../../tabular/source.ts';
import type { Bucket, Head } from '../aws/bucket.ts';
import type { Delivery } from '../services.ts';
import { updateDocument } from '../state/document.ts';
import { fileNameOf, hashOf, JOB_ID_LENGTH, LONGEST_PATH_BYTES, runKey, stageKey, type Input } from '../state/keys.ts';
import { manifestCodec, type Manifest } from '../state/manifest.ts';
import { chunkTasks } from '../state/messages.ts';
import type { Results } from '../state/results.ts';
import { isCurrent, pinsOf, versionsInUse } from '../state/snapshots.ts';
import { isRunning, updateRun, type Status } from '../state/status.ts';
import { acceptCatalogues } from './accept-catalogues.ts';
import { openBaselines, pinBaselines } from './baselines.ts';
import { failRun, finishRun } from './outcome.ts';
import { sendTasksOnce } from './send.ts';

async function sha256Of(source: ByteSource): Promise<string> {
  const hash = createHash('sha256');
  for await (const piece of source.open()) hash.update(piece);
  return hash.digest('hex');
}

async function pin(delivery: Delivery, input: Input, source: ByteSource, status: Status): Promise<Manifest> {
  if (Buffer.byteLength(input.path) > LONGEST_PATH_BYTES) {
    throw new FileError(`the path is longer than ${LONGEST_PATH_BYTES} bytes`);
  }
  const plan = await planJob(input.type, source);
  // A catalogue uploaded just before the file counts, though its own notification may come later.
  await acceptCatalogues(delivery, plan.catalogues);
  const catalogues = await pinsOf(plan.catalogues, versionsInUse(delivery.bucket));
  const input_sha256 = await sha256Of(source);
  const fingerprint = hashOf([input_sha256, catalogues, ENGINE_VERSION]);
  const baselines = await pinBaselines(delivery.bucket, input, status);
  // A job's files depend on what it is compared with, and are never overwritten.
  const isCompared = baselines.earlier ?? baselines.accepted;
  const job = (isCompared ? hashOf([fingerprint, baselines]) : fingerprint).slice(0, JOB_ID_LENGTH);
  return { job, input_sha256, fingerprint, catalogues, plan, chunk_rows: delivery.settings.CHUNK_ROWS, baselines };
}

async function writeChunks(
  bucket: Bucket,
  input: Input,
  run: string,
  manifest: Manifest,
  source: ByteSource,
): Promise<number> {
  const baselines = await openBaselines(bucket, input, manifest);
  const chunks = cutChunks(manifest.plan, source, { ...baselines, maxRows: manifest.chunk_rows });
  const put = pMap(chunks, (chunk, index) => bucket.put(stageKey(run, 'chunks', index), chunkCodec.encode(chunk)), {
    concurrency: 4,
  });
  return (await put).length;
}

/** Whether the results before this run are what it would give, their alerts too. */
function stillHold(before: Results, { fingerprint, baselines: { accepted } }: Manifest): boolean {
  const heldAgainst = before.alerts?.accepted_job ?? before.job;
  return before.fingerprint === fingerprint && heldAgainst === (accepted?.job ?? before.job);
}

async function cutAndSend(delivery: Delivery, input: Input, status: Status, source: ByteSource): Promise<void> {
  const { bucket } = delivery;
  const { run, earlier_results: before } = status;
  const manifest = await updateDocument(bucket, runKey(run, 'job.json'), manifestCodec, (pinned) =>
    pinned ? undefined : pin(delivery, input, source, status),
  );
  if (!manifest) throw new Error('the job was not pinned');
  const { job, catalogues, plan } = manifest;
  const now = await updateRun(bucket, input, run, () => ({ job, catalogues, rows: plan.rows }));
  // An earlier delivery may have pinned a catalogue that has changed since.
  if (!isRunning(now, run) || !(await isCurrent(now, now.upload.etag, versionsInUse(bucket)))) return;
  if (before && stillHold(before, manifest) && (await bucket.head(before.keys['summary.json']))) {
    return finishRun(delivery, input, run, before);
  }
  const chunks = await writeChunks(bucket, input, run, manifest, source);
  const step = plan.needsSurvey ? 'survey' : 'size';
  await sendTasksOnce(delivery, now, step, 'size', chunkTasks(step, { input, run, chunks }));
  const total = plan.needsSurvey ? 2 * chunks : chunks;
  await updateRun(bucket, input, run, ({ progress }) => ({ dispatched: true, progress: { ...progress, total } }));
}

/** Pins a run's job, cuts its input and queues the chunks. Doing it twice writes the same again, and queues nothing more. */
export async function dispatch(delivery: Delivery, input: Input, status: Status, upload: Head): Promise<void> {
  try {
    await cutAndSend(delivery, input, status, delivery.bucket.source(fileNameOf(input.path), upload));
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    await failRun(delivery, input, status.run, error.message);
  }
}
