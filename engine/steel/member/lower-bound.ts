import { compressedSectionOf } from '../en1993/6.1-resistance/compression.ts';
import { eulerForce } from '../en1993/6.2-buckling/critical-forces.ts';
import { reduction } from '../en1993/6.2-buckling/curves.ts';
import { criticalMoment } from '../en1993/6.2-buckling/lateral-torsional.ts';
import { bucklingCurve } from '../en1993/6.2-buckling/strut.ts';
import type { SteelSection } from '../en1993/steel-section.ts';
import { E, G } from '../material.ts';
import type { Member } from './member.ts';

/** Keeps a bound that is met exactly from passing the true figure by rounding. */
const MARGIN = 1 - 1e-9;

/** No cross-section carries more than full yield at fya. */
function yielding(section: SteelSection, { N, My, factors }: Member): number {
  const { A, WplY } = section.gross;
  return (factors.gammaM0 * Math.max(Math.abs(N) / A, Math.abs(My) / WplY)) / section.fya;
}

/** Flexural buckling about the minor axis is one of the modes. */
function flexural(section: SteelSection, { N, bucklingLengths, factors }: Member): number {
  if (N <= 0 || bucklingLengths.z === 0) return 0;
  const { Aeff, fyb } = compressedSectionOf(section);
  const critical = eulerForce(E * section.gross.principal.Iz, bucklingLengths.z);
  const { chi } = reduction(Math.sqrt((Aeff * fyb) / critical), bucklingCurve(section, 'z'));
  return (factors.gammaM1 * N) / (chi * Aeff * fyb);
}

/** No beam carries more than its critical moment, which load height and monosymmetry only lower. */
function lateral({ gross }: SteelSection, { My, Mz, ltbLength: length, C1, factors }: Member): number {
  if (My === 0 || length === 0) return 0;
  const { It, Iw, principal } = gross;
  const major = Math.abs(My * Math.cos(principal.angle) - Mz * Math.sin(principal.angle));
  const beam = { E, G, Iz: principal.Iz, It, Iw, length, C1: Math.max(1, C1), C2: 0, C3: 0, zg: 0, zj: 0 };
  const { Mcr } = criticalMoment(beam);
  return (factors.gammaM1 * major) / Mcr;
}

/** Never above the greatest utilisation of `checkMember`. */
export function lowerBound(section: SteelSection, member: Member): number {
  return MARGIN * Math.max(yielding(section, member), flexural(section, member), lateral(section, member));
}
