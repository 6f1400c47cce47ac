import type { Point } from '../../../figure.ts';
import { CURLING_LIMIT, curledStrips, flangeCurling, type FlangeCurling } from './curling.ts';
import { interacting, stiffenerStress, type Loading } from './distortional.ts';
import { dot } from '../../section/geometry.ts';
import { NO_STRESS } from './local-buckling.ts';
import { hasEdgeStiffener, type Panel, type PlateModel } from './plates.ts';
import {
  effectiveStrips,
  grossStrips,
  merged,
  reducedPanels,
  reducedSheetWebs,
  slendernessRatio,
  type Reduction,
} from './reduction.ts';
import { areaOf, centroidOf, secondMomentOf, type Strip } from '../../section/strips.ts';
import type { GrossProperties } from '../../section/thin-walled.ts';

/** The compressed side. `top` is sagging; `right` is towards +y, where the lips of a C are. */
export type Side = 'top' | 'bottom' | 'right' | 'left';

export const NORMALS: Readonly<Record<Side, Point>> = { top: [0, 1], bottom: [0, -1], right: [1, 0], left: [-1, 0] };

export interface EffectiveSection extends Reduction {
  /** With sharp corners, in the outline's coordinates: both channels of a 2C, one pitch of a sheet. */
  readonly strips: readonly Strip[];
  readonly centroid: Point;
  /** Of the strips. */
  readonly sharpArea: number;
  /** Of the whole section or a metre of sheet, after the corner factor, and at most the gross area. */
  readonly A: number;
  readonly fullyEffective: boolean;
  /** The greatest λe / λe0; above 1 wherever anything is reduced. */
  readonly slendernessRatio: number;
}

export interface EffectiveCompression extends EffectiveSection {
  /** From the gross centroid to the effective one, along y and z. */
  readonly shift: Point;
}

/** Bending about an axis along or across the flanges, with the neutral axis held in that direction. */
export interface EffectiveBending extends EffectiveSection {
  readonly side: Side;
  /** The compressed depth with effective flanges and gross webs, from which the webs take their ψ. */
  readonly hc: number;
  /** Of the strips. */
  readonly sharpI: number;
  /** Of the whole section or a metre of sheet, after the corner factor, and at most the gross value. */
  readonly I: number;
  /** From the neutral axis to the extreme centre lines; for a sheet, to its faces. */
  readonly compressedFibre: number;
  readonly tensionFibre: number;
  readonly curling: readonly FlangeCurling[];
  /** Below 1 only where a flange curls by more than 5 % of the depth. */
  readonly curlingFactor: number;
  /** I over each fibre's distance, times `curlingFactor`. */
  readonly Wcom: number;
  readonly Wten: number;
  /** The lesser of the two, and at most the gross modulus, which a moving neutral axis could otherwise pass. */
  readonly W: number;
}

function effectiveSection(reduction: Reduction, loading: Loading, gross: GrossProperties): EffectiveSection {
  const { t, panels, delta, repeats } = loading.model;
  const final = loading.model.sheet
    ? { ...reduction, stiffeners: interacting(reduction.stiffeners, loading) }
    : reduction;
  const strips = effectiveStrips(final, t);
  const sharpArea = areaOf(strips);
  return {
    panels: final.panels,
    plates: final.plates,
    webs: final.webs,
    firstPass: final.firstPass,
    stiffeners: final.stiffeners,
    strips,
    centroid: centroidOf(strips),
    sharpArea,
    A: Math.min(sharpArea * (1 - delta) * repeats, gross.A),
    fullyEffective: sharpArea > areaOf(grossStrips(panels, t)) * (1 - 1e-9),
    slendernessRatio: slendernessRatio(final),
  };
}

/** EN 1993-1-3 5.5 under even compression. */
export function effectiveCompression(model: PlateModel, fyb: number, gross: GrossProperties): EffectiveCompression {
  const loading = { model, t: model.t, fyb, axial: true, stressAt: () => 1 };
  const section = effectiveSection(reducedPanels(model.panels, loading), loading, gross);
  const before = centroidOf(grossStrips(model.panels, model.t));
  const shift = (axis: number): number => {
    const distance = section.centroid[axis] - before[axis];
    return Math.abs(distance) < 1e-7 || (model.sheet && axis === 0) ? 0 : distance;
  };
  return { ...section, shift: [shift(0), shift(1)] };
}

function reach(strips: readonly Strip[], normal: Point): number {
  return strips.reduce((most, { from, to }) => Math.max(most, dot(from, normal), dot(to, normal)), -Infinity);
}

/** The panels that act as compressed flanges: those along the extreme fibre, and those with a compressed lip. */
function leads(panel: Panel, loading: Loading): boolean {
  const { from, to } = panel.flats[0];
  if (Math.min(loading.stressAt(from), loading.stressAt(to)) > 1 - NO_STRESS) return true;
  return hasEdgeStiffener(panel) && stiffenerStress(panel, 0, loading) > NO_STRESS;
}

/** 5.5 in bending: the flanges first, then the webs with ψ from the effective flanges and the gross webs. */
export function effectiveBending(model: PlateModel, fyb: number, gross: GrossProperties, side: Side): EffectiveBending {
  const { t, panels, delta, repeats, sheet } = model;
  const [normal, aboutY] = [NORMALS[side], side === 'top' || side === 'bottom'];
  if (sheet && !aboutY) throw new RangeError('a sheet is not bent in its own plane');
  const whole = grossStrips(panels, t);
  const [peak, trough] = [reach(whole, normal), -reach(whole, [-normal[0], -normal[1]])];
  const depthOf = (strips: readonly Strip[]): number => peak - dot(centroidOf(strips), normal);
  const loadingAt = (hc: number): Loading => ({
    model,
    t,
    fyb,
    axial: false,
    stressAt: (point) => 1 - (peak - dot(point, normal)) / hc,
  });

  const initial = loadingAt(depthOf(whole));
  const leading = panels.filter((panel) => leads(panel, initial));
  const rest = panels.filter((panel) => !leading.includes(panel));
  const flanges = reducedPanels(leading, initial);
  const hc = depthOf([...effectiveStrips(flanges, t), ...grossStrips(rest, t)]);
  const loading = loadingAt(hc);
  const sheetWebs = rest.filter(({ role }) => sheet && role === 'web');
  const others = rest.filter((panel) => !sheetWebs.includes(panel));
  const reduction = merged([flanges, reducedPanels(others, loading), reducedSheetWebs(sheetWebs, loading, hc)]);
  const section = effectiveSection(reduction, loading, gross);

  const face = sheet ? t / 2 : 0;
  const top = reach(section.strips, normal);
  const fibresOf = (strips: readonly Strip[]): number[] => {
    const axis = dot(centroidOf(strips), normal);
    return [top - axis + face, axis - trough + face];
  };
  const modulusOf = (strips: readonly Strip[]): number =>
    secondMomentOf(strips, normal) / Math.max(...fibresOf(strips));
  const [compressedFibre, tensionFibre] = fibresOf(section.strips);
  const sharpI = secondMomentOf(section.strips, normal);
  const I = Math.min(sharpI * (1 - 2 * delta) * repeats, aboutY ? gross.Iy : gross.Iz);
  const moment = (fyb * I) / Math.max(compressedFibre, tensionFibre);
  const curling = aboutY ? flangeCurling(model, moment / gross.Iy, gross.centroid[1]) : [];
  const allowed = CURLING_LIMIT * (peak - trough);
  const curlingFactor = curling.some(({ u }) => u > allowed)
    ? Math.min(1, modulusOf(curledStrips(section.strips, curling, allowed)) / modulusOf(section.strips))
    : 1;
  const [Wcom, Wten] = [(curlingFactor * I) / compressedFibre, (curlingFactor * I) / tensionFibre];
  const W = Math.min(Wcom, Wten, aboutY ? gross.WelY : gross.WelZ);
  const bent = { side, hc, sharpI, I, compressedFibre, tensionFibre, curling, curlingFactor, Wcom, Wten, W };
  // Several times faster than a spread, in code that runs too seldom to be optimised.
  return Object.assign(bent, section);
}
