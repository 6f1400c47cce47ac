import { fastenedBeamProblem } from '../../engine/steel/back-to-back/halving.ts';
import type { Beam } from '../../engine/steel/beam/beam.ts';
import { detailingOf } from '../../engine/steel/beam/candidates.ts';
import { IMBALANCE_REACH } from '../../engine/steel/beam/imbalance.ts';
import type { RowOf } from '../../tabular/column.ts';
import { defineKind } from '../kind.ts';
import {
  actionFactorColumns,
  actionFactorsOf,
  materialFactorColumns,
  materialFactorsOf,
} from '../shared/annex-columns.ts';
import {
  deflectionLimitColumn,
  hasAreaLoad,
  loadColumns,
  loadsOf,
  slopeColumn,
  WITH_CHARACTERISTIC_LOADS,
} from '../shared/load-columns.ts';
import { reactionOutputs } from '../shared/reaction-outputs.ts';
import { scaledOutput } from '../shared/scaled-output.ts';
import { DEFAULT_CATALOGUE, fastenerSpacingColumn, steelCandidates, steelColumns } from '../shared/steel-columns.ts';
import { beamColumns, layoutColumns, layoutOf, supportColumns } from './columns.ts';
import { restraintChecks, restraintColumns, restraintModelOf } from './restraint-columns.ts';

const columns = {
  ...layoutColumns,
  ...loadColumns,
  slope_deg: { ...slopeColumn.slope_deg, only: WITH_CHARACTERISTIC_LOADS },
  ...beamColumns,
  ...restraintColumns,
  ...supportColumns,
  ...deflectionLimitColumn,
  ...steelColumns,
  ...fastenerSpacingColumn,
  ...actionFactorColumns,
  ...materialFactorColumns,
};

function beamOf(row: RowOf<typeof columns>): Beam {
  const layout = layoutOf(row);
  const material = materialFactorsOf(row);
  return {
    layout,
    loads: loadsOf(row, layout),
    spacingLoadsNothing: row.spacing_m !== undefined && !hasAreaLoad(row),
    factors: actionFactorsOf(row, row.imposed_category),
    slope: (row.slope_deg * Math.PI) / 180,
    axialForce: 1000 * row.axial_kn,
    braces: row.braces,
    restraint: restraintModelOf(row),
    material,
    seating: { support: row.bearing_mm, load: row.point_bearing_mm ?? row.bearing_mm, gammaM1: material.gammaM1 },
    detailing: detailingOf({
      gammaM0: material.gammaM0,
      cleated: row.bearing_mm === 'cleat',
      webHeld: row.web_rotation_prevented ?? false,
      lapped: layout.lap > 0,
      restrained: row.restraint === 'full' && row.axial_kn === 0,
    }),
    holdDown: row.hold_down,
    deflectionLimit: row.deflection_limit,
  };
}

type Cell = (column: string) => string;

/** From the unparsed cell. */
function spanCount(cell: string): number {
  return !/[+x×*х]/i.test(cell)
    ? 1
    : cell.split('+').reduce((count, term) => count + Number(/^\s*(\d\d?)\s*[x×*х]/i.exec(term)?.[1] ?? 1), 0);
}

const hasPatterns = (cell: Cell): boolean =>
  Boolean(cell('imposed_kn_m2') || cell('imposed_kn_m') || cell('point_loads'));

const baysOf = (cell: Cell): number => Math.min(spanCount(cell('spans_m')), 30) + cell('point_loads').length / 10;

export function restrainedWork(cell: Cell, mayHaveSeveralWebs: boolean): number {
  const bays = baysOf(cell);
  if (!hasPatterns(cell)) return 10 + 10 * bays;
  // Hats and sheets get every pattern of the bays near each force, and two more for the rest on either side.
  const nearPatterns = mayHaveSeveralWebs ? 2 ** Math.min(bays, 2 * IMBALANCE_REACH + 4) : 0;
  return 10 + 10 * bays * Math.sqrt(bays + 1) + 3 * bays * nearPatterns;
}

export const beamKind = defineKind({
  name: 'beam',
  summary: 'A cold-formed steel purlin, rail, joist or beam over one or more spans, to EN 1993-1-3.',
  columns,
  checks: [
    'bending',
    'shear',
    'bending_shear',
    'web_crippling',
    'bending_crippling',
    ...restraintChecks,
    'tension',
    'compression',
    'axial_bending',
    'buckling',
    'buckling_bending',
    'deflection',
    'lateral_deflection',
    'lap_shear',
    'lap_bending_shear',
  ],
  outputs: [
    ...reactionOutputs,
    scaledOutput(
      'down_slope_kn_m',
      'downSlope',
      1,
      2,
      'Greatest design line load down the slope, where the sheeting or deck must carry it',
    ),
  ],
  cautiousDefaults: {
    restraint:
      'restraint is empty, and its default is none: nothing holds the beam sideways; give sheeting or full if something does',
  },
  defaultCatalogue: DEFAULT_CATALOGUE,
  specifiedBy: ['catalogue', 'grade', 'joint', 'lap_m', 'fastener_spacing_mm'],
  template: [
    'id,spans_m,spacing_m,dead_kn_m2,imposed_kn_m2,snow_kn_m2,wind_up_kn_m2,restraint,braces,bearing_mm,deflection_limit',
    'purlin,4x6,1.5,0.2,,0.8,0.7,sheeting,1,cleat,200',
    'joist,4.5,0.6,0.5,2.5,,,full,0,cleat,300',
    '',
  ].join('\n'),
  work(cell) {
    // Only a user's catalogue has hats.
    const own = restrainedWork(cell, cell('catalogue') !== '');
    if (cell('restraint') === 'full') return own;
    const bays = baysOf(cell);
    return own + 100 + 150 * bays * (hasPatterns(cell) ? bays + 1 : 1);
  },
  pose: (row, context) => fastenedBeamProblem(beamOf(row), steelCandidates(row, context), row.fastener_spacing_mm),
});
