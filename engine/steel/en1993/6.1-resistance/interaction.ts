// EN 1993-1-3 6.1.8 to 6.1.11: forces that act together on one cross-section.
import type { Check } from '../../../check.ts';
import type { Worksheet } from '../../../worksheet.ts';

/**
 * Left side of (6.23) to (6.26), from the ratios of the axial force and of the moments to their resistances.
 * `alongside` is for the fibres that the moments stress in the same sense as the force, `against` for the others.
 */
export function axialBending(axial: number, alongside: number, against: number): number {
  return Math.max(axial + alongside, against - axial);
}

/** After the lines of `u_com` and `u_ten`, the moments' ratios at the compressed fibres and at the stretched ones. */
export function writeAxialBending(sheet: Worksheet, check: Check, N: number, NRd: number): void {
  const [resistance, alongside, against] = N > 0 ? ['N_c,Rd', 'u_com', 'u_ten'] : ['N_t,Rd', 'u_ten', 'u_com'];
  const axial = `{N_Ed} / {${resistance}}`;
  sheet
    .under(check.clause, { N_Ed: Math.abs(N), [resistance]: NRd })
    .utilisation(check, `max(${axial} + {${alongside}}, {${against}} - ${axial})`);
}

/** For compression positive. */
export const axialBendingClause = (N: number): string => (N > 0 ? 'EN 1993-1-3 6.1.9' : 'EN 1993-1-3 6.1.8');

/**
 * What shear adds to N/NRd + M/MRd on the left side of EN 1993-1-3 (6.27): nothing up to half the resistance.
 * `flangeShare` is Mf,Rd / Mpl,Rd.
 */
export function shearTerm(VEd: number, VwRd: number, flangeShare: number): number {
  const excess = (2 * Math.abs(VEd)) / VwRd - 1;
  return excess <= 0 ? 0 : (1 - flangeShare) * excess * excess;
}

/** Ends in the utilisation. `direct` is N/NRd + M/MRd. */
export function writeBendingShear(
  sheet: Worksheet,
  direct: number,
  VEd: number,
  VwRd: number,
  flangeShare: number,
  clause = 'EN 1993-1-3 6.1.10',
): void {
  const rule = sheet.under(clause, { V_Ed: Math.abs(VEd), 'V_w,Rd': VwRd });
  rule.given('u_NM', direct, '', 'Utilisation by the moment and any axial force');
  rule.given('m_f', flangeShare, '', 'Mf,Rd / Mpl,Rd: the share of the flanges in the plastic moment');
  const formula = '{u_NM} + (1 - {m_f}) * max(0, 2 * {V_Ed} / {V_w,Rd} - 1)^2';
  rule.derived('u', direct + shearTerm(VEd, VwRd, flangeShare), '', formula);
}

/** The limit of (6.28c). */
export const BENDING_CRIPPLING_LIMIT = 1.25;

/** Left side of EN 1993-1-3 (6.28c). */
export function bendingCrippling(MEd: number, McRd: number, FEd: number, RwRd: number): number {
  return Math.abs(MEd) / McRd + Math.abs(FEd) / RwRd;
}

/** After the lines of its forces and resistances. `moment` is the term for the moment. Ends in the utilisation. */
export function writeBendingCrippling(
  sheet: Worksheet,
  clause: string,
  sum: number,
  moment = '{M_Ed} / {M_c,Rd}',
): void {
  const rule = sheet.under(clause);
  rule.derived('Σ', sum, '', `${moment} + {F_Ed} / {R_w,Rd}`, 'Bending with the local force');
  rule.derived('u', sum / BENDING_CRIPPLING_LIMIT, '', `{Σ} / ${BENDING_CRIPPLING_LIMIT}`);
}
