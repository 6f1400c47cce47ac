import type { Piece } from '../../beam/buckling/pieces.ts';
import { findExtremes } from '../../beam/buckling/shared-moment.ts';
import { stableFactor, stableFactorWithin } from '../../beam/buckling/stable-factor.ts';
import type { Diagram } from '../../beam/diagram.ts';
import type { Bay } from '../../beam/layout.ts';
import type { CaseChecker } from '../../search/worst-case.ts';
import {
  addTerms,
  emptyTerms,
  factorNeeded,
  worstPlace,
  type BucklingTerms,
  type WorstPlace,
} from '../beam/buckling-terms.ts';
import type { BothSenses } from '../en1993/6.1-resistance/biaxial.ts';
import { LTB_CURVE } from '../en1993/6.2-buckling/critical-factor.ts';
import type { CriticalFactors } from './critical-factors.ts';
import {
  forceBoundsOf,
  forcesOf,
  isBiaxial,
  type CaseBounds,
  type CaseDiagrams,
  type UnrestrainedBeam,
  type UnrestrainedCase,
} from './unrestrained-beam.ts';
import type { UnrestrainedSection } from './unrestrained-section.ts';

const extremes = { positive: NaN, negative: NaN };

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
  readonly section: UnrestrainedSection;
  readonly loads: UnrestrainedCase;
  /** Its `place` is a length between forks. */
  readonly worst: WorstPlace;
}

/** The terms of each length between forks, in their order. */
export function fillTerms(
  terms: BucklingTerms,
  beam: UnrestrainedBeam,
  loads: UnrestrainedCase,
  section: UnrestrainedSection,
): CaseDiagrams {
  const forces = forcesOf(beam, loads, section);
  const piece = beam.pieces[loads.piece];
  const { mesh, origins } = piece;
  const hasMinor = isBiaxial(loads, section);
  terms.count = 0;
  for (let index = 0; index < mesh.bays.length; index++) {
    const bay = mesh.bays[index];
    const major = peakRatio(piece, bay, forces.major, section.major);
    const minor = hasMinor ? peakRatio(piece, bay, forces.minor, section.minor) : 0;
    addTerms(terms, origins[bay.first].bay, index, Math.abs(major), Math.abs(minor));
  }
  return forces;
}

/** The terms of one imagined place, where the case's greatest moments act together. */
export function fillLimitingTerms(
  terms: BucklingTerms,
  { major, minor }: CaseBounds,
  section: UnrestrainedSection,
): void {
  terms.count = 0;
  addTerms(terms, 0, 0, major.moment / weaker(section.major), minor.moment / weaker(section.minor));
}

/**
 * Between each two forks:  Mu,Ed / (χLT Weff,u fyb) + Mv,Ed / (Weff,v fyb) ≤ 1 / γM1, each moment at its greatest.
 * `orientations` holds the section each way up that it can be fixed.
 */
export function ltbChecker(
  beam: UnrestrainedBeam,
  orientations: readonly UnrestrainedSection[],
  factors: CriticalFactors,
): CaseChecker<LtbResult> {
  const { cases, pieces } = beam;
  const terms = emptyTerms(LTB_CURVE, beam.analysed.material.gammaM1);

  /** Whether it passes even with the case's greatest moments acting together, all along the longest bay. */
  function isFarWithin(loads: UnrestrainedCase, section: UnrestrainedSection, limit: number): boolean {
    const bounds = forceBoundsOf(beam, loads, section);
    fillLimitingTerms(terms, bounds, section);
    const needed = factorNeeded(terms, limit);
    const { mesh } = pieces[loads.piece];
    return needed < stableFactorWithin(mesh, bounds.major, bounds.normal, section);
  }

  return {
    count: orientations.length * cases.length,
    isWithin(index, limit) {
      const loads = cases[index % cases.length];
      const section = orientations[index < cases.length ? 0 : 1];
      if (isFarWithin(loads, section, limit)) return true;
      const forces = fillTerms(terms, beam, loads, section);
      const needed = factorNeeded(terms, limit);
      if (needed === 0 || needed < stableFactor(pieces[loads.piece].mesh, forces.major, forces.normal, section))
        return true;
      return factors.exceeds(loads, section, forces, needed);
    },
    evaluate(index) {
      const loads = cases[index % cases.length];
      const section = orientations[index < cases.length ? 0 : 1];
      const forces = fillTerms(terms, beam, loads, section);
      const worst = worstPlace(terms, factors.factor(loads, section, forces));
      return worst && { utilisation: worst.utilisation, section, loads, worst };
    },
  };
}
