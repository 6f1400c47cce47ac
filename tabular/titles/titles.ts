import { findUnit, type Unit } from '../cells/units.ts';

/** One way to read a column's title. */
export interface Title {
  /** In lower case, without the unit. */
  readonly words: readonly string[];
  readonly unit?: Unit;
  /** Text in the place of a unit that is none. */
  readonly oddUnit?: string;
}

const GREEK: Readonly<Record<string, string>> = { α: 'alpha', γ: 'gamma', φ: 'phi', χ: 'chi', ψ: 'psi', ξ: 'xi' };
const BRACKETED = /^(.*?)[([{]([^()[\]{}]*)[)\]}][\s*:]*$/s;
const NO_UNIT = /^(?:|[-–—]|1|no\.?|nr\.?|pcs\.?|szt\.?|text|ratio|l\/[xn]?|optional|required|y(?:es)?\/no?)$/i;
const MOST_UNIT_WORDS = 3;

/** A `?` stays in its word: it is what an old code page makes of the `²` in `kN/m²`. */
export function wordsOf(text: string): string[] {
  return text
    .replace(/[°º]/g, ' deg ')
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\p{Cf}|\^/gu, '')
    .replace(/ψ(?=\d)/g, ' psi')
    .replace(/[αγφχψξ]/g, (letter) => ` ${GREEK[letter]} `)
    .split(/[\s_\-–−/\\,.:;()[\]{}*·#"']+/)
    .filter((word) => word !== '');
}

export const wordSet = (words: string): ReadonlySet<string> => new Set(words.split(' '));

export const unaccented = (word: string): string =>
  word
    .normalize('NFD')
    .replace(/(?<=[a-z])\p{M}/gu, '')
    .replaceAll('ł', 'l')
    .normalize();

/** The title's words without their accents. */
export const bareWords = (title: string): string[] => wordsOf(title).map(unaccented);

/** A unit that stands alone, in brackets or in a second header row. */
export function statedUnit(text: string): Omit<Title, 'words'> {
  const inner = text.replace(/^\s*[([{]|[)\]}]\s*$/g, '').trim();
  if (NO_UNIT.test(inner)) return {};
  const unit = findUnit(inner);
  return unit ? { unit } : { oddUnit: inner };
}

/** `uls kN/m` ends in kN/m, `uls kN·m` in kNm, and `uls_kn_m` in either. */
function unitsAtEnd(text: string, tail: readonly string[]): Unit[] {
  const [first, ...rest] = tail;
  if (rest.length === 0) return [findUnit(first) ?? []].flat();
  const joint = /([^\p{L}\d]+)[\p{L}\d^²³⁴]+\W*$/u.exec(text)?.[1] ?? '';
  const quotient = /[·*]/.test(joint) ? undefined : findUnit(`${tail.slice(0, -1).join('')}/${tail.at(-1)}`);
  const product = joint.includes('/') ? undefined : findUnit(tail.join(''));
  return [quotient ?? [], product ?? []].flat();
}

/** The likeliest first. Brackets at the end hold the unit; without them, the last words may. */
export function readingsOf(text: string): Title[] {
  const [, name, bracketed] = BRACKETED.exec(text) ?? [];
  if (name?.trim()) {
    const stated = statedUnit(bracketed);
    if (stated.unit) return [{ words: wordsOf(name), ...stated }];
    if (stated.oddUnit === undefined) return readingsOf(name.replace(/[([{][\s-]*[)\]}]/g, ''));
    // `Overhang (left)` has a word in its brackets, and `Span (yd)` a unit that is not known.
    return [{ words: wordsOf(text) }, { words: wordsOf(name), ...stated }];
  }
  const words = wordsOf(text);
  const readings: Title[] = [];
  for (let count = Math.min(MOST_UNIT_WORDS, words.length - 1); count > 0; count--) {
    for (const unit of unitsAtEnd(text, words.slice(-count))) readings.push({ words: words.slice(0, -count), unit });
  }
  return [...readings, { words }];
}
