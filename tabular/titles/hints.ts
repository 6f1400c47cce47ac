import type { Columns } from '../column.ts';
import type { Topic } from './topics.ts';

const MOST_HINTS = 5;

/** The sign or axis of each column that has one. Without it, a user who renames a column may reverse its meaning. */
export function conventionsOf(names: readonly string[], sets: readonly Columns[]): string {
  return names
    .flatMap((name) => {
      const convention = sets.find((set) => Object.hasOwn(set, name) && set[name].convention)?.[name].convention;
      return convention ? ` ${name} is ${convention}.` : [];
    })
    .join('');
}

/** Ends a sentence, with the columns that may be meant if there are any. */
export function didYouMean(candidates: readonly string[], sets: readonly Columns[], most = MOST_HINTS): string {
  const names = [...new Set(candidates)].slice(0, most);
  if (names.length === 0) return '.';
  const listed = names.length > 1 ? `${names.slice(0, -1).join(', ')} or ${names.at(-1)}` : names[0];
  return `; did you mean ${listed}?${conventionsOf(names, sets)}`;
}

/** Completes "may be …" with the topic and where it belongs among these columns. */
export function adviceOn({ what, columns, otherwise, caveat }: Topic, sets: readonly Columns[]): string {
  const names = columns.filter((name) => sets.some((set) => Object.hasOwn(set, name)));
  if (names.length === 0) return `${what}, ${otherwise ?? 'which lightspan does not check in these rows'}.`;
  return `${what}${didYouMean(names, sets)}${caveat ? ` ${caveat}` : ''}`;
}
