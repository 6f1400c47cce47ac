import { check, type Check } from '../check.ts';
import type { Trace } from '../trace.ts';
import { worksheet } from '../worksheet.ts';
import type { Bars } from './bars.ts';
import { sectionDrawing } from './beam-drawing.ts';
import {
  analyseTorsion,
  writeLeastStiffness,
  writeTorsionalStiffness,
  writeTorsionCracking,
  type TorsionAnalysis,
  type Twisting,
} from './beam-torsion.ts';
import {
  bendingResistance,
  ductilityLimit,
  writeBending,
  writeDuctility,
  type BendingResistance,
  type ConcreteFactors,
} from './bending.ts';
import { bondCracks, writeBondModel, type BondCracks, type BondParameters } from './bond-model.ts';
import { crackWidth, writeCrackWidth, type CrackWidth, type Duration } from './crack-width.ts';
import {
  MAXIMUM_STEEL_UTILISATION,
  maximumSteel,
  minimumSteel,
  widthNeeded,
  writeBarFit,
  writeMinimumSteel,
  type MinimumSteel,
} from './detailing.ts';
import { writeConcreteAndBars } from './material.ts';
import { effectiveDepth, writeRcSection, type RcSection } from './section.ts';
import {
  crackedSection,
  STEEL_STRESS_UTILISATION,
  steelStressLimit,
  writeCrackedSection,
  type CrackedSection,
} from './service-stress.ts';

export interface RcBeam extends RcSection {
  readonly factors: ConcreteFactors;
  /** The greatest size of aggregate. */
  readonly aggregate: number;
  readonly MEd: number;
  readonly serviceMoment: number;
  readonly duration: Duration;
  readonly creep: number;
  readonly crackLimit: number;
  readonly twisting?: Twisting;
  readonly bond?: BondParameters;
}

export interface RcAnalysis {
  readonly d: number;
  readonly bending: BendingResistance;
  readonly minimum: MinimumSteel;
  readonly cracked: CrackedSection;
  readonly cracks: CrackWidth;
  readonly torsion: TorsionAnalysis | undefined;
  readonly bond: BondCracks | undefined;
}

export function analyseRcBeam(beam: RcBeam, bars: Bars): RcAnalysis {
  const cracked = crackedSection(beam, bars, beam.serviceMoment, beam.creep);
  const cracks = crackWidth(beam, bars, cracked, beam.duration);
  const tie = { diameter: bars.diameter, rho: cracks.rhoEff, Ec: beam.concrete.Ecm, sigmaS: cracked.sigmaS };
  return {
    d: effectiveDepth(beam, bars),
    bending: bendingResistance(beam, bars, beam.factors),
    minimum: minimumSteel(beam, bars),
    cracked,
    cracks,
    torsion: beam.twisting && analyseTorsion(beam, bars, beam.serviceMoment, beam.twisting, cracks.srMax),
    bond: beam.bond && bondCracks(tie, beam.bond),
  };
}

export function rcBeamChecks(beam: RcBeam, bars: Bars, analysis: RcAnalysis): Check[] {
  const { d, bending, minimum, cracked, cracks, torsion } = analysis;
  const checks = [
    check('bending', 'EN 1992-1-1 6.1', beam.MEd, bending.MRd, 'Nmm', 'ULS'),
    check('ductility', 'EN 1992-1-1 5.5(4)', bending.xu / d, ductilityLimit(beam.concrete), '', 'ULS'),
    check('min_steel', 'EN 1992-1-1 9.2.1.1(1) and 7.3.2', minimum.area, bars.area, 'mm2', 'detailing'),
    check('max_steel', 'EN 1992-1-1 9.2.1.1(3)', bars.area, maximumSteel(beam), 'mm2', 'detailing'),
    check('bar_fit', 'EN 1992-1-1 8.2(2)', widthNeeded(beam, bars, beam.aggregate), beam.b, 'mm', 'detailing'),
    check('bond_cover', 'EN 1992-1-1 4.4.1.2(3)', bars.diameter, beam.cover, 'mm', 'detailing'),
    check('steel_stress', 'EN 1992-1-1 7.2(5)', cracked.sigmaS, steelStressLimit(beam), 'N/mm2', 'SLS'),
    check('crack_width', 'EN 1992-1-1 7.3.4', cracks.wk, beam.crackLimit, 'mm', 'SLS'),
  ];
  if (!torsion) return checks;
  const { block, crackingTorque, stiffness } = torsion;
  checks.push(check('torsion_cracking', 'Saint-Venant shear stress', block.torque, crackingTorque, 'Nmm', 'SLS'));
  const least = beam.twisting?.leastStiffness;
  if (least !== undefined) checks.push(check('torsional_stiffness', 'Dowel method', least, stiffness, 'Nmm2', 'SLS'));
  return checks;
}

/** The order of the calculation sheet. Each rule prints its own lines. */
export function traceRcBeam(
  trace: Trace,
  beam: RcBeam,
  bars: Bars,
  analysis: RcAnalysis,
  checks: readonly Check[],
): void {
  const sheet = worksheet(trace);
  /** `write` gives the formula of the check's utilisation. */
  function writeCheck(name: string, write: (check: Check) => string): void {
    const found = checks.find((each) => each.name === name);
    if (!found) return;
    sheet.topic(name);
    sheet.utilisation(found, write(found));
  }
  const { concrete, twisting } = beam;
  const { torsion, bond } = analysis;
  trace.figure(sectionDrawing(beam, bars, analysis.d, analysis.cracked));
  sheet.topic('Section and materials');
  writeRcSection(sheet, beam, bars, analysis.d);
  writeConcreteAndBars(sheet, concrete, beam.fyk);
  writeCheck('bending', () => writeBending(sheet, analysis.bending, concrete, beam.factors, beam.MEd));
  writeCheck('ductility', ({ resistance }) => writeDuctility(sheet, concrete, resistance));
  writeCheck('min_steel', () => writeMinimumSteel(sheet, analysis.minimum));
  writeCheck('max_steel', () => MAXIMUM_STEEL_UTILISATION);
  writeCheck('bar_fit', () => writeBarFit(sheet, bars, beam.aggregate));
  writeCheck('bond_cover', () => '{φ} / {c}');
  writeCheck('steel_stress', () => {
    writeCrackedSection(sheet, analysis.cracked, beam.serviceMoment, beam.creep);
    return STEEL_STRESS_UTILISATION;
  });
  writeCheck('crack_width', () => writeCrackWidth(sheet, analysis.cracks, beam.duration, beam.crackLimit));
  if (twisting && torsion) {
    sheet.topic('Torsional stiffness with flexural cracks');
    writeTorsionalStiffness(sheet, torsion, twisting);
    writeCheck('torsion_cracking', () => writeTorsionCracking(sheet, torsion, concrete));
    writeCheck('torsional_stiffness', ({ demand }) => writeLeastStiffness(sheet, demand));
  }
  if (beam.bond && bond) {
    sheet.topic('Simplified bond model, for information');
    writeBondModel(sheet, beam.bond, bond);
  }
}
