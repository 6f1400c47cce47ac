import type { Point } from '../../../figure.ts';
import type { Worksheet } from '../../../worksheet.ts';
import { dot } from '../../section/geometry.ts';
import { areaOf, centroidOf, secondMomentOf, type Strip } from '../../section/strips.ts';
import type { GrossProperties } from '../../section/thin-walled.ts';
import { CORNERS_CLAUSE } from './corners.ts';
import { CURLING_LIMIT, flangeCurling, type FlangeCurling } from './curling.ts';
import { NO_STRESS, type Loading } from './local-buckling.ts';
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
import { interactingStiffeners } from './stiffener-interaction.ts';
import { stiffenerStress } from './stiffener-iteration.ts';

/** The compressed side. `top` is sagging; `right` is towards +y, where the lips of a C are. */
export type Side = 'top' | 'bottom' | 'right' | 'left';

export const NORMALS: Readonly<Record<Side, Point>> = { top: [0, 1], bottom: [0, -1], right: [1, 0], left: [-1, 0] };

export const isAboutY = (side: Side): boolean => side === 'top' || side === 'bottom';

export interface EffectiveSection extends Reduction {
  /** With sharp corners, in the outline's coordinates: both channels of a 2C, one pitch of a sheet. */
  readonly strips: readonly Strip[];
  readonly centroid: Point;
  /** Of the strips, with their sharp corners. */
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

/** The levels of the extreme centre lines along `normal`, which points to the compressed side. */
export interface ExtremeFibres {
  readonly normal: Point;
  readonly compressed: number;
  readonly tension: number;
  /** From a centre line to the fibre that counts: half the thickness in a sheet, else 0. */
  readonly face: number;
}

/** Bending about an axis along or across the flanges, with the neutral axis held in that direction. */
export interface EffectiveBending extends EffectiveSection {
  readonly side: Side;
  /** The compressed depth with effective flanges and gross webs, from which the webs take their ψ. */
  readonly hc: number;
  /** Of the strips, with their sharp corners. */
  readonly sharpI: number;
  /** Of the whole section or a metre of sheet, after the corner factor, and at most the gross value. */
  readonly I: number;
  readonly extremes: ExtremeFibres;
  /** From the neutral axis to the extreme centre lines; for a sheet, to its faces. */
  readonly compressedFibre: number;
  readonly tensionFibre: number;
  readonly curling: readonly FlangeCurling[];
  /** The curling that 5.4(1) lets us ignore: 5 % of the depth. */
  readonly curlingLimit: number;
  /** 1 by the standard, which gives no rule for more curling than that. `own/curled-flanges.ts` lowers it. */
  readonly curlingFactor: number;
  /** I over each fibre's distance, times `curlingFactor`. */
  readonly Wcom: number;
  readonly Wten: number;
  /** The lesser of the two. A shift of the neutral axis could raise it above the gross modulus, so that is its cap. */
  readonly W: number;
}

function effectiveSection(reduction: Reduction, loading: Loading, gross: GrossProperties): EffectiveSection {
  const { t, panels, delta, repeats } = loading.model;
  const final = loading.model.sheet
    ? { ...reduction, stiffeners: interactingStiffeners(reduction.stiffeners, loading) }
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
  return { shift: [shift(0), shift(1)], ...section };
}

/** A sheet's strips are those of one pitch. Returns the factor that a formula then needs for a metre of width. */
function writePitches(sheet: Worksheet, model: PlateModel): string {
  if (!model.sheet) return '';
  sheet.given('n_p', model.repeats, '', 'Pitches in a metre; the sharp-cornered values are for one');
  return ' * {n_p}';
}

export function writeEffectiveArea(
  sheet: Worksheet,
  { sharpArea, A, shift }: EffectiveCompression,
  model: PlateModel,
  gross: GrossProperties,
): void {
  const rule = sheet.under(CORNERS_CLAUSE, { δ: model.delta, A: gross.A });
  const pitches = writePitches(rule, model);
  rule.given('A_eff,sh', sharpArea, 'mm2', 'Effective area with sharp corners');
  rule.derived('A_eff', A, 'mm2', `min({A_eff,sh} * (1 - {δ})${pitches}, {A})`, 'Effective area');
  if (shift[0] !== 0) rule.given('e_y', shift[0], 'mm', 'Shift of the centroid to the right');
  if (shift[1] !== 0) rule.given('e_z', shift[1], 'mm', 'Shift of the centroid upward');
}

/** From the neutral axis of the strips to the compressed fibre, and to the fibre in tension. */
export function fibreDistances(
  strips: readonly Strip[],
  { normal, compressed, tension, face }: ExtremeFibres,
): number[] {
  const axis = dot(centroidOf(strips), normal);
  return [compressed - axis + face, axis - tension + face];
}

/** The level of the farthest point of the strips, along `normal`. */
function reach(strips: readonly Strip[], normal: Point): number {
  return strips.reduce((most, { from, to }) => Math.max(most, dot(from, normal), dot(to, normal)), -Infinity);
}

/** The panels that act as compressed flanges: those along the extreme fibre, and those with a compressed lip. */
function actsAsFlange(panel: Panel, loading: Loading): boolean {
  const { from, to } = panel.flats[0];
  if (Math.min(loading.stressAt(from), loading.stressAt(to)) > 1 - NO_STRESS) return true;
  return hasEdgeStiffener(panel) && stiffenerStress(panel, 0, loading) > NO_STRESS;
}

/** 5.5 in bending: the flanges first, then the webs with ψ from the effective flanges and the gross webs. */
export function effectiveBending(model: PlateModel, fyb: number, gross: GrossProperties, side: Side): EffectiveBending {
  const { t, panels, delta, repeats, sheet } = model;
  const [normal, aboutY] = [NORMALS[side], isAboutY(side)];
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
  const flangePanels = panels.filter((panel) => actsAsFlange(panel, initial));
  const rest = panels.filter((panel) => !flangePanels.includes(panel));
  const flanges = reducedPanels(flangePanels, initial);
  const hc = depthOf([...effectiveStrips(flanges, t), ...grossStrips(rest, t)]);
  const loading = loadingAt(hc);
  const sheetWebs = rest.filter(({ role }) => sheet && role === 'web');
  const others = rest.filter((panel) => !sheetWebs.includes(panel));
  const reduction = merged([flanges, reducedPanels(others, loading), reducedSheetWebs(sheetWebs, loading, hc)]);
  const section = effectiveSection(reduction, loading, gross);

  const extremes = { normal, compressed: reach(section.strips, normal), tension: trough, face: sheet ? t / 2 : 0 };
  const [compressedFibre, tensionFibre] = fibreDistances(section.strips, extremes);
  const sharpI = secondMomentOf(section.strips, normal);
  const I = Math.min(sharpI * (1 - 2 * delta) * repeats, aboutY ? gross.Iy : gross.Iz);
  const [Wcom, Wten] = [I / compressedFibre, I / tensionFibre];
  const moment = (fyb * I) / Math.max(compressedFibre, tensionFibre);
  const bent = {
    side,
    hc,
    sharpI,
    I,
    extremes,
    compressedFibre,
    tensionFibre,
    curling: aboutY ? flangeCurling(model, moment / gross.Iy, gross.centroid[1]) : [],
    curlingLimit: CURLING_LIMIT * (peak - trough),
    curlingFactor: 1,
    Wcom,
    Wten,
    W: Math.min(Wcom, Wten, aboutY ? gross.WelY : gross.WelZ),
  };
  // Object.assign is several times faster than a spread in code that runs too seldom to be optimised.
  return Object.assign(bent, section);
}

export function writeCompressedDepth(sheet: Worksheet, { hc }: EffectiveBending): void {
  sheet.given('h_c', hc, 'mm', 'Compressed depth with the effective flanges and the rest gross');
}

/** I_eff, and the distances z_c and z_t that give the moduli. */
export function writeEffectiveSecondMoment(
  sheet: Worksheet,
  { side, sharpI, I, compressedFibre, tensionFibre }: EffectiveBending,
  model: PlateModel,
  gross: GrossProperties,
): void {
  const grossValues = isAboutY(side) ? { I: gross.Iy, W_el: gross.WelY } : { I: gross.Iz, W_el: gross.WelZ };
  const rule = sheet.under(CORNERS_CLAUSE, { δ: model.delta, ...grossValues });
  const pitches = writePitches(rule, model);
  const fibre = model.sheet ? 'face' : 'centre line';
  rule.given('I_eff,sh', sharpI, 'mm4', 'Effective second moment with sharp corners');
  rule.derived('I_eff', I, 'mm4', `min({I_eff,sh} * (1 - 2 * {δ})${pitches}, {I})`, 'Effective second moment');
  rule.given('z_c', compressedFibre, 'mm', `From the neutral axis to the compressed ${fibre}`);
  rule.given('z_t', tensionFibre, 'mm', `And to the ${fibre} in tension`);
}

/** After `writeEffectiveSecondMoment`. Where the flanges curl, the sheet must also hold the factor k_u. */
export function writeEffectiveModulus(sheet: Worksheet, { curlingFactor, W }: EffectiveBending): void {
  const formula = `min(${curlingFactor < 1 ? '{k_u} * ' : ''}{I_eff} / max({z_c}, {z_t}), {W_el})`;
  sheet.under(CORNERS_CLAUSE).derived('W_eff', W, 'mm3', formula, 'Effective section modulus');
}
