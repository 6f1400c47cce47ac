import type { Delivery, Services } from '../services.ts';
import { sendOnce } from '../state/claim.ts';
import { claimKey } from '../state/keys.ts';
import { taskCodec, type Task } from '../state/messages.ts';
import type { Status } from '../state/status.ts';

type Worker = 'split' | 'size' | 'merge';

/** Queues tasks of this run for that function, or for `refresh` if nobody is waiting for the run. */
export function sendTasks(
  { queues }: Services,
  { background }: Status,
  to: Worker,
  tasks: readonly Task[],
): Promise<void> {
  return queues[background ? 'refresh' : to].send(tasks.map(taskCodec.encode));
}

/** The same, for tasks that several handlers may find due. `claim` names them within the run. */
export function sendTasksOnce(
  delivery: Delivery,
  status: Status,
  claim: string,
  to: Worker,
  tasks: readonly Task[],
): Promise<void> {
  return sendOnce(delivery, claimKey(status.run, claim), () => sendTasks(delivery, status, to, tasks));
}
