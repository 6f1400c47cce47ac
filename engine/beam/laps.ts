import { lineLoadOn, momentAt, shearAt, type Diagram } from './diagram.ts';
import { nodePosition, SAME_PLACE, type Mesh } from './layout.ts';

/*
 * Lapped pieces are bolted at the support and at both ends of the lap, and each carries half the support's moment.
 * On either side of the support one piece ends: its tail sheds that moment through the bolts at its end, at a constant
 * shear. The other piece runs on into the span, and carries the rest of the beam's forces.
 */

/** `side` is -1 to the left of the support and 1 to its right. */
export const tailShear = (supportMoment: number, lap: number, side: number): number =>
  (-side * supportMoment) / (2 * lap);

/** Receives the forces in one piece, at a distance `offset` along a segment of the beam. */
export type PieceForces = (segment: number, offset: number, M: number, V: number, isTail: boolean) => void;

function visitSide(mesh: Mesh, diagram: Diagram, node: number, side: -1 | 1, visit: PieceForces): void {
  const { segments, layout } = mesh;
  const support = nodePosition(mesh, node);
  const Ms = momentAt(diagram, node, 0);
  const tail = tailShear(Ms, layout.lap, side);
  visit(node, 0, Ms / 2, tail, true);
  for (let segment = side < 0 ? node - 1 : node; ; segment += side) {
    const { start, length } = segments[segment];
    if (Math.abs(start + length / 2 - support) > layout.lap - SAME_PLACE / 4) return;
    const peak = (shearAt(diagram, segment, 0) - tail) / lineLoadOn(diagram, segment);
    for (const s of peak > 0 && peak < length ? [0, length, peak] : [0, length]) {
      const inTail = Ms / 2 + tail * (start + s - support);
      visit(segment, s, momentAt(diagram, segment, s) - inTail, shearAt(diagram, segment, s) - tail, false);
    }
  }
}

/** Visits every place where a piece's forces within a lap can be greatest. */
export function visitLapForces(mesh: Mesh, diagram: Diagram, visit: PieceForces): void {
  for (let support = 1; support < mesh.supportNodes.length - 1; support++) {
    visitSide(mesh, diagram, mesh.supportNodes[support], -1, visit);
    visitSide(mesh, diagram, mesh.supportNodes[support], 1, visit);
  }
}
