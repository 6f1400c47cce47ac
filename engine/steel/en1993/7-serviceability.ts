import type { Worksheet } from '../../worksheet.ts';

/** EN 1993-1-3 (7.1) with σ = fyb. Past first yield it stays at `Ieff`. */
export function fictitiousInertia(Igr: number, Ieff: number, sigmaGr: number, fyb: number): number {
  return Igr - Math.min(1, sigmaGr / fyb) * Math.max(0, Igr - Ieff);
}

export function writeFictitiousInertia(
  sheet: Worksheet,
  Igr: number,
  Ieff: number,
  sigmaGr: number,
  fyb: number,
): void {
  const rule = sheet.under('EN 1993-1-3 7.1', { I_gr: Igr, I_eff: Ieff, f_yb: fyb });
  rule.given('σ_gr', sigmaGr, 'N/mm2', 'Greatest compressive stress in service, on the gross section');
  const formula = '{I_gr} - min(1, {σ_gr} / {f_yb}) * max(0, {I_gr} - {I_eff})';
  rule.derived(
    'I_fic',
    fictitiousInertia(Igr, Ieff, sigmaGr, fyb),
    'mm4',
    formula,
    'Second moment of area for deflection',
  );
}

/** The share of its stiffness that a section keeps when nothing stops it bending about its skew principal axes. */
export const skewStiffnessFactor = ({ Iy, Iz, Iyz }: Readonly<Record<'Iy' | 'Iz' | 'Iyz', number>>): number =>
  1 - (Iyz * Iyz) / (Iy * Iz);

export const PRINTED_SKEW_FACTOR = '(1 - {I_yz}^2 / ({I_y} * {I_z}))';
