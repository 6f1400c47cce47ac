// EN 1993-1-3 6.1.7.2: web crippling of a section with one web.
import type { Worksheet } from '../../../worksheet.ts';
import type { LocalForce } from './local-force.ts';
import type { Web } from './web.ts';

type CripplingFactor = 'k' | 'k5star' | `k${1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11}`;

/**
 * The factors of 6.1.7.2. V. Semko's guide to the standard chooses between the two forms of k7 and of k8 by ss/t.
 * The AISI specification, from which they come, does so by hw/t, where they meet. Each is the lower of the two readings.
 */
export function cripplingFactors({ t, r, hw, phi, fyb }: Web): Record<CripplingFactor, number> {
  const k = fyb / 228;
  const H = hw / t;
  return {
    k,
    k1: 1.33 - 0.33 * k,
    k2: Math.min(1, Math.max(0.5, 1.15 - (0.15 * r) / t)),
    k3: 0.7 + 0.3 * (phi / 90) ** 2,
    k4: 1.22 - 0.22 * k,
    k5: Math.min(1, 1.06 - (0.06 * r) / t),
    k5star: Math.max(0.6, 1.49 - 0.53 * k),
    k6: 0.88 - (0.12 * t) / 1.9,
    k7: Math.min(1.2, 1 + H / 750),
    k8: Math.min(1, 1.1 - H / 665) / k,
    k9: 0.82 + (0.15 * t) / 1.9,
    k10: (0.98 - H / 865) / k,
    k11: 0.64 + (0.31 * t) / 1.9,
  };
}

const PRINTED_FACTORS: readonly (readonly [CripplingFactor, symbol: string, formula: string])[] = [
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

interface Equation {
  /** Rw γM1 / (t² fyb), with H = hw / t and S = ss / t. */
  coefficient(factors: Record<CripplingFactor, number>, H: number, S: number): number;
  readonly printed: string;
}

/** `plain`: flanges without lips. `long`: ss/t above 60. `held`: the web cannot rotate. */
const EQUATIONS = {
  // (6.15a)
  end: {
    coefficient: ({ k1, k2, k3 }, H, S) => k1 * k2 * k3 * (9.04 - H / 60) * (1 + 0.01 * S),
    printed: '{k_1} * {k_2} * {k_3} * (9.04 - {h_w} / {t} / 60) * (1 + 0.01 * {s_s} / {t})',
  },
  // (6.15b)
  'plain end': {
    coefficient: ({ k1, k2, k3 }, H, S) => k1 * k2 * k3 * (5.92 - H / 132) * (1 + 0.01 * S),
    printed: '{k_1} * {k_2} * {k_3} * (5.92 - {h_w} / {t} / 132) * (1 + 0.01 * {s_s} / {t})',
  },
  // (6.15c)
  'plain end, long': {
    coefficient: ({ k1, k2, k3 }, H, S) => k1 * k2 * k3 * (5.92 - H / 132) * (0.71 + 0.015 * S),
    printed: '{k_1} * {k_2} * {k_3} * (5.92 - {h_w} / {t} / 132) * (0.71 + 0.015 * {s_s} / {t})',
  },
  // (6.15d)
  interior: {
    coefficient: ({ k3, k4, k5 }, H, S) => k3 * k4 * k5 * (14.7 - H / 49.5) * (1 + 0.007 * S),
    printed: '{k_3} * {k_4} * {k_5} * (14.7 - {h_w} / {t} / 49.5) * (1 + 0.007 * {s_s} / {t})',
  },
  // (6.15e)
  'interior, long': {
    coefficient: ({ k3, k4, k5 }, H, S) => k3 * k4 * k5 * (14.7 - H / 49.5) * (0.75 + 0.011 * S),
    printed: '{k_3} * {k_4} * {k_5} * (14.7 - {h_w} / {t} / 49.5) * (0.75 + 0.011 * {s_s} / {t})',
  },
  // (6.15f)
  'opposed end': {
    coefficient: ({ k1, k2, k3 }, H, S) => k1 * k2 * k3 * (6.66 - H / 64) * (1 + 0.01 * S),
    printed: '{k_1} * {k_2} * {k_3} * (6.66 - {h_w} / {t} / 64) * (1 + 0.01 * {s_s} / {t})',
  },
  // (6.15g)
  'opposed interior': {
    coefficient: ({ k3, k4, k5 }, H, S) => k3 * k4 * k5 * (21 - H / 16.3) * (1 + 0.0013 * S),
    printed: '{k_3} * {k_4} * {k_5} * (21 - {h_w} / {t} / 16.3) * (1 + 0.0013 * {s_s} / {t})',
  },
  // (6.16a)
  'held end': {
    coefficient: ({ k7 }, _, S) => k7 * (8.8 + 1.1 * Math.sqrt(S)),
    printed: '{k_7} * (8.8 + 1.1 * sqrt({s_s} / {t}))',
  },
  // (6.16b)
  'held interior': {
    coefficient: ({ k5star, k6 }, _, S) => k5star * k6 * (13.2 + 2.87 * Math.sqrt(S)),
    printed: '{k_5*} * {k_6} * (13.2 + 2.87 * sqrt({s_s} / {t}))',
  },
  // (6.16c)
  'held opposed end': {
    coefficient: ({ k10, k11 }, _, S) => k10 * k11 * (8.8 + 1.1 * Math.sqrt(S)),
    printed: '{k_10} * {k_11} * (8.8 + 1.1 * sqrt({s_s} / {t}))',
  },
  // (6.16d)
  'held opposed interior': {
    coefficient: ({ k8, k9 }, _, S) => k8 * k9 * (13.2 + 2.87 * Math.sqrt(S)),
    printed: '{k_8} * {k_9} * (13.2 + 2.87 * sqrt({s_s} / {t}))',
  },
} satisfies Record<string, Equation>;

export type SingleWebRule = keyof typeof EQUATIONS;

/** The cases of Figure 6.7. */
export function singleWebRule(web: Web, { bearing, nearEnd, opposed }: LocalForce): SingleWebRule {
  if (web.rotationPrevented)
    return opposed ? (nearEnd ? 'held opposed end' : 'held opposed interior') : nearEnd ? 'held end' : 'held interior';
  if (opposed) return nearEnd ? 'opposed end' : 'opposed interior';
  const long = bearing / web.t > 60;
  if (!nearEnd) return long ? 'interior, long' : 'interior';
  return web.stiffenedFlanges ? 'end' : long ? 'plain end, long' : 'plain end';
}

/** Rw γM1. */
export function singleWebStrength(rule: SingleWebRule, web: Web, bearing: number): number {
  const { t, hw, fyb } = web;
  return EQUATIONS[rule].coefficient(cripplingFactors(web), hw / t, bearing / t) * t * t * fyb;
}

/** Writes the factors that the rule uses, and gives the formula of Rw. */
export function writeSingleWeb(sheet: Worksheet, rule: SingleWebRule, web: Web): string {
  const factors = cripplingFactors(web);
  const { printed } = EQUATIONS[rule];
  sheet.derived('k', factors.k, '', '{f_yb} / 228');
  for (const [name, symbol, formula] of PRINTED_FACTORS) {
    if (printed.includes(`{${symbol}}`)) sheet.derived(symbol, factors[name], '', formula);
  }
  return `${printed} * {t}^2 * {f_yb} / {γ_M1}`;
}
