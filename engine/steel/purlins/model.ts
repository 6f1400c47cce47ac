import { check, type Check } from '../../check.ts';
import { WorstCase } from '../../search/worst-case.ts';
import type { Trace } from '../../trace.ts';
import { worksheet } from '../../worksheet.ts';
import { orientationsOf } from '../beam/orientations.ts';
import type { AnalysedBeam, Restraint, RestraintModel } from '../beam/restraint.ts';
import type { BeamSection } from '../beam/section.ts';
import {
  axialFlangeStress,
  writeFreeFlangeCheck,
  type FlangeResult,
} from '../en1993/10.1-purlins/free-flange-stress.ts';
import { purlinExclusion, purlinSectionOf } from '../en1993/10.1-purlins/purlin-section.ts';
import { springsOf, WIDEST_FLANGE } from '../en1993/10.1-purlins/rotational-spring.ts';
import {
  shearStiffness,
  shearStiffnessNeeded,
  writeSheetingStiffness,
} from '../en1993/10.1-purlins/shear-stiffness.ts';
import type { Sheeting } from '../en1993/10.1-purlins/sheeting.ts';
import { DEFAULT_SPRING } from '../own/default-spring.ts';
import { assumptionsOf } from './assumptions.ts';
import { flangeCheckers } from './free-flange.ts';
import { purlinBeamOf, type PurlinBeam } from './purlin-beam.ts';

const purlinOrientations = orientationsOf(purlinSectionOf);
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

  lowerBound(section: BeamSection): number {
    const { shear, share } = this.#beam.sheeting;
    if (shear === undefined) return 0;
    return shearStiffnessNeeded(purlinOrientations(section)[0], this.#shortestSpan()) / (share * shearStiffness(shear));
  }

  passes(section: BeamSection, limit: number): boolean {
    return this.lowerBound(section) <= limit && this.#flange.passes(section, limit);
  }

  checks(section: BeamSection, trace?: Trace): Check[] {
    const beam = this.#beam;
    const orientations = purlinOrientations(section);
    const checks: Check[] = [];
    const flange = this.#flange.of(section);
    if (flange) {
      checks.push(check('free_flange', CLAUSE, flange.utilisation, 1, '', flange.combination));
      const { braces: bars, material } = beam.analysed;
      if (trace) {
        const row = { sheeting: beam.sheeting, bars, material, axialStress: this.#axialStress(section) };
        writeFreeFlangeCheck(worksheet(trace, 'free_flange'), flange, row);
      }
    }
    const { shear, share } = beam.sheeting;
    if (shear !== undefined) {
      const needed = shearStiffnessNeeded(orientations[0], this.#shortestSpan());
      checks.push(check('sheeting_stiffness', 'EN 1993-1-3 10.1.1', needed, share * shearStiffness(shear), 'N', ''));
      if (trace)
        writeSheetingStiffness(
          worksheet(trace, 'sheeting_stiffness'),
          shear,
          share,
          orientations[0],
          this.#shortestSpan(),
        );
    }
    return checks;
  }

  reliance(section: BeamSection, limit: number): string | undefined {
    const { sheeting } = this.#beam;
    // Wherever gravity gets the default spring, uplift does too.
    if (!purlinOrientations(section).some((orientation) => springsOf(sheeting, orientation, true).source === 'default'))
      return undefined;
    const springless = this.#flangeOf({ ...this.#beam, sheeting: { ...sheeting, defaultSpring: 0 } });
    return springless.merelyPasses(section, limit) ? undefined : RESTS_ON_DEFAULT_SPRING;
  }

  #flangeOf(beam: PurlinBeam): WorstCase<BeamSection, FlangeResult> {
    const checkers = flangeCheckers(beam);
    return new WorstCase((section) => checkers(purlinOrientations(section), this.#axialStress(section)));
  }

  /** By (10.1a), the shortest span needs the stiffest sheeting. */
  #shortestSpan(): number {
    return Math.min(...this.#beam.analysed.analysis.mesh.layout.spans);
  }

  #axialStress({ section }: BeamSection): number {
    return axialFlangeStress(section, this.#beam.analysed.axialForce);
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
