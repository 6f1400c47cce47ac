import { steelOf } from '../engine/steel/material.ts';
import type { Profile } from '../engine/steel/profile.ts';
import { FileError, RowError } from '../tabular/errors.ts';
import type { Layout } from '../tabular/layout.ts';

type Headings = Layout['headings'];

/** Kept as the user's own, a column with such a title would leave the profile stronger than it is. */
const WEAKENING: readonly (readonly [title: RegExp, remedy: string])[] = [
  [/(lip|stiffener|(?<![a-z])c[12]?).?(angle|slope)|(angle|slope).*lip/i, 'only lips at right angles are covered'],
  [/(?<![a-z])(hole|perforat|slot|opening|notch|cut.?out)/i, 'holes and perforations are not covered'],
  [/^points_mm$/i, 'a profile is given by its shape and dimensions'],
  [/(?<![a-z])(coat|zinc|galv|powłok|ocynk|beschicht|покрыт)/i, 'give a metallic coating in coating_mm'],
  [/(?<![a-z])tol(erance)?(?![a-z])/i, 'allow for a minus tolerance over 5 % in t_mm'],
];

const STRENGTH = /^\W*((f_?[yu][bk]?|R_?eH?)(?![a-z])|yield|strength|material)/i;
const YIELD = /^\W*(f_?y|R_?eH?(?![a-z])|yield)/i;

const TESTED_WORD =
  /resist|capacit|strength|moment|bending|shear|crippl|buckl|axial|compress|tension|load|force|reaction|stiff|rigid|inertia|modulus/i;
/** A symbol such as M_Rd, EI or Ieff, or a unit of force, moment or stiffness. */
const TESTED_SYMBOL =
  /(?<![a-z])(?:[mvnrfp][bcwtyz]?(?:r[dk])?|(?:e?i|w)(?:eff|[yz])?|c_?d|gj|kn(?:mm?)?|[cm]m[34])(?![a-z])/i;
/** What is said about a test, as in `tested_stiffness_year`. */
const TEST_RECORD = /(?<![a-z])(?:by|on|date|year|report|ref|no|id|count)[\W_]*$/i;
/** Perhaps with its unit; not a date or a report's reference. */
const QUANTITY = /^[+-]?[\d.,][\d\s.,]*(?:e[+-]?\d+)?\s*(?:\p{L}.*)?$/iu;

const unread = ({ headings }: Layout): Headings =>
  headings.filter(({ column, title }) => !column && !/^\W*note/i.test(title));

const notRead = (title: string, remedy: string): FileError =>
  new FileError(
    `the column "${title}" is not read; ${remedy}. To keep a column as your own, begin its title with "note"`,
  );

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
    if (remedy) throw notRead(title, remedy);
  }
}

/** The columns whose titles look like tested resistances or stiffnesses, unlike `tested_by`. */
export function testedHeadings(layout: Layout): Headings {
  return unread(layout).filter(({ title }) => {
    const subject = /^tested(.*)/is.exec(title)?.[1] ?? '';
    return (TESTED_WORD.test(subject) || TESTED_SYMBOL.test(subject)) && !TEST_RECORD.test(subject);
  });
}

/** A tested value may be lower than the calculated one, and its owner would expect it to count. */
export function refuseTestedValue(title: string, cell: string): void {
  if (QUANTITY.test(cell.trim())) throw notRead(title, 'resistances are calculated, and tested ones are not used');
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
