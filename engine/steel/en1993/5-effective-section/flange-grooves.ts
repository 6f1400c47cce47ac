import type { Worksheet } from '../../../worksheet.ts';
import { E } from '../../material.ts';
import { chordOf, lengthOf, sumOf } from '../../section/geometry.ts';
import { areaOf, centroidOf } from '../../section/strips.ts';
import { plateBuckling, type Loading } from './local-buckling.ts';
import { platesOf, type Plate, type PlateModel } from './plates.ts';
import {
  partStrips,
  stiffenerSecondMoment,
  type CriticalStress,
  type CriticalStressOf,
  type StiffenerPart,
} from './stiffener.ts';

/* EN 1993-1-3 5.5.3.4.2: the flange of a trapezoidal sheet with intermediate stiffeners, here called grooves. */

const widthOf = (plates: readonly Plate[]): number => sumOf(plates, ({ width }) => width);

/** Is of a groove with a strip of 15 t on each side, or half of the flat where that is less. */
function grooveSecondMoment({ panel, index }: StiffenerPart, t: number): number {
  return stiffenerSecondMoment(panel, index, t, ({ width }) => Math.min(15 * t, width / 2));
}

/** kw. Under axial force the webs buckle too, and give the flange no rotational restraint. */
function webRestraint(kwo: number, lb: number, sw: number, axial: boolean): number {
  const x = Math.min(lb / sw, 2);
  return axial ? 1 : x === 2 ? kwo : kwo - (kwo - 1) * (2 * x - x ** 2);
}

function writeWebRestraint(
  sheet: Worksheet,
  { sw, lb, kwo, kw }: CriticalStressOf<'one groove' | 'two grooves'>,
): void {
  sheet.given('s_w', sw, 'mm', 'Slant height of the web');
  sheet.given('l_b', lb, 'mm', 'Buckling length of the stiffener');
  sheet.given('k_wo', kwo, '', 'Restraint by the webs, for long waves');
  sheet.given('k_w', kw, '', 'Restraint by the webs; 1 under axial force');
}

/** One central groove. */
function oneGroove(part: StiffenerPart, { t, webLength: sw }: PlateModel, axial: boolean): CriticalStress {
  const [flat, groove] = [part.panel.flats[0].width, part.panel.stiffeners[part.index]];
  const [As, Is] = [areaOf(partStrips(part, t)), grooveSecondMoment(part, t)];
  const [bs, br] = [widthOf(groove), lengthOf(chordOf(groove))];
  const bp = Math.max(flat, 0.25 * (3 * flat + br));
  const [B, bd] = [bp ** 2 * (2 * bp + 3 * bs), 2 * bp + bs];
  const lb = 3.07 * ((Is * B) / t ** 3) ** 0.25;
  const kwo = Math.sqrt((sw + 2 * bd) / (sw + 0.5 * bd));
  const kw = webRestraint(kwo, lb, sw, axial);
  const sigma = ((4.2 * kw * E) / As) * Math.sqrt((Is * t ** 3) / (4 * B));
  return { model: 'one groove', As, Is, bp, bs, sw, lb, kwo, kw, sigma };
}

export function writeOneGroove(sheet: Worksheet, critical: CriticalStressOf<'one groove'>): void {
  sheet.given('b_p', critical.bp, 'mm', 'Flat beside the groove');
  sheet.given('b_s', critical.bs, 'mm', 'Developed width of the groove');
  writeWebRestraint(sheet, critical);
  const formula = '4.2 * {k_w} * {E} / {A_s} * sqrt({I_s} * {t}^3 / (4 * {b_p}^2 * (2 * {b_p} + 3 * {b_s})))';
  sheet.derived('σ_cr,s', critical.sigma, 'N/mm2', formula, 'Elastic critical stress');
}

/** Two grooves, placed symmetrically. */
function twoGrooves(part: StiffenerPart, { t, webLength: sw }: PlateModel, axial: boolean): CriticalStress {
  const { panel, index } = part;
  const [As, Is] = [areaOf(partStrips(part, t)), grooveSecondMoment(part, t)];
  const br = lengthOf(chordOf(panel.stiffeners[index]));
  const [be, b1] = [widthOf(platesOf(panel)), panel.flats[0].width + br / 2];
  const D = 3 * be - 4 * b1;
  const lb = 3.65 * ((Is * b1 ** 2 * D) / t ** 3) ** 0.25;
  const kwo = Math.sqrt(((2 * be + sw) * D) / (b1 * (4 * be - 6 * b1) + sw * D));
  const kw = webRestraint(kwo, lb, sw, axial);
  const sigma = ((4.2 * kw * E) / As) * Math.sqrt((Is * t ** 3) / (8 * b1 ** 2 * D));
  return { model: 'two grooves', As, Is, b1, be, sw, lb, kwo, kw, sigma };
}

export function writeTwoGrooves(sheet: Worksheet, critical: CriticalStressOf<'two grooves'>): void {
  sheet.given('b_1', critical.b1, 'mm', 'From the web to the middle of a groove');
  sheet.given('b_e', critical.be, 'mm', 'Developed width of the flange');
  writeWebRestraint(sheet, critical);
  const formula = '4.2 * {k_w} * {E} / {A_s} * sqrt({I_s} * {t}^3 / (8 * {b_1}^2 * (3 * {b_e} - 4 * {b_1})))';
  sheet.derived('σ_cr,s', critical.sigma, 'N/mm2', formula, 'Elastic critical stress');
}

/** 5.5.3.4.2(4), for three or more grooves. Is is that of the grooves about the centroid of the whole flange. */
function manyGrooves(part: StiffenerPart, t: number): CriticalStress {
  const As = areaOf(partStrips(part, t));
  const plates = platesOf(part.panel);
  const level = centroidOf(plates.map((plate) => ({ ...plate, thickness: t })))[1];
  const Is = sumOf(part.panel.stiffeners.flat(), ({ from, to, width }) => {
    const [a, b] = [from[1] - level, to[1] - level];
    return (width * t * (a * a + a * b + b * b)) / 3;
  });
  const [bo, be] = [lengthOf(chordOf(plates)), widthOf(plates)];
  const sigma = 1.8 * E * Math.sqrt((Is * t) / (bo ** 2 * be ** 3)) + (3.6 * E * t ** 2) / bo ** 2;
  return { model: 'many grooves', As, Is, bo, be, sigma };
}

export function writeManyGrooves(sheet: Worksheet, { bo, be, sigma }: CriticalStressOf<'many grooves'>): void {
  sheet.given('b_o', bo, 'mm', 'Width of the flange');
  sheet.given('b_e', be, 'mm', 'Its developed width');
  const formula = '1.8 * {E} * sqrt({I_s} * {t} / ({b_o}^2 * {b_e}^3)) + 3.6 * {E} * {t}^2 / {b_o}^2';
  sheet.derived('σ_cr,s', sigma, 'N/mm2', formula, { meaning: 'Elastic critical stress', unconfirmed: true });
}

/** tred / t that leaves a flange with three or more grooves the area ρ be t. The strips beside the webs keep t. */
export function groovedFlangeThinning({ panel }: StiffenerPart, effectiveWidth: number, loading: Loading): number {
  const kept = (plate: Plate): number => plateBuckling(plate, loading).rho * plate.width;
  const edges = kept(panel.flats[0]);
  const inner = sumOf([...panel.flats, ...panel.stiffeners.flat()], kept) - edges;
  return Math.min(1, Math.max(0, (effectiveWidth - edges) / inner));
}

export function grooveCriticalStress(part: StiffenerPart, model: PlateModel, axial: boolean): CriticalStress {
  const count = part.panel.stiffeners.length;
  if (count > 2) return manyGrooves(part, model.t);
  return count === 1 ? oneGroove(part, model, axial) : twoGrooves(part, model, axial);
}
