import { agree, openJob, partCodec, surveyCodec } from '../../jobs/job.ts';
import type { Delivery } from '../services.ts';
import { resultKeys } from '../state/history.ts';
import { inboxKey, jobPrefix, runKey } from '../state/keys.ts';
import { manifestOf } from '../state/manifest.ts';
import { chunkTasks, type JoinTask, type Message } from '../state/messages.ts';
import type { Results } from '../state/results.ts';
import { isCurrent, pinnedCatalogues, versionsInUse } from '../state/snapshots.ts';
import { readStage } from '../state/stages.ts';
import type { Status } from '../state/status.ts';
import { newAlerts } from './new-alerts.ts';
import { finishRun, liveStatus } from './outcome.ts';
import { sendTasks, sendTasksOnce } from './send.ts';

async function agreeGroups(delivery: Delivery, status: Status, task: JoinTask): Promise<void> {
  const { bucket } = delivery;
  const agreed = await agree(readStage(bucket, { run: task.run, stage: 'surveys', count: task.chunks }, surveyCodec));
  await bucket.put(runKey(task.run, 'groups.json'), surveyCodec.encode(agreed));
  await sendTasksOnce(delivery, status, 'size', 'size', chunkTasks('size', task));
}

async function writeResults({ bucket }: Delivery, status: Status, { input, run, chunks }: JoinTask): Promise<Results> {
  const { job, input_sha256, fingerprint, plan, catalogues, baselines } = await manifestOf(bucket, run);
  const prefix = jobPrefix(input, job);
  const { files, counts, changes, alerts } = await openJob(plan, await pinnedCatalogues(bucket, catalogues)).merge(
    () => readStage(bucket, { run, stage: 'parts', count: chunks }, partCodec),
    { write: (name, content) => bucket.createOnce(prefix + name, content) },
  );
  const results = { job, input_sha256, fingerprint, keys: resultKeys(prefix, files), counts, changes };
  if (!alerts || !baselines.accepted) return results;
  const fresh =
    alerts.rows > 0
      ? await newAlerts(bucket, results.keys['alerts.csv'], status.earlier_results)
      : { new_rows: 0, first_new: [] };
  return { ...results, alerts: { accepted_job: baselines.accepted.job, ...alerts, ...fresh } };
}

/** The notice of a newer upload may still be queued, and whoever made it must not read `done` of the older. */
async function finish(delivery: Delivery, status: Status, { input, run }: JoinTask, results: Results): Promise<void> {
  const { bucket } = delivery;
  const upload = await bucket.head(inboxKey(input));
  if (upload && (await isCurrent(status, upload.etag, versionsInUse(bucket)))) {
    return finishRun(delivery, input, run, results);
  }
  await sendTasks(delivery, status, 'split', [{ step: 'finish', input, run, results }]);
}

export async function merge(message: Message, delivery: Delivery): Promise<void> {
  if (message.step !== 'agree' && message.step !== 'merge') throw new Error(`merge was sent the step ${message.step}`);
  const status = await liveStatus(delivery, message.input, message.run);
  if (!status) return;
  if (message.step === 'agree') return agreeGroups(delivery, status, message);
  await finish(delivery, status, message, await writeResults(delivery, status, message));
}
