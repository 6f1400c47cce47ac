import { check, type Check } from '../../check.ts';
import type { Trace } from '../../trace.ts';
import type { AnalysedBeam, Restraint, RestraintModel } from '../beam/restraint.ts';
import type { BeamSection } from '../beam/section.ts';
import { compressedSectionOf } from '../en1993/6.1-resistance/axial.ts';
import { shiftStress } from '../unrestrained/axial.ts';
import { waysOf } from '../unrestrained/ways.ts';
import { WorstCase } from '../../search/worst-case.ts';
import { assumptionsOf } from './assumptions.ts';
import { flangeTrials, type FlangeResult } from './free-flange.ts';
import { purlinBeamOf, type PurlinBeam } from './purlin-beam.ts';
import { purlinExclusion, purlinSectionOf } from './purlin-section.ts';
import { freeFlangeSteps, sheetingStiffnessSteps } from './purlin-steps.ts';
import {
  DEFAULT_SPRING,
  shearStiffness,
  shearStiffnessNeeded,
  springsOf,
  WIDEST_FLANGE,
  type Sheeting,
} from './sheeting.ts';

const purlinWays = waysOf(purlinSectionOf);
const CLAUSE = 'EN 1993-1-3 10.1.4';
const RESTS_ON_DEFAULT_SPRING = `passes free_flange only with the default spring of ${DEFAULT_SPRING / 1000} kNm/m, which thin sheets and sandwich panels may not give; give cd_knm_m`;

class Sheeted implements Restraint<BeamSection> {
  readonly assumptions: readonly string[];
  readonly #beam: PurlinBeam;
  readonly #flange: WorstCase<BeamSection, FlangeResult>;

  constructor(analysed: AnalysedBeam, sheeting: Sheeting) {
    this.#beam = purlinBeamOf(analysed, sheeting);
    this.assumptions = assumptionsOf(this.#beam);
    this.#flange = this.#flangeOf(this.#beam);
  }

  exclusion({ section, eitherWayUp }: BeamSection): string | undefined {
    const { b1, b2 } = section.profile;
    const b = eitherWayUp ? Math.max(b1, b2) : b1;
    if (b > WIDEST_FLANGE && this.#beam.sheeting.connection.source === 'fixings')
      return `a flange of ${b} mm is above the limit of ${WIDEST_FLANGE} mm (EN 1993-1-3 10.1.5.2); give cd_knm_m from tests`;
    return purlinExclusion(section);
  }

  utilisationFloor(section: BeamSection): number {
    const { shear, share } = this.#beam.sheeting;
    if (shear === undefined) return 0;
    return shearStiffnessNeeded(purlinWays(section)[0], this.#shortestSpan()) / (share * shearStiffness(shear));
  }

  passes(section: BeamSection, limit: number): boolean {
    return this.utilisationFloor(section) <= limit && this.#flange.passes(section, limit);
  }

  checks(section: BeamSection, trace?: Trace): Check[] {
    const beam = this.#beam;
    const ways = purlinWays(section);
    const checks: Check[] = [];
    const flange = this.#flange.of(section);
    if (flange) {
      checks.push(check('free_flange', CLAUSE, flange.utilisation, 1, '', flange.combination));
      trace?.steps('free_flange', freeFlangeSteps(beam, flange, this.#axialStress(section)));
    }
    const { shear, share } = beam.sheeting;
    if (shear !== undefined) {
      const needed = shearStiffnessNeeded(ways[0], this.#shortestSpan());
      checks.push(check('sheeting_stiffness', 'EN 1993-1-3 10.1.1', needed, share * shearStiffness(shear), 'N', ''));
      trace?.steps('sheeting_stiffness', sheetingStiffnessSteps(shear, share, ways[0], this.#shortestSpan()));
    }
    return checks;
  }

  reliance(section: BeamSection, limit: number): string | undefined {
    const { sheeting } = this.#beam;
    // Wherever gravity gets the default spring, uplift does too.
    if (!purlinWays(section).some((way) => springsOf(sheeting, way, true).source === 'default')) return undefined;
    const springless = this.#flangeOf({ ...this.#beam, sheeting: { ...sheeting, defaultSpring: 0 } });
    return springless.passes(section, limit) ? undefined : RESTS_ON_DEFAULT_SPRING;
  }

  #flangeOf(beam: PurlinBeam): WorstCase<BeamSection, FlangeResult> {
    const trials = flangeTrials(beam);
    return new WorstCase((section) => trials(purlinWays(section), this.#axialStress(section)));
  }

  /** It needs the stiffest sheeting. */
  #shortestSpan(): number {
    return Math.min(...this.#beam.analysed.analysis.mesh.layout.spans);
  }

  /** Tension would relieve the free flange, and is left out. The sheeting takes the shift across the section. */
  #axialStress({ section }: BeamSection): number {
    const N = this.#beam.analysed.axialForce;
    return N > 0 ? N * (1 / compressedSectionOf(section).Aeff + shiftStress(section, 1)) : 0;
  }
}

/** EN 1993-1-3 10.1: sheeting holds the top flange sideways, and the bottom one through a spring. */
export function sheetedModel(sheeting: Sheeting): RestraintModel<BeamSection> {
  return {
    bendsFreely: false,
    ofOneChannel: () => sheetedModel({ ...sheeting, share: sheeting.share / 2 }),
    restrain: (beam) => new Sheeted(beam, sheeting),
  };
}
