// The checks of an unrestrained beam, each from its worst case, with its working.
import { check, type Check } from '../../check.ts';
import { OWN_RULE } from '../../own-rule.ts';
import type { Trace } from '../../trace.ts';
import { worksheet } from '../../worksheet.ts';
import type { BeamSection } from '../beam/section.ts';
import { writeBiaxial } from '../en1993/6.1-resistance/biaxial.ts';
import { axialBendingClause, BENDING_CRIPPLING_LIMIT } from '../en1993/6.1-resistance/interaction.ts';
import { writeTorsion } from '../en1993/6.1-resistance/torsion.ts';
import { beamColumn, beamColumnClause, beamColumnFormula } from '../en1993/6.2-buckling/beam-column.ts';
import { writeBucklingSum } from '../en1993/6.2-buckling/critical-factor.ts';
import {
  bucklingClause,
  clauseWithStrut,
  writeStrutResistance,
  type StrutResistance,
} from '../en1993/6.2-buckling/strut.ts';
import {
  BIAXIAL_CRIPPLING_CLAUSE,
  BIAXIAL_SHEAR_CLAUSE,
  writeBiaxialCrippling,
  writeBiaxialShear,
} from '../own/biaxial-web.ts';
import { writeLtbTorsion } from '../own/ltb-torsion.ts';
import type { AxialEffects } from './axial.ts';
import { worstBiaxialCrippling, worstBiaxialShear } from './biaxial-web.ts';
import { worstBiaxial } from './biaxial.ts';
import type { LtbTorsionResult } from './ltb-torsion.ts';
import type { LtbResult } from './ltb.ts';
import type { TorsionResult } from './torsion.ts';
import type { UnrestrainedBeam } from './unrestrained-beam.ts';
import type { UnrestrainedSection } from './unrestrained-section.ts';
import { torsionFigures, writeBucklingLength, writeTorsionPlace } from './working.ts';

export function ltbCheck(beam: UnrestrainedBeam, result: LtbResult, trace?: Trace): Check {
  const ltb = check('ltb', 'EN 1993-1-3 6.2.4', result.utilisation, 1, '', result.loads.combination);
  if (trace) {
    const sheet = worksheet(trace, ltb.name).under(ltb.clause, { γ_M1: beam.analysed.material.gammaM1 });
    writeBucklingLength(sheet, beam, result, result.worst.lateral);
    writeBucklingSum(sheet, result.worst);
  }
  return ltb;
}

export function torsionCheck(beam: UnrestrainedBeam, result: TorsionResult, axial: AxialEffects, trace?: Trace): Check {
  if (trace) {
    const sheet = worksheet(trace, 'torsion');
    writeTorsionPlace(sheet, beam, result);
    writeTorsion(sheet, result, axial.stress, beam.analysed.material.gammaM0);
    for (const figure of torsionFigures(beam, result)) trace.figure(figure);
  }
  return check('torsion', 'EN 1993-1-3 6.1.6', result.utilisation, 1, '', result.loads.combination);
}

export function ltbTorsionCheck(
  beam: UnrestrainedBeam,
  result: LtbTorsionResult,
  axial: AxialEffects,
  trace?: Trace,
): Check {
  if (trace) {
    const sheet = worksheet(trace, 'ltb_torsion').under(OWN_RULE, { γ_M1: beam.analysed.material.gammaM1 });
    writeBucklingLength(sheet, beam, result, result.minor);
    writeLtbTorsion(sheet, result, axial);
  }
  return check('ltb_torsion', OWN_RULE, result.utilisation, 1, '', result.loads.combination);
}

function strutCheck(NEd: number, strut: StrutResistance, trace?: Trace): Check {
  const buckling = check('buckling', bucklingClause(strut), NEd, strut.NbRd, 'N', 'given N');
  if (trace) {
    const sheet = worksheet(trace, buckling.name).under(buckling.clause, { N_Ed: NEd });
    writeStrutResistance(sheet, strut);
    sheet.utilisation(buckling, '{N_Ed} / {N_b,Rd}');
  }
  return buckling;
}

export function beamColumnChecks(
  { analysed }: UnrestrainedBeam,
  ltb: LtbResult,
  axial: AxialEffects,
  trace?: Trace,
): Check[] {
  const { strut, majorShift, minorShift } = axial;
  const { axialForce, material } = analysed;
  const [NEd, NRd] = [Math.abs(axialForce), strut?.NbRd ?? axial.NRd];
  const alone = strut ? [strutCheck(NEd, strut, trace)] : [];
  const shift = (majorShift / ltb.worst.reduction.chi + minorShift) * material.gammaM1;
  const sum = beamColumn(NEd / NRd, ltb.utilisation + shift);
  const clause = clauseWithStrut(beamColumnClause(axialForce), strut);
  const both = check('buckling_bending', clause, sum, 1, '', ltb.loads.combination);
  if (trace) {
    const sheet = worksheet(trace, both.name).under(both.clause, { N_Ed: NEd });
    sheet.given('N_Rd', NRd, 'N', 'Buckling resistance in compression, or resistance in tension');
    sheet.given('m', ltb.utilisation, '', 'Utilisation in lateral-torsional buckling');
    sheet.given('Δm', shift, '', 'Share of the moments from the shift of the centroid, the major one over χLT');
    sheet.utilisation(both, beamColumnFormula('N_Rd', '({m} + {Δm})'));
  }
  return [...alone, both];
}

/** `bending` about both axes, and with an axial force `axial_bending`. */
export function biaxialChecks(
  beam: UnrestrainedBeam,
  orientations: readonly UnrestrainedSection[],
  axial: AxialEffects,
  trace?: Trace,
): Check[] {
  const { axialForce, material } = beam.analysed;
  const { gammaM0 } = material;
  const worst = worstBiaxial(beam, orientations);
  const { combination } = worst.loads;
  const bending = check('bending', 'EN 1993-1-3 6.1.4', worst.ratio * gammaM0, 1, '', combination);
  if (trace) writeBiaxial(worksheet(trace, bending.name), 'EN 1993-1-3 6.1.4.1', worst, gammaM0, 0);
  if (axialForce === 0) return [bending];
  const share = Math.abs(axialForce) / axial.NRd + (axial.majorShift + axial.minorShift) * gammaM0;
  const both = check(
    'axial_bending',
    axialBendingClause(axialForce),
    share + worst.ratio * gammaM0,
    1,
    '',
    combination,
  );
  if (trace) writeBiaxial(worksheet(trace, both.name), both.clause, worst, gammaM0, share);
  return [bending, both];
}

/** `bending_shear` and `bending_crippling` with both moments, where they can govern. */
export function webChecks(
  beam: UnrestrainedBeam,
  section: BeamSection,
  orientations: readonly UnrestrainedSection[],
  { NRd }: AxialEffects,
  trace?: Trace,
): Check[] {
  const { axialForce, material } = beam.analysed;
  const checks: Check[] = [];
  const sheared = worstBiaxialShear(beam, section, orientations);
  if (sheared) {
    const axial = Math.abs(axialForce) / NRd;
    checks.push(check('bending_shear', BIAXIAL_SHEAR_CLAUSE, axial + sheared.sum, 1, '', sheared.combination));
    if (trace) writeBiaxialShear(worksheet(trace, 'bending_shear'), sheared, material.gammaM0, axial);
  }
  const crippled = worstBiaxialCrippling(beam, section, orientations);
  if (crippled) {
    const { sum, combination } = crippled;
    checks.push(check('bending_crippling', BIAXIAL_CRIPPLING_CLAUSE, sum, BENDING_CRIPPLING_LIMIT, '', combination));
    if (trace) writeBiaxialCrippling(worksheet(trace, 'bending_crippling'), crippled, material.gammaM0);
  }
  return checks;
}
