import type { Grid } from '../../beam/buckling/elements.ts';
import { foundationGrids } from '../../beam/buckling/foundation.ts';
import { pieceCasesOf, type WeightedDiagram } from '../../beam/buckling/piece-cases.ts';
import { piecesOf, type Piece } from '../../beam/buckling/pieces.ts';
import type { LoadCase } from '../../beam/load-cases.ts';
import type { AnalysedBeam } from '../beam/restraint.ts';
import { MOST_TABULATED_BARS } from '../en1993/10.1-purlins/flange-buckling.ts';
import type { Sheeting } from '../en1993/10.1-purlins/sheeting.ts';

export interface PurlinCase {
  readonly piece: number;
  readonly combination: string;
  readonly moments: WeightedDiagram;
  /** Of the beam's two analyses, the one whose laps are twice as stiff: sideways too. */
  readonly stiffLaps: boolean;
  /** By Tables 10.1 and 10.2, as far as the spring is within their range; else by the model that they were fitted to. */
  readonly isTabulated: boolean;
  /** The least of its line and point loads, per mm; an upward point load makes it -Infinity. */
  readonly leastLoad: number;
}

export interface PurlinPiece extends Piece {
  readonly grids: (divisions: number) => Grid;
  /** The first segment of each span and overhang. */
  readonly spanStarts: readonly number[];
}

/** What `restraint` sheeting needs of a row, whatever the section. */
export interface PurlinBeam {
  readonly analysed: AnalysedBeam;
  readonly sheeting: Sheeting;
  readonly pieces: readonly PurlinPiece[];
  readonly cases: readonly PurlinCase[];
}

function purlinPieceOf({ mesh, origins, loadNodes, partOf, sectionsAt }: Piece): PurlinPiece {
  const spanStarts = [0];
  for (let segment = 1; segment < origins.length; segment++)
    if (origins[segment].bay !== origins[segment - 1].bay) spanStarts.push(segment);
  return { mesh, origins, loadNodes, partOf, sectionsAt, grids: foundationGrids(mesh), spanStarts };
}

/** Spans within this ratio of each other count as equal. */
const EQUAL_SPANS = 1.05;

function isRegular({ mesh: { layout } }: Piece): boolean {
  const { spans, overhangLeft, overhangRight } = layout;
  return overhangLeft === 0 && overhangRight === 0 && Math.max(...spans) <= EQUAL_SPANS * Math.min(...spans);
}

/** Of zero and the point loads that bend the piece. */
function pointRange({ origins, loadNodes, mesh }: Piece, { forces }: LoadCase): { least: number; greatest: number } {
  const range = { least: 0, greatest: 0 };
  for (let index = 0; index < forces.length; index++) {
    const node = loadNodes[index];
    const isOnSupport = mesh.supportNodes.includes(node) && origins[node - 1]?.bay !== origins.at(node)?.bay;
    if (node < 0 || isOnSupport) continue;
    range.least = Math.min(range.least, forces[index]);
    range.greatest = Math.max(range.greatest, forces[index]);
  }
  return range;
}

/**
 * The tables assume equal spans under one uniform load, with no overhang and no lap. They are mostly more cautious than
 * the model, so they apply beside it under a point load or a compression: more load is then never better.
 */
export function purlinBeamOf(analysed: AnalysedBeam, sheeting: Sheeting): PurlinBeam {
  const { analysis, braces, axialForce } = analysed;
  const pieces = piecesOf(analysis.mesh, braces).map(purlinPieceOf);
  const hasTables = braces <= MOST_TABULATED_BARS && analysis.mesh.layout.lap === 0;
  const inRange = pieces.map((piece) => hasTables && isRegular(piece));
  const cases: PurlinCase[] = [];
  for (const { piece, loadCase, moments } of pieceCasesOf(pieces, analysed.loadCases(), true)) {
    const { combination, line, stiffLaps } = loadCase;
    const { origins } = pieces[piece];
    let least = Infinity;
    let greatest = -Infinity;
    for (let bay = origins[0].bay; bay <= origins[origins.length - 1].bay; bay++) {
      least = Math.min(least, line[bay]);
      greatest = Math.max(greatest, line[bay]);
    }
    const points = pointRange(pieces[piece], loadCase);
    const isTabulated = inRange[piece] && least === greatest;
    if (isTabulated) cases.push({ piece, combination, moments, stiffLaps, isTabulated, leastLoad: least });
    if (isTabulated && axialForce <= 0 && points.least === points.greatest) continue;
    cases.push({
      piece,
      combination,
      moments,
      stiffLaps,
      isTabulated: false,
      leastLoad: points.least < 0 ? -Infinity : least,
    });
  }
  return { analysed, sheeting, pieces, cases };
}
