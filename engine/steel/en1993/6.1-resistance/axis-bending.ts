import type { Bending } from './bending.ts';
import type { FibreFactors } from './principal.ts';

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

/** With `skew`, about the nearest principal axis; without, about the axis of `geometric` itself. */
export function aboutBendingAxis(geometric: Bending, skew: FibreFactors | undefined): AxisBending {
  const { effective, fyb } = geometric;
  if (!skew) {
    const { McRd, Mcom, Mten } = geometric;
    const { W, Wcom, Wten } = effective;
    return { bending: geometric, skew: undefined, Wcom, Wten, McRd, Mcom, Mten, MRk: W * fyb };
  }
  const bending = effective.fullyEffective && !skew.fullyEffective ? atBasicYield(geometric) : geometric;
  const Wcom = skew.com * effective.Wcom;
  const Wten = skew.ten * effective.Wten;
  const Mcom = skew.com * bending.Mcom;
  const Mten = skew.ten * bending.Mten;
  return { bending, skew, Wcom, Wten, McRd: Math.min(Mcom, Mten), Mcom, Mten, MRk: Math.min(Wcom, Wten) * fyb };
}
