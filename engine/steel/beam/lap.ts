import { fillCaseDiagram } from '../../beam/buckling/piece-cases.ts';
import { visitLapForces } from '../../beam/laps.ts';
import { SAME_PLACE, type Mesh } from '../../beam/layout.ts';
import type { LoadCase } from '../../beam/load-cases.ts';
import { check, utilisationOf, type Check } from '../../check.ts';
import { OWN_RULE, ownRuleOn } from '../../own-rule.ts';
import type { Step, Trace } from '../../trace.ts';
import { bendingShearSteps } from '../en1993/6.1-resistance/interaction-steps.ts';
import { shearTerm } from '../en1993/6.1-resistance/interaction.ts';
import { working, type Line } from '../en1993/6.1-resistance/working.ts';
import type { BendingAlong } from './bending-along.ts';
import type { BeamBending, BeamSection } from './section.ts';
import { ratioSteps } from './working.ts';

/* Rules of our own for laps. EN 1993-1-3 leaves their stiffness and strength to tests. */

/** In depths, on each side of the support. A shorter lap is softer than the plain beam, so no analysis here bounds it. */
export const LEAST_LAP = 1.5;

export function lapExclusion(lap: number, { section }: BeamSection): string | undefined {
  const least = LEAST_LAP * section.profile.h;
  if (lap === 0 || lap > least - SAME_PLACE) return undefined;
  return `a lap under ${LEAST_LAP} times the depth is too flexible (${OWN_RULE.toLowerCase()}); give a lap_m of at least ${Math.ceil(least) / 1000}, or joint butted`;
}

/** For a search that found nothing among the profiles that the lap admits. */
export function shortLapRemark(lap: number, candidates: readonly BeamSection[]): string | undefined {
  if (!candidates.some((each) => lapExclusion(lap, each))) return undefined;
  return `this lap_m admits only profiles up to ${Math.floor(lap / LEAST_LAP + SAME_PLACE)} mm deep`;
}

/** In one piece, at one place within a lap. */
interface LapForces {
  readonly loads: LoadCase;
  readonly x: number;
  readonly isTail: boolean;
  readonly M: number;
  readonly V: number;
  readonly bending: BeamBending;
}

const diagram = [0.5];

function worstLapForces(
  mesh: Mesh,
  cases: readonly LoadCase[],
  along: BendingAlong,
): { readonly sheared: LapForces; readonly bent: LapForces; readonly sum: number } {
  const { weight, shear } = along.section;
  const worst = { sheared: undefined as LapForces | undefined, bent: undefined as LapForces | undefined, sum: 0 };
  for (const loads of cases) {
    fillCaseDiagram(diagram, loads, weight);
    visitLapForces(mesh, diagram, (segment, offset, M, V, isTail) => {
      const bending = along.at(segment, offset, M);
      const sum = utilisationOf(M, bending.McRd) + shearTerm(V, shear.VbRd, bending.flangeShare);
      const isSheared = !worst.sheared || Math.abs(V) > Math.abs(worst.sheared.V);
      const isBent = !worst.bent || sum > worst.sum;
      if (!isSheared && !isBent) return;
      const forces = { loads, x: mesh.segments[segment].start + offset, isTail, M, V, bending };
      if (isSheared) worst.sheared = forces;
      if (isBent) [worst.bent, worst.sum] = [forces, sum];
    });
  }
  const { sheared, bent, sum } = worst;
  if (!sheared || !bent) throw new RangeError('a lap and a load are needed');
  return { sheared, bent, sum };
}

function forceSteps({ loads, x, isTail, M, V }: LapForces, lap: number): Step[] {
  const when = `in ${loads.combination}${loads.stiffLaps ? ', laps of doubled stiffness' : ''}`;
  const forces: Line[] = isTail
    ? [
        ['M_s', 2 * Math.abs(M), 'Nmm', '', `Moment at the support ${when}`],
        ['M_Ed', Math.abs(M), 'Nmm', '{M_s} / 2', 'In each piece there'],
        ['V_Ed', Math.abs(V), 'N', '{M_s} / (2 * {a})', "Shear in a piece's tail, and the force on its end bolts"],
      ]
    : [
        ['M_Ed', Math.abs(M), 'Nmm', '', `The beam's moment less that in the other piece's tail, ${when}`],
        ['V_Ed', Math.abs(V), 'N', '', "The beam's shear less that in the tail"],
      ];
  return working(OWN_RULE, {}, [
    ['x', x, 'mm', '', 'Place, from the first support'],
    ['a', lap, 'mm', '', 'Lap on each side of the support'],
    ...forces,
  ]);
}

/** Under little shear the lap's end repeats `bending`, and rounding must not make this check the governing one. */
const TIE = 1 - 1e-12;

/** Adds `lap_shear` and `lap_bending_shear`: 6.1.5 and 6.1.10 for each piece. `axialRatio` is NEd / NRd. */
export function addLapChecks(
  checks: Check[],
  mesh: Mesh,
  cases: readonly LoadCase[],
  along: BendingAlong,
  axialRatio: number,
  trace?: Trace,
): void {
  const { sheared, bent, sum } = worstLapForces(mesh, cases, along);
  const { VbRd } = along.section.shear;
  const V = Math.abs(sheared.V);
  const alone = check('lap_shear', ownRuleOn('EN 1993-1-3 6.1.5'), V, VbRd, 'N', sheared.loads.combination);
  const both = ownRuleOn('EN 1993-1-3 6.1.10');
  checks.push(alone, check('lap_bending_shear', both, TIE * (axialRatio + sum), 1, '', bent.loads.combination));
  if (!trace) return;
  const { McRd, flangeShare } = bent.bending;
  trace.steps('lap_shear', [
    ...forceSteps(sheared, mesh.layout.lap),
    ...working(alone.clause, {}, [['V_b,Rd', VbRd, 'N', '', 'Shear resistance of one section']]),
    ...ratioSteps(alone.clause, 'V_Ed', V, 'V_b,Rd', VbRd),
  ]);
  trace.steps('lap_bending_shear', [
    ...forceSteps(bent, mesh.layout.lap),
    ...working('', {}, [['M_c,Rd', McRd, 'Nmm', '', 'Bending resistance of one section in that sense']]),
    ...bendingShearSteps(axialRatio + utilisationOf(bent.M, McRd), bent.V, VbRd, flangeShare, both),
  ]);
}
