import type { Bucket } from '../../functions/aws/bucket.ts';
import { historyOf, type PastJob } from '../../functions/state/history.ts';
import { inboxKey } from '../../functions/state/keys.ts';
import { FileError } from '../../tabular/errors.ts';
import { countsText } from '../summary.ts';
import { textTable, writeJsonLines, writeOut } from '../terminal.ts';
import { download } from './download.ts';
import type { Entry } from './entries.ts';

export const timeText = (time: string): string => `${time.slice(0, 19)}Z`;

export function outcomeText({ results, reason }: PastJob, accepted = 'accepted'): string {
  if (!results) return reason ?? '';
  const { counts, changes, alerts } = results;
  return [
    countsText(counts),
    changes && `${changes.rows} changed, ${changes.alerts} no longer passing or withdrawn`,
    alerts?.rows && `${alerts.rows} ${accepted} no longer passing`,
  ]
    .filter(Boolean)
    .join('; ');
}

/** Lists a file's jobs, or shows or downloads one. The exit status is that of the last job that it shows. */
export async function showHistory(
  bucket: Bucket,
  { input, stored }: Entry,
  { job, out, json }: { readonly job?: string; readonly out?: string; readonly json?: boolean },
): Promise<0 | 1> {
  const jobs = (await historyOf(bucket, input, stored)).filter((each) => job === undefined || each.job === job);
  if (job !== undefined && jobs.length === 0)
    throw new FileError(`${inboxKey(input)} has no job ${job}; see --history`);
  if (out !== undefined) {
    if (job === undefined) throw new FileError('--out with --history needs --job');
    const results = jobs.find((each) => each.results)?.results;
    if (!results) throw new FileError(`the job ${job} has no results; it is ${jobs[0].state}`);
    return download(bucket, results, out, []);
  }

  const isAccepted = (each: PastJob): boolean => each.state === 'done' && each.job === stored?.accepted?.job;
  if (json) {
    await writeJsonLines(
      jobs.map((each) => {
        const { job, state, updated_at, reason, rows, engine_version, catalogues, results } = each;
        return {
          job,
          state,
          updated_at,
          accepted: isAccepted(each),
          reason,
          rows,
          engine_version,
          catalogues,
          results,
        };
      }),
    );
  } else {
    const rows = jobs.map((each) => [
      ...[each.job ?? '', each.state, timeText(each.updated_at)],
      ...[isAccepted(each) ? 'yes' : '', each.engine_version, outcomeText(each, 'then accepted')],
    ]);
    await writeOut(`${textTable(['job', 'state', 'updated', 'accepted', 'engine', 'details'], rows)}\n`);
  }
  const last = jobs.at(-1);
  return last?.state === 'failed' || (last?.results && last.results.counts.ok !== last.rows) ? 1 : 0;
}
