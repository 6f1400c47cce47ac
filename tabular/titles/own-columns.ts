import { columnLetters, quoted } from '../cells/cell-text.ts';
import type { Columns } from '../column.ts';
import { FileError } from '../errors.ts';
import type { Heading, RawRow } from '../layout.ts';
import { namesReference } from './bookkeeping.ts';
import { adviceOn } from './hints.ts';
import { LOADS } from './load-words.ts';
import { isYieldStrength, mayBeAmount, signInCells, type Sign } from './suspect-cells.ts';
import { isNote, isOwnByTitle, suspicion } from './suspect-titles.ts';
import { bareWords } from './titles.ts';
import { namedTopic, topicOf } from './topic-of.ts';
import { LOAD, WEAKENING, type Topic } from './topics.ts';
import type { Vocabulary } from './vocabulary.ts';

/** A column that matches no declared one. */
export interface Unknown {
  readonly title: string;
  readonly index: number;
  /** The title above its own, in a header of two tiers. */
  readonly tier?: string;
}

export interface OwnColumnGuard {
  /** Why the columns cannot be kept as the user's own, by their titles and these first rows. */
  faults(rows: readonly RawRow[]): string[];
  /** For one pass over all the rows. It throws `FileError` for what the first ones could not show. */
  watcher(): (rows: readonly RawRow[]) => void;
}

const MOST_FAULTS = 10;
const REMEDY = 'To keep a column as your own, unused, begin its title with "note".';
const YES = /^(?:y|yes|true|x)$/i;
const SAYS_SOMETHING = /[\p{L}\d]/u;

export const headerError = (faults: readonly string[], line: number): FileError =>
  new FileError(`${faults.slice(0, MOST_FAULTS).join(' Also, ')} ${REMEDY}`, line);

/** The kinds of row that the header comes nearest to serving, so that a member is not pointed to the columns of a joint. */
function suitedSets(sets: readonly Columns[], headings: readonly Heading[]): readonly Columns[] {
  const isGiven = (name: string): boolean => headings.some(({ column }) => column === name);
  const lacking = sets.map((set) => Object.keys(set).filter((name) => set[name].required && !isGiven(name)).length);
  return sets.filter((_, at) => lacking[at] === Math.min(...lacking));
}

/** The trimmed cells of a column that are not empty and match `telling`. */
function cellsUnder({ index }: Unknown, rows: readonly RawRow[], telling = /\S/): string[] {
  const texts: string[] = [];
  let idle = '';
  for (const { cells } of rows) {
    const text = cells[index];
    // A long file repeats its `none` or its dash, which need not be tested again.
    if (!text || text === idle) continue;
    if (telling.test(text)) texts.push(text.trim());
    else idle = text;
  }
  return texts;
}

const namesLoad = (title: string): boolean => bareWords(title).some((word) => LOADS.has(word));

/** Under `Loads` or `Buckling length`, even `Floor` and `y` are inputs. */
function topicOfTier(tier: string, title: string, { match }: Vocabulary): Topic | undefined {
  if (namesReference(bareWords(tier)) || namesReference(bareWords(title))) return undefined;
  const declared = match(tier);
  if (declared && !declared.column.isText) return { what: 'an input', columns: [declared.name] };
  return namedTopic(`${tier} ${title}`) ?? (namesLoad(tier) ? LOAD : undefined);
}

/** `holdsProperties` is for a catalogue, where symbols and lengths describe a profile and load nothing. */
export function ownColumnGuard(
  unknown: readonly Unknown[],
  headings: readonly Heading[],
  vocabulary: Vocabulary,
  holdsProperties: boolean,
): OwnColumnGuard {
  const sets = suitedSets(vocabulary.sets, headings);
  const labels = vocabulary.labels.filter(({ name }) => sets.some((set) => Object.hasOwn(set, name)));
  const isGiven = (name: string): boolean => headings.some(({ column }) => column === name);
  const absent = vocabulary.labels.filter(({ name }) => !isGiven(name));
  const columns = unknown.filter(({ title }) => !isNote(title));

  function topicFor({ title, tier }: Unknown): Topic | undefined {
    if (holdsProperties || (isYieldStrength(title) && !/^F[yY]$/.test(title))) return undefined;
    const own = isOwnByTitle(title) ? undefined : topicOf(title, labels);
    const topic = own ?? (tier === undefined ? undefined : topicOfTier(tier, title, vocabulary));
    return topic?.isSetting && isGiven(topic.columns[0]) ? undefined : topic;
  }
  const topics = new Map(columns.map((column) => [column, topicFor(column)]));
  /** The unknown columns whose cells have been judged. */
  const judged = new Set<Unknown>();

  function amountSign(column: Unknown, cells: readonly string[]): Sign | undefined {
    const topic = topics.get(column);
    const cell = topic && cells.find((each) => mayBeAmount(each) || (topic === WEAKENING && YES.test(each)));
    return topic && cell ? { cell, topic } : undefined;
  }

  function describe({ title, index, tier }: Unknown, doubt: string): string {
    return `column ${columnLetters(index)}, ${quoted(title)}${tier ? ` under ${quoted(tier)}` : ''}, ${doubt}`;
  }
  const holding = ({ cell, topic }: Sign): string =>
    `is not known, and holds ${quoted(cell)}, which may be ${adviceOn(topic, sets)}`;

  function doubtAbout(column: Unknown, cells: readonly string[]): string | undefined {
    const { title } = column;
    const byTitle = suspicion(title, cells, vocabulary, holdsProperties ? undefined : sets);
    if (byTitle || cells.length === 0) return byTitle;
    const isPlain = isOwnByTitle(title) && !/^type$/i.test(title);
    const inCells = isPlain ? undefined : signInCells(title, cells, absent);
    const byTopic = amountSign(column, cells);
    const sign = inCells && !topics.get(column)?.symbol ? inCells : (byTopic ?? inCells);
    return sign && holding(sign);
  }

  return {
    faults: (rows) =>
      columns.flatMap((column) => {
        const cells = cellsUnder(column, rows);
        if (cells.some((cell) => SAYS_SOMETHING.test(cell))) judged.add(column);
        const countsRows =
          /^n$/i.test(column.title) && cells.length > 0 && cells.every((cell, at) => cell === `${at + 1}`);
        if (countsRows) topics.delete(column);
        const doubt = doubtAbout(column, cells);
        return doubt ? describe(column, doubt) : [];
      }),
    watcher() {
      const waiting = new Set(columns.filter((column) => !judged.has(column)));
      const suspects = new Set(columns.filter((column) => topics.get(column) ?? namesLoad(column.title)));
      return (rows) => {
        for (const column of new Set([...waiting, ...suspects])) {
          const telling = waiting.has(column) || topics.get(column) === WEAKENING ? SAYS_SOMETHING : /[\d#]/;
          const cells = [...new Set(cellsUnder(column, rows, telling))];
          if (cells.length === 0) continue;
          const sign = amountSign(column, cells);
          const isWhole = waiting.delete(column) || !topics.get(column);
          const doubt = isWhole ? doubtAbout(column, cells) : sign && holding(sign);
          if (!doubt) continue;
          const first = rows.find((row) => row.cells[column.index]?.trim() === (sign?.cell ?? cells[0]));
          throw headerError([describe(column, doubt)], (first ?? rows[0]).line);
        }
      };
    },
  };
}
