import { isNumeral } from '../../tabular/csv/writer.ts';
import type { Layout } from '../../tabular/layout.ts';

/** A longer file is for programs, and a workbook would slow it. */
const MOST_ROWS = 20_000;
/** As an id, `1.10` must not open as 1.1, nor `1.2` as the first of February. */
const NUMBERED_ID = /^(?:[+-]\d+|[+-]?\d+(?:[.,/-]\d+)+)$/;

export const hasWorkbook = ({ dialect, needsWorkbook }: Layout): boolean =>
  dialect.container === 'xlsx' || needsWorkbook === true;

/**
 * No way of writing `007`, or of naming the separator, suits both spreadsheets and other readers of CSV. So
 * results.csv stays plain, and such a file also gets results.xlsx.
 */
export class WorkbookNeed {
  readonly #id: number;
  readonly #own: readonly number[];
  #isSeen: boolean;
  #rows = 0;

  constructor({ dialect, headings }: Layout) {
    this.#id = headings.find(({ column }) => column === 'id')?.index ?? -1;
    this.#own = headings.filter(({ column }) => column === undefined).map(({ index }) => index);
    this.#isSeen = dialect.hasSeparatorLine === true;
  }

  get isNeeded(): boolean {
    return this.#isSeen && this.#rows <= MOST_ROWS;
  }

  add(cells: readonly string[]): void {
    if (++this.#rows > MOST_ROWS || this.#isSeen) return;
    const id = cells[this.#id]?.trim() ?? '';
    this.#isSeen =
      isNumeral(id) || NUMBERED_ID.test(id) || this.#own.some((index) => isNumeral(cells[index]?.trim() ?? ''));
  }
}
