import { bisect } from '../../../search/bisection.ts';
import { NORMALS, type EffectiveBending } from '../5-effective-section/effective.ts';
import { dot, lengthOf } from '../../section/geometry.ts';
import { internalReduction } from '../5-effective-section/local-buckling.ts';

/** A strip's area, spread evenly between two distances from the elastic neutral axis towards the compressed side. */
interface Band {
  readonly low: number;
  readonly high: number;
  readonly area: number;
}

function bandsOf({ strips, centroid, side }: EffectiveBending): Band[] {
  const normal = NORMALS[side];
  return strips.map((strip) => {
    const ends = [strip.from, strip.to].map((end) => dot(end, normal) - dot(centroid, normal));
    return { low: Math.min(...ends), high: Math.max(...ends), area: lengthOf(strip) * strip.thickness };
  });
}

/** For a stress of 1 at `top` and 0 at `axis`, and never below -1. Each part is linear, so Simpson's rule is exact. */
function resultants(bands: readonly Band[], top: number, axis: number): { force: number; moment: number } {
  const stress = (level: number): number => Math.max(-1, (level - axis) / (top - axis));
  const sum = { force: 0, moment: 0 };
  function add(low: number, high: number, area: number): void {
    const middle = (low + high) / 2;
    sum.force += area * stress(middle);
    sum.moment += (area * (stress(low) * low + 4 * stress(middle) * middle + stress(high) * high)) / 6;
  }
  const yieldLevel = 2 * axis - top;
  for (const { low, high, area } of bands) {
    if (yieldLevel > low && yieldLevel < high) {
      const yielded = (yieldLevel - low) / (high - low);
      add(low, yieldLevel, yielded * area);
      add(yieldLevel, high, (1 - yielded) * area);
    } else add(low, high, area);
  }
  return sum;
}

/**
 * Wpp,eff of EN 1993-1-3 6.1.4.2, on the elastic effective section: yielding in tension only shortens the compressed
 * zone. Nothing where compression yields first, or where taking ψ = -1 on that zone would cost a plate any width.
 */
export function partiallyPlasticModulus(effective: EffectiveBending): number | undefined {
  const { plates, compressedFibre: top, Wcom, Wten, I, sharpI, curlingFactor } = effective;
  if (!(Wten < Wcom * (1 - 1e-9))) return undefined;
  if (plates.some(({ psi, lambdaRed, plate }) => psi < -1 && !plate.outstand && internalReduction(lambdaRed, -1) < 1)) {
    return undefined;
  }
  const bands = bandsOf(effective);
  const [axis] = bisect((level) => resultants(bands, top, level).force > 0, 0, top, 1e-10 * top);
  return (resultants(bands, top, axis).moment * curlingFactor * I) / sharpI;
}
