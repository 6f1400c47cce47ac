import { fillCaseDiagram } from '../../beam/buckling/piece-cases.ts';
import type { Piece } from '../../beam/buckling/pieces.ts';
import { pushContactEffects, type Contact } from '../../beam/contacts.ts';
import { momentAt, shearAt, type Diagram } from '../../beam/diagram.ts';
import { tailShear } from '../../beam/laps.ts';
import type { Mesh } from '../../beam/layout.ts';
import { zeros } from '../../beam/zeros.ts';
import { cripplingAt, underForces } from '../beam/bearing.ts';
import { pressesOnWeb } from '../beam/local-forces.ts';
import { bendingUnder, type BeamSection } from '../beam/section.ts';
import { shearImbalance, type Crippling } from '../en1993/6.1-resistance/crippling.ts';
import { bendingCrippling, shearTerm } from '../en1993/6.1-resistance/interaction.ts';
import { biaxialAt, limitingRatio, type BiaxialResult } from './biaxial.ts';
import { forcesOf, sizesOfForces, type FreeBeam, type FreeForces } from './free-beam.ts';
import { inSense, type BothSenses, type FreeSection } from './free-section.ts';
import { bendingStress } from './stresses.ts';

/*
 * The beam's own checks of 6.1.10 and 6.1.11 take the moment in the plane of the web. A free Z has up to twice that
 * stress at the edge of its web, so here both moments take the place of MEd / Mc,Rd.
 */

export interface BiaxialShear {
  /** Left side of (6.27) without the axial force. */
  readonly sum: number;
  readonly bending: BiaxialResult;
  /** On one section. */
  readonly V: number;
  readonly VbRd: number;
  readonly flangeShare: number;
}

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
  beam: FreeBeam,
  candidate: BeamSection,
  ways: readonly FreeSection[],
): BiaxialShear | undefined {
  const { gammaM0 } = beam.analysed.material;
  const { VbRd } = candidate.shear;
  const beamMesh = beam.analysed.analysis.mesh;
  let worst: BiaxialShear | undefined;
  for (const section of ways) {
    for (const loads of beam.cases) {
      if (beamMesh.layout.lap === 0 && sizesOfForces(beam, loads, section).normal.shear <= VbRd / 2) continue;
      const forces = forcesOf(beam, loads, section);
      const piece = beam.pieces[loads.piece];
      const { mesh } = piece;
      for (let segment = 0; segment < mesh.segments.length; segment++) {
        for (const s of [0, mesh.segments[segment].length]) {
          const V = shearOnSection(beamMesh, piece, forces.normal, segment, s);
          if (Math.abs(V) <= VbRd / 2) continue;
          const bending = biaxialAt(beam, loads, section, forces, segment, s);
          const { flangeShare } = bendingUnder(candidate, momentAt(forces.normal, segment, s));
          const sum = bending.ratio * gammaM0 + shearTerm(V, VbRd, flangeShare);
          if (!worst || sum > worst.sum) worst = { sum, bending, V, VbRd, flangeShare };
        }
      }
    }
  }
  return worst;
}

/** The edge of a web that the two moments stress most. */
export interface WebEdge {
  /** The sum of (6.7), with each term times its share. */
  readonly ratio: number;
  /** The stress there from each moment, as a share of that moment's greatest. Tension is positive. */
  readonly major: number;
  readonly minor: number;
}

const shareOfGreatest = (senses: BothSenses, moment: number, perMoment: number): number =>
  bendingStress(senses, Math.sign(moment), perMoment) * inSense(senses, moment).Weff;

/** (6.7) itself adds the stresses at a flange's tip and at a lip, where the web does not cripple. */
function worstWebEdge({ section, Mu, Mv }: BiaxialResult): WebEdge {
  const majorRatio = Math.abs(Mu) / inSense(section.major, Mu).McRk;
  const minorRatio = Math.abs(Mv) / inSense(section.minor, Mv).McRk;
  let worst: WebEdge = { ratio: 0, major: 0, minor: 0 };
  for (const { perMu, perMv } of section.webEdges) {
    const major = shareOfGreatest(section.major, Mu, perMu);
    const minor = shareOfGreatest(section.minor, Mv, perMv);
    const ratio = Math.abs(major * majorRatio + minor * minorRatio);
    if (ratio > worst.ratio) worst = { ratio, major, minor };
  }
  return worst;
}

export interface BiaxialCrippling {
  /** Left side of (6.28c). */
  readonly sum: number;
  readonly bending: BiaxialResult;
  readonly edge: WebEdge;
  /** On one section. */
  readonly F: number;
  readonly crippling: Crippling;
}

/** A contact within a piece that has no cleat, and the piece's segment that starts there. */
interface Bearer {
  readonly contact: Contact;
  readonly balanced: Crippling;
  readonly piece: number;
  readonly segment: number;
}

function bearersOf({ analysed, pieces }: FreeBeam, candidate: BeamSection): Bearer[] {
  const { contacts, mesh } = analysed.analysis;
  const bearers: Bearer[] = [];
  for (const contact of contacts) {
    const balanced = contact.before >= 0 && contact.after >= 0 && cripplingAt(candidate.bearings, contact);
    for (let piece = 0; balanced && piece < pieces.length; piece++) {
      const segment = pieces[piece].origins.indexOf(mesh.segments[contact.after]);
      if (segment >= 0) bearers.push({ contact, balanced, piece, segment });
    }
  }
  return bearers;
}

const whole = [0.5];

/** Nothing where no force bears on the web together with a moment. */
export function worstBiaxialCrippling(
  beam: FreeBeam,
  candidate: BeamSection,
  ways: readonly FreeSection[],
): BiaxialCrippling | undefined {
  const bearers = bearersOf(beam, candidate);
  if (bearers.length === 0) return undefined;
  const { analysis, material, holdDown } = beam.analysed;
  const { mesh } = analysis;
  let worst: BiaxialCrippling | undefined;
  for (const section of ways) {
    for (const loads of beam.cases) {
      const pointLoads = loads.loadCase.forces;
      fillCaseDiagram(whole, loads.loadCase, section.weight);
      const atNodes = pointLoads.length > 0 ? zeros(mesh.segments.length + 1) : undefined;
      if (atNodes) pointLoads.forEach((force, index) => (atNodes[mesh.loadNodes[index]] += force));
      const most = limitingRatio(beam, loads, section) * material.gammaM0;
      let forces: FreeForces | undefined;
      for (const { contact, balanced, piece, segment } of bearers) {
        if (piece !== loads.piece) continue;
        const effects: number[] = [];
        pushContactEffects(effects, mesh, contact, whole, atNodes);
        const [force, , before, after] = effects;
        if (force === 0 || !pressesOnWeb(force, contact, holdDown)) continue;
        const crippling = underForces(balanced, force, before, after);
        const F = force / contact.sections;
        if (worst && bendingCrippling(most, 1, F, crippling.RwRd) <= worst.sum) continue;
        const bending = biaxialAt(beam, loads, section, (forces ??= forcesOf(beam, loads, section)), segment, 0);
        const edge = worstWebEdge(bending);
        const sum = bendingCrippling(edge.ratio * material.gammaM0, 1, F, crippling.RwRd);
        if (worst && sum <= worst.sum) continue;
        // A resistance that the imbalance leaves whole was found without it.
        const actual = { ...crippling.force, betaV: shearImbalance(before, after) };
        worst = { sum, bending, edge, F, crippling: { ...crippling, force: actual } };
      }
    }
  }
  return worst;
}
