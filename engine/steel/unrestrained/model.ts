import { allPass, type Check } from '../../check.ts';
import { WorstCase } from '../../search/worst-case.ts';
import type { Trace } from '../../trace.ts';
import { orientationsOf } from '../beam/orientations.ts';
import type { AnalysedBeam, Restraint, RestraintModel } from '../beam/restraint.ts';
import type { BeamSection } from '../beam/section.ts';
import { axialEffects } from './axial.ts';
import { beamColumnChecks, biaxialChecks, ltbCheck, ltbTorsionCheck, torsionCheck, webChecks } from './checks.ts';
import { criticalFactorsOf } from './critical-factors.ts';
import { ltbLowerBound } from './ltb-lower-bound.ts';
import { ltbTorsionChecker, type LtbTorsionResult } from './ltb-torsion.ts';
import { ltbChecker, type LtbResult } from './ltb.ts';
import { torsionChecker, type TorsionResult } from './torsion.ts';
import { eccentricityOf, unrestrainedBeamOf, type UnrestrainedBeam } from './unrestrained-beam.ts';
import { unrestrainedSectionOf, withBothMonosymmetries, type UnrestrainedSection } from './unrestrained-section.ts';

const bracedOrientations = orientationsOf(unrestrainedSectionOf);
const unbracedOrientations = orientationsOf((...orientation) =>
  withBothMonosymmetries(unrestrainedSectionOf(...orientation)),
);

const ALWAYS = [
  'With restraint none, each support and brace holds the section sideways and against twist, and leaves it free to warp. Braces are not checked.',
  'With restraint none, all loads act at the top of the section. Twist is not limited.',
  'With restraint none, torsion is first order. ltb_torsion adds to ltb the warping stress, amplified as the beam nears buckling; that rule is not in EN 1993-1-3.',
];
const IN_THE_WEB = [...ALWAYS, 'With no eccentricity_mm, the load acts in the plane of the web.'];

/** `ltbLowerBound` takes an eigenvalue analysis to set up, which pays only where buckling rules out several sections. */
const FAILURES_BEFORE_BOUND = 8;

class Unrestrained implements Restraint<BeamSection> {
  readonly assumptions: readonly string[];
  readonly #beam: UnrestrainedBeam;
  readonly #ltb: WorstCase<readonly UnrestrainedSection[], LtbResult>;
  readonly #torsion: WorstCase<BeamSection, TorsionResult>;
  readonly #ltbTorsion: WorstCase<BeamSection, LtbTorsionResult>;
  readonly #axial: ReturnType<typeof axialEffects>;
  readonly #isSloped: boolean;
  readonly #orientations: typeof bracedOrientations;
  #ltbFailures = 0;
  #ltbBound: ((section: UnrestrainedSection) => number) | undefined;

  constructor(analysed: AnalysedBeam, eccentricity: number | undefined) {
    this.assumptions = eccentricity === undefined ? IN_THE_WEB : ALWAYS;
    this.#beam = unrestrainedBeamOf(analysed, eccentricity);
    const factors = criticalFactorsOf(this.#beam);
    this.#ltb = new WorstCase((orientations) => ltbChecker(this.#beam, orientations, factors()));
    this.#ltbTorsion = new WorstCase((section) =>
      ltbTorsionChecker(this.#beam, this.#orientations(section), factors(), this.#axial(section.section)),
    );
    this.#torsion = new WorstCase((section) =>
      torsionChecker(this.#beam, this.#orientations(section), this.#axial(section.section).stress),
    );
    this.#axial = axialEffects(this.#beam);
    this.#isSloped = this.#beam.cases[0].downSlope !== undefined;
    this.#orientations = analysed.braces > 0 ? bracedOrientations : unbracedOrientations;
  }

  /** A sideways moment would buckle such a section about its other axis, which the eigenvalue leaves out. */
  exclusion({ section }: BeamSection): string | undefined {
    const { Iyz, principal } = section.gross;
    if (principal.Iz <= principal.Iy || (!this.#isSloped && Iyz === 0)) return undefined;
    const where = this.#isSloped ? 'on a slope' : 'with skew principal axes';
    return `it is stiffer across its webs than along them, which restraint none does not cover ${where}`;
  }

  lowerBound(section: BeamSection): number {
    if (this.#ltbFailures < FAILURES_BEFORE_BOUND) return 0;
    return (this.#ltbBound ??= ltbLowerBound(this.#beam))(this.#orientations(section)[0]);
  }

  passes(section: BeamSection, limit: number): boolean {
    const { axialForce, material } = this.#beam.analysed;
    const orientations = this.#orientations(section);
    const twists = this.#twists(orientations);
    // The sum of `ltb_torsion` covers that of `ltb`.
    if (!(twists ? this.#ltbTorsion.passes(section, limit) : this.#ltb.passes(orientations, limit))) {
      this.#ltbFailures++;
      return false;
    }
    if (twists && !this.#torsion.passes(section, limit)) return false;
    if (axialForce !== 0 || material.gammaM0 > material.gammaM1) return allPass(this.checks(section), limit);
    // Otherwise the sum of `ltb` covers that of biaxial bending.
    if (!this.#isBiaxial(orientations)) return true;
    return webChecks(this.#beam, section, orientations, this.#axial(section.section)).every(
      ({ utilisation }) => utilisation <= limit,
    );
  }

  checks(section: BeamSection, trace?: Trace): Check[] {
    const beam = this.#beam;
    const orientations = this.#orientations(section);
    const axial = this.#axial(section.section);
    const checks: Check[] = [];
    const ltb = this.#ltb.of(orientations);
    if (ltb) checks.push(ltbCheck(beam, ltb, trace));
    if (ltb && beam.analysed.axialForce !== 0) checks.push(...beamColumnChecks(beam, ltb, axial, trace));
    const torsion = this.#twists(orientations) ? this.#torsion.of(section) : undefined;
    if (torsion) checks.push(torsionCheck(beam, torsion, axial, trace));
    const both = torsion && this.#ltbTorsion.of(section);
    if (both) checks.push(ltbTorsionCheck(beam, both, axial, trace));
    if (this.#isBiaxial(orientations))
      checks.push(
        ...biaxialChecks(beam, orientations, axial, trace),
        ...webChecks(beam, section, orientations, axial, trace),
      );
    return checks;
  }

  #twists(orientations: readonly UnrestrainedSection[]): boolean {
    return this.#isSloped || eccentricityOf(this.#beam, orientations[0]) !== 0;
  }

  #isBiaxial(orientations: readonly UnrestrainedSection[]): boolean {
    return this.#isSloped || orientations[0].sin !== 0;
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
