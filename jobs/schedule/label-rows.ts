import { findKind } from '../../kinds/row-columns.ts';
import { listOf, loneText, rowName } from '../../tabular/cells/cell-text.ts';
import { FileError } from '../../tabular/errors.ts';
import type { Layout, RawRow } from '../../tabular/layout.ts';
import { cellGetter } from '../../tabular/read/row-reader.ts';

const TOTAL =
  '(?:(?:sub|grand)[ -]?)?totals?|sum|σ|∑|(?:zwischen|gesamt)?summe|gesamt|razem|suma|ogółem|celkem|totale|totaal|summa|итого|всего';
const BARE_TOTAL = new RegExp(`^(?:${TOTAL})\\W*$`, 'i');
const NAMES_TOTAL = new RegExp(`^\\s*(?:${TOTAL})(?:[\\s:]|$)|\\s(?:${TOTAL})\\W*$`, 'i');
/** `P1` or `12a`, unlike `Roof A` and `Level 2`. */
const MARK = /^\S*\d/;
const LOAD_COLUMN = /_kn|^point_loads$/;
/** A sum of more rows than this is longer than any span, so it cannot pass for a member. */
const MOST_SUMMED = 300;
/** A CSV file holds a sum as it was shown, to two decimals. */
const ROUNDING = 0.006;
/** Limits the totals and subheadings in a file, since the job's plan stores the line of each. */
const MOST_PASSED_OVER = 50_000;

/** Nearly every name is one word that ends in a digit, and is spared the pattern. */
function namesTotal(text: string): boolean {
  const last = text[text.length - 1];
  return !(last >= '0' && last <= '9' && !text.includes(' ')) && NAMES_TOTAL.test(text);
}

/** As a spreadsheet's SUM takes it: text such as `2x6` adds nothing. */
const amountIn = ({ cells }: RawRow, index: number): number => Number(cells[index]?.replace(',', '.')) || 0;

/** In each of these columns, the row holds the sum of the same `fewest` or more rows that end `above`. */
function isSumOf(row: RawRow, above: readonly RawRow[], indexes: readonly number[], fewest: number): boolean {
  const left = indexes.map((index) => amountIn(row, index));
  if (left.length === 0 || left.includes(0)) return false;
  for (let count = 1; count <= above.length; count++) {
    indexes.forEach((index, at) => (left[at] -= amountIn(above[above.length - count], index)));
    if (count >= fewest && left.every((rest) => Math.abs(rest) < ROUNDING)) return true;
    if (left.some((rest) => rest < -ROUNDING)) return false;
  }
  return false;
}

/**
 * Finds the totals and subheadings among a schedule's rows. A name alone never makes a row one: where there is doubt
 * it stays a row, and is sized or refused.
 */
export class LabelRows {
  /** The lines of the totals and subheadings found so far. */
  readonly lines: number[] = [];
  readonly #totals: string[] = [];
  readonly #subheadings: string[] = [];
  readonly #doubted: string[] = [];
  readonly #cell: ReturnType<typeof cellGetter>;
  /** The column that names the rows: `id`, or else the first if that is the user's own; -1 for none. */
  readonly #name: number;
  readonly #first: number;
  readonly #inputs: readonly number[];
  readonly #length: number | undefined;
  readonly #loads: readonly string[];
  readonly #isNameEnough: boolean;
  readonly #totalRows = new WeakSet<RawRow>();
  #above: RawRow[] = [];
  #alone: RawRow[] = [];

  constructor(layout: Layout, settings: Readonly<Record<string, string>>) {
    const { headings } = layout;
    const indexOf = (name: string): number | undefined => headings.find(({ column }) => column === name)?.index;
    this.#cell = cellGetter(layout, settings);
    this.#first = headings[0].index;
    this.#name = indexOf('id') ?? (headings[0].column ? -1 : this.#first);
    this.#inputs = headings.filter(({ column }) => column && column !== 'id').map(({ index }) => index);
    this.#length = indexOf('spans_m') ?? indexOf('length_m');
    const given = [...headings.map(({ column }) => column ?? ''), ...Object.keys(settings)];
    this.#loads = given.filter((name) => LOAD_COLUMN.test(name));
    const columns = Object.entries(findKind(settings.kind ?? '')?.columns ?? {});
    this.#isNameEnough = columns.every(([name, { required }]) => !required || name in settings);
  }

  /** Whether the row may be a member. One that holds words alone is not, though it may still be refused as a row. */
  add(row: RawRow): boolean {
    const name = this.#nameOf(row);
    const first = this.#first === this.#name ? name : (row.cells[this.#first]?.trim() ?? '');
    const label = namesTotal(name) ? name : first !== name && namesTotal(first) ? first : undefined;
    if (label === undefined ? name === '' && this.#isUnnamedTotal(row) : this.#isTotal(row, label)) {
      this.#passOver(row, this.#totals);
      this.#totalRows.add(row);
      this.#remember(row);
      return false;
    }
    if (label !== undefined && BARE_TOTAL.test(label)) this.#doubted.push(rowName(row));
    const isAlone = name !== '' && !this.#isNameEnough && loneText(row.cells) === name;
    if (isAlone && !MARK.test(name) && this.#alone.length < MOST_SUMMED) {
      this.#alone.push(row);
      return false;
    }
    if (this.#alone.length > 0) {
      // Among members that are named in words, a name alone may be a member that was left unfinished.
      if (name === '' || MARK.test(name)) for (const each of this.#alone) this.#passOver(each, this.#subheadings);
      this.#alone = [];
    }
    this.#remember(row);
    return true;
  }

  get warnings(): string[] {
    const about = (start: string, rows: readonly string[]): string[] =>
      rows.length > 0 ? [`${start}: ${listOf(rows)}.`] : [];
    return [
      ...about('Taken for subheadings, and not sized', this.#subheadings),
      ...about('Taken for totals, and not sized', this.#totals),
      ...about('Named like totals, but read as members since they are not the sum of the rows above', this.#doubted),
    ];
  }

  #nameOf({ cells }: RawRow): string {
    return cells[this.#name]?.trim() ?? '';
  }

  #remember(row: RawRow): void {
    if (this.#above.push(row) === 2 * MOST_SUMMED) this.#above = this.#above.slice(MOST_SUMMED);
  }

  #passOver(row: RawRow, list: string[]): void {
    if (this.lines.push(row.line) > MOST_PASSED_OVER)
      throw new FileError(`a file may have ${MOST_PASSED_OVER} totals and subheadings; remove them`, row.line);
    list.push(rowName(row));
  }

  /** A grand total should leave out the subtotals, but a careless one takes them in. */
  #sums(row: RawRow, indexes: readonly number[], fewest: number): boolean {
    const members = this.#above.filter((each) => !this.#totalRows.has(each));
    return [members, this.#above].some((above) => isSumOf(row, above, indexes, fewest));
  }

  #filledInputs({ cells }: RawRow, label = ''): number[] {
    return this.#inputs.filter((index) => ![label, ''].includes(cells[index]?.trim() ?? ''));
  }

  #isTotal(row: RawRow, label: string): boolean {
    const isBare = BARE_TOTAL.test(label);
    const inputs = this.#filledInputs(row, label);
    if (!this.#loads.some((name) => this.#cell(row.cells, name) !== '')) return isBare || inputs.length > 0;
    // `Total station` may be as long as the two rows above it, but then it is filled in as they are.
    const isSparse = this.#filledInputs(this.#above.at(-1) ?? row).some((index) => !inputs.includes(index));
    if ((isBare || isSparse) && this.#length !== undefined && this.#sums(row, [this.#length], 2)) return true;
    const lacksLength = this.#length !== undefined && !inputs.includes(this.#length) && !this.#isNameEnough;
    return (isBare && lacksLength) || this.#sums(row, inputs, isBare ? 1 : 2);
  }

  #isUnnamedTotal(row: RawRow): boolean {
    const above = this.#above.at(-1);
    return above !== undefined && this.#nameOf(above) !== '' && isSumOf(row, this.#above, this.#filledInputs(row), 2);
  }
}
