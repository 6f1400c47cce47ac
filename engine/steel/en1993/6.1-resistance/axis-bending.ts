import type { Side } from '../5-effective-section/effective.ts';
import type { SteelSection } from '../steel-section.ts';
import { bendingResistance, type Bending, type BendingConditions } from './bending.ts';
import { principalFactors, type FibreFactors } from './principal.ts';

/** What resists a moment in one sense about the axis that the section really bends about. */
export interface AxisBending {
  /** About the nearest axis along or across the flanges. */
  readonly bending: Bending;
  /** Only where the section bends about skew principal axes. */
  readonly skew: FibreFactors | undefined;
  /** Effective moduli at the compressed fibre and at the stretched one. */
  readonly Wcom: number;
  readonly Wten: number;
  readonly McRd: number;
  readonly Mcom: number;
  readonly Mten: number;
  /** Weff fyb. */
  readonly MRk: number;
}

/** Only a fully effective section may count on fya. */
function atBasicYield(bending: Bending): Bending {
  const { effective, fyb, gammaM0 } = bending;
  const [McRd, Mcom, Mten] = [effective.W, effective.Wcom, effective.Wten].map((W) => (W * fyb) / gammaM0);
  return { ...bending, rule: 'effective', McRd, Mcom, Mten };
}

/** With `bendsFreely` the axis is the nearest principal one; else a restraint keeps it along or across the flanges. */
export function axisBending(
  section: SteelSection,
  side: Side,
  conditions: BendingConditions,
  gammaM0: number,
  bendsFreely: boolean,
): AxisBending {
  const geometric = bendingResistance(section, side, conditions, gammaM0);
  const { effective, fyb } = geometric;
  if (!bendsFreely || section.gross.Iyz === 0) {
    const { McRd, Mcom, Mten } = geometric;
    const { W, Wcom, Wten } = effective;
    return { bending: geometric, skew: undefined, Wcom, Wten, McRd, Mcom, Mten, MRk: W * fyb };
  }
  const skew = principalFactors(section, effective);
  const bending = effective.fullyEffective && !skew.fullyEffective ? atBasicYield(geometric) : geometric;
  const Wcom = skew.com * effective.Wcom;
  const Wten = skew.ten * effective.Wten;
  const Mcom = skew.com * bending.Mcom;
  const Mten = skew.ten * bending.Mten;
  return { bending, skew, Wcom, Wten, McRd: Math.min(Mcom, Mten), Mcom, Mten, MRk: Math.min(Wcom, Wten) * fyb };
}
