import { decoderFor } from './decoders.ts';

/** The letters beyond ASCII of some languages, by the Windows code page that holds them. The first wins a tie. */
const ALPHABETS: Readonly<Record<string, readonly string[]>> = {
  'windows-1252': ['äöüßé', 'àâçèéêîôùœ', 'áéíñóúüºª', 'àáâãçéêíóôõúºª', 'àèéìòù', 'åæøäöé', 'ëïé'],
  'windows-1250': ['ąćęłńóśźż', 'áčďéěíňóřšťúůýž', 'áäčďéíľňóôšťúýž', 'áéíóöőúüű', 'ăâîşţ', 'čćđšž'],
  'windows-1251': ['абвгдеёжзийклмнопрстуфхцчшщъыьэюяєіїґ'],
};

const SIGNS = '°×–—±§€£µ·«»„“”‘’…№Ø\u00a0';
const LETTER = /\p{L}/u;
const LATIN = /[a-z]/i;
const CYRILLIC = /\p{Script=Cyrillic}/u;

/** Where a letter of Windows-1252 does not stand, its byte is the Central European letter named beside it. */
const MISPLACED = new Map([
  ['õ', /^.õ[^e]/], // ő
  ['œ', /^.œ[^ui]/], // ś
  ['ñ', /^.ñ[^aeiouáéíóú]/], // ń
  ['ø', /^.ø[aeiouáéí]/], // ř
  ['æ', /^[aeiou]æ/], // ć
  ['ì', /^.ì\p{L}/u], // ě
  ['è', /^(?:[aeoí]è|\P{L}è\p{L}|.è[aeiouáí])/u], // č
]);

/** How likely a character is, given its neighbours. */
function plausibility(before: string, character: string, after: string, alphabet: string): number {
  if ('²³'.includes(character)) return /m/i.test(before) && !LETTER.test(after) ? 4 : -2;
  if (SIGNS.includes(character)) return character === '\u00a0' || !LETTER.test(after) ? 3 : 0;
  if (!alphabet.includes(character.toLowerCase())) return LETTER.test(character) ? -1 : -2;
  const place = `${before || ' '}${character}${after || ' '}`.toLowerCase();
  if (!CYRILLIC.test(character)) return MISPLACED.get(character.toLowerCase())?.test(place) ? 0 : 2;
  if (LATIN.test(before + after)) return -3;
  // These share their bytes with the Polish ł and ż.
  if ('ії'.includes(character)) return 1;
  return CYRILLIC.test(before + after) || /[\d-]/.test(after) ? 3 : 1;
}

/** Digits and ASCII are the same in all of them, so a wrong guess can garble a name and never a number. */
export function guessCodePage(sample: Uint8Array): string {
  let best = { encoding: '', score: -Infinity };
  for (const [encoding, alphabets] of Object.entries(ALPHABETS)) {
    const text = decoderFor(encoding).write(sample);
    const places = [...text.matchAll(/[\u0080-\uffff]/g)].map(({ index }) => index);
    for (const alphabet of alphabets) {
      let score = 0;
      for (const at of places) score += plausibility(text.charAt(at - 1), text[at], text.charAt(at + 1), alphabet);
      if (score > best.score) best = { encoding, score };
    }
  }
  return best.encoding;
}
