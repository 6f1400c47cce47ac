import { lineLoadOn, type Diagram } from '../diagram.ts';
import type { Mesh } from '../layout.ts';
import { backSubstitute, factorise, reusedArray } from './band.ts';
import { emptyEigenproblem, type Eigenproblem } from './eigenvalue.ts';
import { addForms, addMomentForm, gridsOf, longestBay, type Element, type Grid } from './elements.ts';
import { forceAt } from './pieces.ts';
import {
  AREAS,
  CURVATURE_CURVATURE,
  CURVATURE_POLYNOMIALS,
  CURVATURE_TERMS as TERMS,
  SLOPE_SLOPE,
  VALUE_VALUE,
} from './shapes.ts';

/** A bar that bends sideways on a continuous spring K, and is held at every support of its mesh. */
export interface Foundation {
  readonly EI: number;
  readonly K: number;
  /** EI is doubled within laps. */
  readonly stiffLaps?: boolean;
}

/** The sideways load for each unit of the beam's load, where that presses down and where it lifts. */
export interface LateralShare {
  readonly gravity: number;
  readonly uplift: number;
}

export interface BarOnFoundation {
  readonly eigenproblem: Eigenproblem;
  /** Replaces the eigenproblem's load with the compression `constant + perMoment M`. */
  compress(diagram: Diagram, perMoment: number, constant: number): void;
  /** Loads it sideways, for `momentAt`. */
  bend(diagram: Diagram, share: LateralShare): void;
  /** First order, at a distance from the beam's first support. */
  momentAt(x: number): number;
  /**
   * With the bar cut into zones at the segments `starts`, entry `zone * starts.length + loaded` is never below the
   * size of the moment in one zone under a unit line load on the other. It replaces the load of `bend`.
   */
  influence(starts: readonly number[]): number[];
}

/** Elements end where a lap does, as they do at a point load. */
export function foundationGrids(mesh: Mesh): (divisions: number) => Grid {
  const { segments } = mesh;
  const lapEnds: number[] = [];
  for (let node = 1; node < segments.length; node++)
    if (segments[node].sections !== segments[node - 1].sections) lapEnds.push(node);
  return gridsOf(lapEnds.length > 0 ? { ...mesh, loadNodes: [...mesh.loadNodes, ...lapEnds] } : mesh, 1);
}

/**
 * Under constant compression the bar buckles in half-waves of π (EI/K)^¼, and an element can follow one and a half.
 * An overhang or a point load can compress a short length alone: `shortest` is the least buckling length that matters.
 */
export function foundationDivisions(mesh: Mesh, { EI, K }: Foundation, shortest: number): number {
  const { layout, loadNodes } = mesh;
  const isLocal = layout.overhangLeft > 0 || layout.overhangRight > 0 || loadNodes.length > 0;
  const wave = Math.PI * Math.sqrt(Math.sqrt(EI / K));
  return Math.ceil(longestBay(mesh) / (isLocal ? Math.min(wave, 3 * shortest) : 1.5 * wave)) || 1;
}

/** No compression up to this buckles a bar on a foundation between supports that are at most `length` apart. */
export function safeCompression(length: number, { EI, K }: Foundation): number {
  const k2 = (Math.PI * Math.PI) / (length * length);
  return EI * k2 * k2 >= K ? EI * k2 + K / k2 : 2 * Math.sqrt(EI * K);
}

export const shareOf = (load: number, { gravity, uplift }: LateralShare): number =>
  load * (load > 0 ? gravity : uplift);

const factors = reusedArray();
const movements = reusedArray();
const polynomials = reusedArray();
const amounts = new Float64Array(TERMS + 2);

const choose = (n: number, k: number): number => (k === 0 ? 1 : (choose(n - 1, k - 1) * n) / k);

/** The curvatures in Bernstein's basis, in which a polynomial on 0..1 never exceeds its greatest coefficient. */
const CURVATURE_BERNSTEIN = CURVATURE_POLYNOMIALS.map((_, at) => {
  const term = at % TERMS;
  let sum = 0;
  for (let power = 0; power <= term; power++)
    sum += (CURVATURE_POLYNOMIALS[at - term + power] * choose(term, power)) / choose(TERMS - 1, power);
  return sum;
});

function addLineLoad(loads: Float64Array, { length, fields }: Element, load: number): void {
  const { shapes, unknowns, scales } = fields[0];
  for (let a = 0; a < shapes.length; a++) loads[unknowns[a]] += load * length * scales[a] * AREAS[shapes[a]];
}

/** All bars share their arrays, so only the latest one may be used. */
export function barOnFoundation(grid: Grid, { EI, K, stiffLaps }: Foundation): BarOnFoundation {
  const { band, elements, loadPoints, mesh } = grid;
  const size = band.first.length;
  const eigenproblem = emptyEigenproblem(band);
  const rigidityOf = (segment: number): number => (stiffLaps ? mesh.segments[segment].sections * EI : EI);
  for (const { length, segment, fields } of elements) {
    const stiffness = rigidityOf(segment) / (length * length * length);
    addForms(eigenproblem.K, band, fields[0], CURVATURE_CURVATURE, stiffness, VALUE_VALUE, K * length);
  }
  const factor = factors(band.entries);
  if (!factorise(band, eigenproblem.K, eigenproblem.G, 0, factor)) factor.fill(NaN);
  const moments = polynomials(elements.length * TERMS);
  let current = 0;

  function compress(diagram: Diagram, perMoment: number, constant: number): void {
    eigenproblem.G.fill(0, 0, band.entries);
    for (const element of elements) {
      const { length, fields } = element;
      const v = fields[0];
      addMomentForm(eigenproblem.G, band, element, v, v, SLOPE_SLOPE, diagram, perMoment / length, constant / length);
    }
  }

  /** Solves for the loads `v`, and writes each element's moment in the basis of `curvatures`. */
  function solveMoments(v: Float64Array, curvatures: Float64Array): void {
    backSubstitute(band, factor, v);
    for (let index = 0; index < elements.length; index++) {
      const { length, segment, fields } = elements[index];
      const { shapes, unknowns, scales } = fields[0];
      const stiffness = -rigidityOf(segment) / (length * length);
      for (let a = 0; a < shapes.length; a++) amounts[a] = stiffness * v[unknowns[a]] * scales[a];
      for (let term = 0; term < TERMS; term++) {
        let sum = 0;
        for (let a = 0; a < shapes.length; a++) sum += amounts[a] * curvatures[shapes[a] * TERMS + term];
        moments[index * TERMS + term] = sum;
      }
    }
  }

  function bend(diagram: Diagram, share: LateralShare): void {
    const v = movements(size).fill(0, 0, size);
    for (const element of elements) addLineLoad(v, element, shareOf(lineLoadOn(diagram, element.segment), share));
    for (const { node, unknown } of loadPoints) v[unknown] += shareOf(forceAt(mesh, diagram, node), share);
    solveMoments(v, CURVATURE_POLYNOMIALS);
  }

  function influence(starts: readonly number[]): number[] {
    const count = starts.length;
    const zones = elements.map(({ segment }) => starts.findLastIndex((start) => start <= segment));
    const greatest = new Array<number>(count * count).fill(0);
    for (let loaded = 0; loaded < count; loaded++) {
      const v = movements(size).fill(0, 0, size);
      for (let index = 0; index < elements.length; index++)
        if (zones[index] === loaded) addLineLoad(v, elements[index], 1);
      solveMoments(v, CURVATURE_BERNSTEIN);
      for (let index = 0; index < elements.length; index++) {
        const entry = zones[index] * count + loaded;
        let bound = greatest[entry];
        for (let term = 0; term < TERMS; term++) bound = Math.max(bound, Math.abs(moments[index * TERMS + term]));
        greatest[entry] = bound;
      }
    }
    return greatest;
  }

  function momentAt(x: number): number {
    while (current > 0 && x < elements[current].start) current--;
    while (current + 1 < elements.length && x >= elements[current + 1].start) current++;
    const xi = (x - elements[current].start) / elements[current].length;
    let moment = 0;
    for (let power = TERMS - 1; power >= 0; power--) moment = moment * xi + moments[current * TERMS + power];
    return moment;
  }

  return { eigenproblem, compress, bend, momentAt, influence };
}
