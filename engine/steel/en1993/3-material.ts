import type { Forming, Steel } from '../material.ts';

/** The coefficient k of EN 1993-1-3 (3.1). */
export const FORMING_FACTORS: Readonly<Record<Forming, number>> = { rolled: 7, pressed: 5 };

/** EN 1993-1-3 (3.1). `n` counts right-angled bends with r ≤ 5t, and fractions of them. */
export function averageYieldStrength({ fyb, fu }: Steel, forming: Forming, n: number, t: number, Ag: number): number {
  return Math.min(fyb + ((fu - fyb) * FORMING_FACTORS[forming] * n * t ** 2) / Ag, (fu + fyb) / 2);
}
