import * as z from 'zod';
import { storedJson } from '../../jobs/steps/codec.ts';
import { isNewer, type Bucket, type StoredObject } from '../aws/bucket.ts';
import { catalogueAt, CATALOGUES } from './keys.ts';

const catalogueStatusSchema = z.object({
  /** Of the latest upload. `failed` is no verdict: the check itself kept failing, and is still to be made. */
  state: z.enum(['accepted', 'rejected', 'removed', 'failed']),
  reasons: z.array(z.string()),
  warnings: z.array(z.string()),
  /** The hash of the snapshot in use: that of the last upload that was accepted. */
  in_use: z.string().nullable(),
  upload: z.object({ key: z.string(), etag: z.string() }).nullable(),
  /** Another release may judge the same upload differently. */
  engine_version: z.string().optional(),
  /** Set anew when `in_use` changes, until the stored files have been looked through for its users. */
  sweep_due: z.string().optional(),
  /** A rejection that the alert topic has still to be told of. */
  bulletin_due: z.boolean().optional(),
  updated_at: z.iso.datetime(),
});

/** The content of a catalogue's status.json. */
export type CatalogueStatus = z.infer<typeof catalogueStatusSchema>;

export const catalogueStatusCodec = storedJson("A catalogue's status.json", 1, catalogueStatusSchema);

/** Where keys differ only in letter case or ending, the newest is the catalogue. */
export async function uploadedCatalogues(bucket: Bucket): Promise<Map<string, StoredObject>> {
  const uploads = new Map<string, StoredObject>();
  for await (const object of bucket.list(CATALOGUES)) {
    const name = catalogueAt(object.key);
    if (name === undefined) continue;
    const rival = uploads.get(name);
    if (!rival || isNewer(object, rival)) uploads.set(name, object);
  }
  return uploads;
}
