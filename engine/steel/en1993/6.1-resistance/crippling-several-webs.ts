// EN 1993-1-3 6.1.7.3 and 6.1.7.4: web crippling of hats and sheets, and of webs with stiffeners.
import type { Worksheet } from '../../../worksheet.ts';
import type { FoldGeometry } from '../5-effective-section/web-geometry.ts';
import type { LocalForce } from './local-force.ts';
import type { Web } from './web.ts';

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
export function severalWebsStrength(web: Web, force: LocalForce): number {
  const { t, r, phi, fyb, E } = web;
  const material = categoryCoefficient(web, force) * t * t * Math.sqrt(fyb * E);
  const bearing = 0.5 + Math.sqrt((0.02 * effectiveBearing(force)) / t);
  return material * (1 - 0.1 * Math.sqrt(r / t)) * bearing * (2.4 + (phi / 90) ** 2);
}

/** Writes its terms, and gives the formula of Rw. */
export function writeSeveralWebs(sheet: Worksheet, web: Web, force: LocalForce): string {
  const category = force.nearEnd || force.opposed ? 1 : 2;
  const interpolated = 'min({s_s}, 10) + (min({s_s}, 200) - min({s_s}, 10)) * min(1, max(0, (0.3 - {β_V}) / 0.1))';
  sheet.given('α', categoryCoefficient(web, force), '', `Category ${category}`);
  if (category === 2) sheet.given('β_V', force.betaV ?? 1, '', 'Imbalance of the shear forces');
  sheet.derived(
    'l_a',
    effectiveBearing(force),
    'mm',
    category === 1 ? 'min({s_s}, 10)' : interpolated,
    'Effective bearing',
  );
  return (
    '{α} * {t}^2 * sqrt({f_yb} * {E}) * (1 - 0.1 * sqrt({r} / {t})) * (0.5 + sqrt(0.02 * {l_a} / {t}))' +
    ' * (2.4 + ({φ} / 90)^2) / {γ_M1}'
  );
}

/** bd and sp of (6.22) at the loaded flange. */
function loadedFlange({ top, bottom }: FoldGeometry, flange: LocalForce['flange']): FoldGeometry['top'] {
  if (flange) return flange === 'top' ? top : bottom;
  return top.bd ** 2 * top.sp > bottom.bd ** 2 * bottom.sp ? top : bottom;
}

/** κa,s of (6.22). */
export function stiffenerFactor(t: number, folds: FoldGeometry, flange: LocalForce['flange']): number {
  const { bd, sp } = loadedFlange(folds, flange);
  return Math.min(1.45 - (0.05 * folds.eMax) / t, 0.95 + (35000 * t * t * folds.eMin) / (bd * bd * sp));
}

export function writeStiffenerFactor(sheet: Worksheet, folds: FoldGeometry, force: LocalForce, kappa: number): void {
  const { bd, sp } = loadedFlange(folds, force.flange);
  sheet.given('e_max', folds.eMax, 'mm', 'Greatest eccentricity of the web folds');
  sheet.given('e_min', folds.eMin, 'mm', 'Least eccentricity of the web folds');
  sheet.given('b_d', bd, 'mm', 'Developed width of the loaded flange');
  sheet.given('s_p', sp, 'mm', 'Flat part of the web beside it');
  const formula = 'min(1.45 - 0.05 * {e_max} / {t}, 0.95 + 35000 * {t}^2 * {e_min} / ({b_d}^2 * {s_p}))';
  sheet.derived('κ_a,s', kappa, '', formula, 'Factor for the web stiffeners');
}
