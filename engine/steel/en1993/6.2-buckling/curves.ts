import type { Worksheet } from '../../../worksheet.ts';

/** α of EN 1993-1-1 Table 6.1. */
export const IMPERFECTION = { a: 0.21, b: 0.34, c: 0.49 } as const;

export type Curve = keyof typeof IMPERFECTION;

export interface Reduction {
  readonly curve: Curve;
  readonly lambda: number;
  readonly phi: number;
  readonly chi: number;
}

/** EN 1993-1-1 (6.49) and (6.56). With the plateau 0.4 and β = 0.75 it is (6.57). */
export function reduction(lambda: number, curve: Curve, plateau = 0.2, beta = 1): Reduction {
  const squared = lambda * lambda;
  const phi = 0.5 * (1 + IMPERFECTION[curve] * (lambda - plateau) + beta * squared);
  if (lambda <= plateau) return { curve, lambda, phi, chi: 1 };
  if (lambda === Infinity) return { curve, lambda, phi, chi: 0 };
  return { curve, lambda, phi, chi: Math.min(1, 1 / squared, 1 / (phi + Math.sqrt(phi * phi - beta * squared))) };
}

/** λ, Φ and χ of (6.49) and (6.56), not (6.57), with `mode` as their subscript. `slenderness` is the formula of λ. */
export function writeReduction(sheet: Worksheet, mode: string, reduced: Reduction, slenderness: string): void {
  const { curve, lambda, phi, chi } = reduced;
  const [λ, Φ] = [`{λ_${mode}}`, `{Φ_${mode}}`];
  sheet.derived(`λ_${mode}`, lambda, '', slenderness, 'Relative slenderness');
  sheet.derived(
    `Φ_${mode}`,
    phi,
    '',
    `0.5 * (1 + ${IMPERFECTION[curve]} * (${λ} - 0.2) + ${λ}^2)`,
    `Buckling curve ${curve}`,
  );
  sheet.derived(`χ_${mode}`, chi, '', `min(1, 1 / (${Φ} + sqrt(${Φ}^2 - ${λ}^2)))`, 'Reduction factor');
}

/** Of a strut in N, or of a beam in Nmm. */
export interface BucklingResistance extends Reduction {
  /** Aeff fyb or Weff fyb. */
  readonly characteristic: number;
  /** Ncr or Mcr. */
  readonly critical: number;
  readonly gammaM1: number;
  /** Nb,Rd or Mb,Rd. */
  readonly design: number;
}

/** EN 1993-1-1 (6.48) and (6.55). */
export function bucklingResistance(
  characteristic: number,
  critical: number,
  curve: Curve,
  gammaM1: number,
): BucklingResistance {
  const { lambda, phi, chi } = reduction(Math.sqrt(characteristic / critical), curve);
  return { curve, lambda, phi, chi, characteristic, critical, gammaM1, design: (chi * characteristic) / gammaM1 };
}
