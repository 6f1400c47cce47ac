import { randomUUID } from 'node:crypto';
import { buffer } from 'node:stream/consumers';
import pMap from 'p-map';
import { CatalogueError, readCatalogue } from '../../catalogue/read.ts';
import { ENGINE_VERSION } from '../../jobs/steps/version.ts';
import { FileError } from '../../tabular/errors.ts';
import { ObjectChanged, type Bucket, type StoredObject, type StoredText } from '../aws/bucket.ts';
import type { Services } from '../services.ts';
import { catalogueStatusCodec, uploadedCatalogues, type CatalogueStatus } from '../state/catalogue-status.ts';
import { decodeDocument, updateDocument } from '../state/document.ts';
import {
  canNameCatalogue,
  CATALOGUE_STATUSES,
  catalogueOfStatus,
  catalogueStatusKey,
  snapshotKey,
} from '../state/keys.ts';

const LISTED_REASONS = 200;
const ROUNDS = 20;

/** The names of all catalogues, deleted ones included: the notice of a deletion may have been lost. */
export async function knownCatalogues(bucket: Bucket): Promise<Set<string>> {
  const names = new Set((await uploadedCatalogues(bucket)).keys());
  for await (const { key } of bucket.list(CATALOGUE_STATUSES)) {
    names.add(catalogueOfStatus(key));
  }
  return names;
}

function isJudged(upload: StoredObject | undefined, status: CatalogueStatus | undefined): boolean {
  if (!upload || !status?.upload) return !upload && !status?.upload;
  if (status.state === 'failed') return false;
  const { key, etag } = status.upload;
  return key === upload.key && etag === upload.etag && status.engine_version === ENGINE_VERSION;
}

type Verdict = Pick<CatalogueStatus, 'state' | 'reasons' | 'warnings' | 'in_use'>;

const REMOVED: Verdict = { state: 'removed', reasons: [], warnings: [], in_use: null };

async function judge(bucket: Bucket, name: string, upload: StoredObject, inUse: string | null): Promise<Verdict> {
  const source = bucket.source(upload.key, upload);
  try {
    const { hash, warnings } = await readCatalogue(name, source);
    await bucket.createOnce(snapshotKey(hash), await buffer(source.open()));
    return { state: 'accepted', reasons: [], warnings: warnings.slice(0, LISTED_REASONS), in_use: hash };
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    const reasons = error instanceof CatalogueError ? error.reasons.slice(0, LISTED_REASONS) : [error.message];
    return { state: 'rejected', reasons, warnings: [], in_use: inUse };
  }
}

function statusOf(
  verdict: Verdict,
  upload: StoredObject | undefined,
  before: CatalogueStatus | undefined,
): CatalogueStatus {
  // A new engine judges every upload again, and a rejection that it only confirms is no news.
  const wasTold = before?.state === 'rejected' && before.upload?.etag === upload?.etag && !before.bulletin_due;
  return {
    ...verdict,
    sweep_due: verdict.in_use === (before?.in_use ?? null) ? before?.sweep_due : randomUUID(),
    bulletin_due: (verdict.state === 'rejected' && !wasTold) || undefined,
    upload: upload ? { key: upload.key, etag: upload.etag } : null,
    engine_version: ENGINE_VERSION,
    updated_at: new Date().toISOString(),
  };
}

/** True if the status was found to stand for the upload already. */
async function settle(
  { bucket, log, count }: Services,
  name: string,
  stored: StoredText | undefined,
  upload: StoredObject | undefined,
): Promise<boolean> {
  const key = catalogueStatusKey(name);
  const status = stored && decodeDocument(key, catalogueStatusCodec, stored.text);
  if (isJudged(upload, status)) return true;
  const verdict = upload ? await judge(bucket, name, upload, status?.in_use ?? null) : REMOVED;
  if (await bucket.putIf(key, catalogueStatusCodec.encode(statusOf(verdict, upload, status)), stored?.etag)) {
    log.info(`catalogue ${verdict.state}`, { catalogue: name, in_use: verdict.in_use });
    if (verdict.state === 'rejected') count('CataloguesRejected');
  }
  return false;
}

/**
 * Brings these catalogues' statuses and snapshots up to what the bucket now holds. It looks again after each verdict,
 * since an upload made meanwhile may have found the old status in agreement with it, and left. One catalogue that
 * fails does not hold up the others: its error is thrown at the end.
 */
export async function acceptCatalogues(services: Services, names: Iterable<string>): Promise<void> {
  const { bucket } = services;
  const open = new Set([...names].filter(canNameCatalogue));
  const errors: unknown[] = [];
  for (let round = 0; open.size > 0; round++) {
    if (round === ROUNDS) throw new Error(`the catalogue ${[...open][0]} kept changing`);
    // The statuses are read before the uploads are, so a verdict on an older upload cannot replace one on a newer.
    const statuses = await pMap(open, async (name) => [name, await bucket.read(catalogueStatusKey(name))] as const, {
      concurrency: 16,
    });
    const uploads = await uploadedCatalogues(bucket);
    for (const [name, stored] of statuses) {
      try {
        if (await settle(services, name, stored, uploads.get(name))) open.delete(name);
      } catch (error) {
        if (error instanceof ObjectChanged) continue;
        errors.push(error);
        open.delete(name);
      }
    }
  }
  if (errors.length > 0) throw errors[0];
}

/** Tells the uploader that no verdict is coming. Leaves alone an upload that has one. */
export async function failCatalogue({ bucket }: Services, name: string, reason: string): Promise<void> {
  await updateDocument(bucket, catalogueStatusKey(name), catalogueStatusCodec, async (status) => {
    const upload = (await uploadedCatalogues(bucket)).get(name);
    if (!upload || isJudged(upload, status)) return undefined;
    return statusOf(
      { state: 'failed', reasons: [reason], warnings: [], in_use: status?.in_use ?? null },
      upload,
      status,
    );
  });
}
