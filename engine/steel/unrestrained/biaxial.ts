import { sharedVertexOf } from '../../beam/buckling/shared-moment.ts';
import { LINE_LOAD, momentAt, STRIDE } from '../../beam/diagram.ts';
import { zeros } from '../../beam/zeros.ts';
import { biaxialRatio, type BiaxialMoments, type BothSenses } from '../en1993/6.1-resistance/biaxial.ts';
import {
  forceBoundsOf,
  forcesOf,
  type CaseDiagrams,
  type UnrestrainedBeam,
  type UnrestrainedCase,
} from './unrestrained-beam.ts';
import type { UnrestrainedSection } from './unrestrained-section.ts';

export interface BiaxialResult extends BiaxialMoments {
  readonly section: UnrestrainedSection;
  readonly loads: UnrestrainedCase;
}

const sum = zeros(STRIDE);

const weaker = (senses: BothSenses): number => Math.min(senses[0].McRk, senses[1].McRk);

/** An upper bound on (6.7), with the case's greatest moments acting together. */
export function limitingRatio(beam: UnrestrainedBeam, loads: UnrestrainedCase, section: UnrestrainedSection): number {
  const { major, minor } = forceBoundsOf(beam, loads, section);
  return major.moment / weaker(section.major) + minor.moment / weaker(section.minor);
}

/** At a distance s along a segment of the case's piece. */
export function biaxialAt(
  beam: UnrestrainedBeam,
  loads: UnrestrainedCase,
  section: UnrestrainedSection,
  { major, minor }: CaseDiagrams,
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
export function worstBiaxial(beam: UnrestrainedBeam, orientations: readonly UnrestrainedSection[]): BiaxialResult {
  let worst: BiaxialResult = { ratio: 0, section: orientations[0], loads: beam.cases[0], x: 0, Mu: 0, Mv: 0 };
  for (const section of orientations) {
    for (const loads of beam.cases) {
      if (limitingRatio(beam, loads, section) < worst.ratio) continue;
      const forces = forcesOf(beam, loads, section);
      const { major, minor } = forces;
      const piece = beam.pieces[loads.piece];
      const { segments } = piece.mesh;
      for (let index = 0; index < segments.length; index++) {
        const { length } = segments[index];
        // Places 0 to 3 are the peaks of the sum for the four pairs of senses; 4 and 5 are the segment's ends.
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
