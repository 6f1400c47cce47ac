import type { Worksheet } from '../worksheet.ts';
import { Es } from './material.ts';

/** Of the simplified bond model in docs/concrete-beams.md. Its source gives no values, so none has a default. */
export interface BondParameters {
  /** Bond stress for a unit difference of strain between bar and concrete. */
  readonly G: number;
  readonly crackingStrain: number;
  /** Of the first level of cracks. */
  readonly firstSpacing: number;
}

/** A bar in its share of concrete. */
export interface Tie {
  readonly diameter: number;
  readonly rho: number;
  readonly Ec: number;
  readonly sigmaS: number;
}

export interface BondCracks {
  readonly K: number;
  /** The rate at which slip dies away from a crack, in 1/mm. */
  readonly B: number;
  /** The shortest spacing that the concrete's strain can bring about; infinite where it cracks no further. */
  readonly leastSpacing: number;
  /** 1 for the first cracks; each further level halves the spacing. */
  readonly level: number;
  readonly spacing: number;
  readonly width: number;
  /** The bar's mean strain over its strain at a crack. */
  readonly psiS: number;
}

/**
 * Successive levels of cracks under linear bond, without the source's local effects at the faces of a crack.
 * The width can fall as the load rises, so it must never approve a beam.
 */
export function bondCracks({ diameter, rho, Ec, sigmaS }: Tie, bond: BondParameters): BondCracks {
  const epsilonS = sigmaS / Es;
  const K = 1 / (1 + (rho * Es) / Ec);
  const B = (4 * bond.G) / (K * diameter * Es);
  const B4 = 1 - bond.crackingStrain / ((1 - K) * epsilonS);
  const leastSpacing = B4 > 0 ? (-2 * Math.log(B4)) / B : Infinity;
  let spacing = bond.firstSpacing;
  let level = 1;
  for (; spacing / 2 >= Math.max(leastSpacing, 6 * diameter); level++) spacing /= 2;
  const slipLength = (2 * (1 - Math.exp((-B * spacing) / 2))) / B;
  return { K, B, leastSpacing, level, spacing, width: epsilonS * slipLength, psiS: 1 - K + (K * slipLength) / spacing };
}

export function writeBondModel(sheet: Worksheet, parameters: BondParameters, bond: BondCracks): void {
  sheet.given('G_b', parameters.G, 'N/mm2', 'Bond modulus');
  sheet.given('ε_bt,u', parameters.crackingStrain, '', 'Cracking strain');
  sheet.given('L_1', parameters.firstSpacing, 'mm', 'Spacing of the first cracks');
  sheet.derived('K', bond.K, '', '1 / (1 + {ρ_p,eff} * {E_s} / {E_cm})');
  sheet.derived('B', bond.B, '1/mm', '4 * {G_b} / ({K} * {φ} * {E_s})');
  if (Number.isFinite(bond.leastSpacing)) {
    sheet.derived('l_crc', bond.leastSpacing, 'mm', '-2 * ln(1 - {ε_bt,u} * {E_s} / ((1 - {K}) * {σ_s})) / {B}', {
      meaning: 'The spacing is halved while it stays above this and above 6φ',
    });
  }
  sheet.given('j', bond.level, '', 'Level of cracks reached');
  sheet.derived('L', bond.spacing, 'mm', '{L_1} / 2^({j} - 1)');
  sheet.derived('a_crc', bond.width, 'mm', '2 * {σ_s} / {E_s} * (1 - exp(-{B} * {L} / 2)) / {B}', {
    meaning: 'Crack width',
  });
  sheet.derived('ψ_s', bond.psiS, '', '1 - {K} + 2 * {K} * (1 - exp(-{B} * {L} / 2)) / ({B} * {L})');
}
