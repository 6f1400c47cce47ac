import { LINE_LOAD, MOMENT, SHEAR, STRIDE, type Diagram } from '../diagram.ts';
import type { LoadCase } from '../load-cases.ts';
import { peakMoment, peakSize, type Piece } from './pieces.ts';

/** A diagram for a beam of any weight g: `fixed + selfWeight g unit`. */
export interface WeightedDiagram {
  readonly fixed: Diagram;
  readonly unit: Diagram;
  readonly selfWeight: number;
}

/** One load case on one piece. */
export interface PieceCase {
  /** The index of the piece. */
  readonly piece: number;
  readonly loadCase: LoadCase;
  readonly moments: WeightedDiagram;
  /** The greatest moment on one section. It only orders the cases, so that a failing one is met early. */
  readonly severity: number;
}

/** Likely to govern first: by the greatest moment of either sign, or with `hoggingOnly` by the greatest hogging one. */
export function pieceCasesOf(pieces: readonly Piece[], cases: readonly LoadCase[], hoggingOnly: boolean): PieceCase[] {
  const all: PieceCase[] = [];
  pieces.forEach(({ mesh: { segments }, partOf }, piece) => {
    const units: (Diagram | undefined)[] = [];
    for (const loadCase of cases) {
      const fixed = partOf(loadCase.diagram);
      let severity = 0;
      for (let index = 0; index < segments.length; index++) {
        const { length, sections } = segments[index];
        const peak = hoggingOnly ? peakMoment(fixed, index, length, -1) : peakSize(fixed, index, length);
        if (peak > severity * sections) severity = peak / sections;
      }
      const unit = (units[Number(loadCase.stiffLaps)] ??= partOf(loadCase.unit));
      const moments = { fixed, unit, selfWeight: loadCase.selfWeight };
      const each = { piece, loadCase, moments, severity };
      let at = all.length;
      for (; at > 0 && all[at - 1].piece === piece && all[at - 1].severity < severity; at--) all[at] = all[at - 1];
      all[at] = each;
    }
  });
  return all;
}

/** Writes the moments, shears and line loads for the weight g. */
export function fillDiagram(diagram: number[], { fixed, unit, selfWeight }: WeightedDiagram, g: number): void {
  const weight = selfWeight * g;
  while (diagram.length < fixed.length) diagram.push(0);
  for (let at = 0; at < fixed.length; at += STRIDE) {
    diagram[at + MOMENT] = fixed[at + MOMENT] + weight * unit[at + MOMENT];
    diagram[at + SHEAR] = fixed[at + SHEAR] + weight * unit[at + SHEAR];
    diagram[at + LINE_LOAD] = fixed[at + LINE_LOAD] + weight * unit[at + LINE_LOAD];
  }
}

/** The same for a load case on the whole beam. */
export function fillCaseDiagram(whole: number[], { diagram, unit, selfWeight }: LoadCase, g: number): void {
  fillDiagram(whole, { fixed: diagram, unit, selfWeight }, g);
}
