// EN 1993-1-3 10.1.1(6) and (10): whether the sheeting is stiff enough in shear to hold the top flange.
import type { Worksheet } from '../../../worksheet.ts';
import type { PurlinSection } from './purlin-section.ts';
import { FOR_EACH_CHANNEL, type Diaphragm } from './sheeting.ts';

/** (10.1b). */
export function shearStiffness(shear: number | Diaphragm): number {
  if (typeof shear === 'number') return shear;
  const { t, depth, roofWidth, spacing, isEveryRibFixed } = shear;
  return ((isEveryRibFixed ? 1 : 0.2) * 1000 * t ** 1.5 * (50 + 10 * Math.cbrt(roofWidth)) * spacing) / depth;
}

function writeShearStiffness(sheet: Worksheet, shear: number | Diaphragm): void {
  if (typeof shear === 'number') return sheet.given('S', shear, 'N', 'Shear stiffness of the sheeting, as given');
  const formula = `${shear.isEveryRibFixed ? '' : '0.2 * '}1000 * {t}^1.5 * (50 + 10 * {b_roof}^(1 / 3)) * {s} / {h_w}`;
  sheet
    .under('EN 1993-1-3 10.1.1', { t: shear.t, b_roof: shear.roofWidth, s: shear.spacing, h_w: shear.depth })
    .unconfirmed()
    .derived('S', shearStiffness(shear), 'N', formula, 'Shear stiffness of the sheeting');
}

/** (10.1a): the shear stiffness at which the sheeting holds the top flange. */
export function shearStiffnessNeeded({ E, G, Iz, It, Iw, h }: PurlinSection, span: number): number {
  const euler = (Math.PI ** 2 * E) / span ** 2;
  return ((euler * Iw + G * It + euler * Iz * 0.25 * h * h) * 70) / (h * h);
}

/** Ends in the utilisation. `share` is that of `Sheeting`. */
export function writeSheetingStiffness(
  sheet: Worksheet,
  shear: number | Diaphragm,
  share: number,
  purlin: PurlinSection,
  span: number,
): void {
  const { E, G, Iz, It, Iw, h } = purlin;
  const needed = shearStiffnessNeeded(purlin, span);
  const utilisation = needed / (share * shearStiffness(shear));
  writeShearStiffness(sheet, shear);
  const rule = sheet.under('EN 1993-1-3 10.1.1', { E, G, I_z: Iz, I_t: It, I_w: Iw, h, L: span });
  const formula = '(pi^2 * {E} * {I_w} / {L}^2 + {G} * {I_t} + 0.25 * {h}^2 * pi^2 * {E} * {I_z} / {L}^2) * 70 / {h}^2';
  rule.derived('S_min', needed, 'N', formula, 'Needed to hold the top flange');
  if (share < 1) rule.derived('u', utilisation, '', `{S_min} / (${share} * {S})`, FOR_EACH_CHANNEL);
  else rule.derived('u', utilisation, '', '{S_min} / {S}');
}
