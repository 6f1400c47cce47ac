import { host } from '#host';
import type { Catalogue, Catalogues } from '../catalogue/catalogue.ts';
import { catalogueColumns } from '../catalogue/columns.ts';
import { inPlaceOfBuiltIn, unusedCatalogues } from '../catalogue/in-use.ts';
import { readCatalogue } from '../catalogue/read.ts';
import type { LocalJob } from '../jobs/in-process.ts';
import { JOB_TYPES } from '../jobs/job-types.ts';
import { planJob, type JobType } from '../jobs/job.ts';
import { kinds } from '../kinds/registry.ts';
import { aboutFile } from '../tabular/errors.ts';
import { memorySource, type ByteSource } from '../tabular/source.ts';
import type { Row } from './row-types.ts';
import { cellTexts, isList, listSeparators, rowsAsCsv, type GivenRow, type ListSeparators } from './rows.ts';

/** A file's path, a file in memory, or its rows. */
export type Input<R = Row> =
  string | { readonly name: string; readonly content: string | Uint8Array | readonly R[] } | readonly R[];

export interface Options<R = Row> {
  /** As `--catalogue`. */
  readonly catalogues?: readonly Input<R>[];
  /** As `--set`: values for empty or absent cells. */
  readonly set?: R;
  /** As `--sheet`: the worksheet of an XLSX file. */
  readonly sheet?: string;
}

const OPTIONS = ['catalogues', 'set', 'sheet'];

/** A misspelt option would leave its loads or its catalogue out. */
function refuseOtherOptions(options: Options<GivenRow>): void {
  const other = Object.keys(options).find((name) => !OPTIONS.includes(name));
  if (other !== undefined) throw new TypeError(`there is no option ${other}; give any of ${OPTIONS.join(', ')}`);
}

export async function sourceOf(input: Input<GivenRow>, separators: ListSeparators = new Map()): Promise<ByteSource> {
  if (typeof input === 'string') return host.fileSource(input);
  const { name, content } = isList(input) ? { name: 'rows.csv', content: input } : { ...input };
  if (typeof name === 'string') {
    if (typeof content === 'string' || content instanceof Uint8Array) return memorySource(name, content);
    if (isList(content)) return memorySource(name, rowsAsCsv(content, separators));
  }
  throw new TypeError('an input is a path, { name, content } or an array of rows');
}

/** A file's name without its folders and its ending. */
const stemOf = (path: string): string => path.replace(/^.*[\\/]/s, '').replace(/(?<=.)\.[^.]*$/s, '');

interface Warned {
  readonly warnings: readonly string[];
}

export async function cataloguesOf(
  inputs: readonly Input<GivenRow>[] = [],
): Promise<{ catalogues: Catalogues } & Warned> {
  if (!isList(inputs)) throw new TypeError('catalogues is an array of inputs');
  const own: Catalogue[] = [];
  const warnings: string[] = [];
  for (const input of inputs) {
    const source = await sourceOf(input, listSeparators([catalogueColumns]));
    const catalogue = await aboutFile(source.name, () => readCatalogue(stemOf(source.name), source));
    own.push(catalogue);
    warnings.push(...catalogue.warnings.map((warning) => `${source.name}: ${warning}`));
  }
  return { catalogues: inPlaceOfBuiltIn(await host.builtInCatalogues(), own), warnings };
}

function settingsOf(separators: ListSeparators, set: GivenRow = {}): Record<string, string> {
  const texts = cellTexts(set, 'set', separators).map(([name, text]) => [name.toLowerCase(), text.trim()] as const);
  return Object.fromEntries(texts.filter(([, text]) => text !== ''));
}

/** Its `warnings` are those of the catalogues, then those of the file. */
export async function jobOf(
  type: JobType,
  input: Input<GivenRow>,
  options: Options<GivenRow>,
): Promise<LocalJob & Warned> {
  refuseOtherOptions(options);
  const { catalogues, warnings } = await cataloguesOf(options.catalogues);
  const separators = listSeparators(kinds.map(JOB_TYPES[type].columnsOf));
  const source = await sourceOf(input, separators);
  const plan = await planJob(type, source, { settings: settingsOf(separators, options.set), worksheet: options.sheet });
  const unused = unusedCatalogues(await host.builtInCatalogues(), catalogues, plan.catalogues);
  return { plan, source, catalogues, warnings: [...warnings, ...unused, ...plan.warnings] };
}
