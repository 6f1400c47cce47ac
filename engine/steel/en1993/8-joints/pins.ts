import type { Worksheet } from '../../../worksheet.ts';
import type { ScrewOrPin } from './fastener.ts';
import { inMm, isBelow, plies, writePlies, type Joint, type Plies } from './joint.ts';
import { atLeast, diameterFault, type DistanceRanges } from './range.ts';

/* EN 1993-1-3 Table 8.3: cartridge-fired pins. Their shear, pull-out and tension resistances come from tests. */

const ALPHA = 3.2;

export interface PinBearing {
  readonly rule: 'pin';
  readonly d: number;
  readonly sheets: Plies;
  readonly FbRd: number;
}

export function pinBearing({ d }: ScrewOrPin, joint: Joint): PinBearing {
  const sheets = plies(joint);
  return { rule: 'pin', d, sheets, FbRd: (ALPHA * sheets.fu * d * sheets.t) / joint.gammaM2 };
}

export function writePinBearing(sheet: Worksheet, { d, sheets, FbRd }: PinBearing): void {
  writePlies(sheet, sheets);
  sheet.given('α', ALPHA, '', 'Bearing factor');
  sheet.under(undefined, { d }).derived('F_b,Rd', FbRd, 'N', '{α} * {f_u} * {d} * {t} / {γ_M2}', 'Bearing resistance');
}

export function pinDistances({ d }: ScrewOrPin): DistanceRanges {
  return { e1: atLeast(4.5 * d), e2: atLeast(4.5 * d), p1: atLeast(4.5 * d), p2: atLeast(4.5 * d) };
}

/** The table gives 4, 6 and 8 mm for pins of 3.7, 4.5 and 5.2 mm. Others take the next step up, where there is one. */
export function tabulatedPinSupport(d: number): number | undefined {
  if (d <= 3.7) return 4;
  if (d <= 4.5) return 6;
  return d <= 5.2 ? 8 : undefined;
}

/** `least` is the thickness of support that this pin needs. */
export function pinSupportFault({ d }: ScrewOrPin, { support }: Joint, least: number): string | undefined {
  return isBelow(support.t, least) ? `a pin of ${inMm(d)} needs a support of at least ${inMm(least)}` : undefined;
}

export function pinSizeFault(pin: ScrewOrPin, joint: Joint): string | undefined {
  return diameterFault(pin, 3.7, 6) ?? pinSupportFault(pin, joint, tabulatedPinSupport(pin.d) ?? 0);
}
