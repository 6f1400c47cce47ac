import type { Catalogue, Catalogues } from '../../catalogue/catalogue.ts';
import { readCatalogue } from '../../catalogue/read.ts';
import { ENGINE_VERSION } from '../../jobs/steps/version.ts';
import { builtInCatalogues } from '../../node/built-in.ts';
import type { Bucket } from '../aws/bucket.ts';
import { catalogueStatusCodec } from './catalogue-status.ts';
import { readDocument } from './document.ts';
import { canNameCatalogue, catalogueStatusKey, snapshotKey } from './keys.ts';
import type { Pins, Status } from './status.ts';

const KEPT_SNAPSHOTS = 8;

/** A warm function keeps the sections that it has worked out along with these. */
const loaded = new Map<string, Catalogue>();

export type VersionOf = (name: string) => Promise<string | null>;

/** Each name is looked up once. */
export function versionsInUse(bucket: Bucket): VersionOf {
  const known = new Map<string, Promise<string | null>>();
  async function lookUp(name: string): Promise<string | null> {
    const status = await readDocument(bucket, catalogueStatusKey(name), catalogueStatusCodec);
    return status?.in_use ?? (await builtInCatalogues()).get(name)?.hash ?? null;
  }
  return (name) => {
    const version = known.get(name) ?? lookUp(name);
    known.set(name, version);
    return version;
  };
}

/** Leaves out what no catalogue could be called, which could make a status too large to be an event. */
export async function pinsOf(names: readonly string[], versionOf: VersionOf): Promise<Pins> {
  const pins = names.filter(canNameCatalogue).map(async (name) => [name, await versionOf(name)] as const);
  return Object.fromEntries(await Promise.all(pins));
}

/** Whether the status stands for this upload, today's engine and the catalogues now in use. */
export async function isCurrent(status: Status, etag: string, versionOf: VersionOf): Promise<boolean> {
  if (status.upload.etag !== etag || status.engine_version !== ENGINE_VERSION) return false;
  const now = await pinsOf(Object.keys(status.catalogues), versionOf);
  return Object.entries(status.catalogues).every(([name, hash]) => now[name] === hash);
}

async function snapshot(bucket: Bucket, name: string, hash: string): Promise<Catalogue> {
  const known = (await builtInCatalogues()).get(name);
  if (known?.hash === hash) return known;
  const id = `${hash} ${name}`;
  let catalogue = loaded.get(id);
  if (!catalogue) {
    const stored = await bucket.head(snapshotKey(hash));
    if (!stored) throw new Error(`the snapshot ${hash} of catalogue ${name} is missing`);
    catalogue = await readCatalogue(name, bucket.source(name, stored));
    if (loaded.size >= KEPT_SNAPSHOTS) loaded.clear();
    loaded.set(id, catalogue);
  }
  return catalogue;
}

export async function pinnedCatalogues(bucket: Bucket, pins: Pins): Promise<Catalogues> {
  const catalogues = new Map<string, Catalogue>();
  for (const [name, hash] of Object.entries(pins)) if (hash) catalogues.set(name, await snapshot(bucket, name, hash));
  return catalogues;
}
