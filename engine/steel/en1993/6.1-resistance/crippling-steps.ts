import { OWN_RULE } from '../../../own-rule.ts';
import type { Step } from '../../../trace.ts';
import {
  categoryCoefficient,
  cripplingClause,
  cripplingFactors,
  effectiveBearing,
  loadedFlange,
  type Crippling,
  type CripplingFactor,
  type CripplingRule,
} from './crippling.ts';
import type { Web } from './web.ts';
import { working, type Line } from './working.ts';

const FACTORS: readonly (readonly [CripplingFactor, symbol: string, formula: string])[] = [
  ['k1', 'k_1', '1.33 - 0.33 * {k}'],
  ['k2', 'k_2', 'min(1, max(0.5, 1.15 - 0.15 * {r} / {t}))'],
  ['k3', 'k_3', '0.7 + 0.3 * ({φ} / 90)^2'],
  ['k4', 'k_4', '1.22 - 0.22 * {k}'],
  ['k5', 'k_5', 'min(1, 1.06 - 0.06 * {r} / {t})'],
  ['k5star', 'k_5*', 'max(0.6, 1.49 - 0.53 * {k})'],
  ['k6', 'k_6', '0.88 - 0.12 * {t} / 1.9'],
  ['k7', 'k_7', 'min(1.2, 1 + {h_w} / {t} / 750)'],
  ['k8', 'k_8', 'min(1, 1.1 - {h_w} / {t} / 665) / {k}'],
  ['k9', 'k_9', '0.82 + 0.15 * {t} / 1.9'],
  ['k10', 'k_10', '(0.98 - {h_w} / {t} / 865) / {k}'],
  ['k11', 'k_11', '0.64 + 0.31 * {t} / 1.9'],
];

const END = '{k_1} * {k_2} * {k_3}';
const INTERIOR = '{k_3} * {k_4} * {k_5}';
const HELD_END = '(8.8 + 1.1 * sqrt({s_s} / {t}))';
const HELD_INTERIOR = '(13.2 + 2.87 * sqrt({s_s} / {t}))';

const COEFFICIENTS: Record<Exclude<CripplingRule, 'several webs'>, string> = {
  end: `${END} * (9.04 - {h_w} / {t} / 60) * (1 + 0.01 * {s_s} / {t})`,
  'plain end': `${END} * (5.92 - {h_w} / {t} / 132) * (1 + 0.01 * {s_s} / {t})`,
  'plain end, long': `${END} * (5.92 - {h_w} / {t} / 132) * (0.71 + 0.015 * {s_s} / {t})`,
  interior: `${INTERIOR} * (14.7 - {h_w} / {t} / 49.5) * (1 + 0.007 * {s_s} / {t})`,
  'interior, long': `${INTERIOR} * (14.7 - {h_w} / {t} / 49.5) * (0.75 + 0.011 * {s_s} / {t})`,
  'opposed end': `${END} * (6.66 - {h_w} / {t} / 64) * (1 + 0.01 * {s_s} / {t})`,
  'opposed interior': `${INTERIOR} * (21 - {h_w} / {t} / 16.3) * (1 + 0.0013 * {s_s} / {t})`,
  'held end': `{k_7} * ${HELD_END}`,
  'held interior': `{k_5*} * {k_6} * ${HELD_INTERIOR}`,
  'held opposed end': `{k_10} * {k_11} * ${HELD_END}`,
  'held opposed interior': `{k_8} * {k_9} * ${HELD_INTERIOR}`,
};

function describe({ web, force }: Crippling): string {
  const held =
    web.family === 'single' && web.rotationPrevented ? ', kept from rotating by a stiffener or a second web' : '';
  return `One web: ${force.opposed ? 'opposed forces' : 'single force'} ${force.nearEnd ? 'near' : 'away from'} a free end${held}`;
}

function factorLines(web: Web, coefficient: string): Line[] {
  const factors = cripplingFactors(web);
  const used = FACTORS.filter(([, symbol]) => coefficient.includes(`{${symbol}}`));
  return [
    ['k', factors.k, '', '{f_yb} / 228'],
    ...used.map(([name, symbol, formula]): Line => [symbol, factors[name], '', formula]),
  ];
}

function oneWebLines(crippling: Crippling): Line[] {
  const { web, force, rule, Rw } = crippling;
  if (rule !== 'several webs') {
    const formula = `${COEFFICIENTS[rule]} * {t}^2 * {f_yb} / {γ_M1}`;
    return [...factorLines(web, formula), ['R_w', Rw, 'N', formula, describe(crippling)]];
  }
  const category = force.nearEnd || force.opposed ? 1 : 2;
  const interpolated = 'min({s_s}, 10) + (min({s_s}, 200) - min({s_s}, 10)) * min(1, max(0, (0.3 - {β_V}) / 0.1))';
  const imbalance: Line[] = category === 2 ? [['β_V', force.betaV ?? 1, '', '', 'Imbalance of the shear forces']] : [];
  const formula =
    '{α} * {t}^2 * sqrt({f_yb} * {E}) * (1 - 0.1 * sqrt({r} / {t})) * (0.5 + sqrt(0.02 * {l_a} / {t}))' +
    ' * (2.4 + ({φ} / 90)^2) / {γ_M1}';
  return [
    ['α', categoryCoefficient(web, force), '', '', `Category ${category}`],
    ...imbalance,
    ['l_a', effectiveBearing(force), 'mm', category === 1 ? 'min({s_s}, 10)' : interpolated, 'Effective bearing'],
    ['R_w', Rw, 'N', formula, describe(crippling)],
  ];
}

function stiffenerLines({ web: { folds }, force, kappa }: Crippling): Line[] {
  if (!folds) return [];
  const { bd, sp } = loadedFlange(folds, force.flange);
  const formula = 'min(1.45 - 0.05 * {e_max} / {t}, 0.95 + 35000 * {t}^2 * {e_min} / ({b_d}^2 * {s_p}))';
  return [
    ['e_max', folds.eMax, 'mm', '', 'Greatest eccentricity of the web folds'],
    ['e_min', folds.eMin, 'mm', '', 'Least eccentricity of the web folds'],
    ['b_d', bd, 'mm', '', 'Developed width of the loaded flange'],
    ['s_p', sp, 'mm', '', 'Flat part of the web beside it'],
    ['κ_a,s', kappa, '', formula, 'Factor for the web stiffeners'],
  ];
}

export function cripplingSteps(crippling: Crippling): Step[] {
  const { web, force, gammaM1, clause, Rw, kappa, reduction, RwRd } = crippling;
  const given = { t: web.t, r: web.r, h_w: web.hw, φ: web.phi, f_yb: web.fyb, E: web.E, n_w: web.count, γ_M1: gammaM1 };
  const tested: Line[] = reduction ? [['k_test', reduction.factor, '', reduction.formula, reduction.meaning]] : [];
  const product = `{n_w} * ${web.folds ? '{κ_a,s} * ' : ''}${reduction ? '{k_test} * ' : ''}{R_w}`;
  return [
    ...working(cripplingClause(web), given, [
      ['s_s', force.bearing, 'mm', '', 'Length of stiff bearing'],
      ...oneWebLines(crippling),
      ...stiffenerLines(crippling),
    ]),
    ...working(OWN_RULE, given, tested),
    ...working(clause, { ...given, R_w: Rw, 'κ_a,s': kappa, k_test: reduction?.factor ?? 1 }, [
      ['R_w,Rd', RwRd, 'N', product, 'Web crippling resistance'],
    ]),
  ];
}
