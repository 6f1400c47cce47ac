import { wordSet } from './titles.ts';

/** Words that say which value of a thing is meant, and nothing of what the thing is. */
export const QUALIFIERS = wordSet(
  'top bottom bot base head start end mid from to left right at of the per total overall value abs env envelope ' +
    'node member beam column purlin roof wall steel point sheet rows bars step first edge',
);
const EXTREMES = wordSet('max min maximum minimum design factored applied major minor');

const WORD_SUBSCRIPT =
  '[esr][dk]|max|min|eff?|cr(?:it)?|[us]ls|ult|ltb?|lim|adm|allow|req|des|tot|net|fin|inst|top|bot|mid|end|sup|span|' +
  'neg|pos|[dl]l|comp|tens?|unb|unbr|br|mod|tor|lat|buck';
const LETTER_SUBSCRIPTS = '[xyzudkcbt]{1,2}\\d?|[ef][xyz]|11|22|33|\\d';
const SUBSCRIPTS = `(?:${WORD_SUBSCRIPT})?(?:${LETTER_SUBSCRIPTS})?(?:${WORD_SUBSCRIPT}){0,2}`;
/** X, Y, Z, I and J are left out, since they name coordinates and nodes. */
const LETTER = '[c-hk-np-wβδεθλμστω]|k[xyz]?l|bm|sf|cm|alpha|beta|delta|sigma|lambda';
const WITH_USUAL_SUBSCRIPTS = new RegExp(`^(?:${LETTER})${SUBSCRIPTS}['′+]?$`, 'u');
/** A symbol for a force or a length with any one letter as its subscript, such as `Mx` or `Lb`. */
const WITH_ANY_LETTER = /^[fklmnpqrtvw][a-z](?:[es]d|max|min|[us]ls|\d)?$/;

/** The symbol that a title is, run together: `ned` for `N,Ed`, `m3` for `Max M3 at top`. */
export function symbolIn(words: readonly string[]): string | undefined {
  const core = words.filter((word) => !QUALIFIERS.has(word) && !EXTREMES.has(word));
  // `M3 i` is at one end, and `Fx 2` is one of several.
  const unplaced = core.filter((word, at) => at === 0 || !/^(?:[ij]|\d+)$/.test(word));
  return [core, unplaced]
    .map((some) => some.join(''))
    .find((text) => WITH_USUAL_SUBSCRIPTS.test(text) || WITH_ANY_LETTER.test(text));
}

/** A symbol among other words, as in `Pu gravity`. A letter alone is more often a word or a mark. */
export const symbolAmong = (words: readonly string[]): string | undefined =>
  words.find((word) => word.length > 1 && WITH_USUAL_SUBSCRIPTS.test(word));
