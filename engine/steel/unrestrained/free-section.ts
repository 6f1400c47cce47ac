import type { Heights, Rigidities } from '../../beam/buckling/lateral-torsional.ts';
import { NORMALS, type Side } from '../en1993/5-effective-section/effective.ts';
import { axisBending } from '../en1993/6.1-resistance/axis-bending.ts';
import { grossModulus } from '../en1993/6.1-resistance/principal.ts';
import type { SteelSection } from '../en1993/steel-section.ts';
import { E, G } from '../material.ts';
import {
  cornersOf,
  envelopeOf,
  stressPointsOf,
  webEdgesOf,
  type BendingPoint,
  type StressPoint,
} from './stress-points.ts';

/*
 * Axes: y runs across the section toward the tip of the top flange, and z up the web. u is the principal axis nearer
 * to y, and v the other. A positive Mu sags, a positive Mv stretches the +y side, and a positive torque tips the top
 * toward +y.
 */

/** Bending about one principal axis in one sense. */
export interface Bending {
  /**
   * A moment M gives the effective section the stresses of `amplifier` M on the gross one, plus a uniform tension of
   * `drift` |M| from the move of its neutral axis. The greatest is |M| / Weff.
   */
  readonly amplifier: number;
  readonly drift: number;
  readonly Weff: number;
  /** Weff fyb. */
  readonly MRk: number;
  /** Mc,Rd γM0, which is more than that where the section is fully effective. */
  readonly McRk: number;
}

export type BothSenses = readonly [positive: Bending, negative: Bending];

/** A section, one way up, as it bends and twists with nothing to hold it. */
export interface FreeSection extends Rigidities, Heights {
  readonly isInverted: boolean;
  readonly weight: number;
  readonly Iv: number;
  readonly It: number;
  readonly Iw: number;
  /** Monosymmetry for a moment about v; positive where the +y side is the stiffer. */
  readonly yj: number;
  /** Of the angle from y down to u. */
  readonly cos: number;
  readonly sin: number;
  /** Iyz / Iy: the sideways moment that keeps the section from moving sideways, for each unit of My. */
  readonly skew: number;
  /** Of the plane of the web from the shear centre; of the middle of the top flange where there are two webs. */
  readonly webEccentricity: number;
  readonly major: BothSenses;
  readonly minor: BothSenses;
  readonly points: readonly StressPoint[];
  /** Those where the direct stress can be greatest. */
  readonly corners: readonly StressPoint[];
  readonly webEdges: readonly BendingPoint[];
  /** The greatest size of each of the points' numbers. */
  readonly envelope: StressPoint;
  /** t / It. */
  readonly shearPerStVenant: number;
  readonly fya: number;
  readonly fyb: number;
  /** The greatest stress that a moment of MRk gives, about either axis. */
  readonly stressPerShare: number;
}

export const inSense = (both: BothSenses, moment: number): Bending => both[moment < 0 ? 1 : 0];

function bendingOf(section: SteelSection, side: Side): Bending {
  const { Wcom, Wten, MRk, McRd: McRk } = axisBending(section, side, 'combined', 1, true);
  const [ny, nz] = NORMALS[side];
  const [grossCom, grossTen] = [1, -1].map((sign) => grossModulus(section.gross.principal, sign * ny, sign * nz));
  // Until it buckles, a fibre has the stress of the gross section.
  const [com, ten] = [Math.min(Wcom, grossCom), Math.min(Wten, grossTen)];
  const amplifier = (1 / com + 1 / ten) / (1 / grossCom + 1 / grossTen);
  return { amplifier, drift: 1 / ten - amplifier / grossTen, Weff: Math.min(com, ten), MRk, McRk };
}

/** An offset of less than this, in mm, is the rounding of a symmetric section's. */
const CENTRED = 1e-6;

export function freeSectionOf(section: SteelSection, weight: number, isInverted: boolean): FreeSection {
  const { gross, profile, t, fya } = section;
  const { principal, centroid, It, Iw } = gross;
  const offset = -(centroid[0] + gross.ys);
  const points = stressPointsOf(section);
  const envelope = envelopeOf(points);
  const major: BothSenses = [bendingOf(section, 'top'), bendingOf(section, 'bottom')];
  const minor: BothSenses = [bendingOf(section, 'left'), bendingOf(section, 'right')];
  return {
    isInverted,
    weight,
    EIz: E * principal.Iz,
    EIw: E * Iw,
    GIt: G * It,
    zg: profile.h - profile.t / 2 - (centroid[1] + gross.zs),
    zj: Math.abs(principal.zj) < CENTRED ? 0 : principal.zj,
    Iv: principal.Iz,
    It,
    Iw,
    yj: principal.yj,
    cos: Math.cos(principal.angle),
    sin: -Math.sin(principal.angle),
    skew: gross.Iyz / gross.Iy,
    webEccentricity: Math.abs(offset) < CENTRED ? 0 : offset,
    major,
    minor,
    points,
    corners: cornersOf(points, envelope),
    webEdges: webEdgesOf(section),
    envelope,
    shearPerStVenant: t / It,
    fya,
    fyb: section.steel.fyb,
    stressPerShare: Math.max(...[...major, ...minor].map(({ MRk, Weff }) => MRk / Weff)),
  };
}

/**
 * With no braces, the load in the plane of the web gives Mv = Mu tan θ everywhere, so the monosymmetry about v can join
 * that about u in the critical factor. Braces leave little of that Mv, and `slopeSoftening` has the rest.
 */
export function withBothMonosymmetries(section: FreeSection): FreeSection {
  const zj = section.zj - (section.yj * section.sin) / section.cos;
  return { ...section, zj: Math.abs(zj) < CENTRED ? 0 : zj };
}
