import { fillCaseDiagram } from '../../beam/buckling/piece-cases.ts';
import { vertexOf } from '../../beam/buckling/pieces.ts';
import { momentAt, type Diagram } from '../../beam/diagram.ts';
import { visitLapForces } from '../../beam/laps.ts';
import { resistingSections, type Mesh } from '../../beam/layout.ts';
import type { LoadCase } from '../../beam/load-cases.ts';
import type { Check } from '../../check.ts';
import { OWN_RULE, ownRuleOn } from '../../own-rule.ts';
import type { Trace } from '../../trace.ts';
import { worksheet, type Worksheet } from '../../worksheet.ts';
import { BENDING_CRIPPLING_LIMIT } from '../en1993/6.1-resistance/interaction.ts';

/*
 * A rule of our own. Most checks share the beam's moment between the sections of a lap. A point load inside the lap can
 * bend the piece that runs on far more than that share, so those checks are raised to cover it.
 */

function isInsideLap(mesh: Mesh, node: number): boolean {
  const sections = node < mesh.segments.length ? resistingSections(mesh, node, 0) : 1;
  return sections > 1 && sections < 2;
}

export const hasLoadInLap = (mesh: Mesh): boolean =>
  mesh.layout.lap > 0 && mesh.loadNodes.some((node) => isInsideLap(mesh, node));

export interface LapExcess {
  /** A piece's greatest moment in a lap, over the greatest shared moment of that sense in its span. At least 1. */
  readonly factor: number;
  /** By how much its moment under a point load exceeds the shared one, over Mc,Rd. */
  readonly underLoad: number;
}

/** A span with next to no moment of one sense would give a huge factor on a small moment. */
const LEAST_SHARE_OF_PEAK = 0.25;

/** The greatest sagging and hogging on one section, for each bay in turn. */
function sharedPeaks(mesh: Mesh, diagram: Diagram): number[] {
  const peaks = new Array<number>(2 * mesh.bays.length).fill(0);
  mesh.segments.forEach(({ length, bay }, segment) => {
    for (const s of [0, length, vertexOf(diagram, segment, length)]) {
      const M = momentAt(diagram, segment, s) / resistingSections(mesh, segment, s);
      const at = 2 * bay + (M < 0 ? 1 : 0);
      peaks[at] = Math.max(peaks[at], Math.abs(M));
    }
  });
  return peaks;
}

/** The bending resistance of one section at a place, in the sense of the moment M. */
interface Resistances {
  at(segment: number, offset: number, M: number): { readonly McRd: number };
}

/** For a beam of that weight. */
export function lapExcessOf(mesh: Mesh, cases: readonly LoadCase[], weight: number, along: Resistances): LapExcess {
  const diagram: number[] = [];
  let [factor, underLoad] = [1, 0];
  for (const loads of cases) {
    fillCaseDiagram(diagram, loads, weight);
    const peaks = sharedPeaks(mesh, diagram);
    const least = LEAST_SHARE_OF_PEAK * Math.max(...peaks);
    visitLapForces(mesh, diagram, (segment, offset, M) => {
      const peak = Math.max(least, peaks[2 * mesh.segments[segment].bay + (M < 0 ? 1 : 0)]);
      if (Math.abs(M) > factor * peak * (1 + 1e-9)) factor = Math.abs(M) / peak;
      if (offset > 0 || !mesh.loadNodes.includes(segment) || !isInsideLap(mesh, segment)) return;
      const shared = momentAt(diagram, segment, 0) / resistingSections(mesh, segment, 0);
      underLoad = Math.max(underLoad, (Math.abs(M) - Math.abs(shared)) / along.at(segment, 0, M).McRd);
    });
  }
  return { factor, underLoad };
}

function writeRaising(sheet: Worksheet, plain: Check, raised: Check, factor: number, added: number): void {
  const rule = sheet.under(OWN_RULE, { u: plain.utilisation });
  rule.given('k_lap', factor, '', "With a point load in the lap: one piece's greatest moment over the shared one");
  if (added > 0) rule.given('Δm', added, '', "That piece's further moment under the load, over Mc,Rd");
  const formula = added > 0 ? `max({k_lap} * {u}, {u} + {Δm} / ${BENDING_CRIPPLING_LIMIT})` : '{k_lap} * {u}';
  rule.derived('u', raised.utilisation, '', formula);
}

/** Raises each interaction and stability check. The lap's own checks already take the moment of each piece. */
export function raisedForLoadInLap(checks: readonly Check[], excess: LapExcess, trace?: Trace): Check[] {
  return checks.map((plain) => {
    if (plain.unit !== '' || plain.name.startsWith('lap_')) return plain;
    const added = plain.name === 'bending_crippling' ? excess.underLoad : 0;
    const demand = Math.max(excess.factor * plain.demand, plain.demand + added);
    if (!(demand > plain.demand)) return plain;
    const clause = plain.clause.startsWith(OWN_RULE) ? plain.clause : ownRuleOn(plain.clause);
    const raised = { ...plain, clause, demand, utilisation: demand / plain.resistance };
    if (trace) writeRaising(worksheet(trace, plain.name), plain, raised, excess.factor, added);
    return raised;
  });
}
