import type { Step } from '../../../trace.ts';
import { E, POISSON } from '../../material.ts';
import { working, type Line } from '../6.1-resistance/working.ts';
import type { CriticalStress } from './critical-stress.ts';
import type { Distortion } from './distortional.ts';
import { NO_STRESS, type Material } from './local-buckling.ts';

const STIFFNESS = '{E} * {t}^3 / (4 * (1 - {ν}^2))';
const ON_SPRINGS = '2 * sqrt({K} * {E} * {I_s}) / {A_s}';

const CLAUSES: Readonly<Record<CriticalStress['model'], string>> = {
  edge: '5.5.3.2',
  fold: '5.5.3.3',
  'one groove': '5.5.3.4.2',
  'two grooves': '5.5.3.4.2',
  'many grooves': '5.5.3.4.2',
  web: '5.5.3.4.3',
};

const length = (symbol: string, value: number, meaning: string): Line => [symbol, value, 'mm', '', meaning];

function restraintLines({ sw, lb, kwo, kw }: Record<'sw' | 'lb' | 'kwo' | 'kw', number>): Line[] {
  return [
    length('s_w', sw, 'Slant height of the web'),
    length('l_b', lb, 'Buckling length of the stiffener'),
    ['k_wo', kwo, '', '', 'Restraint by the webs, for long waves'],
    ['k_w', kw, '', '', 'Restraint by the webs; 1 under axial force'],
  ];
}

/** The terms of the critical stress, and its formula. */
function criticalTerms(critical: CriticalStress): [Line[], string] {
  switch (critical.model) {
    case 'edge': {
      const { b1, b2, hw, kf, K } = critical;
      const other: Line[] = [
        length('b_2', b2, 'The same for the other flange, which is compressed too'),
        ['k_f', kf, '', '', "Area of the other flange's stiffener over this one's"],
      ];
      const coupling = kf > 0 ? ' + 0.5 * {b_1} * {b_2} * {h_w} * {k_f}' : '';
      const lines: Line[] = [
        length('b_1', b1, "From the web to the stiffener's centroid"),
        ...(kf > 0 ? other : []),
        length('h_w', hw, 'Height of the web'),
        ['K', K, 'N/mm2', `${STIFFNESS} / ({b_1}^2 * {h_w} + {b_1}^3${coupling})`, 'Spring stiffness'],
      ];
      return [lines, ON_SPRINGS];
    }
    case 'fold': {
      const lines: Line[] = [
        length('b_1', critical.b1, 'From the fold to the flange or fold on one side'),
        length('b_2', critical.b2, 'And on the other'),
        ['K', critical.K, 'N/mm2', `${STIFFNESS} * ({b_1} + {b_2}) / ({b_1}^2 * {b_2}^2)`, 'Spring stiffness'],
      ];
      return [lines, ON_SPRINGS];
    }
    case 'one groove':
      return [
        [
          length('b_p', critical.bp, 'Flat beside the groove'),
          length('b_s', critical.bs, 'Developed width of the groove'),
          ...restraintLines(critical),
        ],
        '4.2 * {k_w} * {E} / {A_s} * sqrt({I_s} * {t}^3 / (4 * {b_p}^2 * (2 * {b_p} + 3 * {b_s})))',
      ];
    case 'two grooves':
      return [
        [
          length('b_1', critical.b1, 'From the web to the middle of a groove'),
          length('b_e', critical.be, 'Developed width of the flange'),
          ...restraintLines(critical),
        ],
        '4.2 * {k_w} * {E} / {A_s} * sqrt({I_s} * {t}^3 / (8 * {b_1}^2 * (3 * {b_e} - 4 * {b_1})))',
      ];
    case 'many grooves':
      return [
        [length('b_o', critical.bo, 'Width of the flange'), length('b_e', critical.be, 'Its developed width')],
        '1.8 * {E} * sqrt({I_s} * {t} / ({b_o}^2 * {b_e}^3)) + 3.6 * {E} * {t}^2 / {b_o}^2',
      ];
    case 'web':
      return [
        [
          length('s_1', critical.s1, 'Length of web that buckles'),
          length('s_2', critical.s2, 'Its part beyond the stiffener'),
        ],
        '1.05 * {E} * sqrt({I_s} * {t}^3 * {s_1}) / ({A_s} * {s_2} * ({s_1} - {s_2}))',
      ];
  }
}

function interactionLines({ interaction, sigma }: Distortion): Line[] {
  if (!interaction) return [];
  const formula = '{σ_cr,f} / (1 + ({β_s} * {σ_cr,f} / {σ_cr,w})^4)^0.25';
  return [
    ['σ_cr,f', interaction.flange, 'N/mm2', '', "Critical stress of the flange's stiffener"],
    ['σ_cr,w', interaction.web, 'N/mm2', '', "Critical stress of the web's stiffener"],
    ['β_s', interaction.beta, '', '', "Stress at the web's stiffener over that at the flange"],
    ['σ_cr,mod', sigma, 'N/mm2', formula, 'With both buckling together (5.5.3.4.4)'],
  ];
}

function thinningLines({ critical, stress, lambda, chi, thinning }: Distortion, t: number): Line[] {
  if (critical.model === 'many grooves') {
    return [
      ['ρ', chi, '', chi < 1 ? '({λ_d} - 0.22) / {λ_d}^2' : '', 'Effective share of the whole flange'],
      length('t_red', thinning * t, 'Thickness of its grooved part that leaves this share'),
    ];
  }
  const reduction = lambda < 1.38 ? 'min(1, 1.47 - 0.723 * {λ_d})' : '0.66 / {λ_d}';
  const relieved = Math.abs(stress - 1) > NO_STRESS;
  const relief: Line = ['s', stress, '', '', 'Compression at the stiffener over fyb / γM0'];
  return [
    ['χ_d', chi, '', reduction, 'Reduction for distortional buckling'],
    ...(relieved ? [relief] : []),
    ['t_red', thinning * t, 'mm', relieved ? '{t} * min(1, {χ_d} / {s})' : '{χ_d} * {t}', 'Its reduced thickness'],
  ];
}

function iterationLines(first: Distortion, { part }: Distortion): Line[] {
  const lip = part.after ? [] : [length('c_eff', part.own[0].head + part.own[0].tail, 'Effective width of the lip')];
  return [
    ['σ_cr,s,1', first.sigma, 'N/mm2', '', 'Critical stress with the effective widths above'],
    ['χ_d,1', first.chi, '', '', 'Its reduction. The widths are iterated at χd fyb / γM0, and settle as follows'],
    length('b_e2', part.before.tail, 'Effective part of the flat before the stiffener'),
    ...(part.after ? [length('b_e1', part.after.head, 'And of the flat after it')] : lip),
  ];
}

/** `first` is the stiffener before any iteration, where there was one. */
export function stiffenerSteps(
  last: Distortion,
  first: Distortion | undefined,
  name: string,
  { t, fyb }: Material,
): Step[] {
  const { critical, interaction, lambda } = last;
  const [terms, formula] = criticalTerms(critical);
  const iterated = first && first.critical.sigma !== critical.sigma;
  const steps = working(`EN 1993-1-3 ${CLAUSES[critical.model]}`, { t, f_yb: fyb, E, ν: POISSON }, [
    ...(iterated ? iterationLines(first, last) : []),
    ['A_s', critical.As, 'mm2', '', `Effective area of ${name}`],
    ['I_s', critical.Is, 'mm4', '', 'Its second moment'],
    ...terms,
    ['σ_cr,s', critical.sigma, 'N/mm2', formula, 'Elastic critical stress'],
    ...interactionLines(last),
    ['λ_d', lambda, '', `sqrt({f_yb} / ${interaction ? '{σ_cr,mod}' : '{σ_cr,s}'})`, 'Slenderness of the stiffener'],
    ...thinningLines(last, t),
  ]);
  const doubtful = ({ symbol }: Step): boolean => critical.model === 'many grooves' && symbol === 'σ_cr,s';
  return steps.map((step) => (doubtful(step) ? { ...step, unconfirmed: true } : step));
}
