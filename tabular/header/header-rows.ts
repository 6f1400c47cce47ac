import { filled, isBlank } from '../cells/cell-text.ts';
import { isNumber, startsWithNumber } from '../cells/numbers.ts';
import { conversion } from '../cells/units.ts';
import type { RawRow } from '../layout.ts';
import { FILE_LIMITS } from '../limits.ts';
import { readingsOf, statedUnit } from '../titles/titles.ts';
import { namedTopic } from '../titles/topic-of.ts';
import { BUCKLING, WEAKENING } from '../titles/topics.ts';
import type { Vocabulary } from '../titles/vocabulary.ts';

/** A column's title, put together from the rows of the header. */
export interface FullTitle {
  /** Empty for a column that has none. */
  readonly title: string;
  /** The title above it, where that is not part of `title`. */
  readonly tier?: string;
}

export interface HeaderRows {
  /** One or two rows of titles, and the row of units if there is one. */
  readonly rows: readonly RawRow[];
  readonly hasUnitRow: boolean;
  readonly titles: readonly FullTitle[];
}

/** A row's cells, with a merged text repeated in each column that it covers. */
export type Spread = (row: RawRow) => readonly string[];

const LONGEST_TITLE = FILE_LIMITS.titleLength;
const BRACKETED = /^\s*(?:[([].*[)\]]|[-–—])\s*$/;
/** Titles that, under an upper title such as `Buckling` or `Opening`, are not the member's own dimensions. */
const DIMENSION = /^(?:length|spacing|depth|width|diameter|[bh])$/;

/** The declared columns that a row names, if need be without their units. */
export function namedIn({ cells }: Pick<RawRow, 'cells'>, { match, labels }: Vocabulary): Set<string> {
  const titles = filled(cells).filter((text) => text.length <= LONGEST_TITLE && !isNumber(text));
  return new Set(
    titles.slice(0, FILE_LIMITS.columns).flatMap((title) => {
      const key = readingsOf(title)[0].words.join('');
      return match(title)?.name ?? labels.find((label) => label.key === key)?.name ?? [];
    }),
  );
}

/** The position of the first row that reads as a header, or -1. The rows above it are titles. */
export function findHeader(rows: readonly RawRow[], vocabulary: Vocabulary): number {
  let best = { at: -1, rank: 0 };
  for (const [at, row] of rows.slice(0, FILE_LIMITS.rowsToHeader).entries()) {
    const named = namedIn(row, vocabulary).size;
    const texts = filled(row.cells);
    if (named >= 2 && named > texts.filter(isNumber).length) return at;
    const rank = named === 0 || texts.some(isNumber) ? 0 : Math.min(texts.length, 2);
    if (rank > best.rank) best = { at, rank };
  }
  return best.at;
}

/** Whether a row holds the titles' units. If it were missed, every row under it would be read in the wrong units. */
function isUnitRow(row: RawRow | undefined, titles: readonly FullTitle[], vocabulary: Vocabulary): row is RawRow {
  if (!row || row.cells.some((text) => text.length > LONGEST_TITLE)) return false;
  if (row.cells.some((text) => startsWithNumber(text) && text.trim() !== '1')) return false;
  if (filled(row.cells).every((text) => BRACKETED.test(text))) return true;
  return row.cells.some((text, index) => {
    const title = titles.at(index)?.title ?? '';
    if (text.trim() === title) return false;
    const { unit, oddUnit } = statedUnit(text);
    const alone = vocabulary.match(title);
    if (!unit) return oddUnit !== undefined && alone?.assumesUnit;
    return alone ? alone.column.unit !== undefined : vocabulary.match(withUnit(title, text, vocabulary));
  });
}

/** A title joined to the unit under it. */
function withUnit(title: string, below: string, vocabulary: Vocabulary): string {
  const { unit, oddUnit } = statedUnit(below);
  if ((!unit && oddUnit === undefined) || below.trim() === title) return title;
  const alone = vocabulary.match(title);
  // Under `id` or `restraint` there may be a hint in place of a unit.
  if (alone && !alone.column.unit && !unit && oddUnit !== '%') return title;
  if (
    unit &&
    readingsOf(title).some((reading) => reading.unit === unit) &&
    alone?.scale === conversion(unit, alone?.column.unit)
  )
    return title;
  return `${title} [${below.replace(/[()[\]{}]/g, '').trim()}]`;
}

/** `Wind [kN/m2]` over `up` is one name, `Loads [kN/m2]` over `Dead` gives the unit, and `Geometry` gives nothing. */
function joinTiers(tier: string, title: string, vocabulary: Vocabulary): FullTitle {
  if (tier === '' || tier === title || statedUnit(tier).unit) return { title };
  if (title === '') return { title: tier };
  const [, name = tier, bracketed] = /^(.+?)\s*([([][^()[\]]*[)\]])$/.exec(tier) ?? [];
  const givesUnit = bracketed && statedUnit(bracketed).unit && !readingsOf(title)[0].unit;
  const measured = givesUnit ? `${title} ${bracketed}` : title;
  const whole = `${name} ${measured}`;
  const isNamed = (text: string): boolean => namedIn({ cells: [text] }, vocabulary).size > 0;
  if (vocabulary.match(whole)) return { title: whole };
  const topic = namedTopic(tier);
  if ((topic === BUCKLING || topic === WEAKENING) && DIMENSION.test(readingsOf(title)[0].words.join(' ')))
    return { title: whole };
  const alone = vocabulary.match(title);
  if (isNamed(title)) return { title: alone && !alone.column.unit ? title : measured };
  if (isNamed(whole)) return { title: whole };
  if (statedUnit(title).unit || BRACKETED.test(title)) return { title: withUnit(tier, title, vocabulary) };
  return { title, tier };
}

const mayBeTitles = (row: RawRow | undefined): row is RawRow =>
  row !== undefined &&
  row.cells.length <= 2 * FILE_LIMITS.columns &&
  !row.cells.some((text) => text.length > LONGEST_TITLE || startsWithNumber(text));

function tieredTitles(upper: RawRow, lower: RawRow, vocabulary: Vocabulary, spread: Spread): FullTitle[] {
  const tiers = spread(upper);
  return Array.from({ length: Math.max(upper.cells.length, lower.cells.length) }, (_, index) => {
    const title = lower.cells[index]?.trim() ?? '';
    return joinTiers((title === '' ? upper.cells[index] : tiers[index])?.trim() ?? '', title, vocabulary);
  });
}

/** A caption stands alone at the left, or is merged over the whole table. An upper row of titles does neither. */
function isCaption(row: RawRow, header: RawRow, spread: Spread): boolean {
  const first = header.cells.findIndex((text) => !isBlank(text));
  const covered = filled(spread(row)).length;
  const isAlone = filled(row.cells).length === 1 && row.cells.findIndex((text) => !isBlank(text)) <= first;
  return isAlone && (covered === 1 || covered >= filled(header.cells).length);
}

function titleRows(
  rows: readonly RawRow[],
  at: number,
  vocabulary: Vocabulary,
  spread: Spread,
): Omit<HeaderRows, 'hasUnitRow'> {
  const [above, found, below] = [rows[at - 1], rows[at], rows[at + 1]];
  const plain = found.cells.map((text) => ({ title: text.trim() }));
  const named = (titles: readonly FullTitle[]): number =>
    namedIn({ cells: titles.map(({ title }) => title) }, vocabulary).size;
  if (mayBeTitles(found) && mayBeTitles(below)) {
    const titles = tieredTitles(found, below, vocabulary, spread);
    const isUnits = below.cells.every((text, index) => {
      const isRepeat = text === found.cells[index];
      return isBlank(text) || isRepeat || statedUnit(text).unit || BRACKETED.test(text);
    });
    if (!isUnits && named(titles) > named(plain)) return { rows: [found, below], titles };
  }
  if (!mayBeTitles(above) || above.line !== found.line - 1 || isCaption(above, found, spread))
    return { rows: [found], titles: plain };
  const titles = tieredTitles(above, found, vocabulary, spread);
  const isChanged = titles.some(
    ({ title }, index) => title !== (plain.at(index)?.title ?? '') && plain.at(index)?.title,
  );
  if (isChanged || named(titles) > named(plain)) return { rows: [above, found], titles };
  // It may be a title block, so it adds no column. It still says what the columns under it may be.
  return { rows: [found], titles: plain.map(({ title }, index) => ({ title, tier: titles[index].tier })) };
}

/** The whole header, of which `rows[at]` is one row. */
export function headerRows(rows: readonly RawRow[], at: number, vocabulary: Vocabulary, spread: Spread): HeaderRows {
  const found = titleRows(rows, at, vocabulary, spread);
  const last = found.rows[found.rows.length - 1];
  const next = rows.at(rows.indexOf(last) + 1);
  if (!isUnitRow(next, found.titles, vocabulary)) return { ...found, hasUnitRow: false };
  const units = spread(next);
  const titles = found.titles.map(({ title, tier }, index) => {
    const isMergedDown = next.cells[index] !== '' && next.cells[index] === last.cells[index];
    return { title: title === '' || isMergedDown ? title : withUnit(title, units[index] ?? '', vocabulary), tier };
  });
  return { rows: [...found.rows, next], hasUnitRow: true, titles };
}
