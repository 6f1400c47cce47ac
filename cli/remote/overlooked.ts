import pMap from 'p-map';
import { isBuiltInName } from '../../catalogue/built-in.ts';
import { isForbidden, type Bucket } from '../../functions/aws/bucket.ts';
import { catalogueStatusCodec, type CatalogueStatus } from '../../functions/state/catalogue-status.ts';
import { readDocument, unlessUnreadable } from '../../functions/state/document.ts';
import {
  CATALOGUE_STATUSES,
  catalogueOfStatus,
  catalogueStatusKey,
  INBOX,
  inputAt,
} from '../../functions/state/keys.ts';
import { readStatus, type Pins } from '../../functions/state/status.ts';
import { jobTypeSchema } from '../../jobs/steps/plan.ts';

const INBOXES = jobTypeSchema.options.map((type) => `${INBOX}${type}/`);
const LISTED_STRAYS = 10;

/** A warning is no reason to refuse someone who may not see the whole bucket. */
export function unlessForbidden(error: unknown): undefined {
  if (!isForbidden(error)) throw error;
}

export const strayWarning = (key: string): string =>
  `${key} is ignored: only files under ${INBOXES.join(' or ')} are read. Move it there.`;

/** Of the files and folders that lie beside the inboxes. */
export async function strayWarnings(bucket: Bucket): Promise<string[]> {
  const keys = await pMap(bucket.list(INBOX, { isShallow: true }), ({ key }) => key).catch(unlessForbidden);
  const strays = (keys ?? []).filter((key) => key !== INBOX && !INBOXES.includes(key));
  const more = strays.length - LISTED_STRAYS;
  return [
    ...strays.slice(0, LISTED_STRAYS).map(strayWarning),
    ...(more > 0 ? [`So are ${more} more in ${INBOX}.`] : []),
  ];
}

/** By name. */
export async function catalogueStatuses(bucket: Bucket): Promise<Map<string, CatalogueStatus>> {
  async function read({ key }: { readonly key: string }): Promise<[string, CatalogueStatus][]> {
    const name = catalogueOfStatus(key);
    const status = await readDocument(bucket, catalogueStatusKey(name), catalogueStatusCodec).catch(unlessUnreadable);
    return status ? [[name, status]] : [];
  }
  const found = await pMap(bucket.list(CATALOGUE_STATUSES), read, { concurrency: 16 }).catch(unlessForbidden);
  return new Map(found?.flat());
}

const HOW_TO_USE = 'A row uses an uploaded catalogue only if its catalogue column names it.';

const unusedWarning = (name: string): string => `No row names the catalogue ${name}. ${HOW_TO_USE}`;

export const notInUseWarning = (name: string, { state, reasons }: CatalogueStatus): string[] =>
  state === 'rejected' || state === 'failed'
    ? [`The newest upload of the catalogue ${name} is not in use: ${reasons[0]}`]
    : [];

/** Of the catalogues that are rejected, or that none of the files with these pins names. */
export async function catalogueWarnings(bucket: Bucket, pins: readonly Pins[]): Promise<string[]> {
  const named = new Set(pins.flatMap(Object.keys));
  return [...(await catalogueStatuses(bucket))].flatMap(([name, status]) => [
    ...notInUseWarning(name, status),
    ...(status.in_use && !named.has(name) && !isBuiltInName(name) ? [unusedWarning(name)] : []),
  ]);
}

/** Where a job used only built-in catalogues, though the bucket has others. */
export async function passedOverCatalogues(bucket: Bucket, pins: Pins): Promise<string[]> {
  const uploaded = [...(await catalogueStatuses(bucket))].flatMap(([name, { in_use }]) => (in_use ? name : []));
  const used = Object.keys(pins).filter((name) => pins[name] !== null);
  if (used.length === 0 || uploaded.length === 0 || used.some((name) => uploaded.includes(name))) return [];
  const [names, builtIn] = [uploaded.join(', '), used.join(' and ')];
  return [`No row names an uploaded catalogue (${names}), so the built-in ${builtIn} was used. ${HOW_TO_USE}`];
}

/** It reads the files' statuses until one names it. Someone who may not read them is told the rule. */
export async function warningsIfUnused(bucket: Bucket, name: string): Promise<string[]> {
  if (isBuiltInName(name)) return [];
  let isNamed = false;
  async function* keysUntilNamed(): AsyncIterable<string> {
    for await (const { key } of bucket.list(INBOX)) {
      if (isNamed) return;
      yield key;
    }
  }
  async function look(key: string): Promise<void> {
    const input = inputAt(key);
    const status = input && (await readStatus(bucket, input).catch(unlessUnreadable));
    if (status && Object.hasOwn(status.catalogues, name)) isNamed = true;
  }
  const looked = await pMap(keysUntilNamed(), look, { concurrency: 16 }).catch(unlessForbidden);
  return isNamed ? [] : [looked ? unusedWarning(name) : HOW_TO_USE];
}
