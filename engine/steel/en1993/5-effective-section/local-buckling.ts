import { pointAlong } from '../../section/geometry.ts';
import type { Plate } from './plates.ts';
import type { Strip } from '../../section/strips.ts';

/** What is left of a plate: the lengths next to its ends `from` and `to`. */
export interface Extent {
  readonly plate: Plate;
  readonly head: number;
  readonly tail: number;
}

export interface LocalBuckling extends Extent {
  /** The greatest compression, as a share of fyb / γM0. Not positive in a plate that is all in tension. */
  readonly stress: number;
  readonly psi: number;
  readonly kSigma: number;
  /** At fyb, and at `stress`. */
  readonly lambda: number;
  readonly lambdaRed: number;
  readonly rho: number;
  /** The compressed width. */
  readonly bc: number;
  /** λe / λe0 of 6.1.3 and 6.1.4.1. */
  readonly ratio: number;
}

export interface Material {
  readonly t: number;
  readonly fyb: number;
}

/** Below this share of the yield stress, compression is rounding noise. */
export const NO_STRESS = 1e-9;

/** EN 1993-1-5 Table 4.1. Beyond its last column the factor is held, which is safe. */
function internalFactor(psi: number): number {
  if (psi >= 0) return 8.2 / (1.05 + psi);
  // The two formulas differ here, and rounding must not choose between them.
  if (Math.abs(psi + 1) < NO_STRESS) return 23.9;
  return psi > -1 ? 7.81 - 6.29 * psi + 9.78 * psi ** 2 : 5.98 * (1 - Math.max(psi, -3)) ** 2;
}

/** Table 4.2, likewise. */
function outstandFactor(psi: number, tipCompressedMost: boolean): number {
  const held = Math.max(psi, tipCompressedMost ? -3 : -1);
  if (tipCompressedMost) return 0.57 - 0.21 * held + 0.07 * held ** 2;
  return held > 0 ? 0.578 / (held + 0.34) : 1.7 - 5 * held + 17.1 * held ** 2;
}

/** EN 1993-1-3 (5.13b) and (5.13c), from the ratio of the lip's width to the flange's. */
export function lipFactor(ratio: number): number {
  return ratio <= 0.35 ? 0.5 : 0.5 + 0.83 * Math.cbrt((ratio - 0.35) ** 2);
}

/** EN 1993-1-5 (4.2). */
export function internalReduction(lambda: number, psi: number): number {
  return lambda <= 0.673 ? 1 : Math.min(1, (lambda - 0.055 * (3 + Math.max(psi, -3))) / lambda ** 2);
}

/** EN 1993-1-5 (4.3). */
function outstandReduction(lambda: number): number {
  return lambda <= 0.748 ? 1 : Math.min(1, (lambda - 0.188) / lambda ** 2);
}

/** The share of the effective width that lies at the more compressed edge. */
function shareAtPeak({ outstand }: Plate, psi: number, peakAtEnd: boolean): number {
  if (outstand) return peakAtEnd ? 0 : 1;
  return psi >= 0 ? 2 / (5 - psi) : 0.4;
}

/** EN 1993-1-3 5.5.2 with EN 1993-1-5 4.4. The stresses at the plate's ends are shares of fyb / γM0, compression positive. */
export function localBuckling(
  plate: Plate,
  start: number,
  end: number,
  { t, fyb }: Material,
  k?: number,
): LocalBuckling {
  const { width, outstand } = plate;
  const stress = Math.max(start, end);
  if (stress < NO_STRESS) {
    const half = width / 2;
    return {
      plate,
      head: half,
      tail: half,
      stress: 0,
      psi: 1,
      kSigma: 0,
      lambda: 0,
      lambdaRed: 0,
      rho: 1,
      bc: 0,
      ratio: 0,
    };
  }
  const peakAtEnd = end > start - NO_STRESS;
  const psi = Math.min(start, end) / stress;
  const kSigma = k ?? (outstand ? outstandFactor(psi, peakAtEnd) : internalFactor(psi));
  const lambda = width / t / (28.4 * Math.sqrt(235 / fyb) * Math.sqrt(kSigma));
  const lambdaRed = lambda * Math.sqrt(stress);
  const rho = outstand ? outstandReduction(lambdaRed) : internalReduction(lambdaRed, psi);
  const bc = psi < 0 ? width / (1 - psi) : width;
  const atPeak = rho * bc * shareAtPeak(plate, psi, peakAtEnd);
  const opposite = rho * bc - atPeak + (width - bc);
  const [head, tail] = peakAtEnd ? [opposite, atPeak] : [atPeak, opposite];
  const limit = outstand ? 0.673 : 0.5 + Math.sqrt(0.25 - 0.055 * (3 + Math.max(psi, -3)));
  return { plate, head, tail, stress, psi, kSigma, lambda, lambdaRed, rho, bc, ratio: lambda / limit };
}

/** The part of a plate between two distances from its start; nothing if it has no length. */
export function stripsBetween(plate: Plate, start: number, end: number, thickness: number): Strip[] {
  if (end - start < 1e-9) return [];
  return [
    { from: pointAlong(plate, start), to: pointAlong(plate, end), thickness, role: plate.role, panel: plate.panel },
  ];
}

export function headStrips({ plate, head }: Extent, thickness: number): Strip[] {
  return stripsBetween(plate, 0, head, thickness);
}

export function tailStrips({ plate, tail }: Extent, thickness: number): Strip[] {
  return stripsBetween(plate, plate.width - tail, plate.width, thickness);
}
