import { OWN_RULE } from '../../../own-rule.ts';
import type { Worksheet } from '../../../worksheet.ts';
import {
  severalWebsStrength,
  stiffenerFactor,
  writeSeveralWebs,
  writeStiffenerFactor,
} from './crippling-several-webs.ts';
import { singleWebRule, singleWebStrength, writeSingleWeb, type SingleWebRule } from './crippling-single-web.ts';
import type { LocalForce } from './local-force.ts';
import type { Web } from './web.ts';

/** A factor on the clause's resistance where published tests broke below it. Only own/plain-flanges.ts gives one. */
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
  readonly rule: SingleWebRule | 'several webs';
  readonly clause: string;
  /** Of one web without stiffeners. */
  readonly Rw: number;
  /** κa,s; 1 for a web without stiffeners. */
  readonly kappa: number;
  readonly reduction: TestReduction | undefined;
  /** Of all the webs together. */
  readonly RwRd: number;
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

export function cripplingClause({ family, folds }: Web): string {
  return folds ? 'EN 1993-1-3 6.1.7.4' : family === 'single' ? 'EN 1993-1-3 6.1.7.2' : 'EN 1993-1-3 6.1.7.3';
}

/** EN 1993-1-3 6.1.7.2 to 6.1.7.4, for a web of which `cripplingExclusion` says nothing. */
export function cripplingResistance(web: Web, force: LocalForce, gammaM1: number): Crippling {
  const { t, folds, count } = web;
  const rule = web.family === 'single' ? singleWebRule(web, force) : 'several webs';
  const strength =
    rule === 'several webs' ? severalWebsStrength(web, force) : singleWebStrength(rule, web, force.bearing);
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

function describe({ web, force }: Crippling): string {
  const held =
    web.family === 'single' && web.rotationPrevented ? ', kept from rotating by a stiffener or a second web' : '';
  return `One web: ${force.opposed ? 'opposed forces' : 'single force'} ${force.nearEnd ? 'near' : 'away from'} a free end${held}`;
}

export function writeCrippling(sheet: Worksheet, crippling: Crippling): void {
  const { web, force, gammaM1, rule, clause, Rw, kappa, reduction, RwRd } = crippling;
  const { t, r, hw, phi, fyb, E, count, folds } = web;
  const byClause = sheet.under(cripplingClause(web), {
    t,
    r,
    h_w: hw,
    φ: phi,
    f_yb: fyb,
    E,
    n_w: count,
    γ_M1: gammaM1,
  });
  byClause.given('s_s', force.bearing, 'mm', 'Length of stiff bearing');
  const formula =
    rule === 'several webs' ? writeSeveralWebs(byClause, web, force) : writeSingleWeb(byClause, rule, web);
  byClause.derived('R_w', Rw, 'N', formula, describe(crippling));
  if (folds) writeStiffenerFactor(byClause, folds, force, kappa);
  if (reduction) sheet.under(OWN_RULE).derived('k_test', reduction.factor, '', reduction.formula, reduction.meaning);
  const product = `{n_w} * ${folds ? '{κ_a,s} * ' : ''}${reduction ? '{k_test} * ' : ''}{R_w}`;
  sheet.under(clause).derived('R_w,Rd', RwRd, 'N', product, 'Web crippling resistance');
}
