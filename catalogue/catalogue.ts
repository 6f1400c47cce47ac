import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { backToBack, type Profile } from '../engine/steel/profile.ts';
import { utf8Bytes } from '../tabular/bytes.ts';
import { nameKey } from './names.ts';

export interface Catalogue {
  readonly name: string;
  /** Of the profiles themselves: the same whatever the file's order of rows, dialect or name. */
  readonly hash: string;
  /** In the order of the search, every C also back to back. */
  readonly profiles: readonly Profile[];
  /** By `nameKey`. */
  readonly byKey: ReadonlyMap<string, Profile>;
  /** What is doubtful in the file, but did not stop it being read. */
  readonly warnings: readonly string[];
}

export type Catalogues = ReadonlyMap<string, Catalogue>;

/** Names are compared by code unit, so that no locale changes an answer. */
function lighterFirst(a: Profile, b: Profile): number {
  return a.mass - b.mass || a.h - b.h || (a.name < b.name ? -1 : 1);
}

/** The names of `listed` must differ. A listed profile keeps a name that a pair of channels would take. */
export function catalogueOf(name: string, listed: readonly Profile[], warnings: readonly string[] = []): Catalogue {
  const sorted = listed.toSorted(lighterFirst);
  const pairs = sorted.flatMap((profile) => (profile.shape === 'C' ? [backToBack(profile)] : []));
  const byKey = new Map([...pairs, ...sorted].map((profile) => [nameKey(profile.name), profile]));
  const hash = bytesToHex(sha256(utf8Bytes(JSON.stringify(sorted))));
  return { name, hash, profiles: [...byKey.values()].sort(lighterFirst), byKey, warnings };
}

export function findProfile({ byKey }: Catalogue, name: string): Profile | undefined {
  return byKey.get(nameKey(name));
}
