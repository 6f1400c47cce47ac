import { builtInCatalogues } from '../../node/built-in.ts';
import { readValues } from '../../tabular/read/row-reader.ts';

/** The problem that a schedule row of these cells poses. */
export async function pose(kind, { profile, ...cells }, catalogues = undefined) {
  const available = catalogues ?? (kind.defaultCatalogue ? await builtInCatalogues() : new Map());
  return kind.pose(readValues(kind.columns, cells), { catalogues: available, profile });
}
