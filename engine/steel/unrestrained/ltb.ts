import type { Piece } from '../../beam/buckling/pieces.ts';
import { findExtremes } from '../../beam/buckling/shared-moment.ts';
import { stableFactor, stableFactorWithin } from '../../beam/buckling/stable-factor.ts';
import type { Diagram } from '../../beam/diagram.ts';
import type { Bay } from '../../beam/layout.ts';
import type { Trial } from '../../search/worst-case.ts';
import {
  addDemand,
  emptyDemands,
  factorNeeded,
  worstPlace,
  type Demands,
  type WorstPlace,
} from '../beam/buckling-terms.ts';
import type { BothSenses } from '../en1993/6.1-resistance/biaxial.ts';
import { LTB_CURVE } from '../en1993/6.2-buckling/critical-factor.ts';
import type { Stability } from './critical-factors.ts';
import {
  forcesOf,
  isBiaxial,
  sizesOfForces,
  type FreeBeam,
  type FreeCase,
  type FreeForces,
  type FreeSizes,
} from './unrestrained-beam.ts';
import type { FreeSection } from './unrestrained-section.ts';

const extremes = { positive: 0.5, negative: 0.5 };

/** The greatest share of Weff fyb in a length between forks, negative where its moment is. */
export function peakRatio(piece: Piece, bay: Bay, diagram: Diagram, resistance: BothSenses): number {
  findExtremes(extremes, piece, bay, diagram);
  const positive = extremes.positive / resistance[0].MRk;
  const negative = extremes.negative / resistance[1].MRk;
  return negative > positive ? -negative : positive;
}

const weaker = (senses: BothSenses): number => Math.min(senses[0].MRk, senses[1].MRk);

export interface LtbResult {
  readonly utilisation: number;
  readonly section: FreeSection;
  readonly loads: FreeCase;
  /** Its `place` is a length between forks. */
  readonly worst: WorstPlace;
}

/** One demand for each length between forks, in their order. */
export function fillDemands(demands: Demands, beam: FreeBeam, loads: FreeCase, section: FreeSection): FreeForces {
  const forces = forcesOf(beam, loads, section);
  const piece = beam.pieces[loads.piece];
  const { mesh, origins } = piece;
  const hasMinor = isBiaxial(loads, section);
  demands.count = 0;
  for (let index = 0; index < mesh.bays.length; index++) {
    const bay = mesh.bays[index];
    const major = peakRatio(piece, bay, forces.major, section.major);
    const minor = hasMinor ? peakRatio(piece, bay, forces.minor, section.minor) : 0;
    addDemand(demands, origins[bay.first].bay, index, Math.abs(major), Math.abs(minor));
  }
  return forces;
}

/** A single demand, with the case's greatest moments together. */
export function fillLimitingDemand(demands: Demands, { major, minor }: FreeSizes, section: FreeSection): void {
  demands.count = 0;
  addDemand(demands, 0, 0, major.moment / weaker(section.major), minor.moment / weaker(section.minor));
}

/**
 * Between each two forks:  Mu,Ed / (χLT Weff,u fyb) + Mv,Ed / (Weff,v fyb) ≤ 1 / γM1, each moment at its greatest.
 * `ways` holds the section each way up that it can be fixed.
 */
export function ltbTrial(beam: FreeBeam, ways: readonly FreeSection[], stability: Stability): Trial<LtbResult> {
  const { cases, pieces } = beam;
  const demands = emptyDemands(LTB_CURVE, beam.analysed.material.gammaM1);

  /** Even with the case's greatest moments together, and uniform between the furthest forks. */
  function isFarWithin(loads: FreeCase, section: FreeSection, bar: number): boolean {
    const sizes = sizesOfForces(beam, loads, section);
    fillLimitingDemand(demands, sizes, section);
    const needed = factorNeeded(demands, bar);
    const { mesh } = pieces[loads.piece];
    return needed < stableFactorWithin(mesh, sizes.major, sizes.normal, section);
  }

  return {
    count: ways.length * cases.length,
    isWithin(index, bar) {
      const loads = cases[index % cases.length];
      const section = ways[index < cases.length ? 0 : 1];
      if (isFarWithin(loads, section, bar)) return true;
      const forces = fillDemands(demands, beam, loads, section);
      const needed = factorNeeded(demands, bar);
      if (needed === 0 || needed < stableFactor(pieces[loads.piece].mesh, forces.major, forces.normal, section))
        return true;
      return stability.exceeds(loads, section, forces, needed);
    },
    evaluate(index) {
      const loads = cases[index % cases.length];
      const section = ways[index < cases.length ? 0 : 1];
      const forces = fillDemands(demands, beam, loads, section);
      const worst = worstPlace(demands, stability.factor(loads, section, forces));
      return worst && { utilisation: worst.utilisation, section, loads, worst };
    },
  };
}
