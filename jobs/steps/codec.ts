import * as z from 'zod';

export interface Codec<T> {
  encode(value: T): string;
  /** Throws if the text is not this kind of record, or comes from a later release. */
  decode(text: string): T;
}

const versioned = z.object({ format_version: z.number() });

/** JSON that carries its format version. A later format must go on decoding this one. */
export function storedJson<T extends object>(name: string, version: number, schema: z.ZodType<T>): Codec<T> {
  return {
    encode: (value) => JSON.stringify({ format_version: version, ...value }),
    decode(text) {
      const json: unknown = JSON.parse(text);
      const found = versioned.safeParse(json).data?.format_version;
      if (found !== version) throw new Error(`${name} has format version ${found}; this release reads ${version}`);
      const parsed = schema.safeParse(json);
      if (!parsed.success) throw new Error(`${name} is damaged: ${z.prettifyError(parsed.error)}`);
      return parsed.data;
    },
  };
}
