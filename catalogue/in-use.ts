import { FileError } from '../tabular/errors.ts';
import { DEFAULT_CATALOGUE, SHEET_CATALOGUE } from './built-in.ts';
import type { Catalogue, Catalogues } from './catalogue.ts';
import { catalogueName } from './names.ts';

/** Each of the user's catalogues goes by its own name. The first with profiles, and with sheets, is also the default. */
export function inPlaceOfBuiltIn(builtIn: Catalogues, own: readonly Catalogue[]): Catalogues {
  const named = new Map<string, Catalogue>();
  for (const catalogue of own) {
    const name = catalogueName(catalogue.name);
    if (named.has(name)) throw new FileError(`two catalogues have the name ${name}; rename one`);
    named.set(name, catalogue);
  }
  const defaults = [DEFAULT_CATALOGUE, SHEET_CATALOGUE].flatMap((name) => {
    const suits = ({ profiles }: Catalogue): boolean =>
      profiles.some(({ shape }) => (shape === 'sheet') === (name === SHEET_CATALOGUE));
    const first = own.find(suits);
    return first ? [[name, first] as const] : [];
  });
  return new Map([...builtIn, ...defaults, ...named]);
}

/** A warning for each of the user's catalogues that goes by none of the names that the rows ask for. */
export function unusedCatalogues(builtIn: Catalogues, catalogues: Catalogues, asked: readonly string[]): string[] {
  const unused = new Set(catalogues.values());
  for (const catalogue of builtIn.values()) unused.delete(catalogue);
  for (const [name, catalogue] of catalogues) if (asked.includes(name)) unused.delete(catalogue);
  return [...unused].map(({ name }) => `No row uses the catalogue ${name}; a row chooses it in the column catalogue.`);
}
