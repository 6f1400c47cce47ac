import {
  choiceColumn,
  flagColumn,
  numberColumn,
  required,
  withDefault,
  type Column,
  type ColumnUnit,
} from '../../tabular/column.ts';
import { fractureFactorColumns, materialFactorColumns } from '../shared/annex-columns.ts';
import { COMPRESSION_POSITIVE } from '../shared/axial-sign.ts';
import { fastenerSpacingColumn, steelColumns } from '../shared/steel-columns.ts';

type Only = NonNullable<Column['only']>;

const WITH_MY: Only = { where: 'with my_knm', holds: (row) => row.my_knm !== 0 };
const WITH_LTB: Only = {
  where: 'with my_knm and an l_ltb_m above 0',
  holds: (row) => row.my_knm !== 0 && row.l_ltb_m !== 0,
};
const WITH_HOLES: Only = { where: 'with holes', holds: (row) => row.holes !== 0 };

const force = (meaning: string, unit: ColumnUnit, most: number, aliases: readonly string[]): Column<number> =>
  withDefault('0', numberColumn({ meaning, unit, aliases, min: -most, max: most }));

const restraintLength = (meaning: string): Column<number | undefined> =>
  numberColumn({ meaning: `${meaning}; 0 prevents the mode.`, unit: 'm', min: 0, max: 120, whenEmpty: 'the length' });

export const memberColumns = {
  length_m: required(numberColumn({ meaning: 'The length of the member.', unit: 'm', min: 0.01, max: 60 })),
  axial_kn: {
    ...force('Design axial force at the gross centroid, compression positive.', 'kN', 100_000, ['n_ed']),
    convention: COMPRESSION_POSITIVE,
  },
  my_knm: {
    ...force('Design moment about the axis along the flanges; positive compresses the top.', 'kNm', 100_000, ['my_ed']),
    convention: "about the major axis, which runs along the flanges (STAAD's Mz), and compresses the top if positive",
  },
  mz_knm: {
    ...force('Design moment about the axis along the web.', 'kNm', 100_000, ['mz_ed']),
    convention: "about the minor axis, which runs along the web (STAAD's My)",
  },
  mz_sense: withDefault(
    'either',
    choiceColumn({
      meaning:
        'With either, the worse sense of `mz_knm` governs. With signed, positive compresses the side to which the top flange points.',
      choices: ['either', 'signed'],
      only: { where: 'with mz_knm', holds: (row) => row.mz_knm !== 0 },
    }),
  ),
  vz_kn: {
    ...force('Design shear force along the web.', 'kN', 100_000, ['vz_ed']),
    convention: "the shear along the web, which goes with bending about the major axis (STAAD's Fy)",
  },
  lcr_y_m: restraintLength('Length for flexural buckling about y, the axis along the flanges'),
  lcr_z_m: restraintLength('Length for flexural buckling about z, the axis along the web'),
  lcr_t_m: restraintLength('Length for torsional buckling'),
  l_ltb_m: restraintLength('Length between forks for lateral-torsional buckling'),
  c1: withDefault(
    '1',
    numberColumn({
      meaning: 'Factor on the critical moment for the diagram of `my_knm`: 1 if uniform, 1.127 under an even load.',
      min: 0.5,
      max: 3,
    }),
  ),
  c2: withDefault(
    '0',
    numberColumn({
      meaning: 'Factor for a load on the flange and not at the shear centre: 0.454 under an even load.',
      min: 0,
      max: 2,
      only: WITH_LTB,
    }),
  ),
  l_shear_lag_m: numberColumn({
    meaning: 'Length between the points of zero moment, for shear lag.',
    unit: 'm',
    min: 0.01,
    max: 120,
    whenEmpty: 'the length',
    only: WITH_MY,
  }),
  web_stiffened: withDefault(
    'no',
    flagColumn({
      meaning:
        'A cleat keeps the web from distorting at the support, which raises the shear resistance of a slender web.',
      only: { where: 'with vz_kn', holds: (row) => row.vz_kn !== 0 },
    }),
  ),
  holes: withDefault(
    '0',
    numberColumn({
      meaning: 'Holes in the weakest cross-section of a tie; in each channel of a 2C.',
      min: 0,
      max: 50,
      integer: true,
      only: { where: 'to a tie, whose axial_kn is negative', holds: (row) => (row.axial_kn as number) < 0 },
    }),
  ),
  hole_diameter_mm: numberColumn({
    meaning: 'Diameter of those holes.',
    unit: 'mm',
    min: 1,
    max: 200,
    doubt: { below: 3, mayBe: 'in cm' },
    only: WITH_HOLES,
  }),
  bolt_spacing_mm: numberColumn({
    meaning:
      'Where bolts bear in the holes: the lesser of their pitch across the member and twice their edge distance.',
    unit: 'mm',
    min: 1,
    max: 2000,
    whenEmpty: 'the holes carry no bolts',
    only: WITH_HOLES,
  }),
  bolt_rows: withDefault(
    '1',
    numberColumn({
      meaning: 'Equal rows of bolts, one behind the other, that share the force.',
      min: 1,
      max: 50,
      integer: true,
      only: { where: 'with bolt_spacing_mm', holds: (row) => row.bolt_spacing_mm !== undefined },
    }),
  ),
  ...steelColumns,
  ...fastenerSpacingColumn,
  ...materialFactorColumns,
  gamma_m2: fractureFactorColumns.gamma_m2,
};
