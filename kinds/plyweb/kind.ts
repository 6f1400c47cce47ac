import { plywoodOf } from '../../engine/timber/material.ts';
import type { PlywebBeam } from '../../engine/timber/plyweb-member.ts';
import { plywebSize, plywebSizes, WEB_LAYOUTS, type PlywebSize } from '../../engine/timber/plyweb-sizes.ts';
import { plywebProblem } from '../../engine/timber/plyweb.ts';
import type { RowOf } from '../../tabular/column.ts';
import { RowError } from '../../tabular/errors.ts';
import { defineKind } from '../kind.ts';
import { reactionOutputs } from '../shared/reaction-outputs.ts';
import { scaledOutput } from '../shared/scaled-output.ts';
import { TIMBER_SPECIFIED_BY, timberBeamOf, timberOutputs } from '../shared/timber-columns.ts';
import { isWithin, refuseHugeStock, refuseOutsideStock, rememberedSizes } from '../shared/timber-stock.ts';
import { PLYWEB_RANGES, plywebColumns, USUAL_PLYWEB } from './columns.ts';

type Row = RowOf<typeof plywebColumns>;

const NAME = /^(I|Box)([\d.]+)x([\d.]+)x([\d.]+)x([\d.]+)(?:\/([\d.]+))?$/i;

const sizesOf = rememberedSizes(plywebSizes);

function searchedSizes(row: Row): readonly PlywebSize[] {
  const stock = {
    layouts: row.web_layout ? [row.web_layout] : WEB_LAYOUTS,
    timberWidths: row.flange_widths_mm ?? USUAL_PLYWEB.timberWidths,
    flangeDepths: row.flange_depths_mm ?? USUAL_PLYWEB.flangeDepths,
    sheets: row.ply_thicknesses_mm ?? USUAL_PLYWEB.sheets,
    step: row.depth_step_mm,
    leastDepth: row.min_depth_mm ?? PLYWEB_RANGES.depth.min,
    greatestDepth: row.max_depth_mm ?? USUAL_PLYWEB.greatestDepth,
    slenderness: row.max_web_slenderness,
  };
  const sections = stock.layouts.length * stock.timberWidths.length * stock.flangeDepths.length * stock.sheets.length;
  refuseHugeStock('depth_step_mm', sections, stock.greatestDepth / stock.step);
  return sizesOf(stock);
}

function givenSize(row: Row, profile: string): PlywebSize {
  const refusal = (fault: string): RowError => new RowError('profile', `"${profile}" ${fault}`);
  const parts = NAME.exec(profile.replace(/\s+/g, '').replace(/[×*х]/g, 'x'));
  if (!parts) {
    throw refusal(
      'is not a plywood-web size; give I or Box, then flange width x flange depth x sheet x depth at the support / greatest depth, as in I132x144x18x700/1100',
    );
  }
  const layout = parts[1].toUpperCase() === 'I' ? 'I' : 'Box';
  const [timberWidth, hf, sheet, h0, h] = [...parts.slice(2, 6), parts.at(6) ?? parts[5]].map(Number);
  const dimensions = [
    ['flange width', timberWidth, PLYWEB_RANGES.timberWidth],
    ['flange depth', hf, PLYWEB_RANGES.hf],
    ['sheet', sheet, PLYWEB_RANGES.sheet],
    ['greatest depth', h, PLYWEB_RANGES.depth],
    ['depth at the support', h0, { min: PLYWEB_RANGES.depth.min, max: h }],
  ] as const;
  for (const [what, value, range] of dimensions) {
    if (!isWithin(value, range)) throw refusal(`has a ${what} out of range; give ${range.min} to ${range.max} mm`);
  }
  if (h0 <= 2 * hf) throw refusal(`has no web between its flanges; give a depth at the support above ${2 * hf} mm`);
  const size = plywebSize({ layout, timberWidth, hf, sheet }, { h0, h });
  refuseOutsideStock(size, row, {
    web_layout: [layout, row.web_layout && [row.web_layout]],
    flange_widths_mm: [timberWidth, row.flange_widths_mm],
    flange_depths_mm: [hf, row.flange_depths_mm],
    ply_thicknesses_mm: [sheet, row.ply_thicknesses_mm],
  });
  return size;
}

function beamOf(row: Row): PlywebBeam {
  const beam = timberBeamOf(row);
  const flangeTension = beam.timber.bySide[0].tension;
  if (flangeTension === undefined) {
    throw new RowError(
      'timber_grade',
      `${row.timber_grade} has no strength in tension; give 1 or 2, or timber_tension_mpa`,
    );
  }
  const plywood = plywoodOf({
    tension: row.ply_tension_mpa,
    tension45: row.ply_tension_45_mpa,
    panelShear: row.ply_shear_mpa,
    glueShear: row.ply_glue_shear_mpa,
    scarfFactor: row.scarf_factor,
    G: row.ply_g_mpa,
  });
  return {
    ...beam,
    plywood,
    flangeTension,
    firstJoint: 1000 * row.first_joint_m,
    slenderness: row.max_web_slenderness,
  };
}

export const plywebKind = defineKind({
  name: 'plyweb',
  summary: 'The lightest tapered I or box beam with plywood webs on a simple span, to SNiP II-25-80.',
  columns: plywebColumns,
  checks: [
    'flange_tension',
    'flange_compression',
    'ltb',
    'scarf_joint',
    'shear',
    'principal_tension',
    'glue_line',
    'web_buckling',
    'web_slenderness',
    'bearing',
    'deflection',
  ],
  outputs: [
    ...reactionOutputs,
    ...timberOutputs,
    scaledOutput(
      'paper_section_m',
      'flangeForceSection',
      1000,
      3,
      'The published critical section: that of the greatest flange force.',
    ),
    scaledOutput(
      'ridge_force_kn',
      'ridgeForce',
      1000,
      2,
      'Vertical force from the kink in the sloping flange, for its splice.',
    ),
  ],
  specifiedBy: [
    ...TIMBER_SPECIFIED_BY,
    'web_layout',
    'first_joint_m',
    'scarf_factor',
    'timber_tension_mpa',
    'ply_tension_mpa',
    'ply_tension_45_mpa',
    'ply_shear_mpa',
    'ply_glue_shear_mpa',
    'ply_g_mpa',
  ],
  template: [
    'id,kind,spans_m,spacing_m,dead_kn_m2,snow_kn_m2,timber_grade,brace_spacing_m,min_slope_deg,deflection_limit',
    'W1,plyweb,12,4.5,0.4,0.8,2,1.5,2,300',
    '',
  ].join('\n'),
  tableDefaults: { depth_step_mm: '200' },
  work: () => 2000,
  pose: (row, { profile }) =>
    plywebProblem(beamOf(row), profile === undefined ? searchedSizes(row) : [givenSize(row, profile)]),
});
