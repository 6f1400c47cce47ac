import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { FileError } from '../tabular/errors.ts';
import { memorySource, type ByteSource } from '../tabular/source.ts';

export async function fileSource(path: string): Promise<ByteSource> {
  const stats = await stat(path).catch((error: NodeJS.ErrnoException) => {
    throw new FileError(error.code === 'ENOENT' ? `${path}: there is no such file` : error.message);
  });
  if (stats.isDirectory()) throw new FileError(`${path} is a folder, not a file`);
  // A pipe can be read only once.
  if (!stats.isFile()) return memorySource(basename(path), Buffer.concat(await createReadStream(path).toArray()));
  return { name: basename(path), size: stats.size, open: () => createReadStream(path) };
}
