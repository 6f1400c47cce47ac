import type { Point } from '../engine/figure.ts';
import {
  choiceColumn,
  customColumn,
  inRange,
  numberColumn,
  required,
  textColumn,
  withDefault,
  type Column,
  type RowOf,
} from '../tabular/column.ts';
import { ValueError } from '../tabular/errors.ts';
import { coatedGradeColumn, coatingColumn } from './material-columns.ts';

type Only = NonNullable<Column['only']>;

function onlyShapes(where: string, ...shapes: string[]): Only {
  return { where, holds: ({ shape }) => shapes.includes(shape as string) };
}

function onlyWith(column: string, least = 1): Only {
  return { where: `where ${column} is ${least} or more`, holds: (row) => Number(row[column]) >= least };
}

const lipped = onlyShapes('to C, Z, Sigma and hat', 'C', 'Z', 'Sigma', 'hat');
const sigma = onlyShapes('to a Sigma', 'Sigma');
const sheet = onlyShapes('to a sheet', 'sheet');

function length(meaning: string, min: number, max: number, more: Partial<Column> = {}): Column<number | undefined> {
  return numberColumn({ ...more, meaning, unit: 'mm', min, max });
}

const grooveCount = (flange: string): Column<number> =>
  withDefault(
    '0',
    numberColumn({ meaning: `Stiffeners in the ${flange} flange.`, min: 0, max: 20, integer: true, only: sheet }),
  );

const grooveWidth = (count: string): Column<number | undefined> =>
  length('Of each of those grooves, at its mouth.', 0, 500, { only: onlyWith(count) });

const grooveDepth = (count: string): Column<number | undefined> =>
  length('Of each of those grooves.', 0, 200, { only: onlyWith(count) });

const grooveBase = (count: string): Column<number> =>
  withDefault('0', length('The flat at the bottom of each groove; 0 for a V.', 0, 500, { only: onlyWith(count) }));

const grooveSpacing = (count: string): Column<number | undefined> =>
  length('Of those grooves, centre to centre.', 0, 1000, { only: onlyWith(count, 2), whenEmpty: 'equal flats' });

const webFolds = customColumn({
  meaning: "The two bends of each web stiffener, each as across/down from the web's top corner.",
  unit: 'mm',
  only: sheet,
  accepts: 'two or four points such as 9.8/15.5 18.9/22.2',
  listSeparator: ' ',
  parse(text, numbers): Point[] {
    const points = text.split(/(?<![\s/])\s+(?![\s/])/).map((point) => point.split('/'));
    if (![2, 4].includes(points.length) || points.some((point) => point.length !== 2)) {
      throw new ValueError('is not two or four points');
    }
    const distance = (part: string): number => inRange(numbers.quantity(part.trim()), { min: 0, max: 2000 });
    return points.map(([across, down]) => [distance(across), distance(down)]);
  },
});

export const catalogueColumns = {
  name: required(
    textColumn({ meaning: 'As a schedule and the results call the profile.', aliases: ['profile', 'section'] }),
  ),
  shape: required(
    choiceColumn({
      meaning: 'The family of the profile.',
      choices: ['C', 'Z', 'Sigma', 'U', 'hat', 'sheet'],
      synonyms: { Σ: 'Sigma', С: 'C', zed: 'Z', omega: 'hat', 'top hat': 'hat' },
    }),
  ),
  h_mm: required(length('Depth over the outer faces.', 5, 2000, { aliases: ['depth', 'height'] })),
  b1_mm: required(length("Width of the top flange, or of a hat's crown.", 5, 2000)),
  b2_mm: required(length('Width of the bottom flange, or of each brim of a hat.', 5, 2000)),
  c1_mm: length('Lip of the top flange; 0 for none.', 0, 500, {
    only: onlyShapes('to C, Z and Sigma', 'C', 'Z', 'Sigma'),
    whenEmpty: 'needed for C, Z and Sigma',
  }),
  c2_mm: length('Lip of the bottom flange, or of each brim; 0 for none.', 0, 500, {
    only: lipped,
    whenEmpty: 'needed for C, Z and Sigma',
  }),
  t_mm: required(length('Nominal thickness, with the coating.', 0.1, 30, { aliases: ['thickness', 'gauge'] })),
  r_mm: required(length('Inner radius of the corners.', 0, 200, { aliases: ['radius'] })),
  d_mm: withDefault('0', length('Return lip, on every lip.', 0, 200, { only: lipped })),
  coating_mm: coatingColumn,
  grade: { ...coatedGradeColumn('Steel for the rows that name none.'), whenEmpty: 'S350GD' },
  forming: withDefault(
    'rolled',
    choiceColumn({
      meaning: 'How the profile is made, for the average yield strength.',
      choices: ['rolled', 'pressed'],
      synonyms: { 'roll formed': 'rolled', 'press braked': 'pressed', folded: 'pressed' },
    }),
  ),
  mass_kg_m: numberColumn({
    meaning: 'Mass of a metre; for a sheet, of a square metre.',
    unit: 'kg/m',
    min: 0.01,
    max: 2000,
    aliases: ['weight'],
    whenEmpty: 'from the nominal thickness at 7850 kg/m3',
  }),
  web_outer_mm: length('From the outer face of a flange to the start of the fold.', 0, 1000, { only: sigma }),
  web_slope_mm: length('The height that each fold takes.', 0, 1000, { only: sigma }),
  web_offset_mm: length('How far the middle of the web is set in.', 0, 1000, { only: sigma }),
  web_angle_deg: withDefault(
    '90',
    numberColumn({
      meaning: "Of a hat's webs to its crown.",
      unit: 'deg',
      min: 20,
      max: 90,
      only: onlyShapes('to a hat', 'hat'),
    }),
  ),
  pitch_mm: length('From one rib to the next.', 0, 3000, { only: sheet }),
  grooves1: grooveCount('top'),
  groove1_width_mm: grooveWidth('grooves1'),
  groove1_depth_mm: grooveDepth('grooves1'),
  groove1_base_mm: grooveBase('grooves1'),
  groove1_spacing_mm: grooveSpacing('grooves1'),
  grooves2: grooveCount('bottom'),
  groove2_width_mm: grooveWidth('grooves2'),
  groove2_depth_mm: grooveDepth('grooves2'),
  groove2_base_mm: grooveBase('grooves2'),
  groove2_spacing_mm: grooveSpacing('grooves2'),
  groove_r_mm: length('Inner radius of the bends of the grooves.', 0, 200, {
    only: { where: 'to a sheet with grooves', holds: (row) => Number(row.grooves1) + Number(row.grooves2) > 0 },
    whenEmpty: 'as `r_mm`',
  }),
  web_folds_mm: webFolds,
  fold_r_mm: length('Inner radius of those bends.', 0, 200, {
    only: { where: 'with web_folds_mm', holds: (row) => row.web_folds_mm !== undefined },
    whenEmpty: 'as `r_mm`',
  }),
};

export type CatalogueRow = RowOf<typeof catalogueColumns>;
