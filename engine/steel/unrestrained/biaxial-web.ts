import { fillCaseDiagram } from '../../beam/buckling/piece-cases.ts';
import type { Piece } from '../../beam/buckling/pieces.ts';
import { pushContactEffects, type Contact } from '../../beam/contacts.ts';
import { momentAt, shearAt, type Diagram } from '../../beam/diagram.ts';
import { tailShear } from '../../beam/laps.ts';
import type { Mesh } from '../../beam/layout.ts';
import { scratchList, zeros } from '../../beam/zeros.ts';
import { underForces, withImbalance } from '../beam/bearing.ts';
import { pressesOnWeb } from '../beam/local-forces.ts';
import { bendingUnder, type BeamSection } from '../beam/section.ts';
import type { Crippling } from '../en1993/6.1-resistance/crippling.ts';
import {
  biaxialCripplingSum,
  biaxialShearSum,
  worstWebEdge,
  type BiaxialCrippling,
  type BiaxialShear,
} from '../own/biaxial-web.ts';
import { biaxialAt, limitingRatio } from './biaxial.ts';
import { forceBoundsOf, forcesOf, type CaseDiagrams, type UnrestrainedBeam } from './unrestrained-beam.ts';
import type { UnrestrainedSection } from './unrestrained-section.ts';

// Finds the worst places for the rules of own/biaxial-web.ts.

/** On the section that has the moment there. Within a lap that is the greater of its share and what the bolts give it. */
function shearOnSection({ bays, layout }: Mesh, piece: Piece, diagram: Diagram, segment: number, s: number): number {
  const V = shearAt(diagram, segment, s);
  const { sections, bay, start, length } = piece.origins[segment];
  if (sections === 1) return V;
  const side = start + length / 2 < bays[bay].start + bays[bay].length / 2 ? 1 : -1;
  const afterSupport = piece.origins.findIndex((origin) => origin.bay === (side > 0 ? bay : bay + 1));
  const tail = tailShear(momentAt(diagram, afterSupport, 0), layout.lap, side);
  const sharing = piece.sectionsAt(segment, s);
  return Math.max(Math.abs(V) / sharing, Math.abs(V - tail), sharing === 2 ? Math.abs(tail) : 0);
}

/** At the ends of the segments, where the shear is greatest. Nothing where it stays within half its resistance. */
export function worstBiaxialShear(
  beam: UnrestrainedBeam,
  candidate: BeamSection,
  orientations: readonly UnrestrainedSection[],
): BiaxialShear | undefined {
  const { gammaM0 } = beam.analysed.material;
  const { VbRd } = candidate.shear;
  const beamMesh = beam.analysed.analysis.mesh;
  let worst: BiaxialShear | undefined;
  for (const section of orientations) {
    for (const loads of beam.cases) {
      if (beamMesh.layout.lap === 0 && forceBoundsOf(beam, loads, section).normal.shear <= VbRd / 2) continue;
      const forces = forcesOf(beam, loads, section);
      const piece = beam.pieces[loads.piece];
      const { mesh } = piece;
      for (let segment = 0; segment < mesh.segments.length; segment++) {
        for (const s of [0, mesh.segments[segment].length]) {
          const V = shearOnSection(beamMesh, piece, forces.normal, segment, s);
          if (Math.abs(V) <= VbRd / 2) continue;
          const bending = biaxialAt(beam, loads, section, forces, segment, s);
          const { flangeShare } = bendingUnder(candidate, momentAt(forces.normal, segment, s));
          const sum = biaxialShearSum(bending.ratio, gammaM0, V, VbRd, flangeShare);
          if (!worst || sum > worst.sum) worst = { sum, combination: loads.combination, bending, V, VbRd, flangeShare };
        }
      }
    }
  }
  return worst;
}

/** A contact within a piece that has no cleat, and the piece's segment that starts there. */
interface BearingPlace {
  readonly contact: Contact;
  readonly balanced: Crippling;
  readonly piece: number;
  readonly segment: number;
}

function bearingPlacesOf({ analysed, pieces }: UnrestrainedBeam, candidate: BeamSection): BearingPlace[] {
  const { contacts, mesh } = analysed.analysis;
  const places: BearingPlace[] = [];
  for (const contact of contacts) {
    const balanced =
      contact.before >= 0 && contact.after >= 0 && candidate.webOn(analysed.seating).cripplingAt(contact);
    for (let piece = 0; balanced && piece < pieces.length; piece++) {
      const segment = pieces[piece].origins.indexOf(mesh.segments[contact.after]);
      if (segment >= 0) places.push({ contact, balanced, piece, segment });
    }
  }
  return places;
}

const whole = scratchList();

/** Nothing where no force bears on the web together with a moment. */
export function worstBiaxialCrippling(
  beam: UnrestrainedBeam,
  candidate: BeamSection,
  orientations: readonly UnrestrainedSection[],
): BiaxialCrippling | undefined {
  const places = bearingPlacesOf(beam, candidate);
  if (places.length === 0) return undefined;
  const { analysis, material, holdDown } = beam.analysed;
  const { mesh } = analysis;
  let worst: BiaxialCrippling | undefined;
  for (const section of orientations) {
    for (const loads of beam.cases) {
      const pointLoads = loads.loadCase.forces;
      fillCaseDiagram(whole, loads.loadCase, section.weight);
      const atNodes = pointLoads.length > 0 ? zeros(mesh.segments.length + 1) : undefined;
      if (atNodes) pointLoads.forEach((force, index) => (atNodes[mesh.loadNodes[index]] += force));
      const most = limitingRatio(beam, loads, section);
      let forces: CaseDiagrams | undefined;
      for (const { contact, balanced, piece, segment } of places) {
        if (piece !== loads.piece) continue;
        const effects: number[] = [];
        pushContactEffects(effects, mesh, contact, whole, atNodes);
        const [force, , before, after] = effects;
        if (force === 0 || !pressesOnWeb(force, contact, holdDown)) continue;
        const crippling = underForces(balanced, force, before, after);
        const F = force / contact.sections;
        if (worst && biaxialCripplingSum(most, material.gammaM0, F, crippling.RwRd) <= worst.sum) continue;
        const bending = biaxialAt(beam, loads, section, (forces ??= forcesOf(beam, loads, section)), segment, 0);
        const edge = worstWebEdge(bending, section.webEdges);
        const sum = biaxialCripplingSum(edge.ratio, material.gammaM0, F, crippling.RwRd);
        if (worst && sum <= worst.sum) continue;
        worst = {
          sum,
          combination: loads.combination,
          bending,
          edge,
          F,
          crippling: withImbalance(crippling, before, after),
        };
      }
    }
  }
  return worst;
}
