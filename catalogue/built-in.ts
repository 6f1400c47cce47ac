import { memorySource } from '../tabular/source.ts';
import type { Catalogue, Catalogues } from './catalogue.ts';
import { readCatalogue } from './read.ts';

export const DEFAULT_CATALOGUE = 'pruszynski';
export const SHEET_CATALOGUE = 'sheets';

const NAMES = [DEFAULT_CATALOGUE, SHEET_CATALOGUE] as const;

export type BuiltInName = (typeof NAMES)[number];

export const isBuiltInName = (name: string): boolean => NAMES.some((each) => each === name);

/** The builds copy `data/` beside their bundles, so this holds there too. */
export function builtInFile(name: BuiltInName): URL {
  return new URL(`./data/${name}.csv`, import.meta.url);
}

/** Gives a function that reads the built-in catalogues on its first call. Node has them as files, a browser as text. */
export function builtInLoader(
  contentOf: (name: BuiltInName) => string | Promise<Uint8Array>,
): () => Promise<Catalogues> {
  async function load(name: BuiltInName): Promise<[string, Catalogue]> {
    return [name, await readCatalogue(name, memorySource(`${name}.csv`, await contentOf(name)))];
  }
  let loaded: Promise<Catalogues> | undefined;
  return () => (loaded ??= Promise.all(NAMES.map(load)).then((entries) => new Map(entries)));
}
