import { bisect } from '../search/bisection.ts';
import type { Worksheet } from '../worksheet.ts';
import { activeCoefficient, type SoilLayer, type Trench } from './trench.ts';

/** Of A h² − B h − C = 0, where h is the depth below the point of zero net pressure. */
export interface LimitCoefficients {
  readonly A: number;
  readonly B: number;
  readonly C: number;
}

export interface LimitTerms extends LimitCoefficients {
  /** Net inward pressure at the water table. The method holds only while it is not positive. */
  readonly p1: number;
}

export type LimitDepth = (LimitTerms & { readonly depth: number }) | { readonly reason: string };

/** In layered ground a limit is looked for down to this depth, in mm. */
const DEEPEST = 1e6;
const DEPTH_STEP = 0.01;

/** The mean of a property between two depths, weighted by thickness. Where they meet, the value of the layer there. */
function mean(
  layers: readonly SoilLayer[],
  from: number,
  to: number,
  valueOf: (layer: SoilLayer, index: number) => number,
): number {
  let sum = 0;
  let top = from;
  for (const [index, layer] of layers.entries()) {
    if (layer.bottom <= from) continue;
    if (to <= from) return valueOf(layer, index);
    const bottom = Math.min(layer.bottom, to);
    sum += valueOf(layer, index) * (bottom - top);
    top = bottom;
  }
  return sum / (to - from);
}

/** Khasenevich's equations (56) to (59), with the layers averaged down to `depth`. */
export function limitTerms(trench: Trench, width: number, slurryWeight: number, depth: number): LimitTerms {
  const { layers, waterDepth: h1, waterWeight, surcharge, inclination } = trench;
  const coefficientOf = (given?: readonly number[]) => (layer: SoilLayer, index: number) =>
    given?.[index] ?? activeCoefficient(layer.phi);
  const dryK = mean(layers, 0, h1, coefficientOf(inclination?.overhanging));
  const K = mean(layers, h1, depth, coefficientOf(inclination?.overhanging));
  const oppositeK = mean(layers, h1, depth, coefficientOf(inclination?.opposite));
  const dryWeight = mean(layers, 0, h1, (layer) => layer.unitWeight);
  const buoyantWeight = mean(layers, h1, depth, (layer) => layer.buoyantWeight);
  const cohesion = mean(layers, 0, depth, (layer) => layer.cohesion);

  const p1 = (surcharge + dryWeight * h1) * dryK - 2 * cohesion * Math.sqrt(K) - slurryWeight * h1;
  const h0 = h1 - p1 / (waterWeight + buoyantWeight * K - slurryWeight);
  const weightPerDepth = (slurryWeight * width) / Math.cos(inclination?.angle ?? 0);
  const A = waterWeight + (buoyantWeight * (K + oppositeK)) / 2 - slurryWeight;
  return { p1, A, B: (2 * weightPerDepth) / 3, C: weightPerDepth * h0 };
}

/** Khasenevich's equation (18). */
export function depthFromCoefficients({ A, B, C }: LimitCoefficients): number {
  return (B + Math.sqrt(B * B + 4 * A * C)) / (2 * A) + (2 * C) / (3 * B);
}

export function writeLimitDepth(sheet: Worksheet, limit: LimitDepth): void {
  if ('reason' in limit) return;
  sheet.topic('Published limit depth, which approves nothing');
  sheet.given('p_1', limit.p1, 'N/mm2', 'Net inward pressure at the water table');
  sheet.given('A', limit.A, 'N/mm3', 'Its gradient below, as the mean of both walls');
  sheet.given('B', limit.B, 'N/mm2', "Two thirds of the slurry's weight for a unit of depth");
  sheet.given('C', limit.C, 'N/mm', 'Weight of the slurry above the point of zero net pressure');
  sheet.derived('Z', limit.depth, 'mm', '({B} + sqrt({B}^2 + 4 * {A} * {C})) / (2 * {A}) + 2 * {C} / (3 * {B})', {
    clause: 'Khasenevich (18)',
  });
}

function limitOf(terms: LimitTerms): LimitDepth {
  if (terms.p1 > 0) return { reason: 'none: the soil presses harder than the slurry at the water table' };
  if (!(terms.A > 0)) return { reason: 'no limit: the net pressure never turns inward' };
  return { ...terms, depth: depthFromCoefficients(terms) };
}

/**
 * L. S. Khasenevich's limit depth, at which the thrust on both walls equals the weight of slurry above its resultant.
 * That is no equation of equilibrium and holds no safety factor, so it must never approve a trench.
 */
export function publishedLimitDepth(trench: Trench, slurryWeight: number): LimitDepth {
  const { width, layers, waterDepth } = trench;
  if (width === undefined) return { reason: "none: the method needs the trench's width" };
  if (waterDepth === Infinity) return { reason: 'none: the method needs a water table and a buoyant weight' };
  if (trench.slurryDepth > 0) return { reason: 'none: the method needs the slurry at ground level' };
  const termsTo = (depth: number): LimitTerms => limitTerms(trench, width, slurryWeight, depth);
  if (layers.length === 1) return limitOf(termsTo(DEEPEST));

  // The averages depend on the limit itself: take the first depth that reaches the limit of the layers above it.
  function isShort(depth: number): boolean {
    const terms = termsTo(depth);
    return terms.p1 <= 0 && (terms.A <= 0 || depthFromCoefficients(terms) > depth);
  }
  let top = waterDepth;
  for (const layer of layers) {
    const bottom = Math.min(layer.bottom, DEEPEST);
    if (bottom <= top) continue;
    if (!isShort(bottom)) return limitOf(termsTo(bisect(isShort, top, bottom, DEPTH_STEP)[1]));
    top = bottom;
  }
  return limitOf(termsTo(DEEPEST));
}
