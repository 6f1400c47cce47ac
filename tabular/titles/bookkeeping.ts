import { wordSet } from './titles.ts';

/** What identifies a thing and does not measure it. As a title's last word, it outweighs the rest: `Moment case`. */
const REFERENCES = wordSet(
  'id ref reference mark tag label name type code class category case combination combo zone region source detail ' +
    'rev revision version issue status stage by life sheet page item direction terrain exposure strefa zona район',
);
/** These outweigh the rest wherever they stand: `Cost of holes`, `Delivery slot`. */
const PAPERWORK = wordSet('drawing dwg price cost costs date delivery invoice inspection protection');

const POSITIONS = wordSet(
  'level lvl elevation elev el datum altitude height ht soffit underside aod tos toc ffl ssl rl storey story floor grid gridline line bay ' +
    'row block building site location position pos station chainage node nodes coordinate coordinates coord ' +
    'easting northing latitude longitude eaves ridge apex poziom rzedna wysokosc kondygnacja hohe traufhohe ' +
    'firsthohe hohenkote kote ok okff ebene geschoss achse niveau etage cote hauteur nivel cota altura livello quota ' +
    'altezza peil hoogte uroven kota vyska niva hojd korko taso szint отметка отм уровень высота этаж',
);
const ORDER = wordSet(
  'order ordered cut cutting stock piece pieces pcs qty quantity batch lot bundle pack part phase sequence job ' +
    'transport shipping supplied fab fabrication kg weight mass tonnage area volume perimeter girth coil camber tolerance waste rate ' +
    'discount carbon paint time week hours rating dlugosc lange gesamtlange lieferlange zuschnitt zuschnittlange ' +
    'longueur longitud lunghezza comprimento lengte delka langd pituus длина',
);
const NUMBERING = wordSet('no nr num number');

/** Short titles that are no symbols. Capitals tell a load case from a length, and a point a mark from a moment. */
const ABBREVIATIONS = wordSet('no nr lp po wo so lv fl wt ks st stk szt dt sku key exc sub std ext');
const SPELT_ABBREVIATION = /^(?:L\/?C|PN|[Mm][Kk]\.|[Čč]\.?|m[²³])$/;

export const isAbbreviation = (title: string, letters: string): boolean =>
  [ABBREVIATIONS, POSITIONS, ORDER].some((words) => words.has(letters)) || SPELT_ABBREVIATION.test(title.trim());

const COORDINATE = /^d?[xyz][ij\d]?$/;

export const isCoordinate = (word: string): boolean => COORDINATE.test(word);

/** The title is of a reference or of paperwork, whatever else it mentions. */
export function namesReference(words: readonly string[]): boolean {
  const last = words.findLast((word) => !NUMBERING.has(word)) ?? '';
  return REFERENCES.has(last) || words.some((word) => PAPERWORK.has(word));
}

/** `Bolt no` numbers the bolts, and `No. of bolts` counts them. */
export function namesPositionOrOrder(words: readonly string[]): boolean {
  return words.some(
    (word, at) => POSITIONS.has(word) || ORDER.has(word) || (NUMBERING.has(word) && words[at + 1] !== 'of'),
  );
}
