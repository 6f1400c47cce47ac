import { stableFactor, stableFactorWithin } from '../../beam/buckling/stable-factor.ts';
import { torsionLimits, type TorsionLimits } from '../../beam/buckling/torsion-limits.ts';
import { twistedBeam, type TwistedBeam } from '../../beam/buckling/torsion.ts';
import { lastWithin } from '../../search/false-position.ts';
import type { Trial } from '../../search/worst-case.ts';
import { emptyDemands, factorNeeded, peakOfSpan, worstPlace } from '../beam/buckling-terms.ts';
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
import type { Stability } from './critical-factors.ts';
import { fillDemands, fillLimitingDemand, type LtbResult } from './ltb.ts';
import { slopeSofteningOf, slopeSofteningWithin } from './slope-softening.ts';
import { sizesOfForces, type FreeBeam, type FreeCase } from './unrestrained-beam.ts';
import type { FreeSection } from './unrestrained-section.ts';
import { greatestBimoment, warpedStress, type TwistedCase } from './warped-stress.ts';

// Finds the worst case and place for the rule of own/ltb-torsion.ts.

/** Of the search for a critical factor α, on 1 / (1 + α). */
const TOLERANCE = 1e-11;

export type LtbTorsionResult = LtbResult & TwistedBuckling;

export function ltbTorsionTrial(
  beam: FreeBeam,
  ways: readonly FreeSection[],
  stability: Stability,
  { stress: { uniform, shift }, bowStress, criticalShare }: AxialEffects,
): Trial<LtbTorsionResult> {
  const { cases, pieces } = beam;
  const { gammaM1 } = beam.analysed.material;
  const { fyb } = ways[0];
  const axial = { uniform, shift: shift + bowStress };
  const demands = emptyDemands(LTB_CURVE, gammaM1);
  const { buckling, lateral } = demands;
  let section = ways[0];
  let piece = -1;
  let twisted: TwistedBeam;
  let limits: TorsionLimits | undefined;
  /** The `boundingStress` of each length between forks, and the length where it is greatest. */
  const bounds: GrowingStress[] = [];
  let likeliest = 0;
  let slopeShare = 0;
  /** The case that `demands`, `twisted`, `bounds` and `slopeShare` hold. */
  let current: (TwistedCase & { readonly loads: FreeCase }) | undefined;
  /** The lengths of one span share their χ. */
  const latest = { peak: NaN, alpha: NaN, chi: NaN };

  /** Turns to the section and the piece of that case. */
  function select(index: number): FreeCase {
    const loads = cases[index % cases.length];
    const way = ways[index < cases.length ? 0 : 1];
    if (loads.piece === piece && way === section) return loads;
    current = undefined;
    piece = loads.piece;
    section = way;
    twisted = twistedBeam(pieces[piece].mesh, way.GIt, way.EIw);
    limits = torsionLimits(pieces[piece].mesh, way.GIt, way.EIw);
    return loads;
  }

  function load(loads: FreeCase): TwistedCase {
    if (current?.loads === loads) return current;
    const diagrams = fillDemands(demands, beam, loads, section);
    twisted.load(diagrams.torques);
    const loaded = (current = { loads, piece: pieces[piece], section, diagrams, twisted, axial });
    slopeShare = slopeSofteningOf(beam, loads, loaded);
    likeliest = 0;
    for (let bay = 0; bay < demands.count; bay++) {
      bounds[bay] = boundingStress(bay, greatestBimoment(loaded, bay));
      if (grown(bounds[bay], Infinity) > grown(bounds[likeliest], Infinity)) likeliest = bay;
    }
    return loaded;
  }

  /** No point of that demand's length is above this. */
  const boundingStress = (bay: number, bimoment: number): GrowingStress => ({
    steady: (buckling[bay] + lateral[bay]) * section.stressPerShare + Math.abs(axial.uniform) + axial.shift,
    growing: bimoment * section.envelope.perBimoment,
  });

  const grown = (stress: GrowingStress, alpha: number): number =>
    grownStress(stress, amplifierAt(alpha, criticalShare + slopeShare));

  /** The greatest σ that leaves the sum of that demand within `bar`. */
  function allowed(bay: number, alpha: number, bar: number): number {
    const peak = peakOfSpan(demands, bay);
    if (peak !== latest.peak || alpha !== latest.alpha) {
      latest.chi = reductionAt(LTB_CURVE, alpha, peak).chi;
      latest.peak = peak;
      latest.alpha = alpha;
    }
    return fyb * (bar / gammaM1 - buckling[bay] / latest.chi + buckling[bay]);
  }

  /** A critical factor, from `least` up, at which that stress fits; Infinity where none would do. */
  function raised(least: number, bay: number, stress: GrowingStress, bar: number): number {
    const overshoot = (t: number): number => grown(stress, 1 / t - 1) - allowed(bay, 1 / t - 1, bar);
    return Math.max(least, 1 / lastWithin(overshoot, 1 / (1 + least), TOLERANCE) - 1);
  }

  /** Even with the case's greatest forces together, and uniform between the furthest forks. */
  function isFarWithin(loads: FreeCase, bar: number): boolean {
    if (!limits) return false;
    const sizes = sizesOfForces(beam, loads, section);
    current = undefined;
    fillLimitingDemand(demands, sizes, section);
    slopeShare = slopeSofteningWithin(beam, loads, section);
    const alpha = stableFactorWithin(pieces[piece].mesh, sizes.major, sizes.normal, section);
    const stress = grown(boundingStress(0, sizes.torques.load * limits.bimoment), alpha);
    return Math.max(stress, fyb * (buckling[0] + lateral[0])) <= allowed(0, alpha, bar);
  }

  /** The stress of that length where it takes the sum above `bar`. */
  function excess(loaded: TwistedCase, bay: number, alpha: number, bar: number): WarpedStress | undefined {
    const floor = allowed(bay, alpha, bar);
    return grown(bounds[bay], alpha) <= floor
      ? undefined
      : warpedStress(loaded, bay, amplifierAt(alpha, criticalShare + slopeShare), floor);
  }

  /** The worst point moves as kα falls, so each that is found raises the factor in turn. */
  function exactlyNeeded(loaded: TwistedCase, least: number, bar: number): number {
    let needed = least;
    for (let turn = 0; turn < demands.count; turn++) {
      const bay = (likeliest + turn) % demands.count;
      for (let before = -1; needed > before && needed < Infinity;) {
        before = needed;
        const stress = excess(loaded, bay, before, bar);
        if (stress) needed = raised(before, bay, stress, bar);
      }
    }
    return needed;
  }

  return {
    count: ways.length * cases.length,
    isWithin(index, bar) {
      const loads = select(index);
      if (isFarWithin(loads, bar)) return true;
      const loaded = load(loads);
      const { diagrams } = loaded;
      const stable = stableFactor(pieces[piece].mesh, diagrams.major, diagrams.normal, section);
      const needed = exactlyNeeded(loaded, Math.max(stable, factorNeeded(demands, bar)), bar);
      return (
        needed === 0 || (needed <= stable && needed < Infinity) || stability.exceeds(loads, section, diagrams, needed)
      );
    },
    evaluate(index) {
      const loads = select(index);
      const loaded = load(loads);
      const alphaCr = stability.factor(loads, section, loaded.diagrams);
      const amplifier = amplifierAt(alphaCr, criticalShare + slopeShare);
      current = undefined;
      const minors = lateral.slice(0, demands.count);
      const stresses: (WarpedStress | undefined)[] = [];
      let worst = worstPlace(demands, alphaCr);
      for (let turn = 0; worst && turn < demands.count; turn++) {
        const bay = (likeliest + turn) % demands.count;
        const stress = (stresses[bay] = excess(loaded, bay, alphaCr, worst.utilisation));
        if (!stress) continue;
        lateral[bay] = stressBeyondMajor(buckling[bay], minors[bay], grown(stress, alphaCr), fyb);
        worst = worstPlace(demands, alphaCr);
      }
      if (!worst) return undefined;
      const { utilisation, place } = worst;
      const stress = stresses[place] ?? warpedStress(loaded, place, amplifier, -1);
      return stress && { utilisation, section, loads, worst, minor: minors[place], slopeShare, amplifier, stress };
    },
  };
}
