import { BOLT_CLASSES } from '../../engine/steel/en1993/8-joints/bolts.ts';
import type { BoltClass } from '../../engine/steel/en1993/8-joints/fastener.ts';
import { DEFAULT_GRADE, USUAL_COATING } from '../../engine/steel/material.ts';
import {
  choiceColumn,
  flagColumn,
  numberColumn,
  required,
  withDefault,
  type Column,
  type RowOf,
  type Values,
} from '../../tabular/column.ts';
import { fractureFactorColumns, materialFactorColumns } from '../shared/annex-columns.ts';
import { gradeColumn } from '../shared/steel-columns.ts';
import { testedColumn } from './tested.ts';

const MECHANICAL = ['rivet', 'screw', 'pin', 'bolt'] as const;
const AT_POINTS = [...MECHANICAL, 'spot_fusion', 'spot_resistance', 'arc_spot'] as const;

type Only = NonNullable<Column['only']>;

const isSet = (value: unknown): boolean => value !== undefined && value !== 0;

const withFastener = (...types: string[]): Only => ({
  where: `where fastener is ${types.join(' or ')}`,
  holds: (row) => types.includes(row.fastener as string),
});

const and = (first: Only, where: string, holds: (row: Values) => boolean): Only => ({
  where: `${first.where}, ${where}`,
  holds: (row) => first.holds(row) && holds(row),
});

const inShear = (...types: string[]): Only =>
  and(withFastener(...types), 'loaded in shear', (row) =>
    [row.shear_kn, row.transverse_kn, row.moment_knm].some(isSet),
  );

const inTension = (...types: string[]): Only =>
  and(
    withFastener(...types),
    'loaded in tension',
    (row) => isSet(row.tension_kn) || row.splice_buckling === 'out_of_plane',
  );

const without = (only: Only, column: string): Only =>
  and(only, `without ${column}`, (row) => row[column] === undefined);

const atPoints: Only = { where: 'where fastener is not fillet', holds: (row) => row.fastener !== 'fillet' };
const withWidth: Only = { where: 'with width_mm', holds: (row) => row.width_mm !== undefined };
const inSplice: Only = { where: 'with splice_chi', holds: (row) => row.splice_chi !== undefined };
const byFormula = without(inTension('screw', 'pin'), 'tested_pull_through_kn');

const length = (
  meaning: string,
  min: number,
  max: number,
  rest: Partial<Pick<Column, 'only' | 'whenEmpty'>> = {},
): Column<number | undefined> => numberColumn({ meaning, unit: 'mm', min, max, ...rest });

const distance = (meaning: string): Column<number | undefined> =>
  length(meaning, 1, 2000, { only: atPoints, whenEmpty: 'chosen, and given in the result' });

const partColumns = {
  t_mm: required(length('Nominal thickness of the connected part: the one under the heads, or welded on.', 0.3, 30)),
  support_t_mm: required(length('Nominal thickness of the other part.', 0.3, 100)),
  grade: withDefault(DEFAULT_GRADE, gradeColumn('Steel of the connected part.')),
  support_grade: { ...gradeColumn('Steel of the support.'), whenEmpty: 'as `grade`' },
  coating_mm: withDefault(
    `${USUAL_COATING}`,
    length('Taken off `t_mm` to give the core thickness; 0 for bare steel.', 0, 0.2),
  ),
  support_coating_mm: length('The same for the support.', 0, 0.2, {
    whenEmpty: 'as `coating_mm` for a support under 4 mm, else 0',
  }),
  width_mm: length('Width of the connected part, across the force.', 5, 2000, {
    only: { ...inShear(...AT_POINTS, 'fillet'), where: 'to a joint loaded in shear' },
    whenEmpty: 'net and gross sections are not checked; fillet welds need it',
  }),
  support_width_mm: length('Width of the support, no less than `width_mm`.', 5, 10_000, {
    only: withWidth,
    whenEmpty: 'as `width_mm`',
  }),
  sheets: withDefault(
    '1',
    numberColumn({
      meaning: 'Sheets of `t_mm` that lie on each other, as at a lap of sheeting.',
      min: 1,
      max: 4,
      integer: true,
      only: withFastener(...MECHANICAL, 'arc_spot'),
    }),
  ),
};

const force = (meaning: string): Column<number | undefined> =>
  numberColumn({ meaning, unit: 'kN', min: -5000, max: 5000 });

const forceColumns = {
  shear_kn: force('Design force along the parts, of either sign. In a splice, the compression in the member.'),
  transverse_kn: force('Design force across the parts, in the plane of the lap.'),
  moment_knm: numberColumn({
    meaning:
      'Design moment in the plane of the lap, about the centroid of the fastening, with that of any eccentricity.',
    unit: 'kNm',
    min: -1000,
    max: 1000,
  }),
  tension_kn: numberColumn({
    meaning: 'Design force along the fasteners, on the whole joint, with any prying.',
    unit: 'kN',
    min: 0,
    max: 5000,
    only: withFastener(...MECHANICAL),
  }),
  splice_chi: numberColumn({
    meaning: "For a splice or end connection in compression: the member's smallest flexural buckling factor.",
    min: 0.01,
    max: 1,
  }),
  splice_buckling: choiceColumn({
    meaning: 'Whether that buckling bends the member in the plane of the lap or out of it.',
    choices: ['in_plane', 'out_of_plane'],
    only: inSplice,
  }),
  splice_w_over_a_mm: length("The member's Weff about that axis, over its Aeff.", 0.1, 1000, { only: inSplice }),
  splice_lcr_m: numberColumn({
    meaning: 'Length between the points of contraflexure.',
    unit: 'm',
    min: 0.05,
    max: 50,
    only: inSplice,
  }),
  splice_at_m: numberColumn({
    meaning: 'From the joint to the nearer point of contraflexure.',
    unit: 'm',
    min: 0,
    max: 25,
    only: inSplice,
    whenEmpty: 'half of `splice_lcr_m`, the worst place',
  }),
};

const layoutColumns = {
  diameter_mm: length(
    'Use this size alone. Of a spot weld, the interface diameter; of an arc spot weld, the visible one.',
    2,
    50,
    {
      only: atPoints,
      whenEmpty: 'the usual sizes are searched',
    },
  ),
  min_fasteners: withDefault(
    '1',
    numberColumn({ meaning: 'The fewest to offer.', min: 1, max: 50, integer: true, only: atPoints }),
  ),
  fasteners_across: numberColumn({
    meaning: 'Fasteners in a row across the parts.',
    min: 1,
    max: 50,
    integer: true,
    only: atPoints,
    whenEmpty: 'chosen, and given in the result',
  }),
  e1_mm: distance('From the end row to the end of each part.'),
  e2_mm: distance('From the outer fasteners to the nearer side edge.'),
  p1_mm: distance('Pitch along the parts.'),
  p2_mm: distance('Pitch across the parts.'),
  ductility: withDefault(
    'required',
    choiceColumn({
      meaning: '`elsewhere` drops the ductility conditions: other parts give any deformation capacity that is needed.',
      choices: ['required', 'elsewhere'],
      only: atPoints,
    }),
  ),
};

const classes = Object.keys(BOLT_CLASSES) as BoltClass[];

const productColumns = {
  bolt_class: withDefault(
    '8.8',
    choiceColumn({
      meaning: 'Property class of the bolts.',
      choices: classes,
      synonyms: Object.fromEntries(classes.map((name) => [name.replace('.', ','), name])),
      only: withFastener('bolt'),
    }),
  ),
  hole_clearance_mm: length("The hole's diameter less the bolt's.", 0, 2, {
    only: withFastener('bolt'),
    whenEmpty: '1 up to M14, else 2',
  }),
  washer_mm: length('Diameter of the washer, or of the head where there is none.', 3, 40, { only: byFormula }),
  thread_pitch_mm: length('Pitch of the thread.', 0.3, 5, {
    only: without(inTension('screw'), 'tested_pull_out_kn'),
    whenEmpty: 'more than the thickness of the support',
  }),
  tension_load: withDefault(
    'wind',
    choiceColumn({
      meaning: '`wind` where any of the tension comes from wind, which halves pull-through.',
      choices: ['wind', 'static'],
      only: byFormula,
    }),
  ),
  trough_position: withDefault(
    'centre',
    choiceColumn({
      meaning: 'In the trough of a sheet: in the middle, at a quarter point, or one at each quarter point.',
      choices: ['centre', 'quarter', 'both_quarters'],
      synonyms: { center: 'centre' },
      only: inTension('screw', 'pin'),
    }),
  ),
  typical_strength: choiceColumn({
    meaning: "In place of tested shear and tension: the typical strengths of V. Semko's guide for this material.",
    choices: ['steel', 'stainless', 'monel', 'aluminium'],
    synonyms: { aluminum: 'aluminium', hardened_steel: 'steel' },
    only: without(without(withFastener('rivet', 'screw'), 'tested_shear_kn'), 'tested_tension_kn'),
  }),
  tested_shear_kn: testedColumn('shear resistance', inShear('rivet', 'screw', 'pin')),
  tested_tension_kn: testedColumn('tension resistance', inTension('rivet', 'screw', 'pin')),
  tested_bearing_kn: testedColumn('bearing resistance in these parts', inShear(...MECHANICAL)),
  tested_pull_through_kn: testedColumn(
    'pull-through resistance in this sheet, under this loading',
    inTension(...MECHANICAL),
  ),
  tested_pull_out_kn: testedColumn('pull-out resistance in this support', inTension('screw', 'pin')),
  electrode_fu_mpa: numberColumn({
    meaning: 'Ultimate strength of the electrodes.',
    unit: 'MPa',
    min: 300,
    max: 900,
    only: withFastener('arc_spot'),
  }),
  weld_length_mm: length('Of an elongated weld, between the centres of its round ends.', 0, 200, {
    only: withFastener('arc_spot'),
    whenEmpty: 'a circular weld',
  }),
  weld_washer: flagColumn({
    meaning: 'Weld washers are used, as a core under 0.7 mm requires.',
    only: withFastener('arc_spot'),
  }),
  fillets: withDefault(
    'any',
    choiceColumn({
      meaning: 'Which edges of the connected part may be welded.',
      choices: ['any', 'sides', 'end', 'sides_and_end'],
      only: withFastener('fillet'),
    }),
  ),
};

export const jointColumns = {
  fastener: required(
    choiceColumn({
      meaning: 'What joins the parts.',
      aliases: ['fastener type'],
      choices: [...AT_POINTS, 'fillet'],
      synonyms: {
        blind_rivet: 'rivet',
        self_tapping_screw: 'screw',
        self_drilling_screw: 'screw',
        fired_pin: 'pin',
        arc_spot_weld: 'arc_spot',
        fillet_weld: 'fillet',
      },
    }),
  ),
  ...partColumns,
  ...forceColumns,
  ...layoutColumns,
  ...productColumns,
  ...fractureFactorColumns,
  gamma_m0: { ...materialFactorColumns.gamma_m0, only: withWidth },
};

export type JointRow = RowOf<typeof jointColumns>;
