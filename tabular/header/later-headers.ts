import { filled } from '../cells/cell-text.ts';
import { startsWithNumber } from '../cells/numbers.ts';
import { FileError } from '../errors.ts';
import type { RawRow } from '../layout.ts';
import type { Vocabulary } from '../titles/vocabulary.ts';
import { namedIn } from './header-rows.ts';
import type { Header } from './header.ts';
import { refuseOtherUnits } from './stray-units.ts';

/** The first rows are searched for units even if they hold a number, which would make them look like values. */
const ROWS_NEAR_HEADER = 5;

const textOf = ({ cells }: RawRow): string =>
  cells
    .map((text) => text.trim().toLowerCase())
    .join('\n')
    .trimEnd();

/**
 * Joined files and printed pages repeat their header, and an exact repeat is dropped. Any other header is refused,
 * since the rows under it would be read by the first one's columns and units. The filter is for one pass over the rows.
 */
export function laterHeaderFilter(
  { rows, hasUnitRow, headings }: Header,
  vocabulary: Vocabulary,
): (row: RawRow) => boolean {
  const texts = rows.map(textOf);
  const titles = hasUnitRow ? texts.slice(0, -1) : texts;
  /** The rest of a header whose repeat has begun. */
  let expected: string[] = [];
  let count = 0;

  function refuse({ line }: RawRow): never {
    throw new FileError(
      `this is a second header, unlike that on line ${rows[0].line}; put each table in a file of its own`,
      line,
    );
  }

  return (row) => {
    if (expected.length > 0) return textOf(row) === expected.shift() ? false : refuse(row);
    const hasNumbers = row.cells.some(startsWithNumber);
    if (++count <= ROWS_NEAR_HEADER || !hasNumbers) refuseOtherUnits(row, headings, vocabulary);
    if (hasNumbers) return true;
    const repeated = titles.indexOf(textOf(row));
    if (repeated >= 0) {
      expected = texts.slice(repeated + 1);
      return false;
    }
    const named = namedIn(row, vocabulary).size;
    return named >= 2 && 2 * named > filled(row.cells).length ? refuse(row) : true;
  };
}
