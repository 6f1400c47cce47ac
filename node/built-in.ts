import { readFile } from 'node:fs/promises';
import { builtInFile, builtInLoader } from '../catalogue/built-in.ts';

export const builtInCatalogues = builtInLoader((name) => readFile(builtInFile(name)));
