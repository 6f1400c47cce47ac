import { OWN_RULE } from '../../own-rule.ts';
import type { Worksheet } from '../../worksheet.ts';
import type { Side } from '../en1993/5-effective-section/effective.ts';
import { eulerForce, type PrincipalSection } from '../en1993/6.2-buckling/critical-forces.ts';
import type { SteelSection } from '../en1993/steel-section.ts';
import { E, G } from '../material.ts';

/*
 * A rule of our own. The standard lets only a moment about the major axis buckle a member, but a channel also twists
 * under one about its minor axis that compresses its free edges.
 */

/** A length between fork supports under a uniform moment about its minor principal axis z. */
export interface MinorAxisBeam extends PrincipalSection {
  readonly length: number;
  /** Size of the monosymmetry parameter, with the free edges compressed. */
  readonly yj: number;
  /** The part of the moment that takes from the torsional stiffness; above zero. */
  readonly share: number;
}

export interface TwistingMoment {
  readonly minor: MinorAxisBeam;
  readonly NcrY: number;
  readonly NcrZ: number;
  /** Against a half wave of twist. */
  readonly stiffness: number;
  readonly Mcr: number;
}

/**
 * A moment M takes 2 M yj from the torsional stiffness (Wagner), and the member's curvature gives M² (1 / NcrZ - 1 / NcrY)
 * back. Where that leaves no root, an imperfect member still twists, so the credit stays at its last value: a factor of 2.
 */
export function twistingMoment(minor: MinorAxisBeam): TwistingMoment {
  const { E, G, Iy, Iz, It, Iw, length, yj, share } = minor;
  const NcrY = eulerForce(E * Iy, length);
  const NcrZ = eulerForce(E * Iz, length);
  const stiffness = G * It + eulerForce(E * Iw, length);
  const lever = yj + Math.sqrt(Math.max(0, yj * yj - stiffness * (1 / NcrZ - 1 / NcrY)));
  return { minor, NcrY, NcrZ, stiffness, Mcr: stiffness / (share * lever) };
}

export function writeTwistingMoment(sheet: Worksheet, { minor, NcrY, NcrZ, stiffness, Mcr }: TwistingMoment): void {
  const { E, G, Iy, Iz, It, Iw, length, yj, share } = minor;
  const rule = sheet.under(OWN_RULE, { E, G, I_y: Iy, I_z: Iz, I_t: It, I_w: Iw, L: length });
  rule.derived(
    'N_y',
    NcrY,
    'N',
    'pi^2 * {E} * {I_y} / {L}^2',
    'Critical force about the major axis between the restraints',
  );
  rule.derived('N_z', NcrZ, 'N', 'pi^2 * {E} * {I_z} / {L}^2', 'The same about the minor axis');
  rule.derived('C_T', stiffness, 'Nmm2', '{G} * {I_t} + pi^2 * {E} * {I_w} / {L}^2', 'Torsional stiffness');
  rule.given('y_j', yj, 'mm', 'Monosymmetry parameter, with the free edges compressed');
  rule.given('k_M', share, '', 'Share of the moment that twists: all but a shift moment and what tension offsets');
  const lever = '{y_j} + sqrt(max(0, {y_j}^2 - {C_T} * (1 / {N_z} - 1 / {N_y})))';
  rule.derived('M_cr', Mcr, 'Nmm', `{C_T} / ({k_M} * (${lever}))`, 'Elastic critical moment');
}

/** No moment can take more of the torsional stiffness than yj² / (Iw (1 / Iz - 1 / Iy)). A Z's is about 0.02. */
const NEGLIGIBLE_LOSS = 0.05;

/**
 * A channel twists with its free edges compressed. Tension stiffens it by N i0². A shift moment takes no part, since the
 * stresses of a strut still have their resultant at the gross centroid.
 */
export function twistingMomentOf(
  { gross }: SteelSection,
  { N, ltbLength }: { readonly N: number; readonly ltbLength: number },
  side: Side,
  { applied, shift }: { readonly applied: number; readonly shift: number },
): TwistingMoment | undefined {
  const { It, Iw, i0, principal } = gross;
  const { Iy, Iz } = principal;
  const yj = side === 'right' ? -principal.yj : principal.yj;
  if (yj <= 0 || yj * yj <= NEGLIGIBLE_LOSS * Iw * (1 / Iz - 1 / Iy)) return undefined;
  const share = (applied - (Math.max(0, -N) * i0 * i0) / (2 * yj)) / (applied + shift);
  return share > 0 ? twistingMoment({ E, G, Iy, Iz, It, Iw, length: ltbLength, yj, share }) : undefined;
}
