import type { Worksheet } from '../../../worksheet.ts';
import { eulerForce } from './critical-forces.ts';
import { bucklingResistance, writeReduction, type BucklingResistance } from './curves.ts';

/** A length between fork supports, bent about its major axis. */
export interface ForkedBeam {
  readonly E: number;
  readonly G: number;
  /** About the minor principal axis. */
  readonly Iz: number;
  readonly It: number;
  readonly Iw: number;
  readonly length: number;
  readonly C1: number;
  readonly C2: number;
  readonly C3: number;
  /** Of the load from the shear centre; positive where it destabilises, as a downward load above it does. */
  readonly zg: number;
  /** Monosymmetry; positive where the stiffer flange is compressed. */
  readonly zj: number;
}

export interface CriticalMoment {
  readonly beam: ForkedBeam;
  readonly NcrZ: number;
  /** C2 zg - C3 zj. */
  readonly lever: number;
  readonly Mcr: number;
}

/** Mcr for EN 1993-1-1 6.3.2.2, by the three-factor formula with kz = kw = 1: (5.13) of V. Semko's guide. */
export function criticalMoment(beam: ForkedBeam): CriticalMoment {
  const { E, G, Iz, It, Iw, length, C1, C2, C3, zg, zj } = beam;
  const NcrZ = eulerForce(E * Iz, length);
  const lever = C2 * zg - C3 * zj;
  return { beam, NcrZ, lever, Mcr: C1 * NcrZ * (Math.sqrt(Iw / Iz + (G * It) / NcrZ + lever * lever) - lever) };
}

export function writeCriticalMoment(sheet: Worksheet, { beam, NcrZ, lever, Mcr }: CriticalMoment): void {
  const { E, G, Iz, It, Iw, length, C1, C2, C3, zg, zj } = beam;
  const rule = sheet.under('EN 1993-1-1 6.3.2.2', { E, G, I_z: Iz, I_t: It, I_w: Iw, L: length, C_1: C1, C_2: C2 });
  rule.derived('N_z', NcrZ, 'N', 'pi^2 * {E} * {I_z} / {L}^2', 'Lateral critical force between the restraints');
  rule.given('z_g', zg, 'mm', 'Height of the load above the shear centre');
  rule.given('z_j', zj, 'mm', 'Monosymmetry parameter; negative where it lowers the critical moment');
  rule.given('C_3', C3, '', 'Factor on monosymmetry');
  rule.derived('z', lever, 'mm', '{C_2} * {z_g} - {C_3} * {z_j}', 'Load height and monosymmetry');
  const formula = '{C_1} * {N_z} * (sqrt({I_w} / {I_z} + {G} * {I_t} / {N_z} + {z}^2) - {z})';
  rule.derived('M_cr', Mcr, 'Nmm', formula, 'Elastic critical moment');
}

/** EN 1993-1-3 6.2.4: curve b. `characteristic` is Weff fyb. */
export function lateralTorsionalResistance(characteristic: number, Mcr: number, gammaM1: number): BucklingResistance {
  return bucklingResistance(characteristic, Mcr, 'b', gammaM1);
}

/** Ends in `symbol`, the value of Mb,Rd. */
export function writeLateralTorsional(sheet: Worksheet, resistance: BucklingResistance, symbol: string): void {
  const { characteristic, critical, gammaM1, design } = resistance;
  const rule = sheet.under('EN 1993-1-3 6.2.4', { M_Rk: characteristic, M_cr: critical, γ_M1: gammaM1 });
  writeReduction(rule, 'LT', resistance, 'sqrt({M_Rk} / {M_cr})');
  rule.derived(symbol, design, 'Nmm', '{χ_LT} * {M_Rk} / {γ_M1}', 'Lateral-torsional buckling resistance');
}
