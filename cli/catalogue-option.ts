import { parse } from 'node:path';
import type { Catalogue, Catalogues } from '../catalogue/catalogue.ts';
import { inPlaceOfBuiltIn } from '../catalogue/in-use.ts';
import { readCatalogue } from '../catalogue/read.ts';
import { builtInCatalogues } from '../node/built-in.ts';
import { fileSource } from '../node/file-source.ts';
import { aboutFile } from '../tabular/errors.ts';
import { warn } from './terminal.ts';

export async function loadCatalogues(paths: readonly string[]): Promise<Catalogues> {
  const own: Catalogue[] = [];
  for (const path of paths) {
    const source = await fileSource(path);
    const catalogue = await aboutFile(path, () => readCatalogue(parse(path).name, source));
    warn(catalogue.warnings.map((warning) => `${path}: ${warning}`));
    own.push(catalogue);
  }
  return inPlaceOfBuiltIn(await builtInCatalogues(), own);
}
