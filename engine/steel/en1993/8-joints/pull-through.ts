import type { Worksheet } from '../../../worksheet.ts';
import { POSITION_FACTORS, type MechanicalFastener, type ScrewOrPin } from './fastener.ts';
import type { Joint } from './joint.ts';
import { thicknessFault, type RangeFault } from './range.ts';

/* EN 1993-1-3 Tables 8.2 and 8.3: a sheet that pulls over the head of a screw or pin. */

const windFactor = ({ underWind }: ScrewOrPin): number => (underWind ? 0.5 : 1);

/** Fp,Rd in the middle of the trough, from a tested value where there is one. */
export function centralPullThrough(fastener: ScrewOrPin, { part, gammaM2 }: Joint): number {
  const { tested, dw = 0 } = fastener;
  return (tested.pullThrough ?? windFactor(fastener) * dw * part.t * part.fu) / gammaM2;
}

/** Fp,Rd, reduced by 8.3(7) for the place in the trough. */
export const pullThrough = (fastener: ScrewOrPin, joint: Joint): number =>
  POSITION_FACTORS[fastener.position] * centralPullThrough(fastener, joint);

export function writePullThrough(sheet: Worksheet, fastener: ScrewOrPin, FpRd: number): void {
  const { tested, dw = 0, position, underWind } = fastener;
  const meaning = 'Pull-through resistance';
  sheet.given('k_p', POSITION_FACTORS[position], '', 'For the place in the trough');
  if (tested.pullThrough !== undefined) {
    sheet
      .under(undefined, { 'F_p,Rk': tested.pullThrough })
      .derived('F_p,Rd', FpRd, 'N', '{k_p} * {F_p,Rk} / {γ_M2}', meaning);
    return;
  }
  sheet.given('k_w', windFactor(fastener), '', underWind ? 'For wind' : 'For static load');
  sheet.given('d_w', dw, 'mm', 'Diameter of the washer or head');
  sheet.derived('F_p,Rd', FpRd, 'N', '{k_p} * {k_w} * {d_w} * {t_p} * {f_u,p} / {γ_M2}', meaning);
}

/** The thicknesses for which the tables' formulas in tension hold. */
export function tensionRangeFault({ type }: MechanicalFastener, joint: Joint): RangeFault | undefined {
  return (
    thicknessFault(joint, 'part', 0.5, 1.5, `a ${type} in tension needs`) ??
    thicknessFault(joint, 'support', type === 'pin' ? 6 : 0.9, Infinity, `a ${type} in tension needs`)
  );
}
