import type { Codec } from '../../jobs/steps/codec.ts';
import type { Bucket } from '../aws/bucket.ts';

const ATTEMPTS = 20;

/** It is damaged, or comes from a later release. */
export class UnreadableDocument extends Error {
  override readonly name = 'UnreadableDocument';
}

export function unlessUnreadable(error: unknown): undefined {
  if (!(error instanceof UnreadableDocument)) throw error;
}

export function decodeDocument<T>(key: string, codec: Codec<T>, text: string): T {
  try {
    return codec.decode(text);
  } catch (cause) {
    throw new UnreadableDocument(`${key} cannot be read: ${(cause as Error).message}`, { cause });
  }
}

export async function readDocument<T>(bucket: Bucket, key: string, codec: Codec<T>): Promise<T | undefined> {
  const stored = await bucket.read(key);
  return stored && decodeDocument(key, codec, stored.text);
}

export async function requireDocument<T>(bucket: Bucket, key: string, codec: Codec<T>): Promise<T> {
  const value = await readDocument(bucket, key, codec);
  if (value === undefined) throw new Error(`${key} is missing`);
  return value;
}

/**
 * Changes a document that others may be changing too, and gives it as it then stands. `change` is asked again whenever
 * another writer came between; it gives nothing to leave the document alone.
 */
export async function updateDocument<T>(
  bucket: Bucket,
  key: string,
  codec: Codec<T>,
  change: (current: T | undefined) => T | undefined | Promise<T | undefined>,
): Promise<T | undefined> {
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const stored = await bucket.read(key);
    const current = stored && decodeDocument(key, codec, stored.text);
    const next = await change(current);
    if (next === undefined) return current;
    if (await bucket.putIf(key, codec.encode(next), stored?.etag)) return next;
  }
  throw new Error(`${key} kept changing`);
}
