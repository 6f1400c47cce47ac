import { allPass, type Check } from '../../check.ts';
import { WorstCase } from '../../search/worst-case.ts';
import type { Trace } from '../../trace.ts';
import { waysOf } from '../beam/orientations.ts';
import type { AnalysedBeam, Restraint, RestraintModel } from '../beam/restraint.ts';
import type { BeamSection } from '../beam/section.ts';
import { axialEffects } from './axial.ts';
import { beamColumnChecks, biaxialChecks, ltbCheck, ltbTorsionCheck, torsionCheck, webChecks } from './checks.ts';
import { stabilities } from './critical-factors.ts';
import { ltbFloor } from './ltb-lower-bound.ts';
import { ltbTorsionTrial, type LtbTorsionResult } from './ltb-torsion.ts';
import { ltbTrial, type LtbResult } from './ltb.ts';
import { torsionTrial, type TorsionResult } from './torsion.ts';
import { eccentricityOf, freeBeamOf, type FreeBeam } from './unrestrained-beam.ts';
import { freeSectionOf, withBothMonosymmetries, type FreeSection } from './unrestrained-section.ts';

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
    if (!this.#isBiaxial(ways)) return true;
    return webChecks(this.#beam, section, ways, this.#axial(section.section)).every(
      ({ utilisation }) => utilisation <= limit,
    );
  }

  checks(section: BeamSection, trace?: Trace): Check[] {
    const beam = this.#beam;
    const ways = this.#ways(section);
    const axial = this.#axial(section.section);
    const checks: Check[] = [];
    const ltb = this.#ltb.of(ways);
    if (ltb) checks.push(ltbCheck(beam, ltb, trace));
    if (ltb && beam.analysed.axialForce !== 0) checks.push(...beamColumnChecks(beam, ltb, axial, trace));
    const torsion = this.#twists(ways) ? this.#torsion.of(section) : undefined;
    if (torsion) checks.push(torsionCheck(beam, torsion, axial, trace));
    const both = torsion && this.#ltbTorsion.of(section);
    if (both) checks.push(ltbTorsionCheck(beam, both, axial, trace));
    if (this.#isBiaxial(ways))
      checks.push(...biaxialChecks(beam, ways, axial, trace), ...webChecks(beam, section, ways, axial, trace));
    return checks;
  }

  #twists(ways: readonly FreeSection[]): boolean {
    return this.#isSloped || eccentricityOf(this.#beam, ways[0]) !== 0;
  }

  #isBiaxial(ways: readonly FreeSection[]): boolean {
    return this.#isSloped || ways[0].sin !== 0;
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
