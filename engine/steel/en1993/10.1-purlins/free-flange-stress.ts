// EN 1993-1-3 (10.7): the stress in the free flange. `bucklingSum` adds its two terms.
import type { MaterialFactors } from '../../../actions/annex.ts';
import { OWN_RULE } from '../../../own-rule.ts';
import type { Worksheet } from '../../../worksheet.ts';
import type { Reduction } from '../6.2-buckling/curves.ts';
import { compressedSectionOf, shiftStress } from '../6.1-resistance/compression.ts';
import type { SteelSection } from '../steel-section.ts';
import {
  isEtaUnconfirmed,
  writeFlangeReduction,
  writeModelledSlenderness,
  writeTabulatedSlenderness,
  type Eta,
} from './flange-buckling.ts';
import { springParameter, writeLateralMoment, writeSpringParameter, type MomentRow } from './lateral-moment.ts';
import { writeFreeFlange, writeLateralShare, type PurlinSection } from './purlin-section.ts';
import { writeSprings, type Springs } from './rotational-spring.ts';
import type { Sheeting } from './sheeting.ts';

/** The larger of γM0 and γM1, so that (10.7) also covers the cross-section's check (10.3b). */
export const flangePartialFactor = ({ gammaM0, gammaM1 }: MaterialFactors): number => Math.max(gammaM0, gammaM1);

/** Tension would relieve the free flange, and is left out. The sheeting takes the shift across the section. */
export const axialFlangeStress = (section: SteelSection, N: number): number =>
  N > 0 ? N * (1 / compressedSectionOf(section).Aeff + shiftStress(section, 1)) : 0;

/** The free flange at its worst place in one load case. */
export interface FlangeResult {
  readonly utilisation: number;
  readonly purlin: PurlinSection;
  readonly combination: string;
  readonly isUplift: boolean;
  readonly springs: Springs;
  readonly x: number;
  readonly sections: number;
  readonly La: number;
  readonly q: number;
  readonly My: number;
  /** On one section. */
  readonly stress: number;
  readonly lateralStress: number;
  /** Of Table 10.1, where that gave the lateral moment. */
  readonly momentRow: MomentRow | undefined;
  /** From Table 10.2, or else from the critical factor on the span's greatest stress. */
  readonly buckling: { readonly eta: Eta } | { readonly alphaCr: number; readonly peakStress: number };
  readonly reduction: Reduction;
}

/** What the working needs of the row. */
export interface SheetedRow {
  readonly sheeting: Sheeting;
  /** Anti-sag bars in each span. */
  readonly bars: number;
  readonly material: MaterialFactors;
  readonly axialStress: number;
}

/** All of 10.1.4, ending in the utilisation. */
export function writeFreeFlangeCheck(sheet: Worksheet, result: FlangeResult, row: SheetedRow): void {
  const { purlin, springs, La, q, buckling, reduction, sections, stress, lateralStress } = result;
  const { sheeting, bars, material, axialStress } = row;
  const R = springParameter(springs.K, La, purlin.E * purlin.Ifz);
  writeFreeFlange(sheet, purlin);
  writeSprings(sheet, sheeting, purlin, springs);
  writeSpringParameter(sheet, La, R);
  writeLateralShare(sheet, purlin, q < 0);
  writeLateralMoment(sheet, result.momentRow, q, R, lateralStress * purlin.Wfz * sections);

  const rule = sheet.under('EN 1993-1-3 10.1.4.2', { f_yb: purlin.fyb, γ_M: flangePartialFactor(material) });
  if ('alphaCr' in buckling) writeModelledSlenderness(rule, buckling.alphaCr, buckling.peakStress, reduction.lambda);
  else
    writeTabulatedSlenderness(
      rule.unconfirmed(isEtaUnconfirmed(bars, result.isUplift)),
      buckling.eta,
      reduction.lambda,
      purlin,
    );
  writeFlangeReduction(rule, reduction);

  rule.given('x', result.x, 'mm', 'Governing place, from the first support');
  if (sections > 1) rule.given('n', sections, '', `Sections that resist at this place in the lap. ${OWN_RULE}`);
  rule.given('M_y,Ed', -result.My, 'Nmm', 'Moment that compresses the free flange');
  rule.given('W_eff', purlin.Weff, 'mm3', 'Effective modulus to the free flange, when that is compressed');
  if (axialStress > 0) rule.given('σ_N', axialStress, 'N/mm2', 'From the axial force, on the effective section');
  const shared = sections > 1 ? ' / {n}' : '';
  rule.derived(
    'σ_y',
    stress,
    'N/mm2',
    `${axialStress > 0 ? '({M_y,Ed} / {W_eff} + {σ_N})' : '{M_y,Ed} / {W_eff}'}${shared}`,
  );
  rule.derived('σ_fz', lateralStress, 'N/mm2', `{M_fz,Ed} / {W_fz}${shared}`);
  rule.derived('u', result.utilisation, '', '({σ_y} / {χ_LT} + {σ_fz}) / ({f_yb} / {γ_M})');
}
