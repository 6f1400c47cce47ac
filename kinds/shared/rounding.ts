/** Stands for a utilisation that is unbounded, or too large to mean more. */
export const UTILISATION_CEILING = 9999;

const POWERS_OF_TEN = [1, 10, 100, 1000, 10_000];

export function roundTo(value: number, decimals: 0 | 1 | 2 | 3 | 4): number {
  const scale = POWERS_OF_TEN[decimals];
  return Math.round(value * scale) / scale + 0;
}

/** Up to four decimals, so that rounding never makes a failure look like a pass. */
export function reportedUtilisation(utilisation: number, limit: number): number {
  if (!(utilisation < UTILISATION_CEILING)) return UTILISATION_CEILING;
  const steps = Math.ceil(utilisation * 10_000 - 1e-7) + 0;
  return (utilisation > limit && steps / 10_000 <= limit ? steps + 1 : steps) / 10_000;
}
