import type { Side } from '../en1993/5-effective-section/effective.ts';
import { axisBending, type AxisBending } from '../en1993/6.1-resistance/axis-bending.ts';
import type { BendingConditions } from '../en1993/6.1-resistance/bending.ts';
import { lagFreeLength, laggingSection, type LaggingSection } from '../en1993/6.1-resistance/lagging-flanges.ts';
import type { BucklingResistance } from '../en1993/6.2-buckling/curves.ts';
import {
  criticalMoment,
  lateralTorsionalResistance,
  type CriticalMoment,
} from '../en1993/6.2-buckling/lateral-torsional.ts';
import type { SteelSection } from '../en1993/steel-section.ts';
import { E, G } from '../material.ts';
import { twistingMoment, type TwistingMoment } from '../own/minor-axis-twist.ts';
import { bendsFreely, type Member } from './member.ts';

export type Axis = 'y' | 'z';

/** Sizes of the moments that act together about one axis in one sense. */
export interface Demand {
  readonly applied: number;
  /** NEd eN. */
  readonly shift: number;
  /** The part of `applied` that My gives. */
  readonly fromMy: number;
}

type Critical = CriticalMoment | TwistingMoment;

/** What resists a moment about one axis in one sense, after shear lag. */
export interface Sense extends Omit<AxisBending, 'Wcom' | 'Wten'> {
  readonly axis: Axis;
  /** Only where the member is short enough for it. */
  readonly lag: LaggingSection | undefined;
  /** Only where this moment can buckle the member. */
  readonly lateral: { readonly critical: Critical; readonly resistance: BucklingResistance } | undefined;
  readonly MbRd: number;
}

function conditionsOf({ N, My, Mz, ltbLength }: Member): BendingConditions {
  if (N !== 0 || (My !== 0 && Mz !== 0)) return 'combined';
  return ltbLength > 0 ? 'one axis' : 'stable';
}

/** The load stands on the top face. A hogging moment may come from a load in either direction, so on either face. */
function loadHeight({ gross, profile: { h, t } }: SteelSection, side: Side): number {
  const shearCentre = t / 2 + gross.centroid[1] + gross.zs;
  return Math.max(h - shearCentre, side === 'top' ? 0 : shearCentre);
}

/** C3 depends on the moment diagram, so monosymmetry counts in full where it harms and not at all where it helps. */
function criticalMomentOf(section: SteelSection, member: Member, side: Side, demand: Demand): CriticalMoment {
  const { ltbLength: length, C2 } = member;
  const { It, Iw, principal } = section.gross;
  const aboutY = side === 'top' || side === 'bottom';
  const sign = side === 'top' || side === 'right' ? 1 : -1;
  const zj = Math.min(0, sign * (aboutY ? principal.zj : principal.yj));
  const zg = aboutY && C2 > 0 ? loadHeight(section, side) : 0;
  const Iz = aboutY ? principal.Iz : principal.Iy;
  // C1 describes the diagram of My. The rest of the moment is taken as uniform, as a shift moment is.
  const shareOfMy = demand.fromMy / (demand.applied + demand.shift);
  const C1 = 1 / (shareOfMy / member.C1 + 1 - shareOfMy);
  return criticalMoment({ E, G, Iz, It, Iw, length, C1, C2, C3: 1, zg, zj });
}

function lagOf(section: SteelSection, { My, shearLagLength }: Member, side: Side): LaggingSection | undefined {
  if (My === 0 || (side !== 'top' && side !== 'bottom') || shearLagLength >= lagFreeLength(section)) return undefined;
  return laggingSection(section, side, My > 0 ? 'sagging' : 'hogging', shearLagLength);
}

/** No moment can take more of the torsional stiffness than yj² / (Iw (1 / Iz - 1 / Iy)). A Z's is about 0.02. */
const NEGLIGIBLE_LOSS = 0.05;

/**
 * A channel twists with its free edges compressed. Tension stiffens it by N i0². A shift moment takes no part, since the
 * stresses of a strut still have their resultant at the gross centroid.
 */
function twistingMomentOf(
  { gross }: SteelSection,
  member: Member,
  side: Side,
  { applied, shift }: Demand,
): TwistingMoment | undefined {
  const { It, Iw, i0, principal } = gross;
  const { Iy, Iz } = principal;
  const yj = side === 'right' ? -principal.yj : principal.yj;
  if (yj <= 0 || yj * yj <= NEGLIGIBLE_LOSS * Iw * (1 / Iz - 1 / Iy)) return undefined;
  const share = (applied - (Math.max(0, -member.N) * i0 * i0) / (2 * yj)) / (applied + shift);
  return share > 0 ? twistingMoment({ E, G, Iy, Iz, It, Iw, length: member.ltbLength, yj, share }) : undefined;
}

function criticalOf(section: SteelSection, member: Member, side: Side, demand: Demand): Critical | undefined {
  if (member.ltbLength === 0) return undefined;
  const { Iy, Iz } = section.gross.principal;
  // A wide hat has its major axis along the webs.
  if (side === 'top' || side === 'bottom' || Iz > Iy) return criticalMomentOf(section, member, side, demand);
  return twistingMomentOf(section, member, side, demand);
}

export function senseOf(section: SteelSection, member: Member, side: Side, demand: Demand): Sense {
  const { gammaM0, gammaM1 } = member.factors;
  const axis = side === 'top' || side === 'bottom' ? 'y' : 'z';
  const own = axisBending(section, side, conditionsOf(member), gammaM0, bendsFreely(member));
  const lag = lagOf(section, member, side);
  const kLag = lag?.factor ?? 1;
  const MRk = kLag * own.MRk;

  const critical = criticalOf(section, member, side, demand);
  const lateral = critical && { critical, resistance: lateralTorsionalResistance(MRk, critical.Mcr, gammaM1) };
  return {
    axis,
    bending: own.bending,
    skew: own.skew,
    lag,
    McRd: kLag * own.McRd,
    Mcom: kLag * own.Mcom,
    Mten: kLag * own.Mten,
    MRk,
    lateral,
    MbRd: lateral?.resistance.design ?? MRk / gammaM1,
  };
}
