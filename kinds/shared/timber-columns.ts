import type { TimberBeam } from '../../engine/timber/beam.ts';
import { simpleSpan } from '../../engine/timber/drawings.ts';
import { TIMBER_E, TIMBER_GRADES, timberOf } from '../../engine/timber/material.ts';
import { STEEPEST_DEGREES } from '../../engine/timber/problem.ts';
import { TAPER_FORMS } from '../../engine/timber/taper.ts';
import { choiceColumn, numberColumn, withDefault, type Column, type RowOf } from '../../tabular/column.ts';
import { RowError } from '../../tabular/errors.ts';
import { actionFactorColumns, actionFactorsOf } from './annex-columns.ts';
import {
  areaLoadColumns,
  categoryColumn,
  combinedLoadColumns,
  lineLoadColumns,
  loadsOf,
  spacingColumn,
} from './load-columns.ts';
import { scaledOutput } from './scaled-output.ts';
import { deflectionLimitColumn, spanColumns } from './span-columns.ts';

const DEGREE = Math.PI / 180;

export const strengthColumn = (what: string, max: number, whenEmpty: string): Column<number | undefined> =>
  numberColumn({
    meaning: `Design strength of ${what}, before condition_factor and duration_factor`,
    unit: 'MPa',
    min: 0.05,
    max,
    whenEmpty,
  });

const braceColumn = (edge: string): Column<number | undefined> =>
  numberColumn({
    meaning: `Greatest distance between lateral braces of the ${edge}`,
    unit: 'm',
    min: 0.1,
    max: 60,
    whenEmpty: 'braced at the supports only',
  });

const slopeLimitColumn = (meaning: string, cell: number): Column<number> =>
  withDefault(String(cell), numberColumn({ meaning, unit: 'deg', min: 0, max: STEEPEST_DEGREES }));

export const timberColumns = {
  spans_m: { ...spanColumns.spans_m, meaning: 'One simple span, between the centres of the supports' },
  ...spacingColumn,
  ...areaLoadColumns,
  ...lineLoadColumns,
  ...categoryColumn,
  ...combinedLoadColumns,
  ...deflectionLimitColumn,
  taper: withDefault(
    'gable',
    choiceColumn({
      meaning: 'The depth is greatest at mid-span, or at the second support',
      choices: TAPER_FORMS,
      synonyms: {
        double: 'gable',
        duopitch: 'gable',
        single: 'single_slope',
        mono: 'single_slope',
        monopitch: 'single_slope',
      },
    }),
  ),
  sloping_edge: withDefault('top', choiceColumn({ meaning: 'The other edge is level', choices: ['top', 'bottom'] })),
  min_slope_deg: slopeLimitColumn('Least slope of that edge; 0 also allows a constant depth', 0),
  max_slope_deg: slopeLimitColumn('Greatest slope of that edge', STEEPEST_DEGREES),
  brace_spacing_m: braceColumn('top edge'),
  bottom_brace_spacing_m: braceColumn('bottom edge, which uplift compresses'),
  bearing_mm: numberColumn({
    meaning: 'Length of the bearing at each support',
    unit: 'mm',
    min: 10,
    max: 1000,
    whenEmpty: 'as long as the reaction needs, up to the depth at the support',
  }),
  timber_grade: withDefault(
    '2',
    choiceColumn({
      meaning: 'Grade of pine or spruce in SNiP II-25-80',
      choices: TIMBER_GRADES,
      synonyms: { I: '1', II: '2', III: '3' },
    }),
  ),
  condition_factor: withDefault(
    '1',
    numberColumn({
      meaning: 'On every strength: the product of the factors for moisture, temperature and treatment',
      min: 0.3,
      max: 1.4,
    }),
  ),
  duration_factor: numberColumn({
    meaning: 'On every strength and on stiffness, for the duration of the load',
    min: 0.5,
    max: 1,
    whenEmpty: '0.8 where dead and stored load are more than 80 % of the design load, else 1',
  }),
  timber_e_mpa: withDefault(
    String(TIMBER_E),
    numberColumn({ meaning: 'Modulus of the timber, for deflection', unit: 'MPa', min: 3000, max: 16_000 }),
  ),
  timber_bending_mpa: strengthColumn('timber in bending and in compression along the grain', 30, "the grade's"),
  timber_shear_mpa: strengthColumn('timber in shear', 4, "the grade's"),
  timber_compression_90_mpa: strengthColumn('timber in compression across the grain', 5, '1.8'),
  timber_tension_90_mpa: strengthColumn('timber in tension across the grain', 1, "the grade's"),
  timber_bearing_mpa: strengthColumn('timber bearing on a support', 8, '3'),
  ...actionFactorColumns,
};

type Row = RowOf<typeof timberColumns> & { readonly timber_tension_mpa?: number };

export function timberBeamOf(row: Row): TimberBeam {
  if (row.spans_m.length > 1) {
    throw new RowError('spans_m', `has ${row.spans_m.length} spans; a timber beam is one simple span, so give one`);
  }
  if (row.min_slope_deg > row.max_slope_deg) {
    throw new RowError(
      'min_slope_deg',
      `${row.min_slope_deg} is above max_slope_deg; give at most ${row.max_slope_deg}`,
    );
  }
  const span = 1000 * row.spans_m[0];
  if ((row.bearing_mm ?? 0) > span / 2) {
    throw new RowError('bearing_mm', `${row.bearing_mm} is more than half the span; give at most ${span / 2} mm`);
  }
  const given = {
    bending: row.timber_bending_mpa,
    tension: row.timber_tension_mpa,
    shear: row.timber_shear_mpa,
    compression90: row.timber_compression_90_mpa,
    tension90: row.timber_tension_90_mpa,
    bearing: row.timber_bearing_mpa,
  };
  return {
    span,
    form: row.taper,
    slopingEdge: row.sloping_edge,
    loads: loadsOf(row, simpleSpan(span)),
    factors: actionFactorsOf(row, row.imposed_category),
    timber: timberOf(row.timber_grade, given, row.timber_e_mpa),
    conditions: row.condition_factor,
    duration: row.duration_factor,
    imposedLasts: row.imposed_category === 'E',
    topBraces: Math.min(span, 1000 * (row.brace_spacing_m ?? Infinity)),
    bottomBraces: Math.min(span, 1000 * (row.bottom_brace_spacing_m ?? Infinity)),
    bearing: row.bearing_mm,
    deflectionLimit: row.deflection_limit,
    leastSlope: Math.tan(row.min_slope_deg * DEGREE),
    greatestSlope: Math.tan(row.max_slope_deg * DEGREE),
  };
}

export const TIMBER_SPECIFIED_BY = [
  'timber_grade',
  'timber_e_mpa',
  'timber_bending_mpa',
  'timber_shear_mpa',
  'timber_compression_90_mpa',
  'timber_tension_90_mpa',
  'timber_bearing_mpa',
  'taper',
  'sloping_edge',
];

export const timberOutputs = [
  scaledOutput('edge_slope_deg', 'slope', DEGREE, 2, 'Slope of the tapered edge.'),
  scaledOutput('critical_section_m', 'critical', 1000, 3, 'From the shallow support to the greatest bending stress.'),
  scaledOutput('duration_factor_used', 'duration', 1, 3, 'Under downward load.'),
  scaledOutput('bearing_needed_mm', 'bearingNeeded', 1, 0, 'The length of bearing that would be fully used.'),
  scaledOutput('paper_deflection_mm', 'publishedDeflection', 1, 2, 'Of a gable beam, by the published formula alone.'),
];
