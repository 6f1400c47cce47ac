import type { Point } from '../../figure.ts';
import { OWN_RULE } from '../../own-rule.ts';
import type { Worksheet } from '../../worksheet.ts';
import type { FlangeCurling } from '../en1993/5-effective-section/curling.ts';
import { fibreDistances, type EffectiveBending } from '../en1993/5-effective-section/effective.ts';
import { secondMomentOf, type Strip } from '../section/strips.ts';
import type { GrossProperties } from '../section/thin-walled.ts';

/*
 * EN 1993-1-3 5.4 says that flange curling of more than 5 % of the depth must be allowed for, but not how. We move each
 * flange towards the neutral axis by its mean curling beyond that limit, and lower the modulus in proportion.
 */

/** A curled flange is close to a parabola, whose mean is two thirds of its peak. */
function curledStrips(strips: readonly Strip[], flanges: readonly FlangeCurling[], allowed: number): Strip[] {
  return strips.map((strip) => {
    const flange = flanges.find(({ panel }) => panel === strip.panel);
    if (!flange || flange.u <= allowed) return strip;
    const shift = Math.sign(flange.z) * Math.min((2 / 3) * (flange.u - allowed), Math.abs(flange.z));
    const move = ([y, z]: Point): Point => [y, z - shift];
    return { ...strip, from: move(strip.from), to: move(strip.to) };
  });
}

/** The section itself where no flange curls beyond the limit. */
export function withCurledFlanges(effective: EffectiveBending, gross: GrossProperties): EffectiveBending {
  const { strips, extremes, curling, curlingLimit, I } = effective;
  if (!curling.some(({ u }) => u > curlingLimit)) return effective;
  const modulusOf = (each: readonly Strip[]): number =>
    secondMomentOf(each, extremes.normal) / Math.max(...fibreDistances(each, extremes));
  const curlingFactor = Math.min(1, modulusOf(curledStrips(strips, curling, curlingLimit)) / modulusOf(strips));
  const Wcom = (curlingFactor * I) / effective.compressedFibre;
  const Wten = (curlingFactor * I) / effective.tensionFibre;
  return { ...effective, curlingFactor, Wcom, Wten, W: Math.min(Wcom, Wten, gross.WelY) };
}

export function writeCurledFlanges(sheet: Worksheet, { curling, curlingFactor }: EffectiveBending): void {
  if (!(curlingFactor < 1)) return;
  const greatest = Math.max(...curling.map(({ u }) => u));
  sheet.given('u_c', greatest, 'mm', 'Greatest flange curling, over 5 % of the depth (5.4)');
  sheet.given('k_u', curlingFactor, '', `Modulus with the curled flanges over that without. ${OWN_RULE}`);
}
