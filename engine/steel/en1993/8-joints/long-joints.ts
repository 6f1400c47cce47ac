import type { Worksheet } from '../../../worksheet.ts';

/**
 * βLf of EN 1993-1-8 3.8, which EN 1993-1-3 8.3 calls up for mechanical fasteners. `Lj` is between the end fasteners.
 */
export const longJointFactor = (Lj: number, d: number): number =>
  Math.max(0.75, Math.min(1, 1 - (Lj - 15 * d) / (200 * d)));

/** Only for a joint longer than 15 d, whose factor is below 1. */
export function writeLongJointFactor(sheet: Worksheet, Lj: number, d: number, betaLf: number): void {
  const formula = 'max(0.75, 1 - ({L_j} - 15 * {d}) / (200 * {d}))';
  sheet
    .under('EN 1993-1-8 3.8', { L_j: Lj, d })
    .derived('β_Lf', betaLf, '', formula, { meaning: 'Long joint', unconfirmed: true });
}
