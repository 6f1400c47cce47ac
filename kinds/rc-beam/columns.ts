import { CONCRETE_CLASSES } from '../../engine/concrete/material.ts';
import { choiceColumn, numberColumn, required, withDefault, type Values } from '../../tabular/column.ts';
import { listColumn } from '../shared/list-column.ts';

export const BAR_DIAMETERS = { min: 6, max: 50 };

const withTorque = { where: 'with torque_knm', holds: (row: Values) => Boolean(row.torque_knm) };

const sectionColumns = {
  b_mm: required(numberColumn({ meaning: 'Width of the beam.', unit: 'mm', min: 50, max: 3000 })),
  h_mm: required(numberColumn({ meaning: 'Depth of the beam.', unit: 'mm', min: 80, max: 3000 })),
  cover_mm: required(
    numberColumn({
      meaning: 'Cover to the main bars, below and at the sides: the cover to the links plus their diameter.',
      unit: 'mm',
      min: 10,
      max: 150,
    }),
  ),
  concrete: required(
    choiceColumn({
      meaning: 'Strength class of the concrete.',
      aliases: ['concrete class'],
      choices: CONCRETE_CLASSES,
      synonyms: Object.fromEntries(CONCRETE_CLASSES.map((name) => [name.split('/')[0], name])),
    }),
  ),
  fyk_mpa: withDefault(
    '500',
    numberColumn({ meaning: 'Yield strength of the bars.', unit: 'MPa', min: 400, max: 600 }),
  ),
  aggregate_mm: withDefault(
    '20',
    numberColumn({ meaning: 'Greatest size of aggregate, for the gaps between bars.', unit: 'mm', min: 4, max: 32 }),
  ),
  bar_diameters_mm: withDefault(
    '8 10 12 14 16 20 25 28 32 40',
    listColumn({ meaning: 'The diameters that the search may use.', unit: 'mm', ...BAR_DIAMETERS }),
  ),
};

const strengthColumns = {
  m_uls_knm: required(
    numberColumn({ meaning: 'Design moment; the bars lie at its tension face.', unit: 'kNm', min: 0, max: 100_000 }),
  ),
  annex: withDefault(
    'EN',
    choiceColumn({
      meaning: 'Concrete has only the recommended values; gamma_c, gamma_s and alpha_cc override them.',
      aliases: ['national_annex'],
      choices: ['EN'],
    }),
  ),
  gamma_c: withDefault('1.5', numberColumn({ meaning: 'Partial factor for concrete.', min: 1, max: 2 })),
  gamma_s: withDefault('1.15', numberColumn({ meaning: 'Partial factor for the bars.', min: 1, max: 2 })),
  alpha_cc: withDefault(
    '1',
    numberColumn({ meaning: "Factor for long-term effects on the concrete's strength.", min: 0.8, max: 1 }),
  ),
};

const crackColumns = {
  m_sls_knm: required(
    numberColumn({
      meaning: 'Service moment for cracks, normally quasi-permanent.',
      unit: 'kNm',
      min: 0,
      max: 100_000,
    }),
  ),
  crack_limit_mm: withDefault('0.3', numberColumn({ meaning: 'Greatest crack width.', unit: 'mm', min: 0.01, max: 1 })),
  crack_loading: withDefault(
    'long',
    choiceColumn({
      meaning: 'Duration of the service moment: kt in EN 1992-1-1 (7.9) is 0.4 for long and 0.6 for short.',
      choices: ['long', 'short'],
      synonyms: { 'long-term': 'long', 'short-term': 'short' },
    }),
  ),
  creep_coefficient: withDefault(
    '0',
    numberColumn({ meaning: "Lowers the concrete's modulus in finding the steel stress.", min: 0, max: 6 }),
  ),
};

const torsionColumns = {
  torque_knm: numberColumn({
    meaning: 'Service torque, at which the cracked torsional stiffness is found.',
    aliases: ['torsion'],
    unit: 'kNm',
    min: 0,
    max: 10_000,
  }),
  min_torsional_stiffness_knm2: numberColumn({
    meaning: 'Least cracked torsional stiffness GJ / k_t.',
    unit: 'kNm2',
    min: 0,
    max: 1e9,
    only: withTorque,
  }),
  crack_spacing_mm: numberColumn({
    meaning: 'Spacing of the flexural cracks, for the torsional stiffness.',
    unit: 'mm',
    min: 20,
    max: 5000,
    whenEmpty: 'half of the greatest spacing to EN 1992-1-1',
    only: withTorque,
  }),
};

export const bondColumns = {
  bond_modulus_mpa: numberColumn({
    meaning: 'Simplified bond model: bond stress for a unit difference of strain between bar and concrete.',
    unit: 'MPa',
    min: 100,
    max: 100_000,
  }),
  cracking_strain: numberColumn({
    meaning: 'Simplified bond model: tensile strain at which the concrete cracks, such as 0.0001.',
    min: 0.00001,
    max: 0.001,
  }),
  first_crack_spacing_mm: numberColumn({
    meaning: 'Simplified bond model: spacing of the first level of cracks.',
    unit: 'mm',
    min: 20,
    max: 50_000,
  }),
};

export const rcBeamColumns = {
  ...sectionColumns,
  ...strengthColumns,
  ...crackColumns,
  ...torsionColumns,
  ...bondColumns,
};
