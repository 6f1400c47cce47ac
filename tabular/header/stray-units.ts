import { columnLetters, quoted } from '../cells/cell-text.ts';
import { conversion } from '../cells/units.ts';
import { FileError } from '../errors.ts';
import type { Heading, RawRow } from '../layout.ts';
import { statedUnit } from '../titles/titles.ts';
import type { Vocabulary } from '../titles/vocabulary.ts';

const LONGEST_UNIT = 20;

/** Units anywhere but straight under the titles are not read, so they must agree with those that are. */
export function refuseOtherUnits({ line, cells }: RawRow, headings: readonly Heading[], { labels }: Vocabulary): void {
  for (const { index, column, scale, title } of headings) {
    const text = cells[index] ?? '';
    const { unit } = text.length <= LONGEST_UNIT ? statedUnit(text) : {};
    const own = unit && labels.find(({ name }) => name === column)?.column.unit;
    // A lone N, G or T is more often a mark than a unit.
    if (!own || conversion(unit, own) === scale || /^\s*[ngto]\s*$/i.test(text)) continue;
    throw new FileError(
      `${quoted(text)} in column ${columnLetters(index)} is not the unit in which ${quoted(title)} is read; ` +
        'give units in the titles, or in a row of their own straight under them',
      line,
    );
  }
}
