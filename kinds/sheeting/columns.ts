import { FACES } from '../../engine/steel/sheeting/face.ts';
import { choiceColumn, withDefault } from '../../tabular/column.ts';
import { supportColumns } from '../beam/columns.ts';
import { restraintColumns } from '../beam/restraint-columns.ts';
import { actionFactorColumns, materialFactorColumns } from '../shared/annex-columns.ts';
import { loadColumns, WITH_CHARACTERISTIC_LOADS } from '../shared/load-columns.ts';
import { deflectionLimitColumn, overhangColumns, slopeColumn, spanColumns } from '../shared/span-columns.ts';
import { sheetColumns } from '../shared/steel-columns.ts';

const joint = withDefault(
  'continuous',
  choiceColumn({
    meaning: 'At each inner support: one sheet runs over it, or two end on it. An end lap counts as butted',
    choices: ['continuous', 'butted'],
    synonyms: { butt: 'butted' },
  }),
);

const faceUp = withDefault(
  'flange1',
  choiceColumn({
    meaning: "The flanges on top, away from the supports: the catalogue's flange 1 or 2, or the narrow or wide ones",
    aliases: ['face'],
    choices: FACES,
    synonyms: { 1: 'flange1', 2: 'flange2', 'narrow flanges': 'narrow', 'wide flanges': 'wide' },
  }),
);

/** A purlin spacing typed here would otherwise pass for the sheet's span, or scale its loads. */
const stripWidth = withDefault('1', {
  ...loadColumns.spacing_m,
  meaning: 'A sheet is sized for one metre of width. Loads on a line, forces and masses are all for this metre',
  only: { where: "to beams, and the distance between a sheet's supports goes in spans_m", holds: () => false },
});

const restraint = {
  ...restraintColumns.restraint,
  meaning: 'Whatever else holds a sheet, its ribs hold each other, so each choice is as good as full',
  default: 'full',
};

export const sheetingColumns = {
  ...spanColumns,
  ...overhangColumns,
  joint,
  face_up: faceUp,
  restraint,
  ...loadColumns,
  spacing_m: stripWidth,
  slope_deg: { ...slopeColumn.slope_deg, only: WITH_CHARACTERISTIC_LOADS },
  ...supportColumns,
  bearing_mm: {
    ...supportColumns.bearing_mm,
    meaning:
      'Length of stiff bearing at each support. Give 10 for a round tube or a cold-formed purlin with one web, or cleat for a cleat in every rib',
  },
  ...deflectionLimitColumn,
  ...sheetColumns,
  ...actionFactorColumns,
  ...materialFactorColumns,
};
