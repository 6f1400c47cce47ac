import { sheetingProblem, type Sheeting } from '../../engine/steel/sheeting/problem.ts';
import type { RowOf } from '../../tabular/column.ts';
import { layoutOf } from '../beam/columns.ts';
import { beamKind, restrainedWork } from '../beam/kind.ts';
import { defineKind } from '../kind.ts';
import { actionFactorsOf, materialFactorsOf } from '../shared/annex-columns.ts';
import { loadsOf } from '../shared/load-columns.ts';
import { SHEET_CATALOGUE, sheetCandidates } from '../shared/steel-columns.ts';
import { sheetingColumns } from './columns.ts';

function sheetingOf(row: RowOf<typeof sheetingColumns>): Sheeting {
  const { spans_m, overhang_left_m, overhang_right_m, joint } = row;
  const layout = layoutOf({ spans_m, overhang_left_m, overhang_right_m, joint, lap_m: undefined });
  return {
    layout,
    loads: loadsOf(row, layout),
    factors: actionFactorsOf(row, row.imposed_category),
    slope: (row.slope_deg * Math.PI) / 180,
    faceUp: row.face_up,
    material: materialFactorsOf(row),
    bearing: row.bearing_mm,
    loadBearing: row.point_bearing_mm ?? row.bearing_mm,
    holdDown: row.hold_down,
    deflectionLimit: row.deflection_limit,
  };
}

export const sheetingKind = defineKind({
  name: 'sheeting',
  summary: 'A trapezoidal steel sheet over one or more spans, for each metre of its width, to EN 1993-1-3.',
  columns: sheetingColumns,
  checks: ['bending', 'shear', 'bending_shear', 'web_crippling', 'bending_crippling', 'deflection'],
  outputs: beamKind.outputs,
  defaultCatalogue: SHEET_CATALOGUE,
  specifiedBy: ['catalogue', 'grade', 'joint'],
  template: [
    'id,kind,spans_m,dead_kn_m2,snow_kn_m2,wind_up_kn_m2,face_up,bearing_mm,hold_down',
    'cladding,sheeting,5x1.2,0.1,1.2,0.9,narrow,60,fixings',
    'deck,sheeting,3x4,0.35,0.8,0.7,wide,120,fixings',
    '',
  ].join('\n'),
  work: (cell) => restrainedWork(cell, true),
  pose: (row, context) => sheetingProblem(sheetingOf(row), sheetCandidates(row, context)),
});
