import type { Rigidities } from '../../beam/buckling/lateral-torsional.ts';
import { forceAt } from '../../beam/buckling/pieces.ts';
import type { TwistedBeam } from '../../beam/buckling/torsion.ts';
import { lineLoadOn, momentAt, type Diagram } from '../../beam/diagram.ts';
import type { Mesh } from '../../beam/layout.ts';

/*
 * A part of our rule for buckling with torsion, ltb-torsion.ts.
 * The load down a slope takes stiffness against twist in two ways that the critical factor leaves out: its moment
 * compresses the side further from the shear centre, as a channel's lips, and it pushes toward that centre from the
 * distance e. The share that it takes is Rayleigh's quotient on the first-order twist:
 *   [∫ (2 yj Mv φ'² - q e φ²) dx - Σ P e φ²] / ∫ (EIw φ''² + GIt φ'²) dx
 * Mv is the moment down the slope over cos θ: what is left of the minor moment after Mu tan θ.
 */

/** Of the midpoint rule, between two forks. */
const STRIPS = 8;

export interface SlopedPiece {
  readonly mesh: Mesh;
  readonly section: Rigidities & { readonly yj: number; readonly cos: number };
  /** Under the torques of the load case. */
  readonly twisted: TwistedBeam;
  /** Of the load down the slope. */
  readonly sideways: Diagram;
  /** 1 where the top flange points down the slope, and -1 where it points up. */
  readonly sense: number;
  readonly eccentricity: number;
}

/** 0 where the load stiffens the beam instead. */
export function slopeSoftening({ mesh, section, twisted, sideways, sense, eccentricity }: SlopedPiece): number {
  const { EIw, GIt, yj, cos } = section;
  const wagner = (2 * yj * sense) / cos;
  const lever = -sense * eccentricity;
  let work = 0;
  let energy = 0;
  for (let segment = 0; segment < mesh.segments.length; segment++) {
    const { length, bay } = mesh.segments[segment];
    const strips = Math.max(2, Math.ceil((STRIPS * length) / mesh.bays[bay].length - 1e-6));
    const width = length / strips;
    const push = lever * lineLoadOn(sideways, segment);
    for (let s = width / 2; s < length; s += width) {
      const { twist, stVenantTorque, bimoment } = twisted.stateAt(segment, s);
      const rate = stVenantTorque / GIt;
      work += width * (wagner * momentAt(sideways, segment, s) * rate * rate + push * twist * twist);
      energy += width * ((bimoment * bimoment) / EIw + stVenantTorque * rate);
    }
  }
  for (const node of new Set(mesh.loadNodes)) {
    const { twist } = node === 0 ? twisted.stateAt(0, 0) : twisted.stateAt(node - 1, mesh.segments[node - 1].length);
    work += lever * forceAt(mesh, sideways, node) * twist * twist;
  }
  return work > 0 ? work / energy : 0;
}
