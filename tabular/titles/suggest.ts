import { distance } from 'fastest-levenshtein';

/** Single edits from one text to the other, where two neighbours swapped count as one: `snwo` is 1 from `snow`. */
export function slips(typed: string, meant: string): number {
  let at = 0;
  while (at < typed.length && typed[at] === meant[at]) at++;
  const plain = distance(typed, meant);
  if (plain < 2 || typed[at] !== meant[at + 1] || typed[at + 1] !== meant[at]) return plain;
  return Math.min(plain, 1 + slips(typed.slice(at + 2), meant.slice(at + 2)));
}

/** The nearest of `known`, if it is near enough to be what was meant. The first wins a tie. */
export function suggest(text: string, known: readonly string[]): string | undefined {
  const typed = text.toLowerCase();
  let nearest: string | undefined;
  let fewest = Math.min(Math.ceil(typed.length / 3), 3) + 1;
  for (const each of known) {
    const count = slips(typed, each.toLowerCase());
    if (count < fewest) [nearest, fewest] = [each, count];
  }
  return nearest;
}
