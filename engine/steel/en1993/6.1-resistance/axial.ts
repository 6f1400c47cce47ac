import type { SteelSection } from '../steel-section.ts';

/** Most frame programs write compression as negative, so a row in tension always says that it is. */
export const TENSION_REMARK =
  'checked as a tie, since a negative axial_kn is tension; for compression give a positive one';

export interface Tension {
  readonly Ag: number;
  readonly fya: number;
  readonly gammaM0: number;
  readonly net: NetSection | undefined;
  readonly NtRd: number;
}

export interface NetSection {
  readonly Anet: number;
  readonly fu: number;
  readonly gammaM2: number;
  /** The factor of Table 8.4 for bolts; 1 for other fasteners. */
  readonly boltFactor: number;
}

/** EN 1993-1-3 Table 8.4. `r` is the share of the bolts that stand in the section, and `u` the width for each. */
export function boltedNetFactor(r: number, d0: number, u: number): number {
  return Math.min(1, 1 + 3 * r * (d0 / u - 0.3));
}

export function netSectionResistance({ Anet, fu, gammaM2, boltFactor }: NetSection): number {
  return (boltFactor * Anet * fu) / gammaM2;
}

/** EN 1993-1-3 (6.1). */
export function tensionResistance(Ag: number, fya: number, gammaM0: number, net?: NetSection): Tension {
  const yielding = (fya * Ag) / gammaM0;
  return { Ag, fya, gammaM0, net, NtRd: net ? Math.min(yielding, netSectionResistance(net)) : yielding };
}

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

export function compressedSectionOf({ compression, gross, steel, fya }: SteelSection): CompressedSection {
  const { fullyEffective, A, slendernessRatio } = compression;
  return fullyEffective
    ? { Aeff: gross.A, slendernessRatio, fyb: steel.fyb, fya }
    : { Aeff: A, slendernessRatio: Math.max(1, slendernessRatio), fyb: steel.fyb, fya };
}
