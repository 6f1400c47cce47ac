import { parse } from 'node:path';
import Papa from 'papaparse';
import type { Catalogue, Catalogues } from '../catalogue/catalogue.ts';
import { inPlaceOfBuiltIn, unusedCatalogues } from '../catalogue/in-use.ts';
import { readCatalogue } from '../catalogue/read.ts';
import type { LocalJob } from '../jobs/in-process.ts';
import { planJob, type JobType } from '../jobs/job.ts';
import { builtInCatalogues } from '../node/built-in.ts';
import { fileSource } from '../node/file-source.ts';
import { aboutFile, FileError } from '../tabular/errors.ts';
import { memorySource, type ByteSource } from '../tabular/source.ts';

/** Cells by column name. An absent one is empty. */
export type Row = Readonly<Record<string, string | number | boolean | null | undefined>>;

/** A file's path, a file in memory, or its rows. */
export type Input =
  string | { readonly name: string; readonly content: string | Uint8Array | readonly Row[] } | readonly Row[];

export interface Options {
  /** As `--catalogue`. */
  readonly catalogues?: readonly Input[];
  /** As `--set`: values for empty or absent cells. */
  readonly set?: Row;
  /** As `--sheet`: the worksheet of an XLSX file. */
  readonly sheet?: string;
}

const OPTIONS = ['catalogues', 'set', 'sheet'];

const isList = (value: unknown): value is readonly unknown[] => Array.isArray(value);
const isRecord = (value: unknown): value is object => Object.prototype.toString.call(value) === '[object Object]';

/** Callers in JavaScript have no compiler to stop `[6, 5]`, which as text would be a span of 6.5 m. */
function refuseOtherCells(row: Row, place: string): void {
  if (!isRecord(row)) throw new TypeError(`${place} is not an object of cells by column`);
  for (const [name, cell] of Object.entries(row)) {
    if (typeof cell === 'object' && cell !== null)
      throw new TypeError(`${place}, ${name}: give text, a number or a boolean`);
  }
}

/** A misspelt option would leave its loads or its catalogue out. */
function refuseOtherOptions(options: Options): void {
  const other = Object.keys(options).find((name) => !OPTIONS.includes(name));
  if (other !== undefined) throw new TypeError(`there is no option ${other}; give any of ${OPTIONS.join(', ')}`);
}

function rowsAsCsv(rows: readonly Row[]): string {
  if (rows.length === 0) throw new FileError('there are no rows');
  const columns = new Set<string>();
  for (const [index, row] of rows.entries()) {
    refuseOtherCells(row, `row ${index + 1}`);
    if (Object.values(row).every((cell) => String(cell ?? '').trim() === ''))
      throw new FileError(`row ${index + 1} has no cells`);
    for (const name of Object.keys(row)) columns.add(name);
  }
  return Papa.unparse([...rows], { columns: [...columns], newline: '\n' });
}

export async function sourceOf(input: Input): Promise<ByteSource> {
  if (typeof input === 'string') return fileSource(input);
  const { name, content } = isList(input) ? { name: 'rows.csv', content: input } : { ...input };
  if (typeof name === 'string') {
    if (typeof content === 'string' || content instanceof Uint8Array) return memorySource(name, content);
    if (isList(content)) return memorySource(name, rowsAsCsv(content));
  }
  throw new TypeError('an input is a path, { name, content } or an array of rows');
}

interface Warned {
  readonly warnings: readonly string[];
}

export async function cataloguesOf(inputs: readonly Input[] = []): Promise<{ catalogues: Catalogues } & Warned> {
  if (!isList(inputs)) throw new TypeError('catalogues is an array of inputs');
  const own: Catalogue[] = [];
  const warnings: string[] = [];
  for (const input of inputs) {
    const source = await sourceOf(input);
    const catalogue = await aboutFile(source.name, () => readCatalogue(parse(source.name).name, source));
    own.push(catalogue);
    warnings.push(...catalogue.warnings.map((warning) => `${source.name}: ${warning}`));
  }
  return { catalogues: inPlaceOfBuiltIn(await builtInCatalogues(), own), warnings };
}

function settingsOf(set: Row = {}): Record<string, string> {
  refuseOtherCells(set, 'set');
  const texts = Object.entries(set).map(([name, value]) => [name.toLowerCase(), String(value ?? '').trim()] as const);
  return Object.fromEntries(texts.filter(([, text]) => text !== ''));
}

/** Its `warnings` are those of the catalogues, then those of the file. */
export async function jobOf(type: JobType, input: Input, options: Options): Promise<LocalJob & Warned> {
  refuseOtherOptions(options);
  const { catalogues, warnings } = await cataloguesOf(options.catalogues);
  const source = await sourceOf(input);
  const plan = await planJob(type, source, { settings: settingsOf(options.set), worksheet: options.sheet });
  const unused = unusedCatalogues(await builtInCatalogues(), catalogues, plan.catalogues);
  return { plan, source, catalogues, warnings: [...warnings, ...unused, ...plan.warnings] };
}
