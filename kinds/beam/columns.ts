import type { Layout } from '../../engine/beam/layout.ts';
import type { Bearing } from '../../engine/steel/beam/bearing.ts';
import {
  choiceColumn,
  customColumn,
  flagColumn,
  inRange,
  numberColumn,
  withDefault,
  type Column,
  type RowOf,
} from '../../tabular/column.ts';
import { RowError } from '../../tabular/errors.ts';
import { COMPRESSION_POSITIVE } from '../shared/axial-sign.ts';
import { overhangColumns, spanColumns } from '../shared/span-columns.ts';

const BEARING = { min: 10, max: 500 };

const bearingColumn = (description: Pick<Column, 'meaning' | 'whenEmpty' | 'only'>): Column<Bearing | undefined> =>
  customColumn<Bearing>({
    ...description,
    unit: 'mm',
    accepts: `a length from ${BEARING.min} to ${BEARING.max} mm, or cleat`,
    parse: (text, numbers) =>
      text.length > 4 && /^cleats?$/i.test(text) ? 'cleat' : inRange(numbers.quantity(text), BEARING),
  });

export const layoutColumns = {
  ...spanColumns,
  ...overhangColumns,
  joint: withDefault(
    'continuous',
    choiceColumn({
      meaning: 'At each inner support: one piece runs over it, two pieces end on it, or two pieces overlap',
      choices: ['continuous', 'butted', 'lapped'],
      synonyms: { butt: 'butted', lap: 'lapped', overlapped: 'lapped' },
    }),
  ),
  lap_m: numberColumn({
    meaning: "The lap's length on each side of a support",
    unit: 'm',
    min: 0,
    max: 10,
    only: { where: 'with joint lapped', holds: (row) => row.joint === 'lapped' },
  }),
};

export const supportColumns = {
  bearing_mm: withDefault(
    '50',
    bearingColumn({
      meaning:
        'Length of stiff bearing at each support, or under each piece at a butted joint; a cleat stiffens the web and prevents crippling',
    }),
  ),
  point_bearing_mm: bearingColumn({
    meaning: 'Length of stiff bearing under each point load, or a cleat',
    whenEmpty: 'as `bearing_mm`',
  }),
  hold_down: withDefault(
    'bearing',
    choiceColumn({
      meaning:
        'How supports hold the member under uplift: by pressing on a flange, which can cripple the web, or by fixings in tension',
      choices: ['bearing', 'fixings'],
    }),
  ),
};

export const beamColumns = {
  web_rotation_prevented: flagColumn({
    meaning:
      'Yes only where a stiffener or a second web is fastened to the web at every support and point load, which changes its crippling resistance. Bolting a flange does not earn it',
    whenEmpty: 'no, except for channels that are closely fastened back to back',
  }),
  braces: withDefault(
    '0',
    numberColumn({
      meaning: 'Equally spaced braces or anti-sag bars in each span',
      aliases: ['anti-sag bars', 'sag bars'],
      min: 0,
      max: 10,
      integer: true,
    }),
  ),
  axial_kn: withDefault(
    '0',
    numberColumn({
      meaning: 'Design axial force, compression positive; it acts in every ultimate combination',
      convention: COMPRESSION_POSITIVE,
      unit: 'kN',
      min: -5000,
      max: 5000,
      only: {
        where: 'where strength is checked, not with sls_kn_m alone',
        holds: (row) => !row.sls_kn_m || !!row.uls_kn_m,
      },
    }),
  ),
};

function lapOf({ spans_m, lap_m }: RowOf<typeof layoutColumns>): number {
  if (spans_m.length === 1) return 0;
  const longest = Math.min(...spans_m) / 2;
  if (lap_m && lap_m <= longest) return 1000 * lap_m;
  const fault = lap_m ? `${lap_m} is more than half the shortest span` : 'is needed with joint lapped';
  throw new RowError('lap_m', `${fault}; give a length above 0 and up to ${longest} m`);
}

export function layoutOf(row: RowOf<typeof layoutColumns>): Layout {
  return {
    spans: row.spans_m.map((span) => 1000 * span),
    overhangLeft: 1000 * row.overhang_left_m,
    overhangRight: 1000 * row.overhang_right_m,
    joint: row.joint,
    lap: row.joint === 'lapped' ? lapOf(row) : 0,
  };
}
