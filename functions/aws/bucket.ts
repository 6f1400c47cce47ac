import { STATUS_CODES } from 'node:http';
import { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  GetObjectCommand,
  HeadObjectCommand,
  ListObjectsV2Command,
  paginateListObjectsV2,
  PutObjectCommand,
  type S3Client,
} from '@aws-sdk/client-s3';
import { Upload } from '@aws-sdk/lib-storage';
import type { ByteSource } from '../../tabular/source.ts';

export interface StoredObject {
  readonly key: string;
  readonly etag: string;
  readonly size: number;
  readonly modified: Date;
}

export interface Head extends StoredObject {
  /** Tells apart uploads of the same bytes. */
  readonly stamp: string;
}

export interface StoredText {
  readonly text: string;
  readonly etag: string;
}

/** S3 gives times in whole seconds, so the key decides a tie. */
export const isNewer = (a: StoredObject, b: StoredObject): boolean =>
  (a.modified.getTime() - b.modified.getTime() || Number(a.key > b.key)) > 0;

/** An object was replaced or deleted while it was being read. */
export class ObjectChanged extends Error {
  override readonly name = 'ObjectChanged';
}

/** The user metadata in which `lightspan submit` names its upload. */
export const STAMP_METADATA = 'upload-id';

const [FORBIDDEN, NOT_FOUND, CONFLICT, PRECONDITION_FAILED] = [403, 404, 409, 412];
const CONFLICT_ATTEMPTS = 5;
const RANGE_BYTES = 8 << 20;
const PIECE_BYTES = 1 << 16;

const CONTENT_TYPES: Readonly<Record<string, string>> = {
  csv: 'text/csv',
  html: 'text/html; charset=utf-8',
  json: 'application/json',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
};

const contentTypeOf = (key: string): string | undefined => CONTENT_TYPES[key.slice(key.lastIndexOf('.') + 1)];
const statusOf = (error: unknown): number | undefined =>
  (error as { $metadata?: { httpStatusCode?: number } }).$metadata?.httpStatusCode;
const isMissingKey = (error: unknown): boolean =>
  statusOf(error) === NOT_FOUND && (error as Error).name !== 'NoSuchBucket';

export const isForbidden = (error: unknown): boolean =>
  statusOf(error) === FORBIDDEN || statusOf((error as Error).cause ?? {}) === FORBIDDEN;

export interface ListOptions {
  /** Only the keys that follow this one. */
  readonly after?: string;
  /** Gives each folder within the prefix, as a key that ends in `/`, in place of its objects. */
  readonly isShallow?: boolean;
}

export class Bucket {
  readonly client: S3Client;
  readonly name: string;

  constructor(client: S3Client, name: string) {
    this.client = client;
    this.name = name;
  }

  async head(key: string): Promise<Head | undefined> {
    const request = new HeadObjectCommand({ Bucket: this.name, Key: key });
    const found = await this.#unlessMissing(key, () => this.client.send(request)).catch((cause: unknown) => {
      // The answer to a HEAD has no body, so the SDK can only say "UnknownError".
      const status = statusOf(cause);
      if (status === undefined || status === NOT_FOUND) throw cause;
      throw new Error(`S3 answered ${status} ${STATUS_CODES[status]} for s3://${this.name}/${key}`, { cause });
    });
    if (!found) return undefined;
    const { ETag: etag = '', ContentLength: size = 0, LastModified: modified = new Date(0) } = found;
    const stamp = found.Metadata?.[STAMP_METADATA] ?? found.VersionId ?? modified.toISOString();
    return { key, etag, size, modified, stamp };
  }

  async read(key: string): Promise<StoredText | undefined> {
    const request = new GetObjectCommand({ Bucket: this.name, Key: key });
    const found = await this.#unlessMissing(key, () => this.client.send(request));
    return found?.Body && { text: await found.Body.transformToString(), etag: found.ETag ?? '' };
  }

  async *list(prefix: string, { after, isShallow }: ListOptions = {}): AsyncIterable<StoredObject> {
    const input = { Bucket: this.name, Prefix: prefix, StartAfter: after, Delimiter: isShallow ? '/' : undefined };
    for await (const page of paginateListObjectsV2({ client: this.client }, input)) {
      for (const { Prefix: key = '' } of page.CommonPrefixes ?? [])
        yield { key, etag: '', size: 0, modified: new Date(0) };
      for (const { Key: key = '', ETag: etag = '', Size: size = 0, LastModified } of page.Contents ?? []) {
        yield { key, etag, size, modified: LastModified ?? new Date(0) };
      }
    }
  }

  /** This very version, read in ranges so that no connection idles. Reading throws `ObjectChanged` once it is gone. */
  source(name: string, object: StoredObject): ByteSource {
    const range = (start: number): Promise<Uint8Array> => this.#range(object, start);
    let first: Uint8Array | undefined;
    return {
      name,
      size: object.size,
      async *open() {
        for (let start = 0; start < object.size; start += RANGE_BYTES) {
          const bytes = start === 0 ? (first ??= await range(0)) : await range(start);
          for (let at = 0; at < bytes.length; at += PIECE_BYTES) yield bytes.subarray(at, at + PIECE_BYTES);
        }
      },
    };
  }

  async put(key: string, body: string | Uint8Array): Promise<void> {
    await this.#put(key, body, {});
  }

  /** Writes only over the version with this ETag or, given none, only a new object. False if another writer won. */
  async putIf(key: string, body: string | Uint8Array, etag?: string): Promise<boolean> {
    for (let attempt = 1; ; attempt++) {
      try {
        await this.#put(key, body, etag === undefined ? { IfNoneMatch: '*' } : { IfMatch: etag });
        return true;
      } catch (error) {
        if (statusOf(error) === PRECONDITION_FAILED || isMissingKey(error)) return false;
        if (statusOf(error) !== CONFLICT || attempt === CONFLICT_ATTEMPTS) throw error;
        await sleep(Math.random() * 10 * 2 ** attempt);
      }
    }
  }

  /** Reads `content` to its end, and leaves an existing object as it is. */
  async createOnce(key: string, content: Uint8Array | AsyncIterable<Uint8Array>): Promise<void> {
    if (content instanceof Uint8Array) return void (await this.putIf(key, content));
    await this.upload(key, content, { IfNoneMatch: '*' }).catch((error: unknown) => {
      if (statusOf(error) !== PRECONDITION_FAILED) throw error;
    });
  }

  /** In parts where it is large. */
  async upload(
    key: string,
    content: AsyncIterable<Uint8Array>,
    options: { readonly IfNoneMatch?: '*'; readonly Metadata?: Record<string, string> },
  ): Promise<void> {
    const Body = Readable.from(content, { objectMode: false });
    const params = { Bucket: this.name, Key: key, Body, ContentType: contentTypeOf(key), ...options };
    await new Upload({ client: this.client, params, queueSize: 2 }).done();
  }

  /** To someone who may list only some folders, S3 can answer 403 for a missing key. A listing then tells. */
  async #unlessMissing<T>(key: string, request: () => Promise<T>): Promise<T | undefined> {
    try {
      return await request();
    } catch (error) {
      if (isMissingKey(error)) return undefined;
      if (!isForbidden(error)) throw error;
      const listing = new ListObjectsV2Command({ Bucket: this.name, Prefix: key, MaxKeys: 1 });
      const { Contents } = await this.client.send(listing).catch(() => Promise.reject(error));
      // It may have been written in between.
      return Contents?.[0]?.Key === key ? request() : undefined;
    }
  }

  async #put(key: string, body: string | Uint8Array, condition: object): Promise<void> {
    const input = { Bucket: this.name, Key: key, Body: body, ContentType: contentTypeOf(key), ...condition };
    await this.client.send(new PutObjectCommand(input));
  }

  async #range({ key, etag, size }: StoredObject, start: number): Promise<Uint8Array> {
    const end = Math.min(start + RANGE_BYTES, size);
    const input = { Bucket: this.name, Key: key, IfMatch: etag, Range: `bytes=${start}-${end - 1}` };
    const found = await this.client.send(new GetObjectCommand(input)).catch((error: unknown) => {
      throw statusOf(error) === PRECONDITION_FAILED || isMissingKey(error)
        ? new ObjectChanged(`${key} changed`)
        : error;
    });
    const bytes = await found.Body?.transformToByteArray();
    if (bytes?.length !== end - start) throw new Error(`${key} was cut short in transit`);
    return bytes;
  }
}
