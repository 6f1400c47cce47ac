import { fastenedMemberProblem } from '../../engine/steel/back-to-back/halving.ts';
import type { Holes } from '../../engine/steel/en1993/6.1-resistance/tension.ts';
import type { Member } from '../../engine/steel/member/member.ts';
import type { RowOf } from '../../tabular/column.ts';
import { RowError } from '../../tabular/errors.ts';
import { defineKind } from '../kind.ts';
import { materialFactorsOf } from '../shared/annex-columns.ts';
import { scaledOutput } from '../shared/scaled-output.ts';
import { DEFAULT_CATALOGUE, steelCandidates } from '../shared/steel-columns.ts';
import { memberColumns } from './columns.ts';

type Row = RowOf<typeof memberColumns>;

function holesOf({ holes: count, hole_diameter_mm: d0, bolt_spacing_mm: u, bolt_rows: rows }: Row): Holes | undefined {
  if (count === 0) return undefined;
  if (d0 === undefined)
    throw new RowError('hole_diameter_mm', `is needed with holes; give ${memberColumns.hole_diameter_mm.accepts}`);
  if (u !== undefined && u <= d0)
    throw new RowError('bolt_spacing_mm', `${u} leaves no steel between holes of ${d0} mm; give more than ${d0}`);
  return { count, d0, bolts: u === undefined ? undefined : { r: 1 / rows, u } };
}

function memberOf(row: Row): Member {
  if (row.axial_kn === 0 && row.my_knm === 0 && row.mz_knm === 0 && row.vz_kn === 0)
    throw new RowError(
      'axial_kn',
      'the member has no force; give axial_kn (compression positive), my_knm, mz_knm or vz_kn',
    );
  const mm = (metres: number | undefined): number => 1000 * (metres ?? row.length_m);
  return {
    N: 1e3 * row.axial_kn,
    My: 1e6 * row.my_knm,
    Mz: 1e6 * row.mz_knm,
    reversibleMz: row.mz_sense === 'either',
    Vz: 1e3 * row.vz_kn,
    length: mm(row.length_m),
    bucklingLengths: { y: mm(row.lcr_y_m), z: mm(row.lcr_z_m), torsion: mm(row.lcr_t_m) },
    ltbLength: mm(row.l_ltb_m),
    C1: row.c1,
    C2: row.c2,
    shearLagLength: mm(row.l_shear_lag_m),
    webStiffened: row.web_stiffened,
    holes: holesOf(row),
    factors: materialFactorsOf(row),
  };
}

export const memberKind = defineKind({
  name: 'member',
  summary: 'A cold-formed steel strut, tie or beam-column under given design forces, to EN 1993-1-3.',
  columns: memberColumns,
  checks: [
    'tension',
    'compression',
    'bending',
    'axial_bending',
    'shear',
    'bending_shear',
    'buckling',
    'ltb',
    'buckling_bending',
  ],
  outputs: [
    scaledOutput('nb_rd_kn', 'bucklingResistance', 1e3, 2, 'Buckling resistance to a force at the effective centroid.'),
    {
      name: 'buckling_mode',
      meaning: 'The mode that gives it: flexural about y or z, torsional (T) or torsional-flexural (TF).',
      value: ({ outputs }) => outputs?.bucklingMode,
    },
  ],
  defaultCatalogue: DEFAULT_CATALOGUE,
  specifiedBy: [
    'catalogue',
    'grade',
    'fastener_spacing_mm',
    'holes',
    'hole_diameter_mm',
    'bolt_spacing_mm',
    'bolt_rows',
  ],
  template: [
    'id,kind,length_m,axial_kn,my_knm,vz_kn,lcr_z_m,lcr_t_m,l_ltb_m,c1,shapes,fastener_spacing_mm',
    'strut,member,3,40,,,,,,,,',
    'tie,member,4,-90,,,,,,,C,',
    'stud,member,4,25,1.8,1.8,2,2,2,1.127,C 2C,250',
    '',
  ].join('\n'),
  work: (cell) => (cell('profile') === '' ? 30 : 5),
  pose: (row, context) => fastenedMemberProblem(memberOf(row), steelCandidates(row, context), row.fastener_spacing_mm),
});
