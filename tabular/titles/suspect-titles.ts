import { conversion, findUnit, isForceUnit } from '../cells/units.ts';
import type { Columns } from '../column.ts';
import { isCoordinate } from './bookkeeping.ts';
import { adviceOn, didYouMean } from './hints.ts';
import { describesLoad, LOADS } from './load-words.ts';
import { slips } from './suggest.ts';
import { readingsOf, wordSet, wordsOf, type Title } from './titles.ts';
import { namedTopic, symbolTopic } from './topic-of.ts';
import { LOAD, type Topic } from './topics.ts';
import { isForceColumn, type Label, type Vocabulary } from './vocabulary.ts';

/** A title that begins so is the user's own, whatever follows. */
const NOTES = wordSet('note notes comment comments remark remarks');
/** Ordinary titles that happen to lie near a declared one. */
const ORDINARY = wordSet(
  'level mark zone grid line name type area date item part floor phase scope trade point paint sheet plan lead head ' +
    'show stage state space place price class layer cost code rev ref grout sector selection facing joist joists drawing ' +
    'sno totallength cutlength orderlength stocklength',
);
const SYNONYMS = new Map([
  ['cantilever', 'overhang'],
  ['pitch', 'slope'],
  ['bracing', 'braces'],
]);
/** Whole titles that lie far from the column that they stand for. */
const PARAPHRASES = new Map(
  Object.entries({
    spacing: 'cc ctc crs loadwidth loadedwidth',
    braces: 'sagrods sagrod antisagrods bridging bridgingrows',
    maxdepth: 'maxheight depthlimit heightlimit maximumdepth maximumheight',
    slope: 'roofangle inclination',
    spans: 'l bays noofbays numberofbays',
  }).flatMap(([key, titles]) => titles.split(' ').map((title) => [title, key])),
);
const FILLERS = wordSet('type name no nr number num of count value class condition max min the per span');
const FORCE_WORDS =
  /(?:^|[^\p{L}])(?:kn|kpa|mpa|dan|kgf|psf|plf|кн|кпа)(?:m+\d?)?(?:[^\p{L}]|$)|(?:n|kg)\s*\/\s*[cm]?m/iu;

/** `Weight [kg]` is a quantity for an order, not a load. */
export const isMass = (title: string): boolean => /(?:^|[^\p{L}/])(?:kg|t|g|lbs?)\W*$/iu.test(title);

function isMisspelt(typed: string, { key }: Label): boolean {
  const shorter = Math.min(typed.length, key.length);
  const allowed = shorter >= 8 ? 2 : Math.max(typed.length, key.length) >= 4 && shorter >= 3 ? 1 : 0;
  return Math.abs(typed.length - key.length) <= allowed && slips(typed, key) <= allowed;
}

const within = (some: readonly string[], all: readonly string[]): boolean => some.every((word) => all.includes(word));
const isDistinctive = (word: string): boolean => word.length >= 8 || /\d/.test(word);
const fitsUnit = ({ unit }: Title, { column }: Label): boolean => !!unit && conversion(unit, column.unit) !== undefined;

/** `Left overhang`, `Purlin spacing [m]`, `No. of braces` and `deflection`. */
function sharesWords(title: Title, label: Label): boolean {
  const { words } = title;
  if (label.key === 'id') return false;
  if (within(label.words, words)) {
    const rest = words.filter((word) => !label.words.includes(word));
    return fitsUnit(title, label) || rest.every((word) => FILLERS.has(word) || /^\d+$/.test(word));
  }
  return fitsUnit(title, label)
    ? within(words, label.words)
    : isDistinctive(words[0]) && words.join() === label.words[0];
}

/** `Defl. limit` and `max_util`. */
function abbreviates({ words }: Title, label: Label): boolean {
  const isCut = (word: string, index: number): boolean => word.length >= 3 && label.words[index].startsWith(word);
  return words.length > 1 && words.length === label.words.length && words.every(isCut);
}

function resembled(title: Title, labels: readonly Label[]): Label[] {
  const typed = title.words.join('');
  if (typed === '' || ORDINARY.has(typed)) return [];
  // `Wind` is no slip for `kind`, nor `Suction` for `section`.
  const isLoad = LOADS.has(typed);
  const unnumbered = typed.replace(/\d+$/, '');
  for (const isLike of [
    (label: Label) => [typed, PARAPHRASES.get(typed)].includes(label.key) || label.name === title.words.join('_'),
    (label: Label) => (!isLoad && isMisspelt(typed, label)) || (label.key === unnumbered && fitsUnit(title, label)),
    (label: Label) => sharesWords(title, label) || abbreviates(title, label),
  ]) {
    const alike = labels.filter(isLike);
    const fitting = alike.filter((label) => fitsUnit(title, label));
    if (fitting.length > 0) return fitting;
    // `wind_kn_m2` is no slip for `kind`.
    if (alike.length > 0 && (!title.unit || alike[0].key === typed || alike[0].name === title.words.join('_')))
      return alike;
  }
  return [];
}

function unitFault({ words, unit, oddUnit }: Title, alike: readonly Label[]): string {
  if (unit && alike[0].name === words.join('_') && alike[0].column.unit) return 'names two different units';
  if (alike[0].key !== words.join('')) return 'is not known';
  if (oddUnit !== undefined) return `has the unit "${oddUnit}", which is not known`;
  if (!unit) return 'needs a unit';
  return alike.some((label) => fitsUnit({ words, unit }, label)) ? 'fits two columns' : 'has a unit that does not fit';
}

export const isNoteTitle = (text: string): boolean => NOTES.has(wordsOf(text).join(''));

export const isNote = (text: string): boolean => NOTES.has(wordsOf(text)[0]);

export function isOwnByTitle(text: string): boolean {
  const words = wordsOf(text);
  return words.length === 0 || NOTES.has(words[0]) || ORDINARY.has(words.join(''));
}

/** What is wrong with a title, and the columns that it may be meant for. */
interface Suspicion {
  readonly fault: string;
  readonly alike: readonly Label[];
  /** The title is a declared name of several words, but for a slip or its unit. */
  readonly isClose?: boolean;
}

function resemblance(text: string, labels: readonly Label[]): Suspicion | undefined {
  for (const reading of readingsOf(text)) {
    const reworded = { ...reading, words: reading.words.map((word) => SYNONYMS.get(word) ?? word) };
    const alike = [reading, reworded].map((title) => resembled(title, labels)).find((some) => some.length > 0);
    if (!alike) continue;
    const isClose = alike[0].words.length > 1 && isMisspelt(reading.words.join(''), alike[0]);
    return { fault: unitFault(reading, alike), alike, isClose };
  }
  const typed = wordsOf(text).join('');
  const alike = labels.filter((label) => isMisspelt(typed, { ...label, key: label.name.replaceAll('_', '') }));
  return alike.length > 0 && !LOADS.has(typed) ? { fault: 'is not known', alike, isClose: true } : undefined;
}

function signOfForce(text: string, cells: readonly string[], labels: readonly Label[]): Suspicion | undefined {
  const [words, [reading]] = [wordsOf(text), readingsOf(text)];
  const unit = reading.unit ?? (words.length > 1 ? findUnit(text) : undefined);
  const carriesForce = (unit && isForceUnit(unit) && !isMass(text)) || FORCE_WORDS.test(text);
  const holdsWords = cells.length > 0 && !cells.some((cell) => /\d/.test(cell));
  const namesLoad = words.some((word) => LOADS.has(word)) && !describesLoad(words) && !holdsWords;
  if (!carriesForce && !namesLoad) return undefined;
  const forces = labels.filter((label) => isForceColumn(label.column) && (!unit || fitsUnit(reading, label)));
  const related = forces.filter((label) => words.includes(label.words[0]));
  // A unit alone says nothing of an axis or a sign.
  const loads = forces.filter(({ name }) => /_kn_m2?$|^point_loads$/.test(name));
  const fault = `is not known, and ${carriesForce ? 'has a unit of force' : 'names a load'}`;
  return { fault, alike: related.length > 0 ? related : loads };
}

/** `Mx` is one letter from `My`, and `Buckling length` has the word `length`: their meaning outweighs the likeness. */
function misleads(text: string, { alike, isClose }: Suspicion, topic: Topic): boolean {
  if (alike.length > 0 && alike.every(({ name }) => topic.columns.includes(name))) return false;
  if (symbolTopic(text)) return topic.columns.length > 0 || topic.symbol !== undefined;
  return !isClose && topic !== LOAD && !topic.isSetting;
}

/**
 * Why a title that matches no column may still be meant as an input. Passing over it could drop a load. `cells` are
 * the first under it that are not empty. `suited` are the columns that a hint by the title's meaning may name.
 */
export function suspicion(
  text: string,
  cells: readonly string[],
  { labels, sets }: Vocabulary,
  suited: readonly Columns[] | undefined,
): string | undefined {
  const [{ words, unit }] = readingsOf(text);
  const isPlace = words.length === 1 && isCoordinate(words[0]) && unit?.dimension === 'L';
  if (isOwnByTitle(text) || isPlace) return undefined;
  const similar = resemblance(text, labels);
  const suspicion = similar ?? signOfForce(text, cells, labels);
  if (!suspicion) return undefined;
  const topic = namedTopic(text);
  const isLoad = topic === LOAD && !similar;
  if (suited && topic && !isLoad && misleads(text, suspicion, topic))
    return `${similar ? 'is not known, and' : `${suspicion.fault}. It`} may be ${adviceOn(topic, suited)}`;
  const names = suspicion.alike.map(({ name }) => name);
  return `${suspicion.fault}${didYouMean(names, sets, similar ? 3 : undefined)}`;
}
