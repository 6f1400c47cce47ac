import type { Step } from '../../../trace.ts';
import { fictitiousInertia } from './stiffness.ts';
import { working } from './working.ts';

export function fictitiousInertiaSteps(Igr: number, Ieff: number, sigmaGr: number, fyb: number): Step[] {
  const formula = '{I_gr} - min(1, {σ_gr} / {f_yb}) * max(0, {I_gr} - {I_eff})';
  return working('EN 1993-1-3 7.1', { I_gr: Igr, I_eff: Ieff, f_yb: fyb }, [
    ['σ_gr', sigmaGr, 'N/mm2', '', 'Greatest compressive stress in service, on the gross section'],
    ['I_fic', fictitiousInertia(Igr, Ieff, sigmaGr, fyb), 'mm4', formula, 'Second moment of area for deflection'],
  ]);
}
