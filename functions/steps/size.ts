import { JOB_TYPES } from '../../jobs/job-types.ts';
import { chunkCodec, openJob, partCodec, surveyCodec, type Chunk, type Job, type Plan } from '../../jobs/job.ts';
import { assessmentsCodec, fromAssessments, untilOverdue, type Assessments } from '../../jobs/steps/slow-rows.ts';
import { Stint, type Range, type Watch } from '../../jobs/steps/stint.ts';
import type { Delivery } from '../services.ts';
import { requireDocument } from '../state/document.ts';
import { runKey, stageKey } from '../state/keys.ts';
import { manifestOf } from '../state/manifest.ts';
import type { AssessTask, ChunkTask, Message } from '../state/messages.ts';
import { pinnedCatalogues } from '../state/snapshots.ts';
import { completeChunk, gapsOfStage, isStageWhole, outputKey, readStage, type StageOfRun } from '../state/stages.ts';
import { changed, isRunning, updateStatus, type Status } from '../state/status.ts';
import { CANDIDATES_A_SHARE, tasksForRest } from './hand-back.ts';
import { liveStatus } from './outcome.ts';
import { sendTasks, sendTasksOnce } from './send.ts';

const PROGRESS_MILLISECONDS = 2000;
const ALL: Range = { from: 0 };

const stageOf = ({ step, run, chunks }: ChunkTask): StageOfRun => ({
  run,
  stage: step === 'survey' ? 'surveys' : 'parts',
  count: chunks,
});
const sharesOf = (run: string, { line, shares }: AssessTask['slowRow']): StageOfRun => ({
  run,
  stage: `line-${line}`,
  count: shares,
});
const isProgressDue = ({ updated_at }: Status): boolean => Date.now() - Date.parse(updated_at) > PROGRESS_MILLISECONDS;

/** The task for which a slow row is assessed. */
const taskAfter = ({ pass, input, run, chunks, index, range, slowRow }: AssessTask): ChunkTask => ({
  ...{ step: pass, input, run, chunks },
  ...{ index, range, slowRow },
});

async function open({ bucket }: Delivery, { run, index }: ChunkTask): Promise<{ plan: Plan; job: Job; chunk: Chunk }> {
  const { plan, catalogues } = await manifestOf(bucket, run);
  const job = openJob(plan, await pinnedCatalogues(bucket, catalogues));
  return { plan, job, chunk: await requireDocument(bucket, stageKey(run, 'chunks', index), chunkCodec) };
}

async function watchFor({ bucket, settings, hasTaken }: Delivery, { run, slowRow }: ChunkTask): Promise<Watch> {
  if (!slowRow) return untilOverdue(() => hasTaken(settings.OVERDUE_SECONDS));
  const shares: Assessments[] = [];
  for await (const share of readStage(bucket, sharesOf(run, slowRow), assessmentsCodec)) shares.push(share);
  return fromAssessments(shares);
}

/** Stores what it has time for, and queues the rest. Gives the range that it stored, if any. */
async function work(delivery: Delivery, status: Status, task: ChunkTask): Promise<Range | undefined> {
  const { bucket, settings, hasTaken, count } = delivery;
  const { run, index, step, range = ALL } = task;
  const { plan, job, chunk } = await open(delivery, task);
  const needsGroups = step === 'size' && plan.needsSurvey;
  const agreed = needsGroups ? await requireDocument(bucket, runKey(run, 'groups.json'), surveyCodec) : undefined;
  const watch = await watchFor(delivery, task);
  const stint = new Stint({ range, watch, isTimeUp: () => hasTaken(settings.STINT_SECONDS) });
  const output =
    step === 'survey' ? surveyCodec.encode(job.survey(chunk, stint)) : partCodec.encode(job.run(chunk, agreed, stint));

  const { rest } = stint;
  const done = rest ? { from: range.from, to: rest.from } : range;
  const hasOutput = done.from !== done.to;
  if (hasOutput) await bucket.put(outputKey(stageOf(task), index, done), output);
  if (step === 'size' && JOB_TYPES[plan.type].sizesRows) count('RowsSized', (done.to ?? chunk.rows.length) - done.from);
  if (rest) {
    await sendTasks(delivery, status, 'size', tasksForRest(task, rest));
    count('ChunksHandedBack');
  }
  return hasOutput ? done : undefined;
}

async function doChunk(delivery: Delivery, status: Status, task: ChunkTask): Promise<void> {
  const { bucket } = delivery;
  const { input, run, chunks, index, step, range = ALL } = task;
  const stage = stageOf(task);
  const done = (await bucket.head(outputKey(stage, index, range))) ? range : await work(delivery, status, task);
  if (!done || !(await completeChunk(bucket, stage, index, done))) return;
  if (!(await isStageWhole(bucket, stage, index))) return;
  const join = step === 'survey' ? 'agree' : 'merge';
  await sendTasksOnce(delivery, status, join, 'merge', [{ step: join, input, run, chunks }]);
}

/** Both passes use the same assessments of a row. */
async function assessShare(delivery: Delivery, status: Status, task: AssessTask): Promise<void> {
  const { bucket } = delivery;
  const { run, pass, slowRow, share } = task;
  const shares = sharesOf(run, slowRow);
  const key = stageKey(run, shares.stage, share);
  if (!(await bucket.head(key))) {
    const { job, chunk } = await open(delivery, taskAfter(task));
    const range = { from: share * CANDIDATES_A_SHARE, to: (share + 1) * CANDIDATES_A_SHARE };
    await bucket.put(key, assessmentsCodec.encode(job.assess(chunk, slowRow.line, range)));
  }
  if (!(await isStageWhole(bucket, shares, share))) return;
  await sendTasksOnce(delivery, status, `${pass}-${shares.stage}`, 'size', [taskAfter(task)]);
}

async function reportProgress({ bucket }: Delivery, task: ChunkTask): Promise<void> {
  const { input, run, chunks, step } = task;
  const { plan } = await manifestOf(bucket, run);
  await updateStatus(bucket, input, async (status) => {
    if (!isRunning(status, run) || !isProgressDue(status)) return undefined;
    const total = plan.needsSurvey ? 2 * chunks : chunks;
    const done = (step === 'survey' ? chunks : total) - (await gapsOfStage(bucket, stageOf(task))).length;
    return changed(status, { progress: { done: Math.max(done, status.progress.done), total } });
  });
}

export async function size(message: Message, delivery: Delivery): Promise<void> {
  if (!('index' in message)) throw new Error(`size was sent the step ${message.step}`);
  const status = await liveStatus(delivery, message.input, message.run);
  if (!status) return;
  if (message.step === 'assess') await assessShare(delivery, status, message);
  else await doChunk(delivery, status, message);
  if (isProgressDue(status)) await reportProgress(delivery, message.step === 'assess' ? taskAfter(message) : message);
}
