import { OWN_RULE } from '../../own-rule.ts';
import type { Worksheet } from '../../worksheet.ts';
import {
  writeDirectStresses,
  type AxialStress,
  type StressPoint,
  type TwistingSection,
} from '../en1993/6.1-resistance/torsion.ts';
import type { BucklingPlace } from '../en1993/6.2-buckling/critical-factor.ts';
import type { StrutResistance } from '../en1993/6.2-buckling/strut.ts';

/*
 * A rule of our own, since EN 1993-1-3 checks buckling and torsion apart. docs/validation.md compares it with a
 * second-order analysis. Between each two forks, with m = Mu,Ed / Mu,Rk as in `ltb`:
 *   m / χLT + max(Mv,Ed / Mv,Rk, σ / fyb - m)  ≤  1 / γM1
 * σ is the greatest direct stress of 6.1.6 with the bimoment times kα, the amplifier of EN 1993-6 Annex A. So the sum is
 * that of `ltb` plus the stress that it has not counted, and it falls as the critical factor rises. Under compression σ
 * includes the strut's bow, so that the force counts as NEd / Nb,Rk.
 */

/** Nearer to buckling, the stiffening of large twist makes the linear amplifier far too high. */
const GREATEST_AMPLIFIER = 5;

/** kα. `softening` is the share of the stiffness that is lost to forces outside the critical factor. */
export const amplifierAt = (alphaCr: number, softening: number): number =>
  1 / Math.max(1 - 1 / alphaCr - softening, 1 / GREATEST_AMPLIFIER);

/** A direct stress of `steady + k growing`, where k is the factor on the bimoment. `growing` is never negative. */
export interface GrowingStress {
  readonly steady: number;
  readonly growing: number;
}

export interface WarpedStress extends GrowingStress {
  readonly x: number;
  readonly Mu: number;
  readonly Mv: number;
  readonly bimoment: number;
  readonly point: StressPoint;
}

export const grownStress = ({ steady, growing }: GrowingStress, amplifier: number): number =>
  steady + amplifier * growing;

/** Δ, which takes the place of the lateral term of `bucklingSum`. `major` and `minor` are MEd / MRk about each axis. */
export const stressBeyondMajor = (major: number, minor: number, sigma: number, fyb: number): number =>
  Math.max(minor, sigma / fyb - major);

/** What an axial force adds to that stress. */
export interface AxialSoftening {
  readonly stress: AxialStress;
  /** NEd over the lowest elastic critical force out of the plane of the web; 0 in tension. */
  readonly criticalShare: number;
  /** The stress that the buckling curve allows for in a strut's bow; 0 in tension. */
  readonly bowStress: number;
}

/** NEd / (χ Aeff) - NEd / Aeff. */
export const bowStressOf = (N: number, { Aeff, fyb, NbRd }: StrutResistance, gammaM1: number): number =>
  (N * fyb) / (NbRd * gammaM1) - N / Aeff;

export interface TwistedBuckling {
  readonly section: TwistingSection & { readonly fyb: number };
  readonly worst: BucklingPlace;
  /** Mv,Ed / Mv,Rk. */
  readonly minor: number;
  /** The `slopeSoftening`. */
  readonly slopeShare: number;
  readonly amplifier: number;
  readonly stress: WarpedStress;
}

/** From the line of `M_b,Rd` to the utilisation. */
export function writeLtbTorsion(sheet: Worksheet, result: TwistedBuckling, axial: AxialSoftening): void {
  const { section, minor, slopeShare, amplifier, stress, worst } = result;
  const rule = sheet.under(OWN_RULE, { f_yb: section.fyb, I_w: section.Iw });
  const [hasAxial, isStrut] = [axial.stress.uniform !== 0, axial.stress.uniform < 0];
  if (isStrut) {
    rule.given('n_cr', axial.criticalShare, '', 'NEd over the lowest elastic critical force out of plane');
    rule.given('σ_bow', axial.bowStress, 'N/mm2', 'From the bow of the strut: NEd / (χ Aeff) - NEd / Aeff');
  }
  if (slopeShare > 0)
    rule.given('s_cr', slopeShare, '', 'Share of the stiffness against twist that the load down the slope takes');
  const softened = `1 - 1 / {α_cr}${isStrut ? ' - {n_cr}' : ''}${slopeShare > 0 ? ' - {s_cr}' : ''}`;
  rule.derived(
    'k_α',
    amplifier,
    '',
    `1 / max(${softened}, 1 / ${GREATEST_AMPLIFIER})`,
    'Growth of the twist towards buckling',
  );

  rule.given('x_σ', stress.x, 'mm', 'Place of the greatest stress in that length, from the first support');
  rule.given('B_Ed', stress.bimoment, 'Nmm2', 'First-order bimoment on one section');
  writeDirectStresses(rule, section, stress.point, stress, axial.stress);
  const plain = `${hasAxial ? '{σ_N} + ' : ''}{σ_Mu} + {σ_Mv}`;
  const grown = `max(abs(${plain}), abs(${plain} + {k_α} * {σ_w}))${hasAxial ? ' + {σ_ΔM}' : ''}${isStrut ? ' + {σ_bow}' : ''}`;
  rule.derived('σ_II', grownStress(stress, amplifier), 'N/mm2', grown, 'Direct stress with the grown twist');

  const beyond = `max(${minor > 0 ? '{M_v,Ed} / {M_v,Rk}' : '0'}, {σ_II} / {f_yb} - {M_u,Ed} / {M_u,Rk})`;
  rule.derived('Δ', worst.lateral, '', beyond, 'Share of the stress beyond that of the major moment');
  rule.derived('u', worst.utilisation, '', '{M_u,Ed} / {M_b,Rd} + {γ_M1} * {Δ}');
}
