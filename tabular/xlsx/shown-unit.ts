import { findUnit } from '../cells/units.ts';

/** What a number format prints beside the number, as `0.00 "kN/m²"` does. */
export interface ShownUnit {
  /** A unit, or other words that stand where one would. */
  readonly text: string;
  readonly isKnown: boolean;
  /** Each comma after the digits shows the number a thousand times smaller. */
  readonly divisor: number;
}

/** Quoted text, an escaped character, padding, a currency or a colour, the digits, or any other character. */
const TOKEN = /"[^"]*"|\\.|[_*].|\[[^\]]*\]|general|[0#?][0#?.,]*(?:e[+-]0+)?|./gis;
const DIGITS = /^(?:general|[0#?])/i;

function literalOf(tokens: readonly string[]): string {
  const texts = tokens.map((token) => (/^[_*[]./.test(token) ? '' : token.replace(/^"|"$|^\\/g, '') || '"'));
  return texts.join('').replace(/^[\s([+-]+|[\s)\]]+$/g, '');
}

/** Also the first word of `m c/c`. */
function unitIn(text: string): string | undefined {
  const spelt = { '"': 'in', "'": 'ft' }[text] ?? text;
  return [spelt, spelt.split(/[\s(]/)[0]].find((each) => each === '%' || findUnit(each));
}

function unitOfSection(tokens: readonly string[]): ShownUnit[] {
  const last = tokens.findLastIndex((token) => DIGITS.test(token));
  if (last < 0) return [];
  const [before, after] = [
    tokens.slice(
      0,
      tokens.findIndex((token) => DIGITS.test(token)),
    ),
    tokens.slice(last + 1),
  ];
  // One letter before a number is a mark, as in `N12`.
  const prefix = literalOf(before).length > 1 ? unitIn(literalOf(before)) : undefined;
  const known = unitIn(literalOf(after)) ?? prefix;
  const divisor = 1000 ** (/,*$/.exec(tokens[last])?.[0].length ?? 0);
  const text = known ?? literalOf(after);
  return known || /\p{L}/u.test(text) ? [{ text, isKnown: known !== undefined, divisor }] : [];
}

/** A format has a section for each sign or range. Where they show different units, none is taken as known. */
export function shownUnitOf(code: string): ShownUnit | undefined {
  const sections: string[][] = [[]];
  for (const token of code.match(TOKEN) ?? []) {
    if (token === ';') sections.push([]);
    else if (token !== '""') sections[sections.length - 1].push(token);
  }
  const units = sections.flatMap(unitOfSection);
  const texts = [...new Set(units.map(({ text }) => text))];
  return texts.length > 1 ? { text: texts.join(' or '), isKnown: false, divisor: 1 } : units.at(0);
}
