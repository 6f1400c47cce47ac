import type { Worksheet } from '../worksheet.ts';
import type { Size } from './beam.ts';
import { lighterFirst } from './glulam-sizes.ts';
import { PLYWOOD_MASS, TIMBER_MASS } from './material.ts';
import type { Depths } from './taper.ts';

/** One sheet between two halves of each flange, or a sheet on each side. Either has two glue lines to a flange. */
export const WEB_LAYOUTS = ['I', 'Box'] as const;
export type WebLayout = (typeof WEB_LAYOUTS)[number];

export interface PlywebParts {
  readonly layout: WebLayout;
  /** Of the timber in one flange, without the plywood. */
  readonly timberWidth: number;
  readonly hf: number;
  /** Of one sheet. */
  readonly sheet: number;
}

export interface PlywebSize extends Size, PlywebParts {}

export interface PlywebStock {
  readonly layouts: readonly WebLayout[];
  readonly timberWidths: readonly number[];
  readonly flangeDepths: readonly number[];
  readonly sheets: readonly number[];
  /** The greatest depth is a multiple of it, and the rise of the sloping edge a multiple of twice it. */
  readonly step: number;
  readonly leastDepth: number;
  readonly greatestDepth: number;
  /** The greatest clear depth of a web over its thickness. */
  readonly slenderness: number;
}

/** In a search, the web is at least as deep as a flange, and the support at least this share of the greatest depth. */
const LEAST_SEARCHED_RATIO = 0.4;

export function plywebSize({ layout, timberWidth, hf, sheet }: PlywebParts, { h0, h }: Depths): PlywebSize {
  const web = layout === 'I' ? sheet : 2 * sheet;
  return {
    name: `${layout}${timberWidth}x${hf}x${sheet}x${h0}/${h}`,
    mass: TIMBER_MASS * 2 * timberWidth * hf + (PLYWOOD_MASS * web * (h0 + h)) / 2,
    h0,
    h,
    section: { b: timberWidth + web, hf, web },
    layout,
    timberWidth,
    hf,
    sheet,
  };
}

export function writePlywebSection(sheet: Worksheet, size: PlywebSize): void {
  sheet.given('b_t', size.timberWidth, 'mm', 'Width of the timber in a flange');
  sheet.given('h_f', size.hf, 'mm', 'Depth of a flange');
  sheet.given('δ_1', size.sheet, 'mm', 'Thickness of a sheet');
  sheet.derived('δ', size.section.web, 'mm', `${size.section.web / size.sheet} * {δ_1}`, { meaning: 'All the webs' });
  sheet.derived('b', size.section.b, 'mm', '{b_t} + {δ}');
}

function sizesOfParts(parts: PlywebParts, { step, leastDepth, greatestDepth, slenderness }: PlywebStock): PlywebSize[] {
  const sizes: PlywebSize[] = [];
  const deepest = Math.min(greatestDepth, 2 * parts.hf + slenderness * parts.sheet);
  for (let h = step; h <= deepest; h += step) {
    const shallowest = Math.max(leastDepth, 3 * parts.hf, LEAST_SEARCHED_RATIO * h);
    for (let h0 = h; h0 >= shallowest; h0 -= 2 * step) sizes.push(plywebSize(parts, { h0, h }));
  }
  return sizes;
}

/** Lightest first. */
export function plywebSizes(stock: PlywebStock): PlywebSize[] {
  const distinct = (values: readonly number[]): number[] => [...new Set(values)];
  const parts = stock.layouts.flatMap((layout) =>
    distinct(stock.timberWidths).flatMap((timberWidth) =>
      distinct(stock.flangeDepths).flatMap((hf) =>
        distinct(stock.sheets).map((sheet) => ({ layout, timberWidth, hf, sheet })),
      ),
    ),
  );
  return parts.flatMap((each) => sizesOfParts(each, stock)).sort(lighterFirst);
}
