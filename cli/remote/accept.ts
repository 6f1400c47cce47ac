import type { Bucket } from '../../functions/aws/bucket.ts';
import { acceptanceCodec } from '../../functions/state/acceptance.ts';
import { readDocument } from '../../functions/state/document.ts';
import { storedJob } from '../../functions/state/history.ts';
import { acceptanceKey, inboxKey, type Input } from '../../functions/state/keys.ts';
import { COMPARED_FILE } from '../../functions/state/results.ts';
import { readStatus, whyUnchecked, type Status } from '../../functions/state/status.ts';
import { FileError } from '../../tabular/errors.ts';
import { printable, warn, writeJsonLines } from '../terminal.ts';
import { download } from './download.ts';
import { entryNamed, stateOf } from './entries.ts';
import { poller } from './follow.ts';

export interface Acceptance {
  readonly job?: string;
  readonly json?: boolean;
  readonly out?: string;
  readonly wait?: boolean;
}

/** Until the file's status shows it, and the newest results have been held against it. */
async function untilAccepted(bucket: Bucket, input: Input, job: string): Promise<Status> {
  const pause = poller();
  for (;;) {
    const status = await readStatus(bucket, input);
    const isTaken = status?.accepted?.job === job;
    if (isTaken && status.state !== 'running') return status;
    const asked = await readDocument(bucket, acceptanceKey(input), acceptanceCodec);
    if (asked?.job !== job) throw new FileError(`another job of ${inboxKey(input)} has been accepted meanwhile`);
    if (!(await bucket.head(inboxKey(input)))) throw new FileError(`${inboxKey(input)} was deleted meanwhile`);
    await pause(isTaken);
  }
}

/** Throws `FileError` if the file has no such results. */
export async function acceptResults(bucket: Bucket, path: string, options: Acceptance): Promise<0> {
  const entry = await entryNamed(bucket, path, false);
  const { input, status } = entry;
  const file = inboxKey(input);
  if (entry.isDeleted) throw new FileError(`${file} is no longer in the inbox, so it is not re-run`);
  const job = options.job ?? status?.results?.job;
  if (job === undefined) {
    throw new FileError(
      `${file} has no results to accept; it is ${stateOf(entry)}. --job accepts those of an earlier job`,
    );
  }
  const { results, rows } = (await storedJob(bucket, input, job)) ?? {};
  if (!results) throw new FileError(`${file} has no results of a job ${job}; see status --history`);
  const compared = results.keys[COMPARED_FILE];
  if (!compared) throw new FileError(`${file} is not a schedule, and only a schedule's results are accepted`);
  if (!(await bucket.head(compared))) throw new FileError(`${compared} is gone, so nothing can be held against it`);

  await bucket.put(acceptanceKey(input), acceptanceCodec.encode({ job }));
  const now = options.wait === false ? undefined : await untilAccepted(bucket, input, job);
  const [alerts, why] = [now?.results?.alerts?.rows, now && whyUnchecked(now)];
  if (alerts) warn([`In ${alerts} of its rows that job's profile is no longer approved: see lightspan alerts.`]);
  if (why) warn([`They have not been checked again: ${why}`]);
  const others = (rows ?? 0) - results.counts.ok;
  if (others > 0)
    warn([`${others} of its ${rows} rows are not ok. They have no accepted profile, and raise no alert.`]);
  if (options.out !== undefined) await download(bucket, results, options.out, []);
  if (options.json) await writeJsonLines([{ file, job }]);
  else
    console.log(
      printable(
        `The results of job ${job} ${options.wait === false ? 'will be' : 'are'} the accepted ones of ${file}.`,
      ),
    );
  return 0;
}
