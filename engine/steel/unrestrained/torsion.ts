import { peakMoment } from '../../beam/buckling/pieces.ts';
import { torsionLimits, type TorsionLimits } from '../../beam/buckling/torsion-limits.ts';
import { twistedBeam, type TwistedBeam } from '../../beam/buckling/torsion.ts';
import { momentAt, shearAt, type Diagram } from '../../beam/diagram.ts';
import { scratchList } from '../../beam/zeros.ts';
import type { CaseChecker } from '../../search/worst-case.ts';
import type { BothSenses } from '../en1993/6.1-resistance/biaxial.ts';
import {
  directStress,
  directTerms,
  governingSquare,
  shearStress,
  type AxialStress,
  type Forces,
  type TorsionPoint,
} from '../en1993/6.1-resistance/torsion.ts';
import { boundingSquare, shearBound } from './stress-bounds.ts';
import {
  forceBoundsOf,
  forcesOf,
  type CaseBounds,
  type CaseDiagrams,
  type UnrestrainedBeam,
  type UnrestrainedCase,
} from './unrestrained-beam.ts';
import type { UnrestrainedSection } from './unrestrained-section.ts';

export interface TorsionResult extends TorsionPoint {
  readonly section: UnrestrainedSection;
  readonly loads: UnrestrainedCase;
  readonly x: number;
}

/** Stations between two forks. A peak that lies between stations is then found from the parabola through three. */
const STATIONS = 8;
/** The square of the stress at such a peak is less than this many times that at the nearest station. */
const BETWEEN_STATIONS = 1.25;

const forces: Forces = { Mu: 0, Mv: 0, Vu: 0, Vv: 0, bimoment: 0, warpingTorque: 0, stVenantTorque: 0 };
/** The `boundingSquare` of each segment. */
const bounds = scratchList();

function fillForces(diagrams: CaseDiagrams, twisted: TwistedBeam, segment: number, s: number, share: number): void {
  const { bimoment, warpingTorque, stVenantTorque } = twisted.stateAt(segment, s);
  forces.Mu = share * momentAt(diagrams.major, segment, s);
  forces.Mv = share * momentAt(diagrams.minor, segment, s);
  forces.Vu = share * shearAt(diagrams.major, segment, s);
  forces.Vv = share * shearAt(diagrams.minor, segment, s);
  forces.bimoment = share * bimoment;
  forces.warpingTorque = share * warpingTorque;
  forces.stVenantTorque = share * stVenantTorque;
}

/** With its sign: of the greatest sagging and hogging moments, the one that gives the greater stress. */
function greatestMoment(diagram: Diagram, segment: number, length: number, senses: BothSenses): number {
  const positive = peakMoment(diagram, segment, length, 1);
  const negative = peakMoment(diagram, segment, length, -1);
  return positive * senses[1].Weff >= negative * senses[0].Weff ? positive : -negative;
}

const greatestShear = (diagram: Diagram, segment: number, length: number): number =>
  Math.max(Math.abs(shearAt(diagram, segment, 0)), Math.abs(shearAt(diagram, segment, length)));

/** Each force at its greatest along the segment. */
function fillGreatestForces(
  section: UnrestrainedSection,
  { major, minor }: CaseDiagrams,
  twisted: TwistedBeam,
  segment: number,
  length: number,
  share: number,
): void {
  const { bimoment, warpingTorque, stVenantTorque } = twisted.boundsOn(segment);
  forces.Mu = share * greatestMoment(major, segment, length, section.major);
  forces.Mv = share * greatestMoment(minor, segment, length, section.minor);
  forces.Vu = share * greatestShear(major, segment, length);
  forces.Vv = share * greatestShear(minor, segment, length);
  forces.bimoment = share * bimoment;
  forces.warpingTorque = share * warpingTorque;
  forces.stVenantTorque = share * stVenantTorque;
}

const weakerSense = (senses: BothSenses): number => (senses[1].Weff < senses[0].Weff ? -1 : 1);

/** Each force at no less than its greatest anywhere in the piece. */
function fillLimitingForces(
  section: UnrestrainedSection,
  { major, minor, torques }: CaseBounds,
  limits: TorsionLimits,
): void {
  forces.Mu = weakerSense(section.major) * major.moment;
  forces.Mv = weakerSense(section.minor) * minor.moment;
  forces.Vu = major.shear;
  forces.Vv = minor.shear;
  forces.bimoment = torques.load * limits.bimoment;
  forces.warpingTorque = torques.load * limits.warpingTorque;
  forces.stVenantTorque = torques.load * limits.stVenantTorque;
}

/** EN 1993-1-3 6.1.6, at every point of the section all along the beam. */
export function torsionChecker(
  beam: UnrestrainedBeam,
  orientations: readonly UnrestrainedSection[],
  axial: AxialStress,
): CaseChecker<TorsionResult> {
  const { cases, pieces } = beam;
  const strength = orientations[0].fya / beam.analysed.material.gammaM0;
  let section = orientations[0];
  let piece = -1;
  let twisted: TwistedBeam;
  let limits: TorsionLimits | undefined;
  let diagrams: CaseDiagrams;
  const worst = { square: 0, segment: 0, s: 0, point: section.points[0] };

  /** The greatest `governingSquare` of the cross-section there; 0 where it is certainly below `threshold`. */
  function visit(segment: number, s: number, threshold: number): number {
    fillForces(diagrams, twisted, segment, s, 1 / pieces[piece].sectionsAt(segment, s));
    const bound = boundingSquare(section, forces, axial);
    if (bound < threshold) return 0;
    const { corners, points } = section;
    const terms = directTerms(forces, section, axial);
    let point = corners[0];
    let sigma = 0;
    for (let index = 0; index < corners.length; index++) {
      const stress = directStress(corners[index], terms);
      if (stress <= sigma) continue;
      sigma = stress;
      point = corners[index];
    }
    let greatest = bound >= 0 ? sigma * sigma : Infinity;
    // Mostly the shear is too small to take any point above the greatest direct stress.
    const isSheared = governingSquare(sigma, shearBound(section, forces)) > greatest;
    for (let index = 0; isSheared && index < points.length; index++) {
      const square = governingSquare(directStress(points[index], terms), shearStress(points[index], forces, section));
      if (square > greatest) {
        greatest = square;
        point = points[index];
      }
    }
    if (greatest > worst.square) {
      worst.square = greatest;
      worst.segment = segment;
      worst.s = s;
      worst.point = point;
    }
    return greatest;
  }

  function searchSegment(segment: number, length: number, steps: number): void {
    const step = length / steps;
    let before = 0;
    let here = 0;
    for (let station = 0; station <= steps + 1; station++) {
      const next = station > steps ? 0 : visit(segment, station * step, worst.square / BETWEEN_STATIONS);
      if (here >= before && here > next && here * BETWEEN_STATIONS > worst.square) {
        const middle = Math.min(Math.max(station - 1, 1), steps - 1) * step;
        const isInner = station > 1 && station <= steps;
        const left = isInner && before > 0 ? before : visit(segment, middle - step, 0);
        const centre = isInner ? here : visit(segment, middle, 0);
        const right = isInner && next > 0 ? next : visit(segment, middle + step, 0);
        const shift = (right - left) / (2 * (2 * centre - left - right));
        if (2 * centre > left + right && Math.abs(shift) < 1) visit(segment, middle + shift * step, 0);
      }
      before = here;
      here = next;
    }
  }

  /** Sets up the torsion analysis for the orientation and the piece of that case. */
  function select(index: number): UnrestrainedCase {
    const loads = cases[index % cases.length];
    const orientation = orientations[index < cases.length ? 0 : 1];
    if (loads.piece === piece && orientation === section) return loads;
    piece = loads.piece;
    section = orientation;
    twisted = twistedBeam(pieces[piece].mesh, orientation.GIt, orientation.EIw);
    limits = torsionLimits(pieces[piece].mesh, orientation.GIt, orientation.EIw);
    return loads;
  }

  function isFarBelow(loads: UnrestrainedCase, threshold: number): boolean {
    if (!limits) return false;
    fillLimitingForces(section, forceBoundsOf(beam, loads, section), limits);
    return boundingSquare(section, forces, axial) < threshold;
  }

  /** Puts the worst point in `worst` if it is above `threshold`. With `untilAbove`, any point above it will do. */
  function search(loads: UnrestrainedCase, threshold: number, untilAbove: boolean): void {
    const { mesh, sectionsAt } = pieces[piece];
    const { segments, bays } = mesh;
    diagrams = forcesOf(beam, loads, section);
    twisted.load(diagrams.torques);
    worst.square = threshold;
    worst.segment = worst.s = 0;
    worst.point = section.points[0];
    let likeliest = 0;
    for (let segment = 0; segment < segments.length; segment++) {
      const { length } = segments[segment];
      const fewest = Math.min(sectionsAt(segment, 0), sectionsAt(segment, length));
      fillGreatestForces(section, diagrams, twisted, segment, length, 1 / fewest);
      bounds[segment] = boundingSquare(section, forces, axial);
      if (bounds[segment] > bounds[likeliest]) likeliest = segment;
    }
    for (let turn = 0; turn < segments.length; turn++) {
      const segment = (likeliest + turn) % segments.length;
      if (bounds[segment] < worst.square) continue;
      const { length, bay } = segments[segment];
      searchSegment(segment, length, Math.max(2, Math.ceil((STATIONS * length) / bays[bay].length - 1e-6)));
      if (untilAbove && worst.square > threshold) return;
    }
  }

  return {
    count: orientations.length * cases.length,
    isWithin(index, limit) {
      const threshold = (limit * strength) ** 2;
      const loads = select(index);
      if (isFarBelow(loads, threshold)) return true;
      search(loads, threshold, true);
      return worst.square <= threshold;
    },
    evaluate(index) {
      const loads = select(index);
      search(loads, 0, false);
      const { square, segment, s, point } = worst;
      const { start } = pieces[piece].mesh.segments[segment];
      fillForces(diagrams, twisted, segment, s, 1 / pieces[piece].sectionsAt(segment, s));
      const utilisation = Math.sqrt(square) / strength;
      return { utilisation, section, loads, x: start + s, forces: { ...forces }, point };
    },
  };
}
