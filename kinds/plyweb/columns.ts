import { PLYWOOD_E, TIMBER_E } from '../../engine/timber/material.ts';
import { WEB_LAYOUTS } from '../../engine/timber/plyweb-sizes.ts';
import { choiceColumn, numberColumn, withDefault } from '../../tabular/column.ts';
import { strengthColumn, timberColumns } from '../shared/timber-columns.ts';
import { depthColumns, IN_A_SEARCH, stockColumn } from '../shared/timber-stock.ts';

export const PLYWEB_RANGES = {
  timberWidth: { min: 30, max: 500 },
  hf: { min: 30, max: 400 },
  sheet: { min: 8, max: 40 },
  depth: { min: 100, max: 3000 },
};

export const USUAL_PLYWEB = {
  timberWidths: [66, 132, 198, 264],
  flangeDepths: [70, 94, 144, 194],
  sheets: [9, 12, 15, 18, 21, 24],
  /** A sheet of 1525 mm, trimmed. */
  greatestDepth: 1500,
};

export const plywebColumns = {
  ...timberColumns,
  timber_e_mpa: withDefault(
    String(TIMBER_E),
    numberColumn({
      meaning: "Modulus of the whole section, for deflection; so no more than the plywood's",
      unit: 'MPa',
      min: 3000,
      max: PLYWOOD_E,
    }),
  ),
  web_layout: choiceColumn({
    meaning: 'One web in the middle, or one on each side',
    choices: WEB_LAYOUTS,
    whenEmpty: 'either',
  }),
  flange_widths_mm: stockColumn(
    'The widths of the timber in a flange to choose from, without the plywood',
    PLYWEB_RANGES.timberWidth,
    USUAL_PLYWEB.timberWidths,
  ),
  flange_depths_mm: stockColumn('The depths of a flange to choose from', PLYWEB_RANGES.hf, USUAL_PLYWEB.flangeDepths),
  ply_thicknesses_mm: stockColumn('The sheets to choose from', PLYWEB_RANGES.sheet, USUAL_PLYWEB.sheets),
  depth_step_mm: withDefault(
    '50',
    numberColumn({
      meaning: 'Step of the greatest depth in a search, and half the step of the rise; 200 in load tables',
      unit: 'mm',
      min: 10,
      max: 500,
      integer: true,
      only: IN_A_SEARCH,
    }),
  ),
  ...depthColumns(PLYWEB_RANGES.depth, 'three flange depths in a search', `${USUAL_PLYWEB.greatestDepth} in a search`),
  first_joint_m: withDefault(
    '1.5',
    numberColumn({ meaning: 'From a support to the first joint of the web', unit: 'm', min: 0.5, max: 4 }),
  ),
  max_web_slenderness: withDefault(
    '50',
    numberColumn({ meaning: "The greatest clear depth of a web over a sheet's thickness", min: 10, max: 70 }),
  ),
  timber_tension_mpa: strengthColumn('glued timber in tension', 25, '12 for grade 1 and 9 for grade 2'),
  ply_tension_mpa: strengthColumn('plywood in tension along the face grain', 40, '14'),
  ply_tension_45_mpa: strengthColumn('plywood in tension at the worst angle to the grain', 20, '4.5'),
  ply_shear_mpa: strengthColumn('plywood in shear through its thickness', 15, '6'),
  ply_glue_shear_mpa: strengthColumn('plywood in shear between the veneers', 3, '0.8'),
  scarf_factor: numberColumn({
    meaning: "The share of the plywood's tensile strength that a scarf joint has",
    min: 0.1,
    max: 1,
    whenEmpty: '0.6',
  }),
  ply_g_mpa: numberColumn({
    meaning: 'Shear modulus of the plywood',
    unit: 'MPa',
    min: 100,
    max: 2000,
    whenEmpty: '750',
  }),
};
