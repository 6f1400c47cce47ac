import type { Piece } from '../../beam/buckling/pieces.ts';
import { sharedVertexOf } from '../../beam/buckling/shared-moment.ts';
import type { TwistedBeam } from '../../beam/buckling/torsion.ts';
import { momentAt } from '../../beam/diagram.ts';
import { directTerms, type AxialStress, type DirectTerms, type StressPoint } from '../en1993/6.1-resistance/torsion.ts';
import type { WarpedStress } from '../own/ltb-torsion.ts';
import { bendingBound } from './stress-bounds.ts';
import type { CaseDiagrams } from './unrestrained-beam.ts';
import type { UnrestrainedSection } from './unrestrained-section.ts';

/** One case on one section, with `twisted` under its torques. */
export interface TwistedCase {
  readonly piece: Piece;
  readonly section: UnrestrainedSection;
  readonly diagrams: CaseDiagrams;
  readonly twisted: TwistedBeam;
  readonly axial: AxialStress;
}

/** Between two forks, besides the peaks of the major moment. They do not move with k, so the stress rises with it. */
const STATIONS = 16;

/** No bimoment on one section of the segment is above this. */
function bimomentBound({ piece: { mesh, sectionsAt }, twisted }: TwistedCase, segment: number): number {
  const { length, sections } = mesh.segments[segment];
  const greatest = twisted.greatestBimoment(segment);
  return sections === 1 ? greatest : greatest / Math.min(sectionsAt(segment, 0), sectionsAt(segment, length));
}

/** The same between two forks. */
export function greatestBimoment(twistedCase: TwistedCase, bay: number): number {
  const { first, end } = twistedCase.piece.mesh.bays[bay];
  let greatest = 0;
  for (let segment = first; segment < end; segment++)
    greatest = Math.max(greatest, bimomentBound(twistedCase, segment));
  return greatest;
}

const plainAt = (point: StressPoint, { uniform, Mu, Mv }: DirectTerms): number =>
  uniform + Mu * point.perMu + Mv * point.perMv;

/** The search's factor on the bimoment, and the greatest stress that it has found. The record is reused. */
const found = { k: NaN, stress: NaN, x: NaN, Mu: NaN, Mv: NaN, bimoment: NaN, corner: -1 };

/** Tries the corners of one cross-section, and says whether one is the worst so far. */
function isWorst(terms: DirectTerms, corners: readonly StressPoint[]): boolean {
  const amplified = found.k * terms.bimoment;
  const before = found.stress;
  let most = before;
  for (let index = 0; index < corners.length; index++) {
    const plain = plainAt(corners[index], terms);
    const warped = Math.abs(plain + amplified * corners[index].perBimoment);
    if (warped <= most && Math.abs(plain) <= most) continue;
    most = Math.max(warped, Math.abs(plain));
    found.corner = index;
  }
  found.stress = most;
  return most !== before;
}

/** The likeliest places come first, so that the rest are passed over: the peak of the major moment, then the end. */
function searchSegment(twistedCase: TwistedCase, segment: number): void {
  const { piece, section, diagrams, twisted, axial } = twistedCase;
  const { start, length, sections, bay } = piece.mesh.segments[segment];
  const perBimoment = found.k * section.envelope.perBimoment;
  const mostWarping = bimomentBound(twistedCase, segment) * perBimoment;
  const steps = Math.max(2, Math.ceil((STATIONS * length) / piece.mesh.bays[bay].length - 1e-6));
  const vertex = sharedVertexOf(piece, diagrams.major, segment);
  for (let station = -2; station < steps; station++) {
    const s = station === -2 ? vertex : station === -1 ? length : (station * length) / steps;
    if (station > -2 && s === vertex) continue;
    const share = sections === 1 ? 1 : 1 / piece.sectionsAt(segment, s);
    const Mu = share * momentAt(diagrams.major, segment, s);
    const Mv = share * momentAt(diagrams.minor, segment, s);
    const mostPlain = Math.abs(axial.uniform) + bendingBound(section, Mu, Mv);
    if (mostPlain + mostWarping <= found.stress) continue;
    const bimoment = share * twisted.bimomentAt(segment, s);
    if (mostPlain + Math.abs(bimoment) * perBimoment <= found.stress) continue;
    if (!isWorst(directTerms({ Mu, Mv, bimoment }, section, axial), section.corners)) continue;
    found.x = start + s;
    found.Mu = Mu;
    found.Mv = Mv;
    found.bimoment = bimoment;
  }
}

/**
 * The greatest direct stress between two forks, with the bimoment times k; nothing if it is not above `threshold`.
 * Warping is not counted as a relief.
 */
export function warpedStress(
  twistedCase: TwistedCase,
  bay: number,
  k: number,
  threshold: number,
): WarpedStress | undefined {
  const { piece, section, axial } = twistedCase;
  const { first, end } = piece.mesh.bays[bay];
  found.k = k;
  found.stress = threshold - axial.shift;
  found.corner = -1;
  for (let segment = first; segment < end; segment++) searchSegment(twistedCase, segment);
  if (found.corner < 0) return undefined;
  const { stress, x, Mu, Mv, bimoment } = found;
  const point = section.corners[found.corner];
  const plain = plainAt(point, directTerms({ Mu, Mv, bimoment }, section, axial));
  const warping = stress <= Math.abs(plain) ? 0 : bimoment * point.perBimoment;
  const steady = axial.shift + (warping === 0 ? stress : Math.sign(warping) * plain);
  return { steady, growing: Math.abs(warping), x, Mu, Mv, bimoment, point };
}
