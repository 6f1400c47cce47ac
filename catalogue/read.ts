import type { Profile } from '../engine/steel/profile.ts';
import { FileError, RowError, sheetPrefix, withSheetName } from '../tabular/errors.ts';
import type { Layout } from '../tabular/layout.ts';
import type { Table } from '../tabular/read/open-table.ts';
import { rowReader } from '../tabular/read/row-reader.ts';
import type { ByteSource } from '../tabular/source.ts';
import { catalogueOf, type Catalogue } from './catalogue.ts';
import { catalogueColumns } from './columns.ts';
import { nameKey } from './names.ts';
import { profileOf } from './profile-row.ts';
import { openCatalogue, refuseOneWidth } from './stand-ins.ts';
import {
  refuseOtherStrength,
  refuseTestedValue,
  refuseUnreadColumns,
  strengthHeadings,
  testedHeadings,
} from './unread-columns.ts';

export const CATALOGUE_LIMITS = { profiles: 5000, bytes: 20_000_000, nameLength: 60 } as const;

const REASONS_IN_MESSAGE = 50;

/** A catalogue with lines that cannot be used. None of it is used then, since a missing profile changes answers. */
export class CatalogueError extends FileError {
  /** One for each bad line. */
  readonly reasons: readonly string[];

  constructor(reasons: readonly string[], sheet?: string) {
    const more = reasons.length - REASONS_IN_MESSAGE;
    const lines = [...reasons.slice(0, REASONS_IN_MESSAGE), ...(more > 0 ? [`and ${more} more`] : [])];
    const text = reasons.length === 1 ? reasons[0] : `${reasons.length} lines cannot be used:\n  ${lines.join('\n  ')}`;
    super(sheetPrefix(sheet) + text);
    this.reasons = reasons.map((reason) => sheetPrefix(sheet) + reason);
  }
}

function refuseMissingColumns({ headings }: Layout): void {
  const missing = Object.entries(catalogueColumns)
    .filter(([name, { required }]) => required && !headings.some(({ column }) => column === name))
    .map(([name]) => name);
  if (missing.length > 0) throw new FileError(`a catalogue needs the columns ${missing.join(', ')}`);
}

function refuseName(name: string, earlierLine: number | undefined): void {
  if (/\p{Cc}/u.test(name)) throw new RowError('name', 'has a line break, tab or other control character; remove it');
  if (earlierLine !== undefined) throw new RowError('name', `"${name}" is also the name on line ${earlierLine}`);
  if (name.length > CATALOGUE_LIMITS.nameLength) {
    throw new RowError('name', `is too long; give up to ${CATALOGUE_LIMITS.nameLength} characters`);
  }
}

async function catalogueIn(name: string, table: Table): Promise<Catalogue> {
  refuseMissingColumns(table.layout);
  refuseUnreadColumns(table.layout);
  const strengths = strengthHeadings(table.layout);
  const tested = testedHeadings(table.layout);
  const reader = rowReader(table.layout, catalogueColumns);
  const profiles: Profile[] = [];
  const reasons: string[] = [];
  const warnings = [...table.layout.warnings];
  const lines = new Map<string, number>();
  for await (const rows of table.rows()) {
    for (const { line, cells } of rows) {
      if (profiles.length + reasons.length === CATALOGUE_LIMITS.profiles) {
        throw new FileError(`a catalogue may have up to ${CATALOGUE_LIMITS.profiles} profiles`, line);
      }
      for (const { index, title } of tested) refuseTestedValue(title, cells.at(index) ?? '');
      try {
        const row = reader.read(cells);
        refuseOneWidth(row, table.layout);
        refuseName(row.name, lines.get(nameKey(row.name)));
        lines.set(nameKey(row.name), line);
        const { profile, warning } = profileOf(row);
        for (const { index, title } of strengths) refuseOtherStrength(profile, title, cells.at(index) ?? '');
        profiles.push(profile);
        if (warning) warnings.push(`line ${line}: ${warning}`);
      } catch (error) {
        if (!(error instanceof RowError)) throw error;
        reasons.push(`line ${line}: ${error.message}`);
      }
    }
  }
  if (reasons.length > 0) throw new CatalogueError(reasons, table.layout.sheet);
  if (profiles.length === 0) throw new FileError('the catalogue has no profiles');
  return catalogueOf(name, profiles, warnings);
}

/** Throws `FileError`, which is a `CatalogueError` where the fault lies in the rows. */
export async function readCatalogue(name: string, source: ByteSource): Promise<Catalogue> {
  if (source.size > CATALOGUE_LIMITS.bytes)
    throw new FileError(`a catalogue may have up to ${CATALOGUE_LIMITS.bytes / 1e6} MB`);
  const table = await openCatalogue(source);
  return catalogueIn(name, table).catch((error: unknown) => {
    throw withSheetName(table.layout.sheet, error);
  });
}
