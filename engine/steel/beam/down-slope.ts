import type { DesignLoads } from '../../actions/design-loads.ts';

/* A beam that is held sideways does not carry the load down its slope, so the row tells what must. */

/** Below this slope, in radians, that load is a small share of the rest and is given as a result alone. */
export const STEEP_SLOPE = (10 * Math.PI) / 180;

/** The greatest design values in any combination, self-weight included. */
export interface DownSlopeLoad {
  readonly line: number;
  readonly point: number;
}

export function greatestDownSlope({ ultimate, patterned }: DesignLoads, weight: number): DownSlopeLoad {
  let [line, point] = [0, 0];
  for (const loading of ultimate) {
    line = Math.max(line, loading.line + loading.selfWeight * weight + loading.patterned * (patterned?.line ?? 0));
    loading.forces.forEach((force, index) => {
      point = Math.max(point, force + loading.patterned * (patterned?.forces[index] ?? 0));
    });
  }
  return { line, point };
}

const roundedUp = (value: number): number => Math.ceil(100 * value - 1e-6) / 100;

export function downSlopeRemark({ line, point }: DownSlopeLoad, isSheet: boolean): string {
  const points = point > 0 ? ` and point loads of up to ${roundedUp(point / 1000)} kN` : '';
  const load = `a design load of ${roundedUp(line)} ${isSheet ? 'kN/m2' : 'kN/m'}${points} down the slope`;
  return isSheet
    ? `the sheet's fixings must carry ${load}, which is not checked`
    : `the sheeting, deck or hangers must carry ${load} to the ridge, eaves or base, since the beam is not checked for it`;
}
