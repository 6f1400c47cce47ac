import type { Step } from '../../../trace.ts';
import { E } from '../../material.ts';
import { working, type Line } from '../6.1-resistance/working.ts';
import { NO_STRESS, type LocalBuckling, type Material } from './local-buckling.ts';
import type { SheetWeb } from './sheet-web.ts';

function reductionFormula({ plate, rho, psi }: LocalBuckling, lambda: string): string {
  if (rho === 1) return '';
  if (plate.outstand) return `(${lambda} - 0.188) / ${lambda}^2`;
  return `(${lambda} - 0.055 * (3 + ${psi < -3 ? 'max({ψ}, -3)' : '{ψ}'})) / ${lambda}^2`;
}

/** The effective width of a compressed plate, which `name` describes. */
export function plateSteps(buckling: LocalBuckling, name: string, { t, fyb }: Material): Step[] {
  const { plate, stress, psi, kSigma, lambda, lambdaRed, rho, bc } = buckling;
  const relieved = Math.abs(stress - 1) > NO_STRESS;
  const compressed = psi < 0 ? '{b_p} / (1 - {ψ})' : '{b_p}';
  const slenderness = '{b_p} / {t} / (28.4 * sqrt(235 / {f_yb}) * sqrt({k_σ}))';
  const relief: Line[] = [
    ['s', stress, '', '', 'Its greatest compression over fyb / γM0'],
    ['λ_p,red', lambdaRed, '', '{λ_p} * sqrt({s})'],
  ];
  const ratio: Line = ['ψ', psi, '', '', 'Stress ratio'];
  return working('EN 1993-1-5 4.4', { t, f_yb: fyb, ψ: psi }, [
    ['b_p', plate.width, 'mm', '', `Width of ${name}`],
    ...(psi < 1 - NO_STRESS ? [ratio] : []),
    ['k_σ', kSigma, '', '', `Buckling factor of an ${plate.outstand ? 'outstand' : 'internal plate'}`],
    ['λ_p', lambda, '', slenderness, 'Plate slenderness'],
    ...(relieved ? relief : []),
    [
      'ρ',
      rho,
      '',
      reductionFormula(buckling, relieved ? '{λ_p,red}' : '{λ_p}'),
      rho === 1 ? 'Nothing is lost' : 'Share that is effective',
    ],
    ['b_eff', rho * bc, 'mm', `{ρ} * ${compressed}`, `Effective width${psi < 0 ? ' of its compressed part' : ''}`],
  ]);
}

export function sheetWebSteps({ ec, seff0, flats }: SheetWeb, { t, fyb }: Material): Step[] {
  const flatLines = flats.flatMap(({ sn, head, far }, index): Line[] => {
    const name = flats.length > 1 ? `flat ${index + 1} from the compressed flange` : 'the web';
    const lines: Line[] = [
      ['s_n', sn, 'mm', '', `Compressed length of ${name}`],
      ['s_eff,a', head, 'mm', '', 'Effective at its more compressed end'],
      ['s_eff,b', far, 'mm', '', 'Effective at its other end'],
    ];
    return sn > 0 ? lines : [];
  });
  return working('EN 1993-1-3 5.5.3.4.3', { t, E, f_yb: fyb }, [
    ['e_c', ec, 'mm', '', 'From the compressed flange to the neutral axis'],
    ['s_eff,0', seff0, 'mm', '0.76 * {t} * sqrt({E} / {f_yb})', 'Basic effective width'],
    ...flatLines,
  ]);
}
