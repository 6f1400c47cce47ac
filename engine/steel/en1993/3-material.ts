import type { Worksheet } from '../../worksheet.ts';
import { E, isThinStrip, type Forming, type Steel } from '../material.ts';
import type { Profile } from '../profile.ts';

/** The steel, and the core thickness `t` of 3.2.4(3). */
export function writeSteelAndThickness(sheet: Worksheet, steel: Steel, profile: Profile, t: number): void {
  const thinStrip = isThinStrip(steel) ? ", at 0.9 of the table's for strip under 3 mm" : '';
  sheet.given('f_yb', steel.fyb, 'N/mm2', `Basic yield strength of ${steel.grade}${thinStrip}`);
  sheet.given('f_u', steel.fu, 'N/mm2', 'Tensile strength');
  sheet.given('E', E, 'N/mm2', 'Modulus of elasticity');
  sheet.given('t_nom', profile.t, 'mm', 'Nominal thickness');
  sheet.given('t_coat', profile.coating, 'mm', 'Metallic coating of both faces');
  sheet.under('EN 1993-1-3 3.2.4').derived('t', t, 'mm', '{t_nom} - {t_coat}', 'Core thickness');
}

/** The coefficient k of EN 1993-1-3 (3.1). */
export const FORMING_FACTORS: Readonly<Record<Forming, number>> = { rolled: 7, pressed: 5 };

/** fya of EN 1993-1-3 (3.1). `n` counts the right-angled bends with r ≤ 5t. */
export function averageYieldStrength({ fyb, fu }: Steel, forming: Forming, n: number, t: number, Ag: number): number {
  return Math.min(fyb + ((fu - fyb) * FORMING_FACTORS[forming] * n * t ** 2) / Ag, (fu + fyb) / 2);
}

/** The sheet must hold f_yb, f_u, t and the gross area A. */
export function writeAverageYieldStrength(sheet: Worksheet, forming: Forming, n: number, fya: number): void {
  const rule = sheet.under('EN 1993-1-3 3.2.2');
  rule.given('k', FORMING_FACTORS[forming], '', `Factor for a ${forming} profile`);
  rule.given('n', n, '', 'Bends with r ≤ 5t, in right angles');
  const formula = 'min({f_yb} + ({f_u} - {f_yb}) * {k} * {n} * {t}^2 / {A}, ({f_u} + {f_yb}) / 2)';
  rule.derived('f_ya', fya, 'N/mm2', formula, 'Average yield strength');
}
