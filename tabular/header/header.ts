import { columnLetters, filled, quoted } from '../cells/cell-text.ts';
import { FileError } from '../errors.ts';
import type { Grid } from '../grid.ts';
import type { Heading, RawRow } from '../layout.ts';
import { FILE_LIMITS } from '../limits.ts';
import { conventionsOf } from '../titles/hints.ts';
import { headerError, ownColumnGuard, type OwnColumnGuard, type Unknown } from '../titles/own-columns.ts';
import type { Vocabulary } from '../titles/vocabulary.ts';
import { refuseValuesAbove } from './above-header.ts';
import { headerRows, type HeaderRows } from './header-rows.ts';

export interface Header extends Omit<HeaderRows, 'titles'> {
  readonly headings: Heading[];
  readonly width: number;
  readonly lastLine: number;
  readonly guard: OwnColumnGuard;
  readonly warnings: string[];
}

export interface HeaderOptions {
  /** The positions of columns that are the user's own, whatever their titles. */
  readonly own?: readonly number[];
  /** Titles that the caller may yet find a use for, and that are not to be doubted. */
  readonly isSpared?: (title: string) => boolean;
  /** The rows describe profiles, so symbols and lengths in unknown columns are properties and not inputs. */
  readonly holdsProperties?: boolean;
}

function refuseOversize({ line, cells }: RawRow): void {
  const { columns, titleLength } = FILE_LIMITS;
  if (filled(cells).length > columns)
    throw new FileError(`there are ${filled(cells).length} columns; a file may have ${columns}`, line);
  const long = cells.findIndex((text) => text.length > titleLength);
  if (long >= 0)
    throw new FileError(`the title of column ${columnLetters(long)} is longer than ${titleLength} characters`, line);
}

/** `My kN-m` fits `my_knm`, but the program that wrote it may mean the other axis. */
function conventionWarnings(headings: readonly Heading[], { sets }: Vocabulary): string[] {
  return headings.flatMap(({ title, column }) => {
    const convention = column && !title.toLowerCase().startsWith(column) && conventionsOf([column], sets);
    return convention ? `${quoted(title)} is read as ${column}; check that it means the same.${convention}` : [];
  });
}

/** `rows` are the file's first that are not empty, and `at` is the header's position among them. */
export function readHeader(
  rows: readonly RawRow[],
  at: number,
  vocabulary: Vocabulary,
  { sheet }: Grid,
  { own = [], isSpared, holdsProperties = false }: HeaderOptions,
): Header {
  refuseOversize(rows[at]);
  const { titles, ...header } = headerRows(rows, at, vocabulary, sheet?.spread ?? (({ cells }) => cells));
  const [firstLine, lastLine] = [header.rows[0].line, header.rows[header.rows.length - 1].line];
  const body = rows.filter(({ line }) => line > lastLine);
  const headings: Heading[] = [];
  const unknown: Unknown[] = [];
  const faults: string[] = [];
  const unitless: string[] = [];

  titles.forEach(({ title, tier }, index) => {
    const place = `column ${columnLetters(index)}`;
    if (title === '') {
      // Row numbers, as data frames save them.
      if (index === 0 && /^[01]$/.test(body.at(0)?.cells[0] ?? '')) headings.push({ title: place, index, scale: 1 });
      return;
    }
    const match = own.includes(index) ? undefined : vocabulary.match(title);
    const earlier = match && headings.find(({ column }) => column === match.name);
    if (earlier)
      faults.push(`${place}, ${quoted(title)}, repeats ${earlier.column} of column ${columnLetters(earlier.index)}.`);
    if (match?.assumesUnit) unitless.push(`${quoted(title)} names no unit and is read in ${match.column.unit}.`);
    if (!match && !own.includes(index) && !isSpared?.(title)) unknown.push({ title, index, tier });
    headings.push({ title, index, column: match?.name, scale: match?.scale ?? 1, default: match?.column.default });
  });
  const guard = ownColumnGuard(unknown, headings, vocabulary, holdsProperties);
  faults.push(...guard.faults(sheet ? body.map(sheet.withEveryUnit) : body));
  if (faults.length > 0) throw headerError(faults, rows[at].line);

  for (const above of rows.slice(0, at)) refuseValuesAbove(above, rows[at], headings, vocabulary);
  const kept = headings.filter(({ column }) => column === undefined).map(({ title }) => quoted(title));
  const warnings = [
    ...(rows[0].line < firstLine ? [`The header is on line ${firstLine}; the lines above it are not read.`] : []),
    ...unitless,
    ...conventionWarnings(headings, vocabulary),
    ...(kept.length > 0 ? [`Not used in the calculation, and kept as your own: ${kept.join(', ')}.`] : []),
  ];
  return { ...header, headings, width: titles.length, lastLine, guard, warnings };
}
