import type { Step } from '../../../trace.ts';
import { BENDING_CRIPPLING_LIMIT, bendingCrippling, shearTerm } from './interaction.ts';
import { working } from './working.ts';

/** Ends in the utilisation. */
export function bendingCripplingSteps(MEd: number, McRd: number, FEd: number, RwRd: number): Step[] {
  const sum = bendingCrippling(MEd, McRd, FEd, RwRd);
  const given = { M_Ed: Math.abs(MEd), 'M_c,Rd': McRd, F_Ed: Math.abs(FEd), 'R_w,Rd': RwRd };
  return working('EN 1993-1-3 6.1.11', given, [
    ['Σ', sum, '', '{M_Ed} / {M_c,Rd} + {F_Ed} / {R_w,Rd}', 'Bending with the local force'],
    ['u', sum / BENDING_CRIPPLING_LIMIT, '', `{Σ} / ${BENDING_CRIPPLING_LIMIT}`],
  ]);
}

/** Ends in the utilisation. `direct` is N/NRd + M/MRd. */
export function bendingShearSteps(
  direct: number,
  VEd: number,
  VwRd: number,
  flangeShare: number,
  clause = 'EN 1993-1-3 6.1.10',
): Step[] {
  const formula = '{u_NM} + (1 - {m_f}) * max(0, 2 * {V_Ed} / {V_w,Rd} - 1)^2';
  return working(clause, { V_Ed: Math.abs(VEd), 'V_w,Rd': VwRd }, [
    ['u_NM', direct, '', '', 'Utilisation by the moment and any axial force'],
    ['m_f', flangeShare, '', '', 'Mf,Rd / Mpl,Rd: the share of the flanges in the plastic moment'],
    ['u', direct + shearTerm(VEd, VwRd, flangeShare), '', formula],
  ]);
}
