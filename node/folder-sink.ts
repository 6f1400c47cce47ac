import { createWriteStream } from 'node:fs';
import { mkdir, realpath, rename, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import type { FileSink } from '../jobs/steps/sink.ts';
import { FileError } from '../tabular/errors.ts';

const resolved = (path: string): Promise<string | undefined> => realpath(path).catch(() => undefined);

/** A file appears whole or not at all, and never in place of one of `inputs`. */
export function folderSink(folder: string, inputs: readonly string[]): FileSink {
  return {
    async write(name, content) {
      const path = join(folder, name);
      const target = await resolved(path);
      if (target && (await Promise.all(inputs.map(resolved))).includes(target)) {
        throw new FileError(`${path} is an input and would be overwritten; choose another folder for the results`);
      }
      const draft = `${path}.${process.pid}.part`;
      await mkdir(dirname(path), { recursive: true });
      try {
        await pipeline(content instanceof Uint8Array ? [content] : content, createWriteStream(draft));
        await rename(draft, path);
      } finally {
        await rm(draft, { force: true });
      }
    },
  };
}
