import { columnLetters, isBlank, MERGED, quoted } from '../cells/cell-text.ts';
import { RowError } from '../errors.ts';
import type { Heading, Layout } from '../layout.ts';
import { isNoteTitle } from '../titles/suspect-titles.ts';

const WHOLE_PART = /(?:^|[\s+x×*:@/−-])\d+$/i;
const DECIMALS = /^\d+(?:$|[\s+@/]|\.\.)/;

const isVacant = (text: string): boolean => isBlank(text) || text === MERGED;

/** The last two cells that may be one number cut at its decimal comma, joined again. */
export function splitDecimal(cells: readonly string[]): string | undefined {
  const at = cells.findLastIndex((text, index) => WHOLE_PART.test(text) && DECIMALS.test(cells[index + 1] ?? ''));
  return at < 0 ? undefined : `${cells[at]},${cells[at + 1]}`;
}

/** Refuses a row with a cell under no title, or with none for a load. Its other cells may have moved to the wrong columns. */
export function strayCellGuard({ headings, width, lastLoad, dialect }: Layout): (cells: readonly string[]) => void {
  const titled = new Set(headings.map(({ index }) => index));
  const untitled = Array.from({ length: width }, (_, index) => index).filter((index) => !titled.has(index));
  const splitsAtCommas = dialect.container === 'csv' && dialect.separator === ',';

  function refuse(cells: readonly string[], fault: string): never {
    const split = splitsAtCommas ? splitDecimal(cells) : undefined;
    const remedy = split
      ? `if ${split} is one number, write it with a decimal point or in quotes`
      : `give each value a column with a title${dialect.container === 'csv' ? ', and quote text that holds the separator' : ''}`;
    throw new RowError(undefined, `${fault}; ${remedy}`);
  }

  const lastTitled = Math.max(...titled);

  function refuseShort(cells: readonly string[], load: number): void {
    const mayHaveMoved = cells.length === load + 1 && load < lastTitled && isBlank(cells[load]);
    if (cells.length > load && !mayHaveMoved) return;
    const { column } = headings.find(({ index }) => index === load) as Heading;
    throw new RowError(
      column,
      `may be lost, as the row has too few cells: ${cells.length}, where the header has ${width}; keep the separator of each empty cell`,
    );
  }

  // A row typed without its last, empty comment has room for the second half of `0,85`.
  const [before, last] = [headings.at(-2), headings.at(-1)];
  const noteAt =
    splitsAtCommas && before?.column?.includes('_kn') && last && !last.column && isNoteTitle(last.title)
      ? last.index
      : -1;

  return (cells) => {
    if (noteAt > 0 && cells[noteAt - 1] === '0' && /^\d+$/.test(cells[noteAt] ?? ''))
      refuse(cells, `the 0 in column ${columnLetters(noteAt - 1)} is followed by a note of digits alone`);
    if (lastLoad !== undefined) refuseShort(cells, lastLoad);
    // Even an empty extra cell is suspect: `0,85` split at its comma pushes an empty last cell beyond the header.
    if (cells.length > width && (!cells.slice(width).every(isVacant) || (splitsAtCommas && splitDecimal(cells))))
      refuse(cells, `the row has too many cells: ${cells.length}, where the header has ${width}`);
    for (const index of untitled) {
      if (index < cells.length && !isVacant(cells[index]))
        refuse(cells, `${quoted(cells[index])} is in column ${columnLetters(index)}, which has no title`);
    }
  };
}
