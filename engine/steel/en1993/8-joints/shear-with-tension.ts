import type { Check } from '../../../check.ts';
import type { Worksheet } from '../../../worksheet.ts';

/** The checks that govern a fastener in tension and in shear, and the sum of their utilisations. */
export interface ShearWithTension {
  readonly tension: Check;
  readonly shear: Check;
  readonly sum: number;
}

/** EN 1993-1-3 8.3(8): the left side of (8.2), whose limit is 1. */
export function shearWithTension(tension: Check, shear: Check): ShearWithTension {
  return { tension, shear, sum: tension.utilisation + shear.utilisation };
}

/** Returns the formula of the sum. */
export function writeShearWithTension(sheet: Worksheet, { tension, shear }: ShearWithTension): string {
  sheet.given('u_t', tension.utilisation, '', `The greatest in tension: ${tension.name}`);
  sheet.given('u_v', shear.utilisation, '', `The greatest in shear: ${shear.name}`);
  return '{u_t} + {u_v}';
}
