import type { Worksheet } from '../../../worksheet.ts';
import { chordOf, lengthOf, sumOf } from '../../section/geometry.ts';
import { areaOf, centroidOf, secondMomentOf, type Strip } from '../../section/strips.ts';
import type { EffectiveBending } from '../5-effective-section/effective.ts';
import { hasEdgeStiffener, platesOf, type Panel } from '../5-effective-section/plates.ts';
import type { SteelSection } from '../steel-section.ts';
import { NO_LAG_KAPPA, shearLag, writeShearLag, type MomentZone, type ShearLag } from './shear-lag.ts';

export interface LaggingSection {
  readonly top: ShearLag;
  readonly bottom: ShearLag;
  /** On the moment resistance; at most 1. */
  readonly factor: number;
}

/** The effective flanges at one level: area and moments about the neutral axis, z running up. */
interface Flange {
  readonly b0: number;
  readonly alpha0: number;
  readonly A: number;
  readonly S: number;
  readonly I: number;
}

function flangeOf(panels: readonly Panel[], strips: readonly Strip[], axis: number): Flange {
  const [panel] = panels;
  const own = strips.filter((strip) => panels.some(({ name }) => name === strip.panel));
  const width = lengthOf(chordOf(panel.flats));
  const A = areaOf(own);
  const z = centroidOf(own)[1] - axis;
  return {
    b0: hasEdgeStiffener(panel) || panel.flats[0].outstand ? width : width / 2,
    alpha0: Math.sqrt(sumOf(platesOf(panel), (plate) => plate.width) / width),
    A,
    S: A * z,
    I: secondMomentOf(own, [0, 1]) + A * z * z,
  };
}

export type Flanges = readonly [top: Flange, bottom: Flange];

export function effectiveFlanges({ model }: SteelSection, effective: EffectiveBending): Flanges {
  const axis = effective.centroid[1];
  const at = (above: boolean): Flange => {
    const panels = model.panels.filter(({ role, flats }) => role === 'flange' && flats[0].from[1] > axis === above);
    return flangeOf(panels, effective.strips, axis);
  };
  return [at(true), at(false)];
}

/** The length between points of zero moment from which on a section has no shear lag. */
export function lengthWithoutLag([top, bottom]: Flanges): number {
  return Math.max(top.alpha0 * top.b0, bottom.alpha0 * bottom.b0) / NO_LAG_KAPPA;
}

/** EN 1993-1-3 6.1.4.3: both flanges lose area, and the section modulus is found again. */
export function withLaggingFlanges(
  effective: EffectiveBending,
  [upper, lower]: Flanges,
  zone: MomentZone,
  Le: number,
): LaggingSection {
  const top = shearLag(zone, upper.b0, Le, upper.alpha0);
  const bottom = shearLag(zone, lower.b0, Le, lower.alpha0);
  const lost = (key: 'A' | 'S' | 'I'): number => (1 - top.ultimate) * upper[key] + (1 - bottom.ultimate) * lower[key];
  const { side, sharpArea, sharpI, compressedFibre, tensionFibre } = effective;
  const area = sharpArea - lost('A');
  const rise = -lost('S') / area;
  const stiffness = (sharpI - lost('I') - area * rise * rise) / sharpI;
  const towardsCompression = side === 'top' ? rise : -rise;
  const fibre = Math.max(compressedFibre - towardsCompression, tensionFibre + towardsCompression);
  return { top, bottom, factor: Math.min(1, (stiffness * Math.max(compressedFibre, tensionFibre)) / fibre) };
}

/** Ends in `k_lag`, the factor on the moment resistance. */
export function writeLaggingSection(sheet: Worksheet, { top, bottom, factor }: LaggingSection): void {
  writeShearLag(sheet, top, 'top');
  writeShearLag(sheet, bottom, 'bottom');
  sheet.given('k_lag', factor, '', 'Section modulus with shear lag over that without', 'EN 1993-1-3 6.1.4.3');
}
