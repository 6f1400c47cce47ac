import type { FoldGeometry } from '../5-effective-section/web-geometry.ts';
import type { Web } from './web.ts';

/** A support reaction or a point load. */
export interface LocalForce {
  /** Length of stiff bearing, ss; of two opposed forces, the shorter. */
  readonly bearing: number;
  /** The clear distance c to a free end is at most 1.5 hw. */
  readonly nearEnd: boolean;
  /** An opposite force acts within a clear distance e of 1.5 hw. */
  readonly opposed: boolean;
  /** See `shearImbalance`. It matters only to hats and sheets, and is taken as 1 where absent. */
  readonly betaV?: number;
  /** The flange that the force presses on. It matters only to stiffened webs; where absent the worse is taken. */
  readonly flange?: 'top' | 'bottom';
}

/** `plain`: flanges without lips. `long`: ss/t above 60. `held`: the web cannot rotate. */
export type CripplingRule =
  | 'end'
  | 'plain end'
  | 'plain end, long'
  | 'interior'
  | 'interior, long'
  | 'opposed end'
  | 'opposed interior'
  | 'held end'
  | 'held interior'
  | 'held opposed end'
  | 'held opposed interior'
  | 'several webs';

/** A factor of our own on the clause's resistance, where published tests broke below it. */
export interface TestReduction {
  readonly factor: number;
  /** As the working prints it. */
  readonly formula: string;
  readonly meaning: string;
}

export interface Crippling {
  readonly web: Web;
  readonly force: LocalForce;
  readonly gammaM1: number;
  readonly rule: CripplingRule;
  readonly clause: string;
  /** Of one web without stiffeners. */
  readonly Rw: number;
  /** κa,s; 1 for a web without stiffeners. */
  readonly kappa: number;
  readonly reduction: TestReduction | undefined;
  /** Of all the webs together. */
  readonly RwRd: number;
}

/** Whether a clear distance, to a free end or to an opposite force, counts as close. */
export function isClose(web: Web, clearDistance: number): boolean {
  return clearDistance <= 1.5 * web.hw;
}

/** βV of (6.19c), from the shear forces on the two sides of the local force. */
export function shearImbalance(V1: number, V2: number): number {
  const sum = Math.abs(V1) + Math.abs(V2);
  return sum > 0 ? Math.abs(Math.abs(V1) - Math.abs(V2)) / sum : 0;
}

const beyond = (name: string, value: number, range: string, clause: string): string =>
  `${name} is ${Number(value.toFixed(2))}, outside the range of the web crippling rules (${range}, EN 1993-1-3 ${clause})`;

/** Why 6.1.7 gives this web no resistance: (6.14), (6.17) and (6.21). */
export function cripplingExclusion({ family, t, r, hw, phi, folds }: Web): string | undefined {
  const single = family === 'single';
  const clause = single ? '6.1.7.2' : '6.1.7.3';
  const greatestHeight = single ? 200 : 200 * Math.sin((phi * Math.PI) / 180);
  const greatestRadius = single ? 6 : 10;
  if (folds && !folds.straddle) {
    return 'the web crippling rules do not cover a web folded to one side (EN 1993-1-3 6.1.7.4), so it needs cleats';
  }
  if (hw / t > greatestHeight) return beyond('hw/t', hw / t, `at most ${Number(greatestHeight.toFixed(1))}`, clause);
  if (r / t > greatestRadius) return beyond('r/t', r / t, `at most ${greatestRadius}`, clause);
  if (phi < 45 || phi > 90 + 1e-9) return beyond('the web slope', phi, '45 to 90 degrees', clause);
  if (folds && !(folds.eMax > 2 * t && folds.eMax < 12 * t)) {
    return beyond('emax/t', folds.eMax / t, 'between 2 and 12', '6.1.7.4');
  }
  return undefined;
}

/**
 * The factors of 6.1.7.2. The guide switches k7 and k8 on ss/t, their American source on hw/t, where they are
 * continuous; each is the lower of the two readings.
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

export type CripplingFactor = 'k' | 'k5star' | `k${1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11}`;

function ruleFor(web: Web, { bearing, nearEnd, opposed }: LocalForce): CripplingRule {
  if (web.family !== 'single') return 'several webs';
  if (web.rotationPrevented)
    return opposed ? (nearEnd ? 'held opposed end' : 'held opposed interior') : nearEnd ? 'held end' : 'held interior';
  if (opposed) return nearEnd ? 'opposed end' : 'opposed interior';
  const long = bearing / web.t > 60;
  if (!nearEnd) return long ? 'interior, long' : 'interior';
  return web.stiffenedFlanges ? 'end' : long ? 'plain end, long' : 'plain end';
}

/** Rw γM1 / (t² fyb) by 6.1.7.2. */
function singleWebCoefficient(rule: Exclude<CripplingRule, 'several webs'>, web: Web, bearing: number): number {
  const { k1, k2, k3, k4, k5, k5star, k6, k7, k8, k9, k10, k11 } = cripplingFactors(web);
  const H = web.hw / web.t;
  const S = bearing / web.t;
  switch (rule) {
    case 'end':
      return k1 * k2 * k3 * (9.04 - H / 60) * (1 + 0.01 * S);
    case 'plain end':
      return k1 * k2 * k3 * (5.92 - H / 132) * (1 + 0.01 * S);
    case 'plain end, long':
      return k1 * k2 * k3 * (5.92 - H / 132) * (0.71 + 0.015 * S);
    case 'interior':
      return k3 * k4 * k5 * (14.7 - H / 49.5) * (1 + 0.007 * S);
    case 'interior, long':
      return k3 * k4 * k5 * (14.7 - H / 49.5) * (0.75 + 0.011 * S);
    case 'opposed end':
      return k1 * k2 * k3 * (6.66 - H / 64) * (1 + 0.01 * S);
    case 'opposed interior':
      return k3 * k4 * k5 * (21 - H / 16.3) * (1 + 0.0013 * S);
    case 'held end':
      return k7 * (8.8 + 1.1 * Math.sqrt(S));
    case 'held interior':
      return k5star * k6 * (13.2 + 2.87 * Math.sqrt(S));
    case 'held opposed end':
      return k10 * k11 * (8.8 + 1.1 * Math.sqrt(S));
    case 'held opposed interior':
      return k8 * k9 * (13.2 + 2.87 * Math.sqrt(S));
  }
}

/** α of (6.20). A force near an end or near an opposite force is of category 1. */
export function categoryCoefficient({ family }: Web, { nearEnd, opposed }: LocalForce): number {
  if (nearEnd || opposed) return family === 'sheet' ? 0.075 : 0.057;
  return family === 'sheet' ? 0.15 : 0.115;
}

/** la of (6.19), and never more than the bearing itself. */
export function effectiveBearing({ bearing, nearEnd, opposed, betaV = 1 }: LocalForce): number {
  const least = Math.min(bearing, 10);
  if (nearEnd || opposed) return least;
  return least + (Math.min(bearing, 200) - least) * Math.min(1, Math.max(0, (0.3 - betaV) / 0.1));
}

/** Rw γM1 by (6.18). */
function severalWebsStrength(web: Web, force: LocalForce): number {
  const { t, r, phi, fyb, E } = web;
  const material = categoryCoefficient(web, force) * t * t * Math.sqrt(fyb * E);
  const bearing = 0.5 + Math.sqrt((0.02 * effectiveBearing(force)) / t);
  return material * (1 - 0.1 * Math.sqrt(r / t)) * bearing * (2.4 + (phi / 90) ** 2);
}

/** bd and sp of (6.22) at the loaded flange. */
export function loadedFlange({ top, bottom }: FoldGeometry, flange: LocalForce['flange']): FoldGeometry['top'] {
  if (flange) return flange === 'top' ? top : bottom;
  return top.bd ** 2 * top.sp > bottom.bd ** 2 * bottom.sp ? top : bottom;
}

/** κa,s of (6.22). */
function stiffenerFactor(t: number, folds: FoldGeometry, flange: LocalForce['flange']): number {
  const { bd, sp } = loadedFlange(folds, flange);
  return Math.min(1.45 - (0.05 * folds.eMax) / t, 0.95 + (35000 * t * t * folds.eMin) / (bd * bd * sp));
}

export function cripplingClause({ family, folds }: Web): string {
  return folds ? 'EN 1993-1-3 6.1.7.4' : family === 'single' ? 'EN 1993-1-3 6.1.7.2' : 'EN 1993-1-3 6.1.7.3';
}

/** EN 1993-1-3 6.1.7.2 to 6.1.7.4, for a web of which `cripplingExclusion` says nothing. */
export function cripplingResistance(web: Web, force: LocalForce, gammaM1: number): Crippling {
  const { t, fyb, folds, count } = web;
  const rule = ruleFor(web, force);
  const several = rule === 'several webs';
  const strength = several
    ? severalWebsStrength(web, force)
    : singleWebCoefficient(rule, web, force.bearing) * t * t * fyb;
  const Rw = strength / gammaM1;
  const kappa = folds ? stiffenerFactor(t, folds, force.flange) : 1;
  return {
    web,
    force,
    gammaM1,
    rule,
    clause: cripplingClause(web),
    Rw,
    kappa,
    reduction: undefined,
    RwRd: count * kappa * Rw,
  };
}
