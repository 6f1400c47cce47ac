import type { Candidate } from '../search/problem.ts';

/** One layer of equal bars, named as `3x20`. */
export interface Bars extends Candidate {
  readonly mass: number;
  readonly count: number;
  readonly diameter: number;
  readonly area: number;
}

export const MAX_BAR_COUNT = 40;

/** 7850 kg/m3, for an area in mm2. */
const KG_PER_M_AND_MM2 = 7.85e-3;

export function barsOf(count: number, diameter: number): Bars {
  const area = (Math.PI / 4) * (count * diameter ** 2);
  return { name: `${count}x${diameter}`, mass: area * KG_PER_M_AND_MM2, count, diameter, area };
}

/** From one bar in each corner upward. Lightest first; of equal masses, the fewer bars. */
export function barLayouts(diameters: readonly number[]): Bars[] {
  return [...new Set(diameters)]
    .flatMap((diameter) => Array.from({ length: MAX_BAR_COUNT - 1 }, (_, index) => barsOf(index + 2, diameter)))
    .sort((a, b) => a.area - b.area || a.count - b.count);
}
