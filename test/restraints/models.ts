import { criticalFactor } from '../../engine/beam/buckling/eigenvalue.ts';
import { barOnFoundation, foundationDivisions, foundationGrids } from '../../engine/beam/buckling/foundation.ts';
import {
  applyLoad,
  divisionsFor,
  lateralTorsionalGrids,
  lateralTorsionalEigenproblem,
} from '../../engine/beam/buckling/lateral-torsional.ts';
import { peakMoment, piecesOf } from '../../engine/beam/buckling/pieces.ts';
import { meshOf } from '../../engine/beam/layout.ts';
import { EVERY_BAY, solve } from '../../engine/beam/solve.ts';

/** A continuous beam under a line load and point loads given as [position, force]. */
export function loaded({ spans, left = 0, right = 0, braces = 0, q = 0, points = [], bay = EVERY_BAY }) {
  const layout = { spans, overhangLeft: left, overhangRight: right, joint: 'continuous', lap: 0 };
  const beam = meshOf(
    layout,
    points.map(([at]) => at),
  );
  const forces = new Array(beam.segments.length + 1).fill(0);
  points.forEach(([, force], index) => (forces[beam.loadNodes[index]] += force));
  const [piece] = piecesOf(beam, braces);
  return { mesh: piece.mesh, braces, diagram: piece.partOf(solve(beam, { line: q, bay, forces }, false)) };
}

export function uniformMoment(length, braces = 0, moment = 1) {
  const { mesh } = loaded({ spans: [length], braces });
  return { mesh, braces, diagram: mesh.segments.flatMap(() => [moment, 0, 0, 0, 0]) };
}

export const peakOf = ({ mesh, diagram }, sign) =>
  Math.max(...mesh.segments.map(({ length }, index) => peakMoment(diagram, index, length, sign)));

export function criticalMomentOf(
  beam,
  section,
  divisions = divisionsFor(beam.mesh, beam.braces ?? 0, { zg: 0, zj: 0, ...section }),
) {
  const grid = lateralTorsionalGrids(beam.mesh)(divisions);
  const eigenproblem = lateralTorsionalEigenproblem(grid, section);
  applyLoad(eigenproblem, grid, beam.diagram, beam.diagram, { zg: 0, zj: 0, ...section });
  return criticalFactor(eigenproblem) * Math.max(peakOf(beam, 1), peakOf(beam, -1));
}

/** A bar of unit EI whose spring gives R over the length La. */
export function barWith({ mesh }, R, La, refinement = 1) {
  const foundation = { EI: 1, K: (R * Math.PI ** 4) / La ** 4 };
  return barOnFoundation(foundationGrids(mesh)(refinement * foundationDivisions(mesh, foundation, 600)), foundation);
}

/** Of the bottom flange, referred to its greatest compression. */
export function bucklingLengthOf(beam, R, La, refinement = 1) {
  const bar = barWith(beam, R, La, refinement);
  bar.compress(beam.diagram, -1 / peakOf(beam, -1), 0);
  return Math.PI / Math.sqrt(criticalFactor(bar.eigenproblem, 10 / La ** 2));
}
