import type { Worksheet } from '../../../worksheet.ts';
import { reduction, writeReduction, type Reduction } from './curves.ts';

/*
 * Buckling of a continuous beam, or of its free flange, from the critical load factor αcr of the whole piece, as in
 * EN 1993-1-1 6.3.4. A `buckling` term is a moment or a stress over its characteristic resistance, which χ reduces. A
 * `lateral` term is the like from sideways bending, which χ does not reduce.
 */

/** Buckling curve b, with the plateau and β of its clause. */
export interface CurveForm {
  readonly plateau: number;
  readonly beta: number;
}

/** EN 1993-1-3 6.2.4, with EN 1993-1-1 6.3.2.2. */
export const LTB_CURVE: CurveForm = { plateau: 0.2, beta: 1 };

export const reductionOn = ({ plateau, beta }: CurveForm, lambda: number): Reduction =>
  reduction(lambda, 'b', plateau, beta);

/** λ² = 1 / (αcr peak), where `peak` is the greatest buckling term in the span. */
export const reductionAt = (curve: CurveForm, alphaCr: number, peak: number): Reduction =>
  reductionOn(curve, peak === 0 ? 0 : 1 / Math.sqrt(alphaCr * peak));

/** The left side of the check at one place. The limit is 1. */
export const bucklingSum = (gammaM: number, buckling: number, chi: number, lateral: number): number =>
  gammaM * (buckling / chi + lateral);

/** The check at one place. */
export interface BucklingPlace {
  readonly buckling: number;
  readonly lateral: number;
  readonly peak: number;
  readonly alphaCr: number;
  readonly reduction: Reduction;
  readonly utilisation: number;
}

/** From the line of `M_u,Rk` to that of `M_b,Rd`. */
export function writeBucklingFromFactor(
  sheet: Worksheet,
  { alphaCr, peak, reduction }: BucklingPlace,
  MRk: number,
  gammaM1: number,
): void {
  sheet.given('α_cr', alphaCr, '', 'Lowest critical load factor, from the eigenvalue analysis');
  sheet.given('M_max', peak * MRk, 'Nmm', 'Greatest moment on one section in that span');
  sheet.derived('M_cr', alphaCr * (peak * MRk), 'Nmm', '{α_cr} * {M_max}', 'Elastic critical moment');
  writeReduction(sheet, 'LT', reduction, 'sqrt({M_u,Rk} / {M_cr})');
  sheet.derived('M_b,Rd', (reduction.chi * MRk) / gammaM1, 'Nmm', '{χ_LT} * {M_u,Rk} / {γ_M1}', 'Buckling resistance');
}

/** The printed form of `bucklingSum` for EN 1993-1-3 6.2.4, with any moment about the minor axis. */
export function writeBucklingSum(sheet: Worksheet, { lateral, utilisation }: BucklingPlace): void {
  sheet.derived('u', utilisation, '', `{M_u,Ed} / {M_b,Rd}${lateral > 0 ? ' + {M_v,Ed} / ({M_v,Rk} / {γ_M1})' : ''}`);
}
