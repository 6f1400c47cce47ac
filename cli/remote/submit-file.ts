import { randomUUID } from 'node:crypto';
import { CopyObjectCommand } from '@aws-sdk/client-s3';
import { STAMP_METADATA, type Bucket } from '../../functions/aws/bucket.ts';
import { inboxKey } from '../../functions/state/keys.ts';
import { readStatus } from '../../functions/state/status.ts';
import { fileSource } from '../../node/file-source.ts';
import { FileError } from '../../tabular/errors.ts';
import type { ByteSource } from '../../tabular/source.ts';
import { progressBar } from '../progress.ts';
import { printable, warn } from '../terminal.ts';
import { inputNamed } from './connect.ts';
import { download, printRecords } from './download.ts';
import { follow } from './follow.ts';
import { passedOverCatalogues, strayWarnings } from './overlooked.ts';

export interface Submission {
  readonly out: string;
  readonly table?: boolean;
  readonly name?: string;
  readonly json?: boolean;
  readonly wait?: boolean;
  readonly pollMilliseconds?: number;
}

/** Gives the upload's stamp. */
export async function uploadFile(bucket: Bucket, key: string, source: ByteSource): Promise<string> {
  const stamp = randomUUID();
  const progress = progressBar('Uploading', source.size);
  async function* pieces(): AsyncIterable<Uint8Array> {
    let sent = 0;
    for await (const piece of source.open()) {
      progress.update((sent += piece.length));
      yield piece;
    }
  }
  await bucket.upload(key, pieces(), { Metadata: { [STAMP_METADATA]: stamp } }).finally(progress.stop);
  console.error(printable(`Uploaded s3://${bucket.name}/${key}`));
  return stamp;
}

/** Gives the exit status. */
export async function submitFile(bucket: Bucket, path: string, options: Submission): Promise<0 | 1> {
  const source = await fileSource(path);
  const input = inputNamed(options.name ?? source.name, options.table);
  const stamp = await uploadFile(bucket, inboxKey(input), source);
  warn(await strayWarnings(bucket));
  if (options.wait === false) return 0;
  const results = await follow(bucket, input, stamp, options.pollMilliseconds);
  warn(await passedOverCatalogues(bucket, (await readStatus(bucket, input))?.catalogues ?? {}));
  return options.json ? printRecords(bucket, results) : download(bucket, results, options.out, [path]);
}

/** Copies the upload onto itself, which needs no more rights than uploading it did. */
export async function retryJob(bucket: Bucket, path: string, options: Submission): Promise<0 | 1> {
  const input = inputNamed(path, options.table);
  const key = inboxKey(input);
  const upload = await bucket.head(key);
  if (!upload) throw new FileError(`${key} is not in the bucket; submit the file again`);
  const state = (await readStatus(bucket, input))?.state;
  if (state && state !== 'failed') throw new FileError(`${key} has not failed; it is ${state}`);
  const stamp = randomUUID();
  await bucket.client.send(
    new CopyObjectCommand({
      Bucket: bucket.name,
      Key: key,
      CopySource: `${bucket.name}/${key.split('/').map(encodeURIComponent).join('/')}`,
      CopySourceIfMatch: upload.etag,
      MetadataDirective: 'REPLACE',
      Metadata: { [STAMP_METADATA]: stamp },
    }),
  );
  return options.wait === false ? 0 : download(bucket, await follow(bucket, input, stamp), options.out, []);
}
