import { utilisationOf } from '../check.ts';
import type { Assessment, Problem } from '../search/problem.ts';
import type { Trace } from '../trace.ts';
import type { Bars } from './bars.ts';
import { analyseRcBeam, rcBeamChecks, traceRcBeam, type RcAnalysis, type RcBeam } from './beam.ts';
import { bendingResistance } from './bending.ts';
import { widthNeeded } from './detailing.ts';

const ASSUMPTIONS = [
  'Concrete beams are rectangles in bending without axial force, with one layer of ribbed bars at the tension face, and are taken as cracked.',
  'Not checked in concrete beams: shear and links, torsional strength, deflection, anchorage and laps, concrete stress in service, steel stress under a greater service moment than the given one, cover for durability, fire and deviation, side-face bars, lateral stability, fatigue, and cracks from restraint.',
];
const TORSION =
  'Cracked torsional stiffness is short-term, for flexural cracks only, with one bar at the tension face as the dowel.';
const DOWEL_BOUND = "Outside the slip model's range the dowel force is taken at its upper bound, T/h.";
const BOND = 'The figures of the simplified bond model are for information and approve nothing.';

function assumptionsOf({ torsion, bond }: RcAnalysis): readonly string[] {
  if (!torsion && !bond) return ASSUMPTIONS;
  const assumptions = [...ASSUMPTIONS];
  if (torsion) assumptions.push(TORSION);
  if (torsion && !torsion.slip) assumptions.push(DOWEL_BOUND);
  if (bond) assumptions.push(BOND);
  return assumptions;
}

function assess(beam: RcBeam, bars: Bars, trace?: Trace): Assessment {
  const analysis = analyseRcBeam(beam, bars);
  const checks = rcBeamChecks(beam, bars, analysis);
  if (trace) traceRcBeam(trace, beam, bars, analysis, checks);
  const { bending, cracked, cracks, torsion, bond } = analysis;
  const outputs = {
    MRd: bending.MRd,
    sigmaS: cracked.sigmaS,
    wk: cracks.wk,
    srMax: cracks.srMax,
    kt: torsion?.kt,
    torsionalStiffness: torsion?.stiffness,
    linearisedKt: torsion?.linearisedKt,
    bondLevel: bond?.level,
    bondSpacing: bond?.spacing,
    bondWidth: bond?.width,
    bondPsiS: bond?.psiS,
  };
  return { checks, outputs, assumptions: assumptionsOf(analysis) };
}

export function rcBeamProblem(beam: RcBeam, candidates: readonly Bars[]): Problem<Bars> {
  return {
    candidates,
    exclusion: (bars) =>
      beam.cover + bars.diameter > beam.h / 2 ? 'the bars reach above the middle of the section' : undefined,
    assess: (bars, trace) => assess(beam, bars, trace),
    lowerBound: (bars) =>
      Math.max(
        utilisationOf(widthNeeded(beam, bars, beam.aggregate), beam.b),
        utilisationOf(beam.MEd, bendingResistance(beam, bars, beam.factors).MRd),
      ),
  };
}
