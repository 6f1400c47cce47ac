import type { Step } from '../../trace.ts';
import { working } from '../en1993/6.1-resistance/working.ts';
import { strutResistanceSteps } from '../en1993/6.2-buckling/stability-steps.ts';
import type { StrutResistance } from '../en1993/6.2-buckling/strut.ts';

export function bucklingSteps(NEd: number, strut: StrutResistance): Step[] {
  const given = { N_Ed: NEd, 'N_b,Rd': strut.NbRd };
  const ratio = working('EN 1993-1-3 6.2.2', given, [['u', NEd / strut.NbRd, '', '{N_Ed} / {N_b,Rd}']]);
  return [...strutResistanceSteps(strut), ...ratio];
}

export function beamColumnSteps(
  clause: string,
  { NEd, NRd, ltb, shift }: Readonly<Record<'NEd' | 'NRd' | 'ltb' | 'shift', number>>,
  sum: number,
): Step[] {
  return working(clause, { N_Ed: NEd }, [
    ['N_Rd', NRd, 'N', '', 'Buckling resistance in compression, or resistance in tension'],
    ['m', ltb, '', '', 'Utilisation in lateral-torsional buckling'],
    ['Δm', shift, '', '', 'Share of the moments from the shift of the centroid, the major one over χLT'],
    ['u', sum, '', '({N_Ed} / {N_Rd})^0.8 + ({m} + {Δm})^0.8'],
  ]);
}
