import type { Grid } from '../../beam/buckling/elements.ts';
import {
  addBounds,
  bounding,
  fillBounds,
  scaleBounds,
  zeroBounds,
  type BoundedDiagram,
  type ForceBounds,
} from '../../beam/buckling/force-bounds.ts';
import { lateralTorsionalGrids } from '../../beam/buckling/lateral-torsional.ts';
import { fillDiagram, pieceCasesOf, type PieceCase } from '../../beam/buckling/piece-cases.ts';
import { bracedAnalysis, piecesOf, type Piece } from '../../beam/buckling/pieces.ts';
import { LINE_LOAD, STRIDE, type Diagram } from '../../beam/diagram.ts';
import type { AppliedLoads, LoadCase } from '../../beam/load-cases.ts';
import { scratchList } from '../../beam/zeros.ts';
import type { AnalysedBeam } from '../beam/restraint.ts';
import type { UnrestrainedSection } from './unrestrained-section.ts';

export interface UnrestrainedCase {
  readonly piece: number;
  readonly combination: string;
  /** On the whole beam. */
  readonly loadCase: LoadCase;
  /** In the plane of the web. */
  readonly moments: BoundedDiagram;
  /** The same loads' moments if the braces were supports. Only a skew section needs them. */
  onBraces(): BoundedDiagram;
  /** From the load down the slope, which the braces do support. */
  readonly downSlope: BoundedDiagram | undefined;
  /** 1 where the top flange points down the slope, and -1 where it points up. */
  readonly sense: number;
}

/** What `restraint` none needs of a row, whatever the section. */
export interface UnrestrainedBeam {
  readonly analysed: AnalysedBeam;
  readonly pieces: readonly Piece[];
  readonly grids: readonly ((divisions: number) => Grid)[];
  readonly cases: readonly UnrestrainedCase[];
  /** From the shear centre; nothing for a load in the plane of the web. */
  readonly eccentricity: number | undefined;
}

type BracedMoments = (loads: AppliedLoads) => BoundedDiagram;

function bracedMomentsOf(piece: Piece, bayCount: number, stiffLaps: boolean): BracedMoments {
  const analyse = bracedAnalysis(piece, stiffLaps);
  const unit = analyse({ line: new Array<number>(bayCount).fill(1), forces: [] });
  const bounded = bounding(piece.mesh);
  return (loads) => bounded({ fixed: analyse(loads), unit, selfWeight: loads.selfWeight });
}

export function unrestrainedBeamOf(analysed: AnalysedBeam, eccentricity: number | undefined): UnrestrainedBeam {
  const { analysis, braces } = analysed;
  const pieces = piecesOf(analysis.mesh, braces);
  const known: (BracedMoments | undefined)[] = [];
  const bracedMoments = ({ piece, loadCase: { stiffLaps } }: PieceCase): BracedMoments =>
    (known[2 * piece + Number(stiffLaps)] ??= bracedMomentsOf(pieces[piece], analysis.mesh.bays.length, stiffLaps));
  const bounded = pieces.map(({ mesh }) => bounding(mesh));
  const cases: UnrestrainedCase[] = [];
  for (const each of pieceCasesOf(pieces, analysed.loadCases(), false)) {
    const { piece, loadCase } = each;
    const { combination } = loadCase;
    const moments = bounded[piece](each.moments);
    let braced = braces > 0 ? undefined : moments;
    const onBraces = (): BoundedDiagram => (braced ??= bracedMoments(each)(loadCase));
    const downSlope = loadCase.downSlope && bracedMoments(each)(loadCase.downSlope);
    cases.push({ piece, combination, loadCase, moments, onBraces, downSlope, sense: 1 });
    if (downSlope) cases.push({ piece, combination, loadCase, moments, onBraces, downSlope, sense: -1 });
  }
  return { analysed, pieces, grids: pieces.map(({ mesh }) => lateralTorsionalGrids(mesh)), cases, eccentricity };
}

export const eccentricityOf = (beam: UnrestrainedBeam, section: UnrestrainedSection): number =>
  beam.eccentricity ?? section.webEccentricity;

/** The diagrams of one case on one section. */
export interface CaseDiagrams {
  /** In the plane of the web. */
  readonly normal: Diagram;
  readonly major: Diagram;
  readonly minor: Diagram;
  /** Its loads are the torques. */
  readonly torques: Diagram;
}

const forces = { normal: scratchList(), major: scratchList(), minor: scratchList(), torques: scratchList() };
const braced = scratchList();
const downSlope = scratchList();

/**
 * A Z moves sideways as it sags. Its braces stop that with the sideways moment (Iyz/Iy) (My - M'), where M' is the
 * moment with the braces as supports; this changes no reaction in the plane of the web.
 */
export function sidewaysMoment(
  section: UnrestrainedSection,
  My: number,
  onBraces: number,
  slopeMoment: number,
): number {
  return slopeMoment - section.skew * (My - onBraces);
}

export const majorMoment = ({ cos, sin }: UnrestrainedSection, My: number, Mz: number): number => cos * My - sin * Mz;
export const minorMoment = ({ cos, sin }: UnrestrainedSection, My: number, Mz: number): number => cos * Mz + sin * My;

/** Whether the case has a moment about the minor axis. */
export const isBiaxial = ({ downSlope }: UnrestrainedCase, { sin }: UnrestrainedSection): boolean =>
  sin !== 0 || downSlope !== undefined;

/** The record is reused by the next call. */
export function forcesOf(beam: UnrestrainedBeam, loads: UnrestrainedCase, section: UnrestrainedSection): CaseDiagrams {
  const { normal, major, minor, torques } = forces;
  const eccentricity = eccentricityOf(beam, section);
  fillDiagram(normal, loads.moments, section.weight);
  const isSkew = section.sin !== 0;
  if (isSkew) fillDiagram(braced, loads.onBraces(), section.weight);
  if (loads.downSlope) fillDiagram(downSlope, loads.downSlope, section.weight);
  const { length } = loads.moments.fixed;
  while (major.length < length) for (const diagram of [major, minor, torques]) diagram.push(0);
  for (let start = 0; start < length; start += STRIDE) {
    for (let at = start; at <= start + LINE_LOAD; at++) {
      const My = normal[at];
      const slopeMoment = loads.downSlope ? loads.sense * downSlope[at] : 0;
      const Mz = sidewaysMoment(section, My, isSkew ? braced[at] : My, slopeMoment);
      major[at] = majorMoment(section, My, Mz);
      minor[at] = minorMoment(section, My, Mz);
      torques[at] = eccentricity * My + section.zg * slopeMoment;
    }
  }
  return forces;
}

/** What the diagrams of `forcesOf` do not exceed. */
export type CaseBounds = Readonly<Record<keyof CaseDiagrams, Readonly<ForceBounds>>>;

const bounds = { normal: zeroBounds(), major: zeroBounds(), minor: zeroBounds(), torques: zeroBounds() };

const added = zeroBounds();

/** Adds a diagram that gives this share of itself to Mz. */
function addSideways(section: UnrestrainedSection, diagram: BoundedDiagram, Mz: number): void {
  fillBounds(added, diagram, section.weight);
  addBounds(bounds.major, added, majorMoment(section, 0, Mz));
  addBounds(bounds.minor, added, minorMoment(section, 0, Mz));
}

/** Far cheaper than `forcesOf`, and enough to show that most cases pass. The record is reused by the next call. */
export function forceBoundsOf(
  beam: UnrestrainedBeam,
  loads: UnrestrainedCase,
  section: UnrestrainedSection,
): CaseBounds {
  const { moments, downSlope } = loads;
  const isHeld = section.sin !== 0 && beam.analysed.braces > 0;
  const Mz = isHeld ? sidewaysMoment(section, 1, 0, 0) : 0;
  fillBounds(bounds.normal, moments, section.weight);
  scaleBounds(bounds.torques, bounds.normal, eccentricityOf(beam, section));
  scaleBounds(bounds.major, bounds.normal, majorMoment(section, 1, Mz));
  scaleBounds(bounds.minor, bounds.normal, minorMoment(section, 1, Mz));
  if (isHeld) addSideways(section, loads.onBraces(), sidewaysMoment(section, 0, 1, 0));
  if (downSlope) {
    addSideways(section, downSlope, 1);
    addBounds(bounds.torques, added, section.zg);
  }
  return bounds;
}
