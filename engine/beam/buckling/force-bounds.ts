import { lineLoadOn, momentAt, shearAt, type Diagram } from '../diagram.ts';
import type { Mesh } from '../layout.ts';
import type { Weighted } from './piece-cases.ts';
import { peakSize } from './pieces.ts';

/** The means of u² and u⁴ for u from -1 to 1, weighted by cos²(πu/2). */
const MEAN_SQUARE = 1 / 3 - 2 / Math.PI ** 2;
const MEAN_FOURTH = 1 / 5 - 4 / Math.PI ** 2 + 24 / Math.PI ** 4;

/** The root of the mean of M² along a segment, weighted by the square of a half sine wave. */
export function meanMoment(moments: Diagram, segment: number, length: number): number {
  const middle = momentAt(moments, segment, length / 2);
  const slope = (shearAt(moments, segment, length / 2) * length) / 2;
  const bow = (-lineLoadOn(moments, segment) * length * length) / 8;
  return Math.sqrt(middle * middle + (slope * slope + 2 * middle * bow) * MEAN_SQUARE + bow * bow * MEAN_FOURTH);
}

/** What a diagram's moment, shear and line load nowhere exceed, in either sense. */
export interface Sizes {
  moment: number;
  /** Of the `meanMoment` in any bay. */
  mean: number;
  shear: number;
  load: number;
}

export const noSizes = (): Sizes => ({ moment: 0, mean: 0, shear: 0, load: 0 });

function sizesOf({ bays, segments }: Mesh, diagram: Diagram): Sizes {
  const sizes = noSizes();
  for (let index = 0; index < segments.length; index++) {
    const { length, bay } = segments[index];
    const q = lineLoadOn(diagram, index);
    const left = shearAt(diagram, index, 0);
    const moment = peakSize(diagram, index, length);
    const mean = bays[bay].end === bays[bay].first + 1 ? meanMoment(diagram, index, length) : moment;
    const shear = Math.max(Math.abs(left), Math.abs(left - q * length));
    sizes.moment = Math.max(sizes.moment, moment);
    if (mean > sizes.mean) sizes.mean = mean;
    if (shear > sizes.shear) sizes.shear = shear;
    if (Math.abs(q) > sizes.load) sizes.load = Math.abs(q);
  }
  return sizes;
}

/** A `Weighted` diagram that also knows its sizes. */
export interface Sized extends Weighted {
  readonly fixedSizes: Readonly<Sizes>;
  readonly unitSizes: Readonly<Sizes>;
}

/** For the diagrams of one mesh, which mostly share their `unit`. */
export function sizing(mesh: Mesh): (weighted: Weighted) => Sized {
  let latest: Sized | undefined;
  return ({ fixed, unit, selfWeight }) => {
    const unitSizes = latest?.unit === unit ? latest.unitSizes : sizesOf(mesh, unit);
    return (latest = { fixed, unit, selfWeight, fixedSizes: sizesOf(mesh, fixed), unitSizes });
  };
}

/** Writes the most that the diagram can reach, on a beam of weight g. */
export function fillSizes(sizes: Sizes, { fixedSizes, unitSizes, selfWeight }: Sized, g: number): void {
  const weight = Math.abs(selfWeight * g);
  sizes.moment = fixedSizes.moment + weight * unitSizes.moment;
  sizes.mean = fixedSizes.mean + weight * unitSizes.mean;
  sizes.shear = fixedSizes.shear + weight * unitSizes.shear;
  sizes.load = fixedSizes.load + weight * unitSizes.load;
}

/** Writes the sizes of `factor` times a diagram. */
export function scaleSizes(scaled: Sizes, { moment, mean, shear, load }: Readonly<Sizes>, factor: number): void {
  const scale = Math.abs(factor);
  scaled.moment = scale * moment;
  scaled.mean = scale * mean;
  scaled.shear = scale * shear;
  scaled.load = scale * load;
}

/** Adds them. */
export function addSizes(sum: Sizes, { moment, mean, shear, load }: Readonly<Sizes>, factor: number): void {
  const scale = Math.abs(factor);
  sum.moment += scale * moment;
  sum.mean += scale * mean;
  sum.shear += scale * shear;
  sum.load += scale * load;
}
