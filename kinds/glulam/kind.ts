import type { Size } from '../../engine/timber/beam.ts';
import { glulamSize, glulamSizes } from '../../engine/timber/glulam-sizes.ts';
import { glulamProblem } from '../../engine/timber/glulam.ts';
import { numberColumn, withDefault, type RowOf } from '../../tabular/column.ts';
import { RowError } from '../../tabular/errors.ts';
import { defineKind } from '../kind.ts';
import { reactionOutputs } from '../shared/reaction-outputs.ts';
import { scaledOutput } from '../shared/scaled-output.ts';
import { TIMBER_SPECIFIED_BY, timberBeamOf, timberColumns, timberOutputs } from '../shared/timber-columns.ts';
import {
  depthColumns,
  IN_A_SEARCH,
  isWithin,
  refuseHugeStock,
  refuseOutsideStock,
  rememberedSizes,
  stockColumn,
} from '../shared/timber-stock.ts';

const WIDTH = { min: 40, max: 500 };
const DEPTH = { min: 60, max: 3000 };
const USUAL = { widths: [90, 115, 140, 165, 190, 215, 240], leastDepth: 130, greatestDepth: 2000 };
const NAME = /^(\d+(?:\.\d+)?)\s*[x×*х]\s*(\d+(?:\.\d+)?)(?:\s*\/\s*(\d+(?:\.\d+)?))?$/i;

const columns = {
  ...timberColumns,
  widths_mm: stockColumn('The widths to choose from', WIDTH, USUAL.widths),
  lamination_mm: withDefault(
    '33',
    numberColumn({
      meaning: 'Thickness of a lamination. It changes the strength, and the search takes whole laminations',
      unit: 'mm',
      min: 19,
      max: 42,
      integer: true,
    }),
  ),
  step_laminations: withDefault(
    '1',
    numberColumn({
      meaning: 'Laminations in one step of the search; 4 in load tables',
      min: 1,
      max: 10,
      integer: true,
      only: IN_A_SEARCH,
    }),
  ),
  max_depth_over_width: withDefault(
    '10',
    numberColumn({ meaning: 'The greatest depth in a search, in widths', min: 1, max: 20, only: IN_A_SEARCH }),
  ),
  ...depthColumns(DEPTH, `${USUAL.leastDepth} in a search`, `${USUAL.greatestDepth} in a search`),
};

type Row = RowOf<typeof columns>;

const sizesOf = rememberedSizes(glulamSizes);

function searchedSizes(row: Row): readonly Size[] {
  const stock = {
    widths: row.widths_mm ?? USUAL.widths,
    step: row.lamination_mm * row.step_laminations,
    leastDepth: row.min_depth_mm ?? USUAL.leastDepth,
    greatestDepth: row.max_depth_mm ?? USUAL.greatestDepth,
    greatestDepthOverWidth: row.max_depth_over_width,
  };
  refuseHugeStock('widths_mm', stock.widths.length, stock.greatestDepth / stock.step);
  return sizesOf(stock);
}

function givenSize(row: Row, profile: string): Size {
  const parts = NAME.exec(profile);
  const [b, h0, h] = [parts?.[1], parts?.[2], parts?.at(3) ?? parts?.[2]].map(Number);
  if (!(isWithin(b, WIDTH) && isWithin(h0, DEPTH) && isWithin(h, DEPTH) && h0 <= h)) {
    throw new RowError(
      'profile',
      `"${profile}" is not a glulam size; give width x depth at the support / greatest depth, as in 140x750/1200, ` +
        `${WIDTH.min} to ${WIDTH.max} mm wide and ${DEPTH.min} to ${DEPTH.max} mm deep`,
    );
  }
  const size = glulamSize(b, h0, h);
  refuseOutsideStock(size, row, { widths_mm: [b, row.widths_mm] });
  return size;
}

export const glulamKind = defineKind({
  name: 'glulam',
  summary: 'The gable or single-slope glulam beam of least volume on a simple span, to SNiP II-25-80.',
  columns,
  checks: ['bending', 'shear', 'bearing', 'ltb', 'ridge_bending', 'ridge_tension', 'deflection'],
  outputs: [...reactionOutputs, ...timberOutputs, scaledOutput('volume_m3', 'volume', 1e9, 4, 'Of one finished beam.')],
  specifiedBy: [...TIMBER_SPECIFIED_BY, 'lamination_mm'],
  template: [
    'id,kind,spans_m,spacing_m,dead_kn_m2,snow_kn_m2,timber_grade,brace_spacing_m,min_slope_deg,deflection_limit',
    'G1,glulam,15,4.5,0.4,0.8,2,1.5,2,300',
    '',
  ].join('\n'),
  tableDefaults: { step_laminations: '4' },
  work: () => 1000,
  pose: (row, { profile }) =>
    glulamProblem(
      { ...timberBeamOf(row), lamination: row.lamination_mm },
      profile === undefined ? searchedSizes(row) : [givenSize(row, profile)],
    ),
});
