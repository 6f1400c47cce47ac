import type { Tested } from '../en1993/8-joints/fastener.ts';

type ByDiameter = readonly (readonly [d: number, FvRk: number])[];

// prettier-ignore
/**
 * Characteristic shear strengths in N, from Tables 7.6 and 7.7 of V. Semko's guide to EN 1993-1-3; of no one product.
 */
const SHEAR_STRENGTHS: Readonly<Record<'rivet' | 'screw', Readonly<Record<string, ByDiameter | undefined>>>> = {
  rivet: {
    steel: [[4, 1600], [4.8, 2400], [5, 2600], [6.4, 4400]],
    stainless: [[4, 2800], [4.8, 4200], [5, 4600]],
    monel: [[4, 2400], [4.8, 3500], [6.4, 6200]],
    aluminium: [[4, 800], [4.8, 1100], [6.4, 2000]],
  },
  screw: {
    steel: [[4.8, 5200], [5.5, 7200], [6.3, 9800], [8, 16300]],
    stainless: [[4.8, 4600], [5.5, 6500], [6.3, 8500], [8, 14300]],
  },
};

/** Ft,Rk / Fv,Rk, by (7.3) and (7.4) of the same guide. */
const TENSION_RATIOS = { rivet: 1, screw: 1.2 };

/** By diameter. Empty for a material that the tables do not give. */
export function typicalStrengths(type: 'rivet' | 'screw', material: string): ReadonlyMap<number, Tested> {
  const strengths = SHEAR_STRENGTHS[type][material] ?? [];
  return new Map(strengths.map(([d, shear]) => [d, { shear, tension: TENSION_RATIOS[type] * shear, typical: true }]));
}
