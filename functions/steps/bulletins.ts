import { unheldRows } from '../../jobs/results/tally.ts';
import { shortened } from '../../reports/html.ts';
import { counted } from '../../reports/numbers.ts';
import type { Services } from '../services.ts';
import type { CatalogueStatus } from '../state/catalogue-status.ts';
import { taskCodec, type Bulletin } from '../state/messages.ts';
import type { Results } from '../state/results.ts';
import { whyUnchecked, type Status } from '../state/status.ts';

const LISTED_REASONS = 10;
const LINE_CHARACTERS = 1500;

/** Reasons for which a job fails that need nobody's attention. */
export const DELETED = 'the file was deleted before its job ended';
export const ENGINE_UPDATED = 'the engine was updated while the job ran';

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
    !!alerts?.rows && `Of the accepted results: ${counted(alerts.rows, 'row')}, ${fresh} of them new.`,
    ...listed,
    fresh > listed.length && `  and ${fresh - listed.length} more`,
    !!alerts?.rows && '"lightspan alerts" lists them, until "lightspan accept" accepts newer results.',
    sinceEarlier > 0 &&
      `Of the results before these, accepted or not: ${counted(sinceEarlier, 'row')}, listed first in ${keys['changes.csv']}.`,
    ...(alerts ? unheldRows(alerts) : []),
    '',
    `The report is ${keys['report.html']}.`,
  ]);
  return { kind: 'alerts', subject: 'lightspan: steel that was chosen no longer passes', text };
}

function unchecked(input: string, reasons: readonly string[]): Bulletin {
  const text = textOf([
    `Accepted results of ${input} have not been checked again:`,
    ...reasons.map((each) => `  ${each}`),
  ]);
  return { kind: 'unchecked', subject: 'lightspan: accepted results could not be checked', text };
}

/** A row that has gone may be the same member under another id, with a greater load. */
function leavesRowsUnheld({ alerts, input_sha256 }: Results, before: Results | null): boolean {
  return !!alerts && alerts.dropped_rows + alerts.unspecified_rows > 0 && input_sha256 !== before?.input_sha256;
}

/** What people must hear of a run that has ended. One that found nothing to size again has nothing new. */
export function bulletinsOfRun(status: Status): Bulletin[] {
  const { input, results, earlier_results: before, reason } = status;
  if (reason === DELETED || reason === ENGINE_UPDATED || (results && results.job === before?.job)) return [];
  const [found, why] = [results && ofAlerts(input, results), whyUnchecked(status)];
  if (why) return [...(found ? [found] : []), unchecked(input, [why])];
  if (found) return [found];
  return results?.alerts && leavesRowsUnheld(results, before) ? [unchecked(input, unheldRows(results.alerts))] : [];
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

/** They go by way of a queue, so that a topic that refuses them holds up no job. */
export function queueBulletins({ queues }: Services, bulletins: readonly Bulletin[]): Promise<void> {
  return queues.rerun.send(bulletins.map((bulletin) => taskCodec.encode({ step: 'tell', bulletin })));
}

export function tell({ tell, settings }: Services, { kind, subject, text }: Bulletin): Promise<void> {
  const { BUCKET: bucket, STACK: stack } = settings;
  return tell(subject, `${text}\n\nBucket ${bucket}, stack ${stack}.`, { kind, bucket, stack });
}
