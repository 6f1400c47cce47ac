import { stableFactor, stableFactorWithin } from '../../beam/buckling/stable-factor.ts';
import { torsionLimits, type TorsionLimits } from '../../beam/buckling/torsion-limits.ts';
import { twistedBeam, type TwistedBeam } from '../../beam/buckling/torsion.ts';
import { rootFromBelow } from '../../search/false-position.ts';
import type { CaseChecker } from '../../search/worst-case.ts';
import { emptyTerms, factorNeeded, peakOfSpan, worstPlace } from '../beam/buckling-terms.ts';
import { LTB_CURVE, reductionAt } from '../en1993/6.2-buckling/critical-factor.ts';
import {
  amplifierAt,
  grownStress,
  stressBeyondMajor,
  type GrowingStress,
  type TwistedBuckling,
  type WarpedStress,
} from '../own/ltb-torsion.ts';
import type { AxialEffects } from './axial.ts';
import type { CriticalFactors } from './critical-factors.ts';
import { fillLimitingTerms, fillTerms, type LtbResult } from './ltb.ts';
import { slopeSofteningOf, slopeSofteningWithin } from './slope-softening.ts';
import { forceBoundsOf, type UnrestrainedBeam, type UnrestrainedCase } from './unrestrained-beam.ts';
import type { UnrestrainedSection } from './unrestrained-section.ts';
import { greatestBimoment, warpedStress, type TwistedCase } from './warped-stress.ts';

// Finds the worst case and place for the rule of own/ltb-torsion.ts.

/** Of the search for a critical factor α, on 1 / (1 + α). */
const TOLERANCE = 1e-11;

export type LtbTorsionResult = LtbResult & TwistedBuckling;

export function ltbTorsionChecker(
  beam: UnrestrainedBeam,
  orientations: readonly UnrestrainedSection[],
  factors: CriticalFactors,
  { stress: { uniform, shift }, bowStress, criticalShare }: AxialEffects,
): CaseChecker<LtbTorsionResult> {
  const { cases, pieces } = beam;
  const { gammaM1 } = beam.analysed.material;
  const { fyb } = orientations[0];
  const axial = { uniform, shift: shift + bowStress };
  const terms = emptyTerms(LTB_CURVE, gammaM1);
  const { buckling, lateral } = terms;
  let section = orientations[0];
  let piece = -1;
  let twisted: TwistedBeam;
  let limits: TorsionLimits | undefined;
  /** The `boundingStress` of each length between forks, and the length where it is greatest. */
  const bounds: GrowingStress[] = [];
  let likeliest = 0;
  let slopeShare = 0;
  /** The case that `terms`, `twisted`, `bounds` and `slopeShare` hold. */
  let current: (TwistedCase & { readonly loads: UnrestrainedCase }) | undefined;
  /** The latest χ, which the lengths of one span share. */
  const latest = { peak: NaN, alpha: NaN, chi: NaN };

  /** Sets up the torsion analysis for the orientation and the piece of that case. */
  function select(index: number): UnrestrainedCase {
    const loads = cases[index % cases.length];
    const orientation = orientations[index < cases.length ? 0 : 1];
    if (loads.piece === piece && orientation === section) return loads;
    current = undefined;
    piece = loads.piece;
    section = orientation;
    twisted = twistedBeam(pieces[piece].mesh, orientation.GIt, orientation.EIw);
    limits = torsionLimits(pieces[piece].mesh, orientation.GIt, orientation.EIw);
    return loads;
  }

  function load(loads: UnrestrainedCase): TwistedCase {
    if (current?.loads === loads) return current;
    const diagrams = fillTerms(terms, beam, loads, section);
    twisted.load(diagrams.torques);
    const loaded = (current = { loads, piece: pieces[piece], section, diagrams, twisted, axial });
    slopeShare = slopeSofteningOf(beam, loads, loaded);
    likeliest = 0;
    for (let bay = 0; bay < terms.count; bay++) {
      bounds[bay] = boundingStress(bay, greatestBimoment(loaded, bay));
      if (grown(bounds[bay], Infinity) > grown(bounds[likeliest], Infinity)) likeliest = bay;
    }
    return loaded;
  }

  /** No point of that length between forks has a greater stress. */
  const boundingStress = (bay: number, bimoment: number): GrowingStress => ({
    steady: (buckling[bay] + lateral[bay]) * section.stressPerShare + Math.abs(axial.uniform) + axial.shift,
    growing: bimoment * section.envelope.perBimoment,
  });

  const grown = (stress: GrowingStress, alpha: number): number =>
    grownStress(stress, amplifierAt(alpha, criticalShare + slopeShare));

  /** The greatest σ that leaves the sum of that length within `limit`. */
  function allowed(bay: number, alpha: number, limit: number): number {
    const peak = peakOfSpan(terms, bay);
    if (peak !== latest.peak || alpha !== latest.alpha) {
      latest.chi = reductionAt(LTB_CURVE, alpha, peak).chi;
      latest.peak = peak;
      latest.alpha = alpha;
    }
    return fyb * (limit / gammaM1 - buckling[bay] / latest.chi + buckling[bay]);
  }

  /** A critical factor, from `least` up, at which that stress fits; Infinity where none would do. */
  function raised(least: number, bay: number, stress: GrowingStress, limit: number): number {
    const overshoot = (t: number): number => grown(stress, 1 / t - 1) - allowed(bay, 1 / t - 1, limit);
    return Math.max(least, 1 / rootFromBelow(overshoot, 1 / (1 + least), TOLERANCE) - 1);
  }

  /** Whether it passes even with the case's greatest forces acting together, all along the longest bay. */
  function isFarWithin(loads: UnrestrainedCase, limit: number): boolean {
    if (!limits) return false;
    const bounds = forceBoundsOf(beam, loads, section);
    current = undefined;
    fillLimitingTerms(terms, bounds, section);
    slopeShare = slopeSofteningWithin(beam, loads, section);
    const alpha = stableFactorWithin(pieces[piece].mesh, bounds.major, bounds.normal, section);
    const stress = grown(boundingStress(0, bounds.torques.load * limits.bimoment), alpha);
    return Math.max(stress, fyb * (buckling[0] + lateral[0])) <= allowed(0, alpha, limit);
  }

  /** The stress of that length where it takes the sum above `limit`. */
  function excess(loaded: TwistedCase, bay: number, alpha: number, limit: number): WarpedStress | undefined {
    const threshold = allowed(bay, alpha, limit);
    return grown(bounds[bay], alpha) <= threshold
      ? undefined
      : warpedStress(loaded, bay, amplifierAt(alpha, criticalShare + slopeShare), threshold);
  }

  /** The least critical factor at which every stress fits. The worst point moves as kα falls, so this repeats. */
  function exactlyNeeded(loaded: TwistedCase, least: number, limit: number): number {
    let needed = least;
    for (let turn = 0; turn < terms.count; turn++) {
      const bay = (likeliest + turn) % terms.count;
      for (let before = -1; needed > before && needed < Infinity;) {
        before = needed;
        const stress = excess(loaded, bay, before, limit);
        if (stress) needed = raised(before, bay, stress, limit);
      }
    }
    return needed;
  }

  return {
    count: orientations.length * cases.length,
    isWithin(index, limit) {
      const loads = select(index);
      if (isFarWithin(loads, limit)) return true;
      const loaded = load(loads);
      const { diagrams } = loaded;
      const stable = stableFactor(pieces[piece].mesh, diagrams.major, diagrams.normal, section);
      const needed = exactlyNeeded(loaded, Math.max(stable, factorNeeded(terms, limit)), limit);
      return (
        needed === 0 || (needed <= stable && needed < Infinity) || factors.exceeds(loads, section, diagrams, needed)
      );
    },
    evaluate(index) {
      const loads = select(index);
      const loaded = load(loads);
      const alphaCr = factors.factor(loads, section, loaded.diagrams);
      const amplifier = amplifierAt(alphaCr, criticalShare + slopeShare);
      current = undefined;
      const minors = lateral.slice(0, terms.count);
      const stresses: (WarpedStress | undefined)[] = [];
      let worst = worstPlace(terms, alphaCr);
      for (let turn = 0; worst && turn < terms.count; turn++) {
        const bay = (likeliest + turn) % terms.count;
        const stress = (stresses[bay] = excess(loaded, bay, alphaCr, worst.utilisation));
        if (!stress) continue;
        lateral[bay] = stressBeyondMajor(buckling[bay], minors[bay], grown(stress, alphaCr), fyb);
        worst = worstPlace(terms, alphaCr);
      }
      if (!worst) return undefined;
      const { utilisation, place } = worst;
      const stress = stresses[place] ?? warpedStress(loaded, place, amplifier, -1);
      return stress && { utilisation, section, loads, worst, minor: minors[place], slopeShare, amplifier, stress };
    },
  };
}
