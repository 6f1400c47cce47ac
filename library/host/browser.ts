import pruszynski from '../../catalogue/data/pruszynski.csv';
import sheets from '../../catalogue/data/sheets.csv';
import { builtInLoader } from '../../catalogue/built-in.ts';
import type { Host } from './host.ts';

const BUILT_IN = { pruszynski, sheets };

export const host: Host = {
  builtInCatalogues: builtInLoader((name) => BUILT_IN[name]),
  fileSource() {
    throw new TypeError('a browser cannot read a path; give the file as { name, content }, or give its rows');
  },
  folderSink() {
    throw new TypeError('a browser cannot write to a folder; call size or table, which return the results');
  },
};
