import { ownRuleOn } from '../../../own-rule.ts';
import type { Worksheet } from '../../../worksheet.ts';
import { E, G } from '../../material.ts';
import { compressedSectionOf } from '../6.1-resistance/compression.ts';
import type { SteelSection } from '../steel-section.ts';
import { criticalForces, writeCriticalForces, type BucklingLengths, type CriticalForces } from './critical-forces.ts';
import { bucklingResistance, writeReduction, type BucklingResistance, type Curve } from './curves.ts';

export type BucklingMode = 'y' | 'z' | 'T' | 'TF';

export interface StrutResistance {
  readonly Aeff: number;
  readonly fyb: number;
  readonly forces: CriticalForces;
  /** `forces` take a lesser Iy than the principal one, by our own rule. */
  readonly isOwnIy: boolean;
  readonly y: BucklingResistance;
  readonly z: BucklingResistance;
  /** Torsional, or torsional-flexural where the modes couple. */
  readonly twist: BucklingResistance;
  readonly governing: BucklingMode;
  readonly NbRd: number;
}

/** EN 1993-1-3 Table 6.3. A Sigma counts as a lipped channel; a Z, a hat and a plain channel as other sections. */
export function bucklingCurve({ counted: { shape, c1, c2 } }: SteelSection, axis: 'y' | 'z'): Curve {
  if (shape === '2C') return axis === 'y' ? 'a' : 'b';
  return (shape === 'C' || shape === 'Sigma') && c1 > 0 && c2 > 0 ? 'b' : 'c';
}

/** EN 1993-1-3 6.2.2 and 6.2.3, in the principal axes. Twisting takes the curve for the z axis. */
export function strutResistance(section: SteelSection, lengths: BucklingLengths, gammaM1: number): StrutResistance {
  const { It, Iw, i0, principal } = section.gross;
  const { Aeff, fyb } = compressedSectionOf(section);
  // Our own rule, and only ever lower: braces square to the web make a Z buckle along the web, where it is less
  // stiff than about its major axis.
  const Iy = lengths.y > lengths.z ? Math.min(section.gross.Iy, principal.Iy) : principal.Iy;
  const strut = { E, G, Iy, Iz: principal.Iz, It, Iw, y0: principal.ys, z0: principal.zs, i0 };
  const forces = criticalForces(strut, lengths);
  const y = bucklingResistance(Aeff * fyb, forces.NcrY, bucklingCurve(section, 'y'), gammaM1);
  const z = bucklingResistance(Aeff * fyb, forces.NcrZ, bucklingCurve(section, 'z'), gammaM1);
  const twist = bucklingResistance(Aeff * fyb, forces.NcrTF, z.curve, gammaM1);
  const NbRd = Math.min(y.design, z.design, twist.design);
  const twisting = forces.coupling === 'none' ? 'T' : 'TF';
  const governing = NbRd === z.design ? 'z' : NbRd === y.design ? 'y' : twisting;
  return { Aeff, fyb, forces, isOwnIy: Iy < principal.Iy, y, z, twist, governing, NbRd };
}

const modeClause = (mode: BucklingMode): string => (mode.startsWith('T') ? 'EN 1993-1-3 6.2.3' : 'EN 1993-1-3 6.2.2');

/** The mode that gives Nb,Rd bends about y, with our own Iy. */
function restsOnOwnIy({ isOwnIy, governing, forces: { coupling } }: StrutResistance): boolean {
  return isOwnIy && (governing === 'y' || (governing === 'TF' && coupling !== 'z'));
}

/** For a check that `clause` makes with Nb,Rd, or without a strut. */
export const clauseWithStrut = (clause: string, strut: StrutResistance | undefined): string =>
  strut && restsOnOwnIy(strut) ? ownRuleOn(clause) : clause;

export const bucklingClause = (strut: StrutResistance): string => clauseWithStrut(modeClause(strut.governing), strut);

/** Every mode that is not prevented. Ends in `N_b,Rd`. */
export function writeStrutResistance(
  sheet: Worksheet,
  { Aeff, fyb, forces, isOwnIy, y, z, twist, NbRd }: StrutResistance,
): void {
  const rule = sheet.under('EN 1993-1-3 6.2.2', { A_eff: Aeff, f_yb: fyb, γ_M1: y.gammaM1 });
  rule.derived('N_Rk', y.characteristic, 'N', '{A_eff} * {f_yb}');
  writeCriticalForces(sheet, forces, isOwnIy);
  const modes = { y, z, [forces.coupling === 'none' ? 'T' : 'TF']: twist };
  const symbols: string[] = [];
  for (const [mode, resistance] of Object.entries(modes)) {
    if (resistance.critical === Infinity) continue;
    const inMode = sheet.under(modeClause(mode as BucklingMode));
    writeReduction(inMode, mode, resistance, `sqrt({N_Rk} / {N_cr,${mode}})`);
    inMode.derived(`N_b,${mode},Rd`, resistance.design, 'N', `{χ_${mode}} * {N_Rk} / {γ_M1}`, 'Buckling resistance');
    symbols.push(`{N_b,${mode},Rd}`);
  }
  const least = symbols.length > 1 ? `min(${symbols.join(', ')})` : (symbols.at(0) ?? '{N_Rk} / {γ_M1}');
  rule.derived('N_b,Rd', NbRd, 'N', least, 'Least buckling resistance');
}
