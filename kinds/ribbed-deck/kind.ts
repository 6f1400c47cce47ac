import type { ConcreteDeck } from '../../engine/concrete/concrete-deck.ts';
import { deckProblem } from '../../engine/concrete/deck-problem.ts';
import { numberColumn, required, withDefault, type RowOf } from '../../tabular/column.ts';
import { RowError } from '../../tabular/errors.ts';
import { defineKind } from '../kind.ts';
import { listColumn, oneEach } from '../shared/list-column.ts';
import { scaledOutput } from '../shared/scaled-output.ts';

const KNM = 1e6;

const columns = {
  spans_m: required(
    numberColumn({ meaning: 'The one simply supported span.', aliases: ['span'], unit: 'm', min: 0.5, max: 60 }),
  ),
  rib_count: required(numberColumn({ meaning: 'Number of ribs.', aliases: ['ribs'], min: 1, max: 200, integer: true })),
  spacing_m: required(numberColumn({ meaning: "Between the ribs' axes.", unit: 'm', min: 0.1, max: 10 })),
  b_mm: required(numberColumn({ meaning: 'Width of a rib.', unit: 'mm', min: 30, max: 3000 })),
  h_mm: required(numberColumn({ meaning: 'Depth of a rib.', unit: 'mm', min: 50, max: 3000 })),
  slab_mm: required(
    numberColumn({ meaning: 'Thickness of the flanges between ribs.', unit: 'mm', min: 10, max: 1000 }),
  ),
  rib_loads_kn_m: required(
    listColumn({
      meaning: 'Uniform load on each rib, as in `0 0 10 0 0`, downward positive. No factor or self-weight is added.',
      unit: 'kN/m',
      min: -10_000,
      max: 10_000,
    }),
  ),
  rib_k_t: withDefault(
    '1',
    listColumn({ meaning: 'Uncracked over cracked torsional stiffness of each rib.', min: 1, max: 1000 }),
  ),
  rib_k_b: withDefault(
    '1',
    listColumn({ meaning: 'Uncracked over cracked bending stiffness of each rib.', min: 1, max: 100 }),
  ),
  rib_resistance_knm: listColumn({
    meaning: 'Sagging resistance of each rib.',
    unit: 'kNm',
    min: 0,
    max: 100_000,
    whenEmpty: 'not checked',
  }),
  rib_hogging_resistance_knm: withDefault(
    '0',
    listColumn({
      meaning: 'Hogging resistance of each rib, with rib_resistance_knm.',
      unit: 'kNm',
      min: 0,
      max: 100_000,
    }),
  ),
  series_terms: withDefault(
    '25',
    numberColumn({ meaning: 'Number of odd harmonics in the series.', min: 1, max: 200, integer: true }),
  ),
};

type Row = RowOf<typeof columns>;

function refuseContradictions(row: Row): void {
  if (row.b_mm > row.spacing_m * 1000) {
    throw new RowError('b_mm', `${row.b_mm} makes the ribs overlap; give at most the spacing, ${row.spacing_m} m`);
  }
  if (row.slab_mm > row.h_mm) {
    throw new RowError('slab_mm', `${row.slab_mm} is deeper than the ribs; give at most ${row.h_mm} mm`);
  }
  if (row.rib_loads_kn_m.every((load) => load === 0)) {
    throw new RowError('rib_loads_kn_m', 'every load is 0; give a load on at least one rib');
  }
  if (!row.rib_resistance_knm && row.rib_hogging_resistance_knm.some((resistance) => resistance > 0)) {
    throw new RowError('rib_resistance_knm', 'is empty; give it too, or leave rib_hogging_resistance_knm empty');
  }
}

/** In N/mm²: more than M / (b h²) of any rib, reinforced or prestressed. */
const STRONGEST_RIB = 50;

/** A resistance in Nm or kNcm would otherwise pass for kNm. */
function refuseTooStrong(row: Row): void {
  const most = Math.ceil((STRONGEST_RIB * row.b_mm * row.h_mm ** 2) / KNM);
  for (const column of ['rib_resistance_knm', 'rib_hogging_resistance_knm'] as const) {
    const excess = row[column]?.find((resistance) => resistance > most);
    if (excess)
      throw new RowError(column, `${excess} is more than a rib of this size can resist; give at most ${most} kNm`);
  }
}

function deckOf(row: Row): ConcreteDeck {
  const perRib = (column: keyof Row, values: readonly number[], scale = 1): number[] =>
    oneEach(column, values, row.rib_count, 'rib').map((value) => value * scale);
  const kt = perRib('rib_k_t', row.rib_k_t);
  const kb = perRib('rib_k_b', row.rib_k_b);
  return {
    span: row.spans_m * 1000,
    spacing: row.spacing_m * 1000,
    b: row.b_mm,
    h: row.h_mm,
    flangeThickness: row.slab_mm,
    ribs: perRib('rib_loads_kn_m', row.rib_loads_kn_m).map((load, rib) => ({ load, kt: kt[rib], kb: kb[rib] })),
    terms: row.series_terms,
    resistances: row.rib_resistance_knm && {
      sagging: perRib('rib_resistance_knm', row.rib_resistance_knm, KNM),
      hogging: perRib('rib_hogging_resistance_knm', row.rib_hogging_resistance_knm, KNM),
    },
  };
}

export const ribbedDeckKind = defineKind({
  name: 'ribbed_deck',
  summary: 'How the ribs of a concrete deck with hinged flanges share their loads: the moment and torque in each.',
  columns,
  checks: ['bending', 'hogging', 'convergence'],
  outputs: [
    scaledOutput('rib_moments_knm', 'midspanMoments', KNM, 3, "Each rib's moment at midspan, sagging positive."),
    scaledOutput('rib_sagging_knm', 'sagging', KNM, 3, "Each rib's greatest sagging moment."),
    scaledOutput('rib_hogging_knm', 'hogging', KNM, 3, "Each rib's greatest hogging moment."),
    scaledOutput('rib_torques_knm', 'torques', KNM, 3, "Each rib's torque at the supports."),
  ],
  specifiedBy: [
    'rib_count',
    'spacing_m',
    'b_mm',
    'h_mm',
    'slab_mm',
    'rib_resistance_knm',
    'rib_hogging_resistance_knm',
  ],
  template: [
    'id,kind,spans_m,rib_count,spacing_m,b_mm,h_mm,slab_mm,rib_loads_kn_m,rib_k_t,rib_resistance_knm',
    'D1,ribbed_deck,5,5,1,250,250,50,5 5 15 5 5,2,40',
    '',
  ].join('\n'),
  work: (cell) =>
    30 + Math.min(Number(cell('rib_count')) || 5, 200) * Math.min(Number(cell('series_terms')) || 25, 200),
  pose(row, { profile }) {
    refuseContradictions(row);
    refuseTooStrong(row);
    const problem = deckProblem(deckOf(row));
    const [{ name }] = problem.candidates;
    if (profile !== undefined && profile !== name) {
      throw new RowError('profile', `"${profile}" is not this deck; leave it empty or give ${name}`);
    }
    return problem;
  },
});
