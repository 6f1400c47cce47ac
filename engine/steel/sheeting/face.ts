import { remembered } from '../../remembered.ts';
import type { SteelSection } from '../en1993/steel-section.ts';

/** The flanges on top: by their number in the catalogue, or by their width. */
export const FACES = ['flange1', 'flange2', 'narrow', 'wide'] as const;

export type Face = (typeof FACES)[number];

/** Flanges of equal width stay as the catalogue has them. */
function isTurnedOver({ profile: { b1, b2 } }: SteelSection, face: Face): boolean {
  return face === 'flange2' || (face === 'narrow' && b1 > b2) || (face === 'wide' && b1 < b2);
}

const listsByFace = remembered<readonly SteelSection[], Partial<Record<Face, readonly SteelSection[]>>>(() => ({}));

/** The same array for the same sheets and face, so that rows alike share their resistances. */
export function laidWith(sheets: readonly SteelSection[], face: Face): readonly SteelSection[] {
  return (listsByFace(sheets)[face] ??= sheets.map((sheet) => (isTurnedOver(sheet, face) ? sheet.flipped : sheet)));
}
