import { steelOf } from '../engine/steel/material.ts';
import type { Profile } from '../engine/steel/profile.ts';
import { FileError, RowError } from '../tabular/errors.ts';
import type { Layout } from '../tabular/layout.ts';

type Headings = Layout['headings'];

/** Kept as the user's own, a column with such a title would leave the profile stronger than it is. */
const WEAKENING: readonly (readonly [title: RegExp, remedy: string])[] = [
  [/(lip|stiffener|(?<![a-z])c[12]?).?(angle|slope)|(angle|slope).*lip/i, 'only lips at right angles are covered'],
  [/(?<![a-z])(hole|perforat|slot|opening|notch|cut.?out)/i, 'holes and perforations are not covered'],
  [/^tested/i, 'resistances are calculated, and tested ones are not used'],
  [/^points_mm$/i, 'a profile is given by its shape and dimensions'],
  [/(?<![a-z])(coat|zinc|galv|powłok|ocynk|beschicht|покрыт)/i, 'give a metallic coating in coating_mm'],
  [/(?<![a-z])tol(erance)?(?![a-z])/i, 'allow for a minus tolerance over 5 % in t_mm'],
];

const STRENGTH = /^\W*((f_?[yu][bk]?|R_?eH?)(?![a-z])|yield|strength|material)/i;
const YIELD = /^\W*(f_?y|R_?eH?(?![a-z])|yield)/i;

const unread = ({ headings }: Layout): Headings =>
  headings.filter(({ column, title }) => !column && !/^\W*note/i.test(title));

export function strengthHeadings(layout: Layout): Headings {
  return unread(layout).filter(({ title }) => STRENGTH.test(title));
}

export function refuseUnreadColumns(layout: Layout): void {
  const strength = strengthHeadings(layout).at(0);
  if (strength && !layout.headings.some(({ column }) => column === 'grade')) {
    throw new FileError(`the column "${strength.title}" is not read; name each profile's steel in a column grade`);
  }
  for (const { title } of unread(layout)) {
    const remedy = WEAKENING.find(([pattern]) => pattern.test(title))?.[1];
    if (!remedy) continue;
    throw new FileError(
      `the column "${title}" is not read; ${remedy}. To keep a column as your own, begin its title with "note"`,
    );
  }
}

/** A strength beside the grade is only for information, so it must not contradict it. */
export function refuseOtherStrength({ grade }: Profile, title: string, cell: string): void {
  const text = cell.trim();
  if (!/[\p{L}\d]/u.test(text)) return;
  if (!grade) throw new RowError('grade', `is empty, and "${text}" under "${title}" is not read; name the steel`);
  const { fyb } = steelOf(grade, Infinity);
  if (YIELD.test(title) && Number.parseFloat(text) < fyb) {
    throw new RowError('grade', `${grade} yields at ${fyb} N/mm2, but "${title}" is ${text}; name the weaker steel`);
  }
}
