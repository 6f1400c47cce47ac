import { sharedVertexOf } from '../../beam/buckling/shared-moment.ts';
import { LINE_LOAD, momentAt, STRIDE } from '../../beam/diagram.ts';
import { biaxialRatio, type BiaxialMoments, type BothSenses } from '../en1993/6.1-resistance/biaxial.ts';
import { forcesOf, sizesOfForces, type FreeBeam, type FreeCase, type FreeForces } from './unrestrained-beam.ts';
import type { FreeSection } from './unrestrained-section.ts';

export interface BiaxialResult extends BiaxialMoments {
  readonly section: FreeSection;
  readonly loads: FreeCase;
}

const sum = new Array<number>(STRIDE).fill(0.5);

const weaker = (senses: BothSenses): number => Math.min(senses[0].McRk, senses[1].McRk);

/** With the case's greatest moments together. */
export function limitingRatio(beam: FreeBeam, loads: FreeCase, section: FreeSection): number {
  const { major, minor } = sizesOfForces(beam, loads, section);
  return major.moment / weaker(section.major) + minor.moment / weaker(section.minor);
}

/** At a distance s along a segment of the case's piece. */
export function biaxialAt(
  beam: FreeBeam,
  loads: FreeCase,
  section: FreeSection,
  { major, minor }: FreeForces,
  segment: number,
  s: number,
): BiaxialResult {
  const { mesh, sectionsAt } = beam.pieces[loads.piece];
  const sections = sectionsAt(segment, s);
  const Mu = momentAt(major, segment, s) / sections;
  const Mv = momentAt(minor, segment, s) / sections;
  return { ratio: biaxialRatio(section, Mu, Mv), section, loads, x: mesh.segments[segment].start + s, Mu, Mv };
}

/** The worst cross-section under EN 1993-1-3 (6.7). In each sense of the two moments the sum is a parabola. */
export function worstBiaxial(beam: FreeBeam, ways: readonly FreeSection[]): BiaxialResult {
  let worst: BiaxialResult = { ratio: 0, section: ways[0], loads: beam.cases[0], x: 0, Mu: 0, Mv: 0 };
  for (const section of ways) {
    for (const loads of beam.cases) {
      if (limitingRatio(beam, loads, section) < worst.ratio) continue;
      const forces = forcesOf(beam, loads, section);
      const { major, minor } = forces;
      const piece = beam.pieces[loads.piece];
      const { segments } = piece.mesh;
      for (let index = 0; index < segments.length; index++) {
        const { length } = segments[index];
        for (let place = 0; place < 6; place++) {
          let s = place === 4 ? 0 : length;
          if (place < 4) {
            const u = (place & 1 ? -1 : 1) / section.major[place & 1].McRk;
            const v = (place & 2 ? -1 : 1) / section.minor[place >> 1].McRk;
            for (let at = 0; at <= LINE_LOAD; at++)
              sum[at] = u * major[index * STRIDE + at] + v * minor[index * STRIDE + at];
            if (!(sum[LINE_LOAD] > 0)) continue;
            s = sharedVertexOf(piece, sum, index, 0);
          }
          const here = biaxialAt(beam, loads, section, forces, index, s);
          if (here.ratio > worst.ratio) worst = here;
        }
      }
    }
  }
  return worst;
}
