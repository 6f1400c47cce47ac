import { lowestMode } from '../../beam/buckling/eigenvalue.ts';
import { applyLoad, lateralTorsionalEigenproblem } from '../../beam/buckling/lateral-torsional.ts';
import type { WeightedDiagram } from '../../beam/buckling/piece-cases.ts';
import { vertexOf } from '../../beam/buckling/pieces.ts';
import { rayleighFactor, shapeOf } from '../../beam/buckling/rayleigh.ts';
import { momentAt, type Diagram } from '../../beam/diagram.ts';
import type { Mesh } from '../../beam/layout.ts';
import { inSense } from '../en1993/6.1-resistance/biaxial.ts';
import { LTB_CURVE, reductionOn } from '../en1993/6.2-buckling/critical-factor.ts';
import { majorMoment, minorMoment, sidewaysMoment, type UnrestrainedBeam } from './unrestrained-beam.ts';
import type { UnrestrainedSection } from './unrestrained-section.ts';

/** Any buckled shape gives a bound. That of this typical purlin gives a close one for most sections. */
const MIDDLING = { EIz: 8e10, EIw: 6e14, GIt: 1e8, zg: 100, zj: 0 };
const ROUGHLY = 0.1;
/** The eigenvalue is found to a tolerance, and from below. */
const MARGIN = 1 - 1e-6;

function placeOfPeak({ segments }: Mesh, diagram: Diagram): { segment: number; s: number } {
  let peak = { segment: 0, s: 0, size: 0 };
  segments.forEach(({ length, sections }, segment) => {
    for (const s of [0, vertexOf(diagram, segment, length), length]) {
      const size = Math.abs(momentAt(diagram, segment, s)) / sections;
      if (size > peak.size) peak = { segment, s, size };
    }
  });
  return peak;
}

/** What is read from a diagram: its moment at one place, and its work on the stored shape. */
const [MOMENT, COUPLING, WAGNER, HEIGHT, READINGS] = [0, 1, 2, 3, 4];

/**
 * A quick lower bound on the utilisation of `ltb`: the check at one place of the first case, with Rayleigh's
 * quotient for the critical factor. The shape is one that every grid can take, so the quotient cannot be too low.
 */
export function ltbLowerBound(beam: UnrestrainedBeam): (section: UnrestrainedSection) => number {
  const [first] = beam.cases;
  const { moments, downSlope, piece } = first;
  const grid = beam.grids[piece](1);
  const eigenproblem = lateralTorsionalEigenproblem(grid, MIDDLING);
  applyLoad(eigenproblem, grid, moments.fixed, moments.fixed, MIDDLING);
  const mode = lowestMode(eigenproblem, 1.5, ROUGHLY);
  if (!mode) return () => 0;
  const shape = shapeOf(grid, mode);
  const { segment, s } = placeOfPeak(grid.mesh, moments.fixed);
  const sections = beam.pieces[piece].sectionsAt(segment, s);
  const { braces, material } = beam.analysed;

  function readingsOf({ fixed, unit, selfWeight: g }: WeightedDiagram): number[] {
    const [loads, weight] = [shape.workOf(fixed), shape.workOf(unit)];
    return [
      ...[momentAt(fixed, segment, s), loads.coupling, loads.wagner, loads.height],
      ...[g * momentAt(unit, segment, s), g * weight.coupling, g * weight.wagner, g * weight.height],
    ];
  }
  const normal = readingsOf(moments);
  const onBraces = braces > 0 ? readingsOf(first.onBraces()) : normal;
  const sloped = downSlope ? readingsOf(downSlope) : normal.map(() => 0);
  const read = (readings: readonly number[], at: number, g: number): number =>
    readings[at] + g * readings[READINGS + at];

  function principal(moment: typeof majorMoment, at: number, section: UnrestrainedSection): number {
    const My = read(normal, at, section.weight);
    const Mz = sidewaysMoment(section, My, read(onBraces, at, section.weight), read(sloped, at, section.weight));
    return moment(section, My, Mz);
  }

  const work = { coupling: 0, wagner: 0, height: 0 };
  return (section) => {
    const Mu = principal(majorMoment, MOMENT, section) / sections;
    const Mv = principal(minorMoment, MOMENT, section) / sections;
    const major = Math.abs(Mu) / inSense(section.major, Mu).MRk;
    const minor = Math.abs(Mv) / inSense(section.minor, Mv).MRk;
    work.coupling = principal(majorMoment, COUPLING, section);
    work.wagner = principal(majorMoment, WAGNER, section);
    work.height = read(normal, HEIGHT, section.weight);
    const reduced = major / reductionOn(LTB_CURVE, 1 / Math.sqrt(rayleighFactor(shape, work, section) * major)).chi;
    // With braces, the span's peak may lie between two other forks than this minor moment does.
    const bound = braces === 0 ? reduced + minor : Math.max(reduced, major + minor);
    return bound < Infinity ? MARGIN * material.gammaM1 * bound : 0;
  };
}
