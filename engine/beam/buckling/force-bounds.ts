import { lineLoadOn, momentAt, shearAt, type Diagram } from '../diagram.ts';
import type { Mesh } from '../layout.ts';
import type { WeightedDiagram } from './piece-cases.ts';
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
export interface ForceBounds {
  moment: number;
  /** Of the `meanMoment` in any bay. */
  mean: number;
  shear: number;
  load: number;
}

export const zeroBounds = (): ForceBounds => ({ moment: 0, mean: 0, shear: 0, load: 0 });

function boundsOf({ bays, segments }: Mesh, diagram: Diagram): ForceBounds {
  const bounds = zeroBounds();
  for (let index = 0; index < segments.length; index++) {
    const { length, bay } = segments[index];
    const q = lineLoadOn(diagram, index);
    const left = shearAt(diagram, index, 0);
    const moment = peakSize(diagram, index, length);
    const mean = bays[bay].end === bays[bay].first + 1 ? meanMoment(diagram, index, length) : moment;
    const shear = Math.max(Math.abs(left), Math.abs(left - q * length));
    bounds.moment = Math.max(bounds.moment, moment);
    if (mean > bounds.mean) bounds.mean = mean;
    if (shear > bounds.shear) bounds.shear = shear;
    if (Math.abs(q) > bounds.load) bounds.load = Math.abs(q);
  }
  return bounds;
}

/** A diagram with the bounds of its two parts. */
export interface BoundedDiagram extends WeightedDiagram {
  readonly fixedBounds: Readonly<ForceBounds>;
  readonly unitBounds: Readonly<ForceBounds>;
}

/** Finds the bounds of diagrams on one mesh. Most share their `unit`, whose bounds are found once. */
export function bounding(mesh: Mesh): (weighted: WeightedDiagram) => BoundedDiagram {
  let latest: BoundedDiagram | undefined;
  return ({ fixed, unit, selfWeight }) => {
    const unitBounds = latest?.unit === unit ? latest.unitBounds : boundsOf(mesh, unit);
    return (latest = { fixed, unit, selfWeight, fixedBounds: boundsOf(mesh, fixed), unitBounds });
  };
}

/** Writes the most that the diagram can reach, on a beam of weight g. */
export function fillBounds(
  bounds: ForceBounds,
  { fixedBounds, unitBounds, selfWeight }: BoundedDiagram,
  g: number,
): void {
  const weight = Math.abs(selfWeight * g);
  bounds.moment = fixedBounds.moment + weight * unitBounds.moment;
  bounds.mean = fixedBounds.mean + weight * unitBounds.mean;
  bounds.shear = fixedBounds.shear + weight * unitBounds.shear;
  bounds.load = fixedBounds.load + weight * unitBounds.load;
}

/** Writes the bounds of `factor` times a diagram. */
export function scaleBounds(
  scaled: ForceBounds,
  { moment, mean, shear, load }: Readonly<ForceBounds>,
  factor: number,
): void {
  const scale = Math.abs(factor);
  scaled.moment = scale * moment;
  scaled.mean = scale * mean;
  scaled.shear = scale * shear;
  scaled.load = scale * load;
}

/** Adds the bounds of `factor` times a diagram. */
export function addBounds(
  sum: ForceBounds,
  { moment, mean, shear, load }: Readonly<ForceBounds>,
  factor: number,
): void {
  const scale = Math.abs(factor);
  sum.moment += scale * moment;
  sum.mean += scale * mean;
  sum.shear += scale * shear;
  sum.load += scale * load;
}
