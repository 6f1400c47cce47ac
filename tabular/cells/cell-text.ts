import type { RawRow } from '../layout.ts';

const SHOWN_LENGTH = 60;
const LISTED = 20;

/** What the workbook reader gives for a formula that was saved without its value. */
export const UNCALCULATED = '#UNCALCULATED!';
/** And for a cell that a number to its left is merged over. */
export const MERGED = '#MERGED!';

/** `#REF!`, `#DIV/0!`, `#N/A` and their translations, and the `####` of a narrow column. */
const SPREADSHEET_ERROR = /^#(?:[\p{L}¡¿][\p{L}/0_ .]*[!?]|N\/[AD]|NV|Н\/Д|#+)$/u;

/** Why a cell holds no value at all, if that is so. */
export function spreadsheetFault(text: string): string | undefined {
  if (!text.startsWith('#') || !SPREADSHEET_ERROR.test(text)) return undefined;
  if (text === UNCALCULATED)
    return 'is a formula saved without its value: open the workbook in a spreadsheet and save it';
  return text === MERGED ? 'is merged with the cell to its left' : 'is an error left by a spreadsheet';
}

/** A cell as a message shows it: on one line, and cut if it is long. */
export function quoted(text: string): string {
  const characters = [...text.trim().replace(/\p{Cc}+/gu, ' ')];
  return `"${characters.slice(0, SHOWN_LENGTH).join('')}${characters.length > SHOWN_LENGTH ? '...' : ''}"`;
}

/** As a spreadsheet names it: A for 0, AA for 26. */
export function columnLetters(index: number): string {
  return (index >= 26 ? columnLetters(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));
}

export const isBlank = (text: string): boolean => text.trim() === '';

export const isZero = (text: string): boolean => /^0+(?:[.,]0*)?$/.test(text);

export const filled = (cells: readonly string[]): string[] => cells.filter((text) => !isBlank(text));

/** The trimmed text of a row's only cell that is not empty. */
export function loneText(cells: readonly string[]): string | undefined {
  let lone: string | undefined;
  for (const text of cells) {
    if (isBlank(text)) continue;
    if (lone !== undefined) return undefined;
    lone = text.trim();
  }
  return lone;
}

/** A row as a warning names it. */
export const rowName = ({ line, cells }: RawRow): string => `line ${line} (${quoted(filled(cells)[0])})`;

/** The first few, and a count of the rest. */
export function listOf(names: readonly string[]): string {
  const more = names.length - LISTED;
  return `${names.slice(0, LISTED).join(', ')}${more > 0 ? ` and ${more} more` : ''}`;
}
