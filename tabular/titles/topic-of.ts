import type { Unit } from '../cells/units.ts';
import { isAbbreviation, isCoordinate, namesPositionOrOrder, namesReference } from './bookkeeping.ts';
import { LOADS, namesCarriedLoad } from './load-words.ts';
import { QUALIFIERS, symbolAmong, symbolIn } from './symbols.ts';
import { bareWords, readingsOf, unaccented, wordSet } from './titles.ts';
import { LOAD, TOPICS, type Topic } from './topics.ts';
import type { Label } from './vocabulary.ts';

/** Words that make a requirement of whatever they stand beside. */
const REQUIREMENTS = wordSet(
  'max min maximum minimum required req factored factor coefficient ratio fos effective critical reduction reduced ' +
    'offset brace bracing sleeve thickness spacing stiffness dia ø',
);
/** A utilisation without a limit is a result of some earlier design. */
const RESULTS = /^utili[sz]ation$/;
const CAMEL_HUMP = /(?<=[a-z]{2})(?=[A-Z][a-z])/g;
const INDEX = /^(?:[ij]|\d+)$/;

const ANY_INPUT: Topic = {
  what: 'an input',
  columns: [],
  otherwise: 'which lightspan would not use',
};

const topicOfSymbol = (symbol: string): Topic => TOPICS.find((topic) => topic.symbol?.test(symbol)) ?? ANY_INPUT;

/** `N°` is a number, and not a force in degrees. */
function nameAndUnit(title: string): { readonly words: string[]; readonly unit?: Unit } {
  const [{ words, unit }] = readingsOf(title.replace(/\bn\s?[°º]/gi, 'no ').replace(CAMEL_HUMP, ' '));
  // In `Max N` the last word is no unit.
  const isLastSymbol = unit && /[\s_](?:[ngt]|m2|lb)$/i.test(title) && symbolIn(bareWords(title));
  return isLastSymbol ? { words: bareWords(title) } : { words: words.map(unaccented), unit };
}

/** The topic that a title gives by being a symbol, with or without a unit. */
export function symbolTopic(title: string): Topic | undefined {
  // The brackets of `N (ULS)` hold no unit.
  const symbol = symbolIn(nameAndUnit(title.replace(/\s*[([]\D[^)\]]*[)\]]\s*$/, '')).words);
  if (symbol === undefined || namesReference(bareWords(title))) return undefined;
  // `Lp` numbers the rows of a Polish table, but `Lp [m]` is a length.
  const isLength = symbol === 'lp' && nameAndUnit(title).unit !== undefined;
  return isAbbreviation(title, symbol) && !isLength ? undefined : topicOfSymbol(symbol);
}

/** The topic that a title names outright, by a symbol or a word. */
export function namedTopic(title: string): Topic | undefined {
  const { words, unit } = nameAndUnit(title);
  if (namesReference(words)) return undefined;
  if (!unit && namesCarriedLoad(words)) return LOAD;
  const named = TOPICS.find((topic) => topic.words?.test(words.join(' ')));
  // `Moment M2` is more exact by its symbol.
  const symbol = named && /moment|force/.test(named.what) ? symbolAmong(words) : undefined;
  return symbolTopic(title) ?? (symbol === undefined ? named : topicOfSymbol(symbol));
}

/** A length, an angle or a word of some input is a weaker sign, which a position or an order outweighs. */
function impliedTopic(title: string, labels: readonly Label[]): Topic | undefined {
  const { words, unit } = nameAndUnit(title);
  if (namesReference(words) || namesPositionOrOrder(words) || isAbbreviation(title, words.join(''))) return undefined;
  const telling = words.filter(
    (word) => !QUALIFIERS.has(word) && !isCoordinate(word) && !INDEX.test(word) && !RESULTS.test(word),
  );
  // `Insulation [mm]` is a thickness of something else, and `Total length` is for the order.
  if (telling.length === 0 || namesCarriedLoad(words) || /^(?:total|overall|bar) length$/.test(words.join(' ')))
    return undefined;
  const symbol = symbolAmong(words);
  if (symbol !== undefined && !isAbbreviation('', symbol)) return topicOfSymbol(symbol);
  const isShared = (word: string): boolean => word.length > 2 && !LOADS.has(word) && telling.includes(word);
  const sharesWord = labels.some(({ words: own, column }) => !column.isText && own.some(isShared));
  const isMeasure = unit?.dimension === 'L' || unit?.dimension === 'angle';
  const isSuspect = isMeasure || sharesWord || telling.some((word) => REQUIREMENTS.has(word));
  return isSuspect ? ANY_INPUT : undefined;
}

/** What numbers under this title may give, if they may be an input. `labels` are those that suit the file. */
export const topicOf = (title: string, labels: readonly Label[]): Topic | undefined =>
  namedTopic(title) ?? impliedTopic(title, labels);
