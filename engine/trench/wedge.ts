import { bisect } from '../search/bisection.ts';
import type { Worksheet } from '../worksheet.ts';
import { bandThrust, pressureBands, writeBand, type Band } from './pressure.ts';
import type { Trench } from './trench.ts';

export interface Wedge {
  /** The depth from which thrusts are summed: the ground, or the foot of a braced guide wall. */
  readonly top: number;
  /** Equal to `top` for the limit of a vanishing wedge. */
  readonly toe: number;
  /** Of earth and water, on a unit length of wall. */
  readonly thrust: number;
  /** The unit weight of the slurry that just holds it; infinite where none does. */
  readonly slurryWeight: number;
}

/** Safety factors are not resolved beyond this. */
const GREATEST_SAFETY_FACTOR = 100;
const LEAST_SAFETY_FACTOR = 0.01;
const SAFETY_FACTOR_STEP = 1e-5;

export function trenchBands(trench: Trench, safetyFactor: number): Band[] {
  return pressureBands(trench, trench.depth, safetyFactor, { cuts: [trench.slurryDepth, trench.guideWallDepth] });
}

const headAt = ({ slurryDepth }: Trench, depth: number): number => Math.max(depth - slurryDepth, 0);
const weightToHold = (push: number, support: number): number => (push > 0 ? push / support : 0);

/** `above` is the thrust between `top` and the band. */
function wedgeIn(trench: Trench, band: Band, top: number, above: number, toe: number): Wedge {
  const thrust = above + bandThrust(band, toe);
  const support = (headAt(trench, toe) ** 2 - headAt(trench, top) ** 2) / 2;
  // Where both forces vanish, their ratio tends to that of the pressures.
  const slurryWeight =
    thrust === 0 && support === 0
      ? weightToHold(band.earth + band.water, headAt(trench, toe))
      : weightToHold(thrust, support);
  return { top, toe, thrust, slurryWeight };
}

/**
 * With y the slurry's head at the toe and y0 that at `top`, the thrust is a + by + cy² and the slurry's support is
 * proportional to y² − y0². Their ratio is stationary where by² + 2(a + cy0²)y + by0² = 0. The roots multiply to
 * y0², so only the greater can lie below `top`.
 */
function stationaryToe(trench: Trench, band: Band, top: number, above: number): number {
  const y0 = headAt(trench, top);
  const y1 = headAt(trench, band.top);
  const c = (band.earthGradient + band.waterGradient) / 2;
  const b = band.earth + band.water - 2 * c * y1;
  const a = above - (b + c * y1) * y1;
  const mean = -(a + c * y0 * y0) / b;
  return trench.slurryDepth + mean + Math.sqrt(mean * mean - y0 * y0);
}

/** Each band's ends, and the depth within it where the slurry needed is stationary: the worst wedge is among them. */
function criticalWedges(trench: Trench, bands: readonly Band[], top: number): Wedge[] {
  const wedges: Wedge[] = [];
  let above = 0;
  for (const band of bands) {
    if (band.top < top) continue;
    if (band.top >= trench.guideWallDepth) {
      wedges.push(wedgeIn(trench, band, top, above, band.top));
      const toe = stationaryToe(trench, band, top, above);
      if (toe > band.top && toe < band.bottom) wedges.push(wedgeIn(trench, band, top, above, toe));
      wedges.push(wedgeIn(trench, band, top, above, band.bottom));
    }
    above += bandThrust(band);
  }
  return wedges;
}

const worstOf = (wedges: readonly Wedge[]): Wedge =>
  wedges.reduce((worst, each) => (each.slurryWeight < worst.slurryWeight ? worst : each));

/** Of all wedges that leave a vertical wall below the guide wall, the one that needs the heaviest slurry. */
export function worstWedge(trench: Trench, safetyFactor: number): Wedge {
  const bands = trenchBands(trench, safetyFactor);
  const fromGround = criticalWedges(trench, bands, 0);
  const unbraced = worstOf(fromGround);
  if (!trench.isBraced) return unbraced;
  // Over the guide wall's height the support is the struts' or the slurry's, whichever is greater.
  const braced = worstOf(criticalWedges(trench, bands, trench.guideWallDepth));
  const worst = braced.slurryWeight < unbraced.slurryWeight ? braced : unbraced;
  return trench.isGuideWallAssumed ? worstOf([worst, fromGround[fromGround.length - 1]]) : worst;
}

/** The thrust band by band, and the slurry that it needs. */
export function writeWedge(sheet: Worksheet, bands: readonly Band[], { top, toe, thrust, slurryWeight }: Wedge): void {
  const isVanishing = toe === top;
  const parts = bands.filter((band) => band.top === top || (band.top > top && band.top < toe));
  parts.forEach((band, index) => writeBand(sheet, band, index + 1, toe));
  sheet.topic('wedge');
  sheet.given('z', toe, 'mm', `Toe of the worst wedge${isVanishing ? ', in the limit of no height' : ''}`);
  if (!isVanishing) sheet.derived('P', thrust, 'N/mm', parts.map((_, index) => `{P_${index + 1}}`).join(' + '));
  const meaning = 'Slurry that just holds it';
  if (slurryWeight === 0) sheet.given('γ_req', 0, 'N/mm3', 'The wall stands unsupported');
  else if (slurryWeight === Infinity) sheet.given('γ_req', Infinity, 'N/mm3', 'No slurry stands against this soil');
  else if (isVanishing) {
    const water = parts[0].waterGradient > 0 ? ' + {γ_w} * ({z} - {z_w})' : '';
    sheet.derived('γ_req', slurryWeight, 'N/mm3', `({e_0}${water}) / ({z} - {z_s})`, { meaning });
  } else {
    const support = top > 0 ? '(({z} - {z_s})^2 - max({z_g} - {z_s}, 0)^2)' : '({z} - {z_s})^2';
    sheet.derived('γ_req', slurryWeight, 'N/mm3', `2 * {P} / ${support}`, { meaning });
  }
}

/** The most by which earth and water outweigh the slurry, from the ground to any depth on the guide wall. */
export function guideWallThrust(trench: Trench, safetyFactor: number, slurryWeight: number): number {
  let above = 0;
  let greatest = 0;
  for (const band of trenchBands(trench, safetyFactor)) {
    if (band.top >= trench.guideWallDepth) break;
    const pressure = band.earth + band.water - slurryWeight * headAt(trench, band.top);
    const fall = (band.top >= trench.slurryDepth ? slurryWeight : 0) - band.earthGradient - band.waterGradient;
    const peak = pressure > 0 && fall > 0 ? Math.min(band.top + pressure / fall, band.bottom) : band.bottom;
    greatest = Math.max(greatest, above + bandThrust(band, peak) - (slurryWeight * headAt(trench, peak) ** 2) / 2);
    above += bandThrust(band);
  }
  return greatest;
}

/** The greatest divisor of tan φ and c at which this slurry holds every wedge, never overstated. */
export function wedgeSafetyFactor(trench: Trench, slurryWeight: number, estimate = 1): number {
  const holds = (factor: number): boolean => worstWedge(trench, factor).slurryWeight <= slurryWeight;
  if (!holds(estimate)) {
    return holds(LEAST_SAFETY_FACTOR) ? bisect(holds, LEAST_SAFETY_FACTOR, estimate, SAFETY_FACTOR_STEP)[0] : 0;
  }
  // The lightest slurry that holds is only just above its required factor, so the steps start small.
  let low = estimate;
  for (let step = 0.01; low < GREATEST_SAFETY_FACTOR; step *= 4) {
    if (!holds(low + step))
      return Math.min(bisect(holds, low, low + step, SAFETY_FACTOR_STEP)[0], GREATEST_SAFETY_FACTOR);
    low += step;
  }
  return GREATEST_SAFETY_FACTOR;
}
