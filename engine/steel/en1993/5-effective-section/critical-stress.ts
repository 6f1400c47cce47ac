import { E, POISSON } from '../../material.ts';
import { chordOf, directionOf, lengthOf, midpointOf, relativeTo, sumOf, type Segment } from '../../section/geometry.ts';
import { headStrips, stripsBetween, tailStrips, type Extent } from './local-buckling.ts';
import { platesOf, type Panel, type Plate, type PlateModel } from './plates.ts';
import { areaOf, centroidOf, secondMomentOf, type Strip } from '../../section/strips.ts';

/** A stiffener with the effective parts of the flats beside it, at full thickness. */
export interface StiffenerPart<X extends Extent = Extent> {
  readonly panel: Panel;
  readonly index: number;
  readonly before: X;
  readonly own: readonly X[];
  readonly after: X | undefined;
}

export function partStrips({ before, own, after }: StiffenerPart, thickness: number): Strip[] {
  return [
    ...tailStrips(before, thickness),
    ...own.flatMap((each) => [...headStrips(each, thickness), ...tailStrips(each, thickness)]),
    ...(after ? headStrips(after, thickness) : []),
  ];
}

type Terms<Model extends string, Names extends string> = { readonly model: Model } & Readonly<
  Record<Names | 'As' | 'Is' | 'sigma', number>
>;

/** The elastic critical stress `sigma` of a stiffener, with the terms of its formula. */
export type CriticalStress =
  | Terms<'edge', 'b1' | 'b2' | 'hw' | 'kf' | 'K'>
  | Terms<'fold', 'b1' | 'b2' | 'K'>
  | Terms<'one groove', 'bp' | 'bs' | 'sw' | 'lb' | 'kwo' | 'kw'>
  | Terms<'two grooves', 'b1' | 'be' | 'sw' | 'lb' | 'kwo' | 'kw'>
  | Terms<'many grooves', 'bo' | 'be'>
  | Terms<'web', 's1' | 's2' | 'beta'>;

function secondMomentAlong(strips: readonly Strip[], axis: Segment): number {
  const [dy, dz] = directionOf(axis);
  return secondMomentOf(strips, [-dz, dy]);
}

/** EN 1993-1-3 (5.15) and (5.18): a strut on an elastic foundation. */
function onSprings(K: number, Is: number, As: number): number {
  return (2 * Math.sqrt(K * E * Is)) / As;
}

/** (5.10b). `other` is the lip of the opposite flange, where that is compressed too. */
export function edgeCriticalStress(
  part: StiffenerPart,
  other: StiffenerPart | undefined,
  model: PlateModel,
): CriticalStress {
  const { t, webChord: hw } = model;
  const arm = (each: StiffenerPart): number => relativeTo(each.before.plate, centroidOf(partStrips(each, t)))[0];
  const strips = partStrips(part, t);
  const [As, Is, b1] = [areaOf(strips), secondMomentAlong(strips, part.before.plate), arm(part)];
  const [b2, kf] = other ? [arm(other), areaOf(partStrips(other, t)) / As] : [0, 0];
  const K = (E * t ** 3) / (4 * (1 - POISSON ** 2)) / (b1 ** 2 * hw + b1 ** 3 + 0.5 * b1 * b2 * hw * kf);
  return { model: 'edge', As, Is, b1, b2, hw, kf, K, sigma: onSprings(K, Is, As) };
}

/** (5.11), between the flanges or the neighbouring fold. */
export function foldCriticalStress(part: StiffenerPart, { t }: PlateModel): CriticalStress {
  const chord = chordOf(part.panel.flats);
  const folds = part.panel.stiffeners.map((plates) => relativeTo(chord, midpointOf(chordOf(plates)))[0]);
  const [previous, own, next] = [0, ...folds, lengthOf(chord)].slice(part.index);
  const [b1, b2] = [own - previous, next - own];
  const strips = partStrips(part, t);
  const [As, Is] = [areaOf(strips), secondMomentAlong(strips, chord)];
  const K = (E * t ** 3 * (b1 + b2)) / (4 * (1 - POISSON ** 2) * b1 ** 2 * b2 ** 2);
  return { model: 'fold', As, Is, b1, b2, K, sigma: onSprings(K, Is, As) };
}

const widthOf = (plates: readonly Plate[]): number => sumOf(plates, ({ width }) => width);

/** A stiffener with a strip of each flat, both taken parallel to the first and to the axis, as 5.5.3.4.3(7) allows. */
export function stiffenerSecondMoment(panel: Panel, index: number, t: number, reach: (flat: Plate) => number): number {
  const [before, after] = panel.flats.slice(index);
  const [dy, dz] = directionOf(before);
  const strips = [
    ...stripsBetween(before, before.width - reach(before), before.width, t),
    ...panel.stiffeners[index].flatMap((plate) => stripsBetween(plate, 0, plate.width, t)),
    ...stripsBetween({ ...after, to: [after.from[0] + dy, after.from[1] + dz] }, 0, reach(after), t),
  ];
  return secondMomentAlong(strips, before);
}

/** 5.5.3.4.2(4), the grooves being taken about the centroid of the whole flange. */
function manyGrooves(panel: Panel, As: number, t: number): CriticalStress {
  const plates = platesOf(panel);
  const level = centroidOf(plates.map((plate) => ({ ...plate, thickness: t })))[1];
  const Is = sumOf(panel.stiffeners.flat(), ({ from, to, width }) => {
    const [a, b] = [from[1] - level, to[1] - level];
    return (width * t * (a * a + a * b + b * b)) / 3;
  });
  const [bo, be] = [lengthOf(chordOf(plates)), widthOf(plates)];
  const sigma = 1.8 * E * Math.sqrt((Is * t) / (bo ** 2 * be ** 3)) + (3.6 * E * t ** 2) / bo ** 2;
  return { model: 'many grooves', As, Is, bo, be, sigma };
}

/** 5.5.3.4.2. Under axial force the webs buckle too, and give the flange no rotational restraint. */
export function grooveCriticalStress(part: StiffenerPart, model: PlateModel, axial: boolean): CriticalStress {
  const { t, webLength: sw } = model;
  const { panel, index } = part;
  const As = areaOf(partStrips(part, t));
  if (panel.stiffeners.length > 2) return manyGrooves(panel, As, t);
  const Is = stiffenerSecondMoment(panel, index, t, ({ width }) => Math.min(15 * t, width / 2));
  const [bs, br] = [widthOf(panel.stiffeners[index]), lengthOf(chordOf(panel.stiffeners[index]))];
  const flat = panel.flats[0].width;
  const restraint = (kwo: number, lb: number): number => {
    const x = Math.min(lb / sw, 2);
    return axial ? 1 : x === 2 ? kwo : kwo - (kwo - 1) * (2 * x - x ** 2);
  };
  if (panel.stiffeners.length === 1) {
    const bp = Math.max(flat, 0.25 * (3 * flat + br));
    const [B, bd] = [bp ** 2 * (2 * bp + 3 * bs), 2 * bp + bs];
    const [lb, kwo] = [3.07 * ((Is * B) / t ** 3) ** 0.25, Math.sqrt((sw + 2 * bd) / (sw + 0.5 * bd))];
    const kw = restraint(kwo, lb);
    const sigma = ((4.2 * kw * E) / As) * Math.sqrt((Is * t ** 3) / (4 * B));
    return { model: 'one groove', As, Is, bp, bs, sw, lb, kwo, kw, sigma };
  }
  const [be, b1] = [widthOf(platesOf(panel)), flat + br / 2];
  const D = 3 * be - 4 * b1;
  const lb = 3.65 * ((Is * b1 ** 2 * D) / t ** 3) ** 0.25;
  const kwo = Math.sqrt(((2 * be + sw) * D) / (b1 * (4 * be - 6 * b1) + sw * D));
  const kw = restraint(kwo, lb);
  const sigma = ((4.2 * kw * E) / As) * Math.sqrt((Is * t ** 3) / (8 * b1 ** 2 * D));
  return { model: 'two grooves', As, Is, b1, be, sw, lb, kwo, kw, sigma };
}

/** 5.5.3.4.3(7) with kf = 1, for the stiffener nearest to the compressed flange, where the panel starts. */
export function webCriticalStress(part: StiffenerPart, t: number, beta: number): CriticalStress {
  const [sa, ssa, sb, ssb, sc] = platesOf(part.panel).map(({ width }) => width);
  const s1 = part.panel.stiffeners.length === 1 ? 0.9 * (sa + ssa + sb) : sa + ssa + sb + 0.5 * (ssb + sc);
  const s2 = s1 - sa - 0.5 * ssa;
  const As = areaOf(partStrips(part, t));
  const Is = stiffenerSecondMoment(part.panel, 0, t, ({ width }) => Math.min(part.before.head, width));
  const sigma = (1.05 * E * Math.sqrt(Is * t ** 3 * s1)) / (As * s2 * (s1 - s2));
  return { model: 'web', As, Is, s1, s2, beta, sigma };
}
