import { SAME_PLACE } from '../../beam/layout.ts';
import type { LoadCase } from '../../beam/load-cases.ts';
import { OWN_RULE } from '../../own-rule.ts';
import type { Worksheet } from '../../worksheet.ts';

/*
 * Rules of our own for laps, whose stiffness and strength EN 1993-1-3 leaves to tests. docs/validation.md compares them
 * with published ones. How the two pieces share the forces is part of the analysis, in engine/beam/laps.ts.
 */

/** In depths, on each side of the support. A shorter lap is softer than the plain beam, so no analysis here bounds it. */
export const LEAST_LAP = 1.5;

export function lapExclusion(lap: number, depth: number): string | undefined {
  const least = LEAST_LAP * depth;
  if (lap === 0 || lap > least - SAME_PLACE) return undefined;
  return `a lap under ${LEAST_LAP} times the depth is too flexible (${OWN_RULE.toLowerCase()}); give a lap_m of at least ${Math.ceil(least) / 1000}, or joint butted`;
}

/** The forces in one piece, at one place within a lap. */
export interface LapForces {
  readonly loads: LoadCase;
  readonly x: number;
  /** The piece ends within this lap; the other runs on into the span. */
  readonly isTail: boolean;
  readonly M: number;
  readonly V: number;
}

export function writeLapForces(sheet: Worksheet, { loads, x, isTail, M, V }: LapForces, lap: number): void {
  const rule = sheet.under(OWN_RULE);
  const when = `in ${loads.combination}${loads.stiffLaps ? ', laps of doubled stiffness' : ''}`;
  rule.given('x', x, 'mm', 'Place, from the first support');
  rule.given('a', lap, 'mm', 'Lap on each side of the support');
  if (isTail) {
    rule.given('M_s', 2 * Math.abs(M), 'Nmm', `Moment at the support ${when}`);
    rule.derived('M_Ed', Math.abs(M), 'Nmm', '{M_s} / 2', 'In each piece there');
    rule.derived(
      'V_Ed',
      Math.abs(V),
      'N',
      '{M_s} / (2 * {a})',
      "Shear in a piece's tail, and the force on its end bolts",
    );
  } else {
    rule.given('M_Ed', Math.abs(M), 'Nmm', `The beam's moment less that in the other piece's tail, ${when}`);
    rule.given('V_Ed', Math.abs(V), 'N', "The beam's shear less that in the tail");
  }
}
