import { utf8Bytes } from './bytes.ts';

/** A file that can be read from its start any number of times, with the same bytes each time. */
export interface ByteSource {
  readonly name: string;
  readonly size: number;
  open(): AsyncIterable<Uint8Array>;
}

export function memorySource(name: string, content: string | Uint8Array): ByteSource {
  const bytes = typeof content === 'string' ? utf8Bytes(content) : content;
  const step = 1 << 16;
  return {
    name,
    size: bytes.length,
    async *open() {
      for (let start = 0; start < bytes.length; start += step) yield bytes.subarray(start, start + step);
    },
  };
}
