import { barLayouts, barsOf, MAX_BAR_COUNT, type Bars } from '../../engine/concrete/bars.ts';
import { rcBeamProblem } from '../../engine/concrete/beam-problem.ts';
import type { Twisting } from '../../engine/concrete/beam-torsion.ts';
import type { RcBeam } from '../../engine/concrete/beam.ts';
import type { BondParameters } from '../../engine/concrete/bond-model.ts';
import { concreteOf } from '../../engine/concrete/material.ts';
import type { RowOf } from '../../tabular/column.ts';
import { RowError } from '../../tabular/errors.ts';
import { defineKind } from '../kind.ts';
import { scaledOutput } from '../shared/scaled-output.ts';
import { BAR_DIAMETERS, bondColumns, rcBeamColumns } from './columns.ts';

type Row = RowOf<typeof rcBeamColumns>;

const KNM = 1e6;
const KNM2 = 1e9;
const BARS = /^(\d+)\s*[x×*øØφ⌀]\s*(\d+)$/i;
const MOST_REMEMBERED = 64;

const layoutsByDiameters = new Map<string, readonly Bars[]>();

function layoutsOf(diameters: readonly number[]): readonly Bars[] {
  const key = diameters.join();
  let layouts = layoutsByDiameters.get(key);
  if (!layouts) {
    if (!diameters.every(Number.isInteger)) {
      throw new RowError('bar_diameters_mm', `"${diameters.join(' ')}" is not all whole numbers; give whole mm`);
    }
    if (layoutsByDiameters.size >= MOST_REMEMBERED) layoutsByDiameters.clear();
    layoutsByDiameters.set(key, (layouts = barLayouts(diameters)));
  }
  return layouts;
}

function givenBars(profile: string): Bars {
  const [, count, diameter] = BARS.exec(profile)?.map(Number) ?? [];
  const { min, max } = BAR_DIAMETERS;
  if (count >= 1 && count <= MAX_BAR_COUNT && diameter >= min && diameter <= max) return barsOf(count, diameter);
  throw new RowError(
    'profile',
    `"${profile}" is not a layer of bars; give 1 to ${MAX_BAR_COUNT} bars of ${min} to ${max} mm, as in 3x20`,
  );
}

function twistingOf(row: Row): Twisting | undefined {
  if (!row.torque_knm) return undefined;
  const least = row.min_torsional_stiffness_knm2;
  return {
    torque: row.torque_knm * KNM,
    leastStiffness: least ? least * KNM2 : undefined,
    crackSpacing: row.crack_spacing_mm,
  };
}

function bondOf(row: Row): BondParameters | undefined {
  const { bond_modulus_mpa: G, cracking_strain: crackingStrain, first_crack_spacing_mm: firstSpacing } = row;
  if (G && crackingStrain && firstSpacing) return { G, crackingStrain, firstSpacing };
  if (!(G ?? crackingStrain ?? firstSpacing)) return undefined;
  const names = Object.keys(bondColumns) as (keyof typeof bondColumns)[];
  const missing = names.find((name) => row[name] === undefined);
  throw new RowError(missing, `is empty; the bond model has no defaults, so give all of ${names.join(', ')} or none`);
}

function beamOf(row: Row): RcBeam {
  if (row.m_sls_knm > row.m_uls_knm) {
    throw new RowError('m_sls_knm', `${row.m_sls_knm} is above m_uls_knm; give at most ${row.m_uls_knm} kNm`);
  }
  const half = Math.min(row.b_mm, row.h_mm) / 2;
  if (row.cover_mm >= half) {
    throw new RowError('cover_mm', `${row.cover_mm} leaves no room for bars; give less than ${half} mm`);
  }
  return {
    b: row.b_mm,
    h: row.h_mm,
    cover: row.cover_mm,
    concrete: concreteOf(row.concrete),
    fyk: row.fyk_mpa,
    factors: { gammaC: row.gamma_c, gammaS: row.gamma_s, alphaCc: row.alpha_cc },
    aggregate: row.aggregate_mm,
    MEd: row.m_uls_knm * KNM,
    serviceMoment: row.m_sls_knm * KNM,
    duration: row.crack_loading,
    creep: row.creep_coefficient,
    crackLimit: row.crack_limit_mm,
    twisting: twistingOf(row),
    bond: bondOf(row),
  };
}

export const rcBeamKind = defineKind({
  name: 'rc_beam',
  summary: 'The lightest layer of bars for a concrete rectangle in bending, with crack width, to EN 1992-1-1.',
  columns: rcBeamColumns,
  checks: [
    'bending',
    'ductility',
    'min_steel',
    'max_steel',
    'bar_fit',
    'bond_cover',
    'steel_stress',
    'crack_width',
    'torsion_cracking',
    'torsional_stiffness',
  ],
  outputs: [
    scaledOutput('m_rd_knm', 'MRd', KNM, 2, 'Bending resistance.'),
    scaledOutput('steel_stress_mpa', 'sigmaS', 1, 2, 'Stress in the bars under the service moment.'),
    scaledOutput('crack_width_mm', 'wk', 1, 4, 'Crack width to EN 1992-1-1 7.3.4.'),
    scaledOutput('max_crack_spacing_mm', 'srMax', 1, 2, 'Greatest spacing of the cracks, by the same clause.'),
    scaledOutput('k_t', 'kt', 1, 3, 'Uncracked over cracked torsional stiffness, at the given torque.'),
    scaledOutput('torsional_stiffness_knm2', 'torsionalStiffness', KNM2, 2, 'The cracked stiffness GJ / k_t.'),
    scaledOutput('paper_k_t', 'linearisedKt', 1, 3, 'k_t with linear crushing, as published. For information.'),
    scaledOutput('bond_crack_level', 'bondLevel', 1, 0, 'Simplified bond model: level of cracks, from 1.'),
    scaledOutput('bond_crack_spacing_mm', 'bondSpacing', 1, 2, 'Simplified bond model: spacing of the cracks.'),
    scaledOutput('bond_crack_width_mm', 'bondWidth', 1, 4, 'Simplified bond model: crack width. For information.'),
    scaledOutput('bond_psi_s', 'bondPsiS', 1, 4, "Simplified bond model: the bars' mean over greatest strain."),
  ],
  specifiedBy: ['b_mm', 'h_mm', 'cover_mm', 'concrete', 'fyk_mpa'],
  template: [
    'id,kind,b_mm,h_mm,cover_mm,concrete,m_uls_knm,m_sls_knm,crack_limit_mm',
    'B1,rc_beam,300,500,40,C30/37,160,100,0.3',
    '',
  ].join('\n'),
  work: () => 30,
  pose: (row, { profile }) =>
    rcBeamProblem(beamOf(row), profile === undefined ? layoutsOf(row.bar_diameters_mm) : [givenBars(profile)]),
});
