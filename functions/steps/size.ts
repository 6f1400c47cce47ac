import { JOB_TYPES } from '../../jobs/job-types.ts';
import { chunkCodec, openJob, partCodec, surveyCodec } from '../../jobs/job.ts';
import type { Services } from '../services.ts';
import { requireDocument } from '../state/document.ts';
import { runKey, stageKey, stagePrefix, type Stage } from '../state/keys.ts';
import { taskCodec, type ChunkTask, type Message } from '../state/messages.ts';
import { pinnedCatalogues } from '../state/snapshots.ts';
import { changed, isRunning, updateStatus, type Status } from '../state/status.ts';
import { gapsOfStage, manifestOf, type Manifest } from '../state/work.ts';
import { liveStatus } from './outcome.ts';

const PROGRESS_MILLISECONDS = 2000;

const stageOf = ({ step }: ChunkTask): Stage => (step === 'survey' ? 'surveys' : 'parts');
const isProgressDue = ({ updated_at }: Status): boolean => Date.now() - Date.parse(updated_at) > PROGRESS_MILLISECONDS;

async function work({ bucket, count }: Services, task: ChunkTask, { plan, catalogues }: Manifest): Promise<string> {
  const { run, index, step } = task;
  const job = openJob(plan, await pinnedCatalogues(bucket, catalogues));
  const chunk = await requireDocument(bucket, stageKey(run, 'chunks', index), chunkCodec);
  if (step === 'survey') return surveyCodec.encode(job.survey(chunk));
  const agreed = plan.needsSurvey ? await requireDocument(bucket, runKey(run, 'groups.json'), surveyCodec) : undefined;
  const part = job.run(chunk, agreed);
  if (JOB_TYPES[plan.type].sizesRows) count('RowsSized', chunk.rows.length);
  return partCodec.encode(part);
}

/** The last piece that this function's latest listing lacked. */
let lastGap: { readonly prefix: string; readonly index: number } | undefined;

/** Whoever writes a stage's last piece sees all the others, since S3 is strongly consistent. */
async function isStageWhole({ bucket }: Services, task: ChunkTask): Promise<boolean> {
  const [stage, prefix] = [stageOf(task), stagePrefix(task.run, stageOf(task))];
  // One look at a piece that is likely to be missing spares most workers the listing.
  const likeliest = lastGap?.prefix === prefix ? lastGap.index : task.chunks - 1;
  if (likeliest !== task.index && !(await bucket.head(stageKey(task.run, stage, likeliest)))) return false;
  const index = (await gapsOfStage(bucket, task, stage)).at(-1);
  if (index !== undefined) lastGap = { prefix, index };
  return index === undefined;
}

async function reportProgress({ bucket }: Services, task: ChunkTask, { plan }: Manifest): Promise<void> {
  const { input, run, chunks, step } = task;
  await updateStatus(bucket, input, async (status) => {
    if (!isRunning(status, run) || !isProgressDue(status)) return undefined;
    const total = plan.needsSurvey ? 2 * chunks : chunks;
    const done = (step === 'survey' ? chunks : total) - (await gapsOfStage(bucket, task, stageOf(task))).length;
    return changed(status, { progress: { done: Math.max(done, status.progress.done), total } });
  });
}

export async function size(message: Message, services: Services): Promise<void> {
  if (message.step !== 'survey' && message.step !== 'size') throw new Error(`size was sent the step ${message.step}`);
  const { input, run, chunks, index, step } = message;
  const status = await liveStatus(services, input, run);
  if (!status) return;
  const manifest = await manifestOf(services.bucket, run);
  await services.bucket.put(stageKey(run, stageOf(message), index), await work(services, message, manifest));
  if (await isStageWhole(services, message)) {
    const join = step === 'survey' ? 'agree' : 'merge';
    await services.queues.merge.send([taskCodec.encode({ step: join, input, run, chunks })]);
  }
  if (isProgressDue(status)) await reportProgress(services, message, manifest);
}
