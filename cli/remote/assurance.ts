import { setTimeout as sleep } from 'node:timers/promises';
import pMap from 'p-map';
import type { Bucket } from '../../functions/aws/bucket.ts';
import { newlyAccepted } from '../../functions/state/acceptance.ts';
import { uploadedCatalogues, type CatalogueStatus } from '../../functions/state/catalogue-status.ts';
import { inboxKey } from '../../functions/state/keys.ts';
import type { Alerts } from '../../functions/state/results.ts';
import { newestResults, whyUnchecked, type Status } from '../../functions/state/status.ts';
import { unheldRows } from '../../jobs/results/tally.ts';
import { ENGINE_VERSION } from '../../jobs/steps/version.ts';
import { builtInCatalogues } from '../../node/built-in.ts';
import { FileError } from '../../tabular/errors.ts';
import { entriesAt, type Entry } from './entries.ts';
import { catalogueStatuses, notInUseWarning, unlessForbidden } from './overlooked.ts';

const PATIENCE_MILLISECONDS = 60_000;

/** Schedules, and how far their lists of alerts can be relied on. */
export interface Assurance {
  readonly entries: readonly Entry[];
  /** Of accepted results that will not be checked until someone acts. */
  readonly unchecked: readonly string[];
  /** Of those that the pipeline has still to check. */
  readonly pending: readonly string[];
  readonly remarks: readonly string[];
}

/** What a file's newest results found, if they were held against the results that are accepted now. */
export function alertsOf(stored: Status | undefined): Alerts | undefined {
  const alerts = newestResults(stored)?.alerts;
  return alerts?.accepted_job === stored?.accepted?.job ? alerts : undefined;
}

/** Whether a file that was sized with this version of a catalogue is yet to be sized with a newer. */
type IsBehind = (name: string, hash: string | null) => boolean;

async function catalogueNews(bucket: Bucket): Promise<{ statuses: Map<string, CatalogueStatus>; isBehind: IsBehind }> {
  const uploads = await uploadedCatalogues(bucket).catch(unlessForbidden);
  const statuses = await catalogueStatuses(bucket);
  const builtIn = await builtInCatalogues();
  function isBehind(name: string, hash: string | null): boolean {
    const status = statuses.get(name);
    if (uploads && uploads.get(name)?.etag !== status?.upload?.etag) return true;
    if (!status) return false;
    if (status.state === 'failed') return true;
    if (status.in_use || !builtIn.has(name)) return status.in_use !== hash;
    // Another release may have another version of it built in.
    return status.engine_version === ENGINE_VERSION && builtIn.get(name)?.hash !== hash;
  }
  return { statuses, isBehind };
}

async function assuranceNow(bucket: Bucket, path: string | undefined): Promise<Assurance> {
  // The catalogues are read first, so that no re-run can slip between the two.
  const { statuses, isBehind } = await catalogueNews(bucket);
  const entries = await entriesAt(bucket, path, 'schedules');
  const deleted = entries.find(({ isDeleted }) => isDeleted);
  if (deleted) throw new FileError(`${inboxKey(deleted.input)} is no longer in the inbox, so it is not checked`);
  const [unchecked, pending, remarks]: string[][] = [[], [], []];
  const acceptances = await pMap(entries, ({ input, stored }) => stored && newlyAccepted(bucket, input, stored), {
    concurrency: 16,
  });
  for (const [at, { input, status, stored, fault }] of entries.entries()) {
    const [file, why, alerts] = [inboxKey(input), status ? whyUnchecked(status) : fault, alertsOf(stored)];
    const isCurrent = status?.state === 'done' && !Object.entries(status.catalogues).some((pin) => isBehind(...pin));
    if (acceptances[at]) pending.push(`${file} has an acceptance that is still to be taken up.`);
    else if (why) unchecked.push(`The accepted results of ${file} are not checked: ${why}`);
    else if (stored?.accepted && !isCurrent)
      pending.push(`${file} has still to be sized again, and may get more alerts.`);
    if (alerts) remarks.push(...unheldRows(alerts).map((sentence) => `${file}: ${sentence}`));
  }

  const held = entries.flatMap(({ stored }) => (stored?.accepted ? stored : []));
  for (const [name, status] of statuses) {
    if (held.some(({ catalogues }) => Object.hasOwn(catalogues, name))) remarks.push(...notInUseWarning(name, status));
  }
  const others = held.filter(({ engine_version }) => engine_version !== ENGINE_VERSION).length;
  if (others > 0) {
    remarks.push(
      `Files last sized by another engine than this command's: ${others}. After a new release is deployed, its scheduled run sizes them again.`,
    );
  }
  return { entries, unchecked, pending, remarks };
}

/** It waits a minute at most for the re-runs that are due, since "no alerts" means nothing until they end. */
export async function assuranceOf(bucket: Bucket, path: string | undefined, mayWait: boolean): Promise<Assurance> {
  const start = Date.now();
  for (let round = 0; ; round++) {
    const assurance = await assuranceNow(bucket, path);
    const waited = Date.now() - start;
    if (assurance.pending.length === 0 || !mayWait || waited > PATIENCE_MILLISECONDS) return assurance;
    if (round === 0) console.error('Waiting for files that are being sized again.');
    await sleep(200 + waited / 4);
  }
}
