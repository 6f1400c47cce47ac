import { shortened } from '../../reports/html.ts';
import type { Services } from '../services.ts';
import type { CatalogueStatus } from '../state/catalogue-status.ts';
import { taskCodec, type Bulletin } from '../state/messages.ts';
import type { Results } from '../state/results.ts';
import type { Status } from '../state/status.ts';

const LISTED_REASONS = 10;
const LINE_CHARACTERS = 1500;

/** Reasons for which a job fails that need nobody's attention. */
export const DELETED = 'the file was deleted before its job ended';
export const ENGINE_UPDATED = 'the engine was updated while the job ran';

const rows = (count: number): string => `${count} ${count === 1 ? 'row' : 'rows'}`;

/** A user's text cannot add a line of its own. */
const textOf = (lines: readonly (string | false)[]): string =>
  lines
    .flatMap((line) => (line === false ? [] : shortened(line, LINE_CHARACTERS).replace(/[\p{Cc}\p{Cs}]+/gu, ' ')))
    .join('\n');

function ofAlerts(input: string, { alerts, changes, keys }: Results): Bulletin | undefined {
  const [fresh, sinceEarlier] = [alerts?.new_rows ?? 0, changes?.alerts ?? 0];
  if (fresh + sinceEarlier === 0) return undefined;
  const listed = (alerts?.first_new ?? []).map(
    ({ id, earlier_choice, profile_before, profile_after }) =>
      `  ${id}: ${profile_before} ${earlier_choice.replaceAll('_', ' ')}; now ${profile_after || 'no profile'}`,
  );
  const text = textOf([
    `${input} has been sized again, and steel that may be on order is no longer approved.`,
    '',
    !!alerts && `Against the accepted results: ${rows(alerts.rows)}, ${fresh} of them new.`,
    ...listed,
    fresh > listed.length && `  and ${fresh - listed.length} more`,
    `Against the results before these: ${rows(sinceEarlier)}.`,
    '',
    `The report is ${keys['report.html']}.`,
    '"lightspan alerts" lists the accepted rows that fail, until "lightspan accept" accepts newer results.',
  ]);
  return { kind: 'alerts', subject: 'lightspan: steel that was chosen no longer passes', text };
}

/** What people must hear of a run that has ended. One that found nothing to size again has nothing new. */
export function bulletinOfRun({ input, results, earlier_results, accepted, reason }: Status): Bulletin | undefined {
  if (results) return results.job === earlier_results?.job ? undefined : ofAlerts(input, results);
  if (!accepted || reason === DELETED || reason === ENGINE_UPDATED) return undefined;
  const text = textOf([
    `The job of ${input} failed, so its accepted results have not been checked again:`,
    `  ${reason}`,
  ]);
  return { kind: 'unchecked', subject: 'lightspan: accepted results could not be checked', text };
}

export function bulletinOfRejection(name: string, { upload, reasons, in_use }: CatalogueStatus): Bulletin {
  const text = textOf([
    `The catalogue ${name} (${upload?.key}) is rejected:`,
    ...reasons.slice(0, LISTED_REASONS).map((reason) => `  ${reason}`),
    reasons.length > LISTED_REASONS && `  and ${reasons.length - LISTED_REASONS} more`,
    in_use ? 'Its last good version stays in use, and nothing has been sized again.' : 'No version of it is in use.',
  ]);
  return { kind: 'catalogue_rejected', subject: 'lightspan: a catalogue is rejected', text };
}

/** It goes by way of a queue, so that a topic that refuses it holds up no job. */
export function queueBulletin({ queues }: Services, bulletin: Bulletin): Promise<void> {
  return queues.rerun.send([taskCodec.encode({ step: 'tell', bulletin })]);
}

export function tell({ tell, settings }: Services, { kind, subject, text }: Bulletin): Promise<void> {
  const { BUCKET: bucket, STACK: stack } = settings;
  return tell(subject, `${text}\n\nBucket ${bucket}, stack ${stack}.`, { kind, bucket, stack });
}
