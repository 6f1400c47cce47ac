import type { Worksheet } from '../../../worksheet.ts';
import { E } from '../../material.ts';
import { directionOf, type Segment } from '../../section/geometry.ts';
import { secondMomentOf, type Strip } from '../../section/strips.ts';
import { headStrips, stripsBetween, tailStrips, type Extent } from './plate-strips.ts';
import type { Panel, Plate } from './plates.ts';

/** A stiffener with the effective parts of the flats beside it, at full thickness. */
export interface StiffenerPart<X extends Extent = Extent> {
  readonly panel: Panel;
  /** Among the panel's stiffeners. */
  readonly index: number;
  /** The flat before the stiffener. */
  readonly before: X;
  /** The plates of the stiffener itself. */
  readonly own: readonly X[];
  /** The flat after it; an edge stiffener has none. */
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

/** The elastic critical stress σcr,s of a stiffener as `sigma`, with the other terms of its formula. */
export type CriticalStress =
  | Terms<'edge', 'b1' | 'b2' | 'hw' | 'kf' | 'K'>
  | Terms<'fold', 'b1' | 'b2' | 'K'>
  | Terms<'one groove', 'bp' | 'bs' | 'sw' | 'lb' | 'kwo' | 'kw'>
  | Terms<'two grooves', 'b1' | 'be' | 'sw' | 'lb' | 'kwo' | 'kw'>
  | Terms<'many grooves', 'bo' | 'be'>
  | Terms<'web', 's1' | 's2' | 'beta'>;

export type CriticalStressOf<Model extends CriticalStress['model']> = Extract<CriticalStress, { model: Model }>;

/** About the centroidal axis of the strips that is parallel to `axis`. */
export function secondMomentAlong(strips: readonly Strip[], axis: Segment): number {
  const [dy, dz] = directionOf(axis);
  return secondMomentOf(strips, [-dz, dy]);
}

/** EN 1993-1-3 (5.15) and (5.18): a strut on an elastic foundation. */
export function onSprings(K: number, Is: number, As: number): number {
  return (2 * Math.sqrt(K * E * Is)) / As;
}

export function writeOnSprings(sheet: Worksheet, sigma: number): void {
  sheet.derived('σ_cr,s', sigma, 'N/mm2', '2 * sqrt({K} * {E} * {I_s}) / {A_s}', 'Elastic critical stress');
}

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
