import type { Heights, Rigidities } from '../../beam/buckling/lateral-torsional.ts';
import { axisBending } from '../candidate/moment-resistances.ts';
import type { Side } from '../en1993/5-effective-section/effective.ts';
import { principalBending, type BothSenses, type PrincipalBending } from '../en1993/6.1-resistance/biaxial.ts';
import type { BendingPoint, StressPoint, TwistingSection } from '../en1993/6.1-resistance/torsion.ts';
import type { SteelSection } from '../en1993/steel-section.ts';
import { E, G } from '../material.ts';
import { cornersOf, envelopeOf, stressPointsOf, webEdgesOf } from './stress-points.ts';

/** A section, one way up, as it bends and twists with nothing to hold it. */
export interface UnrestrainedSection extends TwistingSection, Rigidities, Heights {
  readonly weight: number;
  readonly Iv: number;
  /** Monosymmetry for a moment about v; positive where the +y side is the stiffer. */
  readonly yj: number;
  /** Iyz / Iy: the sideways moment that keeps the section from moving sideways, for each unit of My. */
  readonly skew: number;
  /** Of the plane of the web from the shear centre; of the middle of the top flange where there are two webs. */
  readonly webEccentricity: number;
  readonly points: readonly StressPoint[];
  /** Those where the direct stress can be greatest. */
  readonly corners: readonly StressPoint[];
  readonly webEdges: readonly BendingPoint[];
  /** The greatest size of each of the points' numbers. */
  readonly envelope: StressPoint;
  readonly fyb: number;
  /** The greatest stress that a moment of MRk gives, about either axis. */
  readonly stressPerShare: number;
}

const bendingOf = (section: SteelSection, side: Side): PrincipalBending =>
  principalBending(section, side, axisBending(section, side, 'combined', 1, true));

/** An offset of less than this, in mm, is the rounding of a symmetric section's. */
const CENTRED = 1e-6;

export function unrestrainedSectionOf(section: SteelSection, weight: number, isInverted: boolean): UnrestrainedSection {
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
export function withBothMonosymmetries(section: UnrestrainedSection): UnrestrainedSection {
  const zj = section.zj - (section.yj * section.sin) / section.cos;
  return { ...section, zj: Math.abs(zj) < CENTRED ? 0 : zj };
}
