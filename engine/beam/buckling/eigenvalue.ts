import { backSubstitute, factorise, multiply, reusedArray, type Band } from './band.ts';

/** The buckling problem (K - α G) x = 0, with K positive definite. */
export interface Eigenproblem {
  readonly band: Band;
  readonly K: Float64Array;
  readonly G: Float64Array;
}

const stiffness = reusedArray();
const geometric = reusedArray();
const factors = [reusedArray(), reusedArray()];
const iterate = reusedArray();
const image = reusedArray();
const previousImage = reusedArray();

/** All eigenproblems share their arrays, so only the latest one may be used. */
export function emptyEigenproblem(band: Band): Eigenproblem {
  const { entries } = band;
  const K = stiffness(entries).fill(0, 0, entries);
  if (band.isPadded) K[entries - 1] = 1;
  return { band, K, G: geometric(entries).fill(0, 0, entries) };
}

/** Whether every critical load factor lies above `alpha`: exactly then is K - α G positive definite. */
export function isStable({ band, K, G }: Eigenproblem, alpha: number): boolean {
  return factorise(band, K, G, alpha, factors[0](band.entries));
}

const TOLERANCE = 1e-9;
/** A load that can grow this many times does not buckle the beam. */
const NEVER = 1e12;

/** One step of inverse iteration. Gives the distance from the factor's shift up to the new Rayleigh quotient. */
function improveMode({ band, G }: Eigenproblem, factor: Float64Array, x: Float64Array): number {
  const size = band.first.length;
  const Gx = image(size);
  const before = previousImage(size);
  for (let i = 0; i < size; i++) x[i] = before[i] = Gx[i];
  backSubstitute(band, factor, x);
  const work = multiply(band, G, x, Gx);
  let energy = 0;
  for (let i = 0; i < size; i++) energy += x[i] * before[i];
  const scale = 1 / Math.sqrt(energy);
  for (let i = 0; i < size; i++) Gx[i] *= scale;
  return work > 0 ? energy / work : Infinity;
}

/**
 * The lowest positive critical load factor; Infinity where there is none, and 0 where nothing can be computed.
 *
 * It is held between a factor that Cholesky's test proves stable, which is the one returned, and a factor that the
 * test or a Rayleigh quotient proves critical. So no mode can be missed; the iteration only narrows the gap quickly.
 */
export function criticalFactor(eigenproblem: Eigenproblem, guess = 1, tolerance = TOLERANCE): number {
  const { band, K, G } = eigenproblem;
  const size = band.first.length;
  let factor = factors[0](band.entries);
  let spare = factors[1](band.entries);
  let low = guess > 1 / NEVER && guess < NEVER ? guess : 1;
  let high = Infinity;
  while (!factorise(band, K, G, low, factor)) {
    if (low < 1 / NEVER) return 0;
    high = low;
    low /= 1.5;
  }

  const x = iterate(size);
  const Gx = image(size);
  for (let i = 0; i < size; i++) Gx[i] = (1 + (((i + 1) * 633) % 1024) / 1024) * Math.sqrt(K[band.base[i] + i]);
  improveMode(eigenproblem, factor, x);
  while (low < (1 - tolerance) * high) {
    if (low > NEVER) return Infinity;
    const coarse = improveMode(eigenproblem, factor, x);
    const fine = improveMode(eigenproblem, factor, x);
    if (low + fine < high) high = low + fine;
    if (low >= (1 - tolerance) * high) break;
    const doubt = Math.max(Math.abs(coarse - fine), tolerance * high) / 2;
    // Far from the mode the quotient says little, so the factor is at most trebled.
    let alpha = Math.min(doubt < (high - low) / 2 ? high - doubt : (low + high) / 2, 3 * low);
    while (!factorise(band, K, G, alpha, spare)) {
      high = alpha;
      if (low >= (1 - tolerance) * high) return low;
      alpha = (low + high) / 2;
    }
    low = alpha;
    [factor, spare] = [spare, factor];
  }
  return low;
}

/** The shape in which it buckles; nothing where it does not. */
export function lowestMode(eigenproblem: Eigenproblem, guess?: number, tolerance?: number): Float64Array | undefined {
  const alpha = criticalFactor(eigenproblem, guess, tolerance);
  const size = eigenproblem.band.first.length;
  return alpha > 0 && alpha < Infinity ? iterate(size).slice(0, size) : undefined;
}
