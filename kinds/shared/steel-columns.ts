import { DEFAULT_CATALOGUE, SHEET_CATALOGUE } from '../../catalogue/built-in.ts';
import { findProfile, type Catalogue, type Catalogues } from '../../catalogue/catalogue.ts';
import { coatedGradeColumn, gradeColumn, gradeParts, type CoatedGrade } from '../../catalogue/material-columns.ts';
import { catalogueName, latinised, nameKey } from '../../catalogue/names.ts';
import { remembered } from '../../engine/remembered.ts';
import { withCoating } from '../../engine/steel/candidate/coating.ts';
import { steelSection } from '../../engine/steel/candidate/steel-section.ts';
import type { SteelSection } from '../../engine/steel/en1993/steel-section.ts';
import { DEFAULT_GRADE, steelOf } from '../../engine/steel/material.ts';
import { SHAPES, type Profile, type ProfileShape } from '../../engine/steel/profile.ts';
import { customColumn, numberColumn, textColumn, withDefault, type Column, type RowOf } from '../../tabular/column.ts';
import { RowError, ValueError } from '../../tabular/errors.ts';
import { suggest } from '../../tabular/titles/suggest.ts';
import type { RowContext } from '../kind.ts';
import { CandidateLists } from './candidate-lists.ts';

export { DEFAULT_CATALOGUE, gradeColumn, SHEET_CATALOGUE };

const MEMBER_SHAPES = SHAPES.filter((shape) => shape !== 'sheet');
const SINGLE_SHAPES = MEMBER_SHAPES.filter((shape) => shape !== '2C');

function parseShapes(text: string): readonly ProfileShape[] {
  const words = latinised(text)
    .split(/[\s,;/+|]+/)
    .filter(Boolean);
  const shapes = MEMBER_SHAPES.filter((shape) => words.includes(shape.toLowerCase()));
  if (shapes.length === 0 || shapes.length < new Set(words).size)
    throw new ValueError('names a shape that is not known');
  return shapes;
}

function catalogueColumn(usual: string): Column<string> {
  return withDefault(usual, textColumn({ meaning: 'The catalogue to choose from.', aliases: ['catalog'] }));
}

export const sheetColumns = {
  catalogue: catalogueColumn(SHEET_CATALOGUE),
  max_depth_mm: numberColumn({
    meaning: 'The deepest profile to consider.',
    unit: 'mm',
    min: 5,
    max: 5000,
    whenEmpty: 'no limit',
  }),
  grade: {
    ...coatedGradeColumn('The steel. Those of EN 10025, such as S355, count at 0.9 of their strengths under 3 mm.'),
    whenEmpty: `the catalogue's, else ${DEFAULT_GRADE}`,
  },
};

export const steelColumns = {
  ...sheetColumns,
  catalogue: catalogueColumn(DEFAULT_CATALOGUE),
  shapes: customColumn({
    meaning: 'The shapes to choose from; 2C is two channels back to back.',
    aliases: ['shape'],
    accepts: `any of ${MEMBER_SHAPES.join(' ')}, with spaces between`,
    whenEmpty: 'all but 2C',
    listSeparator: ' ',
    parse: parseShapes,
  }),
};

export const fastenerSpacingColumn = {
  fastener_spacing_mm: numberColumn({
    meaning:
      'Spacing of the bolts or welds along two channels back to back. They act as one section up to 15 times the least radius of gyration of one channel.',
    unit: 'mm',
    min: 10,
    max: 60_000,
    doubt: { below: 50, mayBe: 'in cm' },
    whenEmpty: 'each channel of a 2C buckles on its own',
  }),
};

type Choice = RowOf<typeof sheetColumns> & { readonly shapes?: readonly ProfileShape[] };

/** In the given grade, else the catalogue's, else the default. The thicker of the two coatings counts. */
export function sectionIn(profile: Profile, name: CoatedGrade | undefined): SteelSection {
  const { grade, coating } = gradeParts(name ?? profile.grade ?? DEFAULT_GRADE);
  return steelSection(coating > profile.coating ? withCoating(profile, coating) : profile, steelOf(grade, profile.t));
}

/** Ends a message about a name that is in none of the catalogues. */
export function profileHint(name: string, catalogues: readonly Catalogue[]): string {
  const byKey = new Map(catalogues.flatMap((catalogue) => [...catalogue.byKey]));
  const [key, keys] = [nameKey(name), [...byKey.keys()]];
  const nearest = keys.find((each) => each.startsWith(key)) ?? suggest(key, keys);
  return nearest
    ? `did you mean ${byKey.get(nearest)?.name}?`
    : `give a name such as ${catalogues[0].profiles[0].name}`;
}

function namedProfile(catalogue: Catalogue, name: string, row: Choice, sheets: boolean): Profile {
  const profile = findProfile(catalogue, name);
  const refusal = (reason: string): RowError => new RowError('profile', `"${name}" ${reason}`);
  if (!profile) throw refusal(`is not in the catalogue ${catalogue.name}; ${profileHint(name, [catalogue])}`);
  const { shape, h } = profile;
  if (sheets !== (shape === 'sheet'))
    throw refusal(sheets ? 'is not a sheet; give a sheet' : 'is a sheet; use the kind sheeting');
  if (row.shapes?.includes(shape) === false)
    throw refusal(`is a ${shape}, but shapes is ${row.shapes.join(' ')}; change or empty one of them`);
  if (h > (row.max_depth_mm ?? Infinity))
    throw refusal(`is ${h} mm deep, but max_depth_mm is ${row.max_depth_mm}; change or empty one of them`);
  return profile;
}

function searchedProfiles({ name, profiles }: Catalogue, row: Choice, sheets: boolean): Profile[] {
  if (!profiles.some(({ shape }) => sheets === (shape === 'sheet'))) {
    throw new RowError(
      'catalogue',
      `"${name}" has ${sheets ? 'no' : 'only'} sheets; give one that suits this kind of row`,
    );
  }
  const shapes: readonly ProfileShape[] = sheets ? ['sheet'] : (row.shapes ?? SINGLE_SHAPES);
  return profiles.filter(({ shape, h }) => shapes.includes(shape) && h <= (row.max_depth_mm ?? Infinity));
}

function namedCatalogue(cell: string, catalogues: Catalogues): Catalogue {
  const catalogue = catalogues.get(cell) ?? catalogues.get(catalogueName(cell));
  if (catalogue) return catalogue;
  throw new RowError(
    'catalogue',
    `"${cell}" is not known; give a built-in catalogue (${DEFAULT_CATALOGUE}, ${SHEET_CATALOGUE}) or the name of your own`,
  );
}

/** Of the profiles in all lists together. It bounds the memory that a file of ever different limits can take. */
const MOST_LISTED = 1_000_000;

const listsOf = remembered<Catalogue, CandidateLists<SteelSection>>(() => new CandidateLists(MOST_LISTED));

const deepestFirst = remembered(({ profiles }: Catalogue) =>
  [...new Set(profiles.map(({ h }) => h))].sort((a, b) => b - a),
);

function candidates(row: Choice, { catalogues, profile }: RowContext, sheets: boolean): readonly SteelSection[] {
  const catalogue = namedCatalogue(row.catalogue, catalogues);
  const { grade, shapes, max_depth_mm: limit } = row;
  // Limits between the same two depths of the catalogue choose alike.
  const depth = limit && (deepestFirst(catalogue).find((h) => h <= limit) ?? limit);
  const key =
    sheets || grade || shapes || depth || profile
      ? `${sheets}|${grade}|${shapes?.join()}|${depth}|${profile ?? ''}`
      : '';
  const lists = listsOf(catalogue);
  const known = lists.recall(key);
  if (known) return known;
  const profiles = profile ? [namedProfile(catalogue, profile, row, sheets)] : searchedProfiles(catalogue, row, sheets);
  return lists.keep(
    key,
    profiles.map((each) => sectionIn(each, grade)),
  );
}

/** Lightest first, or only the row's `profile`. Rows that choose alike get the same array. */
export function steelCandidates(row: RowOf<typeof steelColumns>, context: RowContext): readonly SteelSection[] {
  return candidates(row, context, false);
}

export function sheetCandidates(row: RowOf<typeof sheetColumns>, context: RowContext): readonly SteelSection[] {
  return candidates(row, context, true);
}
