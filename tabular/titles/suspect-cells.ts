import { spreadsheetFault } from '../cells/cell-text.ts';
import { isAmount, numberReader } from '../cells/numbers.ts';
import { findUnit, isForceUnit } from '../cells/units.ts';
import { tryParse } from '../column.ts';
import { LOADS } from './load-words.ts';
import { isMass } from './suspect-titles.ts';
import { bareWords } from './titles.ts';
import { LOAD, type Topic } from './topics.ts';
import type { Label } from './vocabulary.ts';

/** A cell that suggests an input, and which. */
export interface Sign {
  readonly cell: string;
  readonly topic: Topic;
}

const AMOUNT_AND_UNIT = /^[-+−]?\d[\d.,]*\s*(\p{L}.{0,12})$/u;
/** `Fy` is a force as often as a strength. */
const YIELD_STRENGTH = /^(?:f_?y[bk]?|yield(?: strength| stress)?)$/i;
const PLACED_LOAD = /^\p{L}[\p{L}_ ]*:\s*\d[\d.,~]*\s*(?:kn\s*)?@/iu;
const FRACTION = /^0[.,]\d+$/;
const ANY = /^/;

const GRADE: Topic = { what: 'a steel grade', columns: ['grade'] };

const setting = (column: string | undefined, what: string, title: RegExp, cell: RegExp) =>
  ({
    topic: { what, columns: column ? [column] : [], otherwise: 'which lightspan does not offer' },
    title,
    cell,
  }) as const;

/** Settings in words. Passed over, each would leave a default in force. Titles are tested as `bareWords`. */
const SETTINGS = [
  setting('deflection_limit', 'a limit', ANY, /^(?:l|span)\s*\/\s*\d{2,4}$/i),
  setting('imposed_category', 'a category of use', /\b(?:load|use|imposed|live) cat/, /^[a-h]\d?$/i),
  setting('joint', 'the kind of joint', ANY, /^(?:butted|lapped|sleeved|continuous)$/i),
  setting('joint', 'the kind of joint', /^(?:continuous|butted|lapped|sleeved)$/, ANY),
  setting('kind', 'the kind of row', /\btype$/, /^(?:sheeting|glulam|plyweb|rc.beam|ribbed.deck|trench)$/i),
  setting(undefined, 'a choice of method', /^distortional$/, /^(?:formula|strips)$/i),
  setting(undefined, 'a choice of gauge for the end spans', /^end bays$/, /^(?:same|heavier)$/i),
  setting(undefined, 'a choice of what to minimise', /^objective$/, /^(?:mass|cost)$/i),
];

function isForce(cell: string): boolean {
  if (PLACED_LOAD.test(cell)) return true;
  const suffix = AMOUNT_AND_UNIT.exec(cell)?.[1];
  const unit = suffix === undefined ? undefined : findUnit(suffix);
  // One letter after a number is more often a mark, as in the grid line `3N`.
  return !!unit && isForceUnit(unit) && /\p{L}.*\p{L}/u.test(cell) && !isMass(cell);
}

/** A formula that failed, or was never calculated, stands for a number too. */
export const mayBeAmount = (cell: string): boolean => isAmount(cell) || spreadsheetFault(cell) !== undefined;

export const isYieldStrength = (title: string): boolean => YIELD_STRENGTH.test(title);

/**
 * What the cells show by themselves, whatever the title leaves unsaid. They are trimmed, and there is at least one.
 * `absent` are the labels of the columns that the file lacks.
 */
export function signInCells(title: string, cells: readonly string[], absent: readonly Label[]): Sign | undefined {
  const words = bareWords(title);
  // `Snow case` and `Wind zone` are numbered from 1.
  const fraction = words.some((word) => LOADS.has(word)) ? cells.find((cell) => FRACTION.test(cell)) : undefined;
  const load = cells.find(isForce) ?? fraction;
  if (load !== undefined) return { cell: load, topic: LOAD };

  const lacked = (name: string): Label | undefined => absent.find((label) => label.name === name);
  const grade = lacked('grade');
  const isGrade = (cell: string): boolean =>
    !!grade && tryParse(grade.column, cell, numberReader(undefined)) !== undefined;
  if (grade && (isYieldStrength(title) || cells.every(isGrade))) return { cell: cells[0], topic: GRADE };
  const found = SETTINGS.find(
    ({ topic, title: named, cell: fits }) =>
      topic.columns.every(lacked) && named.test(words.join(' ')) && cells.every((cell) => fits.test(cell)),
  );
  return found && { cell: cells[0], topic: found.topic };
}
