import { fillCaseDiagram } from '../../beam/buckling/piece-cases.ts';
import { visitLapForces } from '../../beam/laps.ts';
import { SAME_PLACE, type Mesh } from '../../beam/layout.ts';
import type { LoadCase } from '../../beam/load-cases.ts';
import { scratchList } from '../../beam/zeros.ts';
import { check, utilisationOf, type Check } from '../../check.ts';
import { ownRuleOn } from '../../own-rule.ts';
import type { Trace } from '../../trace.ts';
import { worksheet } from '../../worksheet.ts';
import { shearTerm, writeBendingShear } from '../en1993/6.1-resistance/interaction.ts';
import { lapExclusion, LEAST_LAP, writeLapForces, type LapForces } from '../own/laps.ts';
import type { BendingAlong } from './bending-along.ts';
import type { BeamBending, BeamSection } from './section.ts';

/** For a search that found nothing among the profiles that the lap admits. */
export function shortLapRemark(lap: number, candidates: readonly BeamSection[]): string | undefined {
  if (!candidates.some((each) => lapExclusion(lap, each.depth))) return undefined;
  return `this lap_m admits only profiles up to ${Math.floor(lap / LEAST_LAP + SAME_PLACE)} mm deep`;
}

interface ResistedForces extends LapForces {
  readonly bending: BeamBending;
}

const diagram = scratchList();

function worstLapForces(
  mesh: Mesh,
  cases: readonly LoadCase[],
  along: BendingAlong,
): { readonly sheared: ResistedForces; readonly bent: ResistedForces; readonly sum: number } {
  const { weight, shear } = along.section;
  const worst = {
    sheared: undefined as ResistedForces | undefined,
    bent: undefined as ResistedForces | undefined,
    sum: 0,
  };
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

/** Under little shear this check equals `bending` at the lap's end. The factor lets `bending` win that tie. */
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
  const sheet = worksheet(trace, alone.name);
  writeLapForces(sheet, sheared, mesh.layout.lap);
  sheet.given('V_b,Rd', VbRd, 'N', 'Shear resistance of one section');
  sheet.utilisation(alone, '{V_Ed} / {V_b,Rd}');

  sheet.topic('lap_bending_shear');
  writeLapForces(sheet, bent, mesh.layout.lap);
  sheet.given('M_c,Rd', McRd, 'Nmm', 'Bending resistance of one section in that sense');
  writeBendingShear(sheet, axialRatio + utilisationOf(bent.M, McRd), bent.V, VbRd, flangeShare, both);
}
