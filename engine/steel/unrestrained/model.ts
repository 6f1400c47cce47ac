import { allPass, check, type Check } from '../../check.ts';
import { OWN_RULE } from '../../own-rule.ts';
import type { Trace } from '../../trace.ts';
import type { AnalysedBeam, Restraint, RestraintModel } from '../beam/restraint.ts';
import type { BeamSection } from '../beam/section.ts';
import { BENDING_CRIPPLING_LIMIT } from '../en1993/6.1-resistance/interaction.ts';
import { beamColumn } from '../en1993/6.2-buckling/beam-column.ts';
import { beamColumnSteps, bucklingSteps } from './axial-steps.ts';
import { axialEffects, type AxialEffects } from './axial.ts';
import {
  BIAXIAL_CRIPPLING_CLAUSE,
  BIAXIAL_SHEAR_CLAUSE,
  biaxialCripplingSteps,
  biaxialShearSteps,
  biaxialSteps,
} from './biaxial-steps.ts';
import { worstBiaxialCrippling, worstBiaxialShear } from './biaxial-web.ts';
import { worstBiaxial } from './biaxial.ts';
import { eccentricityOf, freeBeamOf, type FreeBeam } from './free-beam.ts';
import { freeSectionOf, withBothMonosymmetries, type FreeSection } from './free-section.ts';
import { ltbFloor } from './ltb-floor.ts';
import { ltbSteps, ltbTorsionSteps } from './ltb-steps.ts';
import { ltbTorsionTrial, type LtbTorsionResult } from './ltb-torsion.ts';
import { ltbTrial, type LtbResult } from './ltb.ts';
import { stabilities } from './stability.ts';
import { torsionFigures, torsionSteps } from './torsion-steps.ts';
import { torsionTrial, type TorsionResult } from './torsion.ts';
import { waysOf } from './ways.ts';
import { WorstCase } from '../../search/worst-case.ts';

const plainWays = waysOf(freeSectionOf);
const unbracedWays = waysOf((...way) => withBothMonosymmetries(freeSectionOf(...way)));

const ALWAYS = [
  'With restraint none, each support and brace holds the section sideways and against twist, and leaves it free to warp. Braces are not checked.',
  'With restraint none, all loads act at the top of the section. Twist is not limited.',
  'With restraint none, torsion is first order. ltb_torsion adds to ltb the warping stress, amplified as the beam nears buckling; that rule is not in EN 1993-1-3.',
];
const IN_THE_WEB = [...ALWAYS, 'With no eccentricity_mm, the load acts in the plane of the web.'];

/** The floor takes an eigenvalue analysis to set up, which pays only where buckling rules out several sections. */
const FAILURES_BEFORE_FLOOR = 8;

class Unrestrained implements Restraint<BeamSection> {
  readonly assumptions: readonly string[];
  readonly #beam: FreeBeam;
  readonly #ltb: WorstCase<readonly FreeSection[], LtbResult>;
  readonly #torsion: WorstCase<BeamSection, TorsionResult>;
  readonly #ltbTorsion: WorstCase<BeamSection, LtbTorsionResult>;
  readonly #axial: ReturnType<typeof axialEffects>;
  readonly #isSloped: boolean;
  readonly #ways: typeof plainWays;
  #ltbFailures = 0;
  #floor: ((section: FreeSection) => number) | undefined;

  constructor(analysed: AnalysedBeam, eccentricity: number | undefined) {
    this.assumptions = eccentricity === undefined ? IN_THE_WEB : ALWAYS;
    this.#beam = freeBeamOf(analysed, eccentricity);
    const stability = stabilities(this.#beam);
    this.#ltb = new WorstCase((ways) => ltbTrial(this.#beam, ways, stability()));
    this.#ltbTorsion = new WorstCase((section) =>
      ltbTorsionTrial(this.#beam, this.#ways(section), stability(), this.#axial(section.section)),
    );
    this.#torsion = new WorstCase((section) =>
      torsionTrial(this.#beam, this.#ways(section), this.#axial(section.section).stress),
    );
    this.#axial = axialEffects(this.#beam);
    this.#isSloped = this.#beam.cases[0].downSlope !== undefined;
    this.#ways = analysed.braces > 0 ? plainWays : unbracedWays;
  }

  /** A sideways moment would buckle such a section about its other axis, which the eigenvalue leaves out. */
  exclusion({ section }: BeamSection): string | undefined {
    const { Iyz, principal } = section.gross;
    if (principal.Iz <= principal.Iy || (!this.#isSloped && Iyz === 0)) return undefined;
    const where = this.#isSloped ? 'on a slope' : 'with skew principal axes';
    return `it is stiffer across its webs than along them, which restraint none does not cover ${where}`;
  }

  utilisationFloor(section: BeamSection): number {
    if (this.#ltbFailures < FAILURES_BEFORE_FLOOR) return 0;
    return (this.#floor ??= ltbFloor(this.#beam))(this.#ways(section)[0]);
  }

  passes(section: BeamSection, limit: number): boolean {
    const { axialForce, material } = this.#beam.analysed;
    const ways = this.#ways(section);
    const twists = this.#twists(ways);
    // The sum of `ltb_torsion` covers that of `ltb`.
    if (!(twists ? this.#ltbTorsion.passes(section, limit) : this.#ltb.passes(ways, limit))) {
      this.#ltbFailures++;
      return false;
    }
    if (twists && !this.#torsion.passes(section, limit)) return false;
    if (axialForce !== 0 || material.gammaM0 > material.gammaM1) return allPass(this.checks(section), limit);
    // Otherwise the sum of `ltb` covers that of biaxial bending.
    return !this.#isBiaxial(ways) || this.#webChecks(section, ways).every(({ utilisation }) => utilisation <= limit);
  }

  checks(section: BeamSection, trace?: Trace): Check[] {
    const beam = this.#beam;
    const ways = this.#ways(section);
    const axial = this.#axial(section.section);
    const checks: Check[] = [];
    const ltb = this.#ltb.of(ways);
    if (ltb) {
      checks.push(check('ltb', 'EN 1993-1-3 6.2.4', ltb.utilisation, 1, '', ltb.loads.combination));
      trace?.steps('ltb', ltbSteps(beam, ltb));
      if (beam.analysed.axialForce !== 0) this.#addBeamColumnChecks(checks, axial, ltb, trace);
    }
    const torsion = this.#twists(ways) ? this.#torsion.of(section) : undefined;
    if (torsion) {
      checks.push(check('torsion', 'EN 1993-1-3 6.1.6', torsion.utilisation, 1, '', torsion.loads.combination));
      trace?.steps('torsion', torsionSteps(beam, torsion, axial.stress));
      if (trace) for (const figure of torsionFigures(beam, torsion)) trace.figure(figure);
    }
    const both = torsion && this.#ltbTorsion.of(section);
    if (both) {
      checks.push(check('ltb_torsion', OWN_RULE, both.utilisation, 1, '', both.loads.combination));
      trace?.steps('ltb_torsion', ltbTorsionSteps(beam, both, axial));
    }
    if (!this.#isBiaxial(ways)) return checks;
    this.#addBiaxialChecks(checks, ways, axial, trace);
    return checks.concat(this.#webChecks(section, ways, trace));
  }

  #twists(ways: readonly FreeSection[]): boolean {
    return this.#isSloped || eccentricityOf(this.#beam, ways[0]) !== 0;
  }

  #isBiaxial(ways: readonly FreeSection[]): boolean {
    return this.#isSloped || ways[0].sin !== 0;
  }

  #addBiaxialChecks(checks: Check[], ways: readonly FreeSection[], axial: AxialEffects, trace?: Trace): void {
    const { axialForce, material } = this.#beam.analysed;
    const { gammaM0 } = material;
    const worst = worstBiaxial(this.#beam, ways);
    const { combination } = worst.loads;
    checks.push(check('bending', 'EN 1993-1-3 6.1.4', worst.ratio * gammaM0, 1, '', combination));
    trace?.steps('bending', biaxialSteps(worst, gammaM0, 0, 'EN 1993-1-3 6.1.4.1'));
    if (axialForce === 0) return;
    const share = Math.abs(axialForce) / axial.NRd + (axial.majorShift + axial.minorShift) * gammaM0;
    const clause = axialForce > 0 ? 'EN 1993-1-3 6.1.9' : 'EN 1993-1-3 6.1.8';
    checks.push(check('axial_bending', clause, share + worst.ratio * gammaM0, 1, '', combination));
    trace?.steps('axial_bending', biaxialSteps(worst, gammaM0, share, clause));
  }

  #webChecks(section: BeamSection, ways: readonly FreeSection[], trace?: Trace): Check[] {
    const { axialForce, material } = this.#beam.analysed;
    const checks: Check[] = [];
    const sheared = worstBiaxialShear(this.#beam, section, ways);
    if (sheared) {
      const axial = Math.abs(axialForce) / this.#axial(section.section).NRd;
      const { combination } = sheared.bending.loads;
      checks.push(check('bending_shear', BIAXIAL_SHEAR_CLAUSE, axial + sheared.sum, 1, '', combination));
      trace?.steps('bending_shear', biaxialShearSteps(sheared, material.gammaM0, axial));
    }
    const crippled = worstBiaxialCrippling(this.#beam, section, ways);
    if (crippled) {
      const { sum, bending } = crippled;
      const { combination } = bending.loads;
      checks.push(check('bending_crippling', BIAXIAL_CRIPPLING_CLAUSE, sum, BENDING_CRIPPLING_LIMIT, '', combination));
      trace?.steps('bending_crippling', biaxialCripplingSteps(crippled, material.gammaM0));
    }
    return checks;
  }

  /** 6.3 applies the interaction of 6.2.5 to tension too. */
  #addBeamColumnChecks(checks: Check[], axial: AxialEffects, ltb: LtbResult, trace?: Trace): void {
    const { strut, majorShift, minorShift, NRd } = axial;
    const { axialForce, material } = this.#beam.analysed;
    const NEd = Math.abs(axialForce);
    const shift = (majorShift / ltb.worst.reduction.chi + minorShift) * material.gammaM1;
    const terms = { NEd, NRd: strut?.NbRd ?? NRd, ltb: ltb.utilisation, shift };
    if (strut) {
      const clause = strut.governing.startsWith('T') ? 'EN 1993-1-3 6.2.3' : 'EN 1993-1-3 6.2.2';
      checks.push(check('buckling', clause, NEd, strut.NbRd, 'N', 'given N'));
      trace?.steps('buckling', bucklingSteps(NEd, strut));
    }
    const clause = strut ? 'EN 1993-1-3 6.2.5' : 'EN 1993-1-3 6.3';
    const sum = beamColumn(NEd / terms.NRd, terms.ltb + terms.shift);
    checks.push(check('buckling_bending', clause, sum, 1, '', ltb.loads.combination));
    trace?.steps('buckling_bending', beamColumnSteps(clause, terms, sum));
  }
}

/** Forks at the supports and braces, and nothing between them. With no eccentricity, the load is in the web's plane. */
export function unrestrainedModel(eccentricity: number | undefined): RestraintModel<BeamSection> {
  return {
    bendsFreely: true,
    unequalShares: eccentricity ? 'with eccentricity_mm the load stands on one of the two channels' : undefined,
    // The shear centre of the pair lies between the webs.
    ofOneChannel: () => unrestrainedModel(undefined),
    restrain: (beam) => new Unrestrained(beam, eccentricity),
  };
}
