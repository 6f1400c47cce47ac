import type { Worksheet } from '../../../worksheet.ts';
import type { SteelSection } from '../steel-section.ts';

export interface CompressedSection {
  /** The gross area where the section is fully effective. */
  readonly Aeff: number;
  /** The greatest λe / λe0 of any plate or stiffener; 1 or more where any is reduced. */
  readonly slendernessRatio: number;
  readonly fyb: number;
  readonly fya: number;
}

export interface Compression extends CompressedSection {
  readonly gammaM0: number;
  readonly NcRd: number;
}

export function compressedSectionOf({ compression, gross, steel, fya }: SteelSection): CompressedSection {
  const { fullyEffective, A, slendernessRatio } = compression;
  return fullyEffective
    ? { Aeff: gross.A, slendernessRatio, fyb: steel.fyb, fya }
    : { Aeff: A, slendernessRatio: Math.max(1, slendernessRatio), fyb: steel.fyb, fya };
}

/** How much of the strength above first yield a stocky section reaches, in (6.3) and (6.5). */
export function reserveShare(slendernessRatio: number): number {
  return Math.min(1, Math.max(0, 4 * (1 - slendernessRatio)));
}

/** EN 1993-1-3 (6.2) and (6.3). */
export function compressionResistance(section: CompressedSection, gammaM0: number): Compression {
  const { Aeff, slendernessRatio, fyb, fya } = section;
  const NcRd = (Aeff * (fyb + (fya - fyb) * reserveShare(slendernessRatio))) / gammaM0;
  return { Aeff, slendernessRatio, fyb, fya, gammaM0, NcRd };
}

export function writeCompression(sheet: Worksheet, compression: Compression): void {
  const { Aeff, slendernessRatio, fyb, fya, gammaM0, NcRd } = compression;
  const rule = sheet.under('EN 1993-1-3 6.1.3', { A_eff: Aeff, A_g: Aeff, f_yb: fyb, f_ya: fya, γ_M0: gammaM0 });
  const meaning = 'Compression resistance';
  if (slendernessRatio >= 1) return rule.derived('N_c,Rd', NcRd, 'N', '{A_eff} * {f_yb} / {γ_M0}', meaning);
  rule.given('ρ_λ', slendernessRatio, '', 'Greatest λe / λe0 of the fully effective section');
  const formula = '{A_g} * ({f_yb} + ({f_ya} - {f_yb}) * min(1, 4 * (1 - {ρ_λ}))) / {γ_M0}';
  rule.unconfirmed().derived('N_c,Rd', NcRd, 'N', formula, meaning);
}

/** 6.1.9(2): the stress from the shift of the centroid along y (0) or z (1), for each unit of compression. */
export function shiftStress(section: SteelSection, axis: 0 | 1): number {
  const shift = section.compression.shift[axis];
  if (shift === 0) return 0;
  // The force stays at the gross centroid, so it presses the side that the centroid has left.
  const side = axis === 0 ? (shift > 0 ? 'left' : 'right') : shift > 0 ? 'bottom' : 'top';
  return Math.abs(shift) / section.bending(side).W;
}
