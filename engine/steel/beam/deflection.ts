import type { DesignLoads } from '../../actions/design-loads.ts';
import { analyse, type Analysis } from '../../beam/analysis.ts';
import { deflectionPeak, type DeflectionPeak } from '../../beam/deflection.ts';
import { fillSectionForces, type ForceTable } from '../../beam/envelope.ts';
import { deflectionPlot } from '../../beam/figures.ts';
import type { Layout } from '../../beam/layout.ts';
import { check, type Check } from '../../check.ts';
import { ownRuleOn } from '../../own-rule.ts';
import type { Trace } from '../../trace.ts';
import { worksheet, type Worksheet } from '../../worksheet.ts';
import {
  fictitiousInertia,
  PRINTED_SKEW_FACTOR,
  skewStiffnessFactor,
  writeFictitiousInertia,
} from '../en1993/7-serviceability.ts';
import { E } from '../material.ts';
import type { Beam } from './beam.ts';
import { writePlace } from './force-lines.ts';
import { bendingUnder, type BeamSection } from './section.ts';

const CLAUSE = 'EN 1993-1-3 7.3';

/** The deflection in one service combination. */
interface Deflection {
  readonly combination: string;
  readonly peak: DeflectionPeak;
  /** The moment, sagging or hogging, that leaves the least stiffness. */
  readonly M: number;
  readonly Ific: number;
  /** What the peak is divided by. */
  readonly EI: number;
  /** In mm: what a load down the slope adds in a Z. */
  readonly coupled: number;
}

/** The deflection down a slope, between braces. */
interface SidewaysDeflection {
  readonly combination: string;
  readonly peak: DeflectionPeak;
  readonly EI: number;
  readonly coupled: number;
}

/** EN 1993-1-3 (7.1). */
export function inertiaUnder(section: BeamSection, M: number): number {
  const { Ieff, Wgr } = bendingUnder(section, M);
  return fictitiousInertia(section.Iy, Ieff, Math.abs(M) / Wgr, section.fyb);
}

/** One for each service state, each with one stiffness for the whole beam: EN 1993-1-3 7.1(4). */
function deflectionsOf(
  table: ForceTable,
  { mesh, service }: Analysis,
  section: BeamSection,
  bendsFreely: boolean,
  coupled: number,
): Deflection[] {
  fillSectionForces(table, mesh, service, section.weight);
  const modulus = bendsFreely ? E * skewStiffnessFactor(section) : E;
  const deflections: Deflection[] = [];
  for (let index = 0, row = 0; index < service.length; index++) {
    let sagging = 0;
    let hogging = 0;
    for (; row < table.count && table.state[row] === index; row++) {
      if (table.M[row] > sagging) sagging = table.M[row];
      if (table.M[row] < hogging) hogging = table.M[row];
    }
    const whenSagging = inertiaUnder(section, sagging);
    const whenHogging = inertiaUnder(section, hogging);
    const Ific = Math.min(whenSagging, whenHogging);
    const sags = whenSagging === whenHogging ? sagging >= -hogging : whenSagging < whenHogging;
    deflections.push({
      combination: service[index].loading.label,
      peak: deflectionPeak(mesh, service[index], section.weight),
      M: sags ? sagging : hogging,
      Ific,
      EI: modulus * Ific,
      coupled,
    });
  }
  return deflections;
}

/** In mm. */
const sizeOf = ({ peak, EI, coupled }: Pick<Deflection, 'peak' | 'EI' | 'coupled'>): number =>
  Math.abs(peak.w) / EI + coupled;

function worstDeflection<D extends Pick<Deflection, 'peak' | 'EI' | 'coupled'>>(deflections: readonly D[]): D {
  let worst = deflections[0];
  for (const each of deflections) {
    if (sizeOf(each) * worst.peak.referenceLength > sizeOf(worst) * each.peak.referenceLength) worst = each;
  }
  return worst;
}

function writeLimit(sheet: Worksheet, symbol: string, result: Check, peak: DeflectionPeak, beam: Beam): void {
  sheet.given('L', peak.referenceLength, 'mm', 'Length that the deflection is judged against');
  sheet.derived(`${symbol}_lim`, result.resistance, 'mm', `{L} / ${beam.deflectionLimit}`, 'Allowed deflection');
  sheet.derived('u', result.utilisation, '', `{${symbol}} / {${symbol}_lim}`);
}

function writeDeflection(sheet: Worksheet, worst: Deflection, { mesh }: Analysis, section: BeamSection): void {
  const { peak, M, Ific, EI, coupled, combination } = worst;
  const { Iy, fyb } = section;
  const { Ieff, Wgr } = bendingUnder(section, M);
  sheet.given('M_Ed,ser', Math.abs(M), 'Nmm', `Greatest ${M < 0 ? 'hogging' : 'sagging'} moment in ${combination}`);
  sheet.given('W_gr', Wgr, 'mm3', 'Gross modulus to the compressed flange');
  writeFictitiousInertia(sheet, Iy, Ieff, Math.abs(M) / Wgr, fyb);
  writePlace(sheet, mesh.segments[peak.segment].start + peak.offset);
  const meaning = `${peak.w < 0 ? 'Upward' : 'Downward'} deflection there, from the analysis of the gross section`;
  sheet.given('w_gr', Math.abs(peak.w) / (E * Iy), 'mm', meaning);
  if (coupled > 0) sheet.given('w_s', coupled, 'mm', 'Added by the load down the slope');
  const isSkew = EI !== E * Ific;
  const formula = `{w_gr} * {I_y} / ({I_fic}${isSkew ? ` * ${PRINTED_SKEW_FACTOR}` : ''})${coupled > 0 ? ' + {w_s}' : ''}`;
  sheet.derived(
    'w',
    sizeOf(worst),
    'mm',
    formula,
    isSkew ? 'Deflection, bending about the principal axes' : 'Deflection',
  );
}

/** The beam seen from above, with its braces as supports. Butted pieces are taken as hinged at the braces too. */
export function analyseSideways(layout: Layout, braces: number, downSlope: DesignLoads): Analysis {
  const spans = layout.spans.flatMap((span) => new Array<number>(braces + 1).fill(span / (braces + 1)));
  const joint = layout.joint === 'butted' && layout.spans.length > 1 ? 'butted' : 'continuous';
  return analyse({ ...layout, spans, joint, lap: 0 }, { ...downSlope, ultimate: [] }, 0);
}

function sidewaysDeflection({ mesh, service }: Analysis, section: BeamSection): SidewaysDeflection {
  const EI = E * skewStiffnessFactor(section) * section.Iz;
  const each = service.map((state) => ({
    combination: state.loading.label,
    peak: deflectionPeak(mesh, state, section.weight),
    EI,
    coupled: 0,
  }));
  const greatest = Math.max(...each.map(({ peak }) => peak.greatest));
  const { combination, peak } = worstDeflection(each);
  // Either way round on the roof, a Z that moves sideways by v moves square to it by v Iyz / Iy.
  return { combination, peak, EI, coupled: ((greatest / EI) * Math.abs(section.Iyz)) / section.Iy };
}

function writeSidewaysDeflection(sheet: Worksheet, { peak, EI }: SidewaysDeflection, { Iz }: BeamSection): void {
  sheet.given('v_z', Math.abs(peak.w) / (E * Iz), 'mm', 'Deflection down the slope between braces, with the gross Iz');
  sheet.derived('v', Math.abs(peak.w) / EI, 'mm', `{v_z} / ${PRINTED_SKEW_FACTOR}`, 'Bending about the principal axes');
}

/** Adds `deflection`, and `lateral_deflection` where the beam carries load down a slope. Gives the greatest in mm. */
export function addDeflectionChecks(
  checks: Check[],
  table: ForceTable,
  analysis: Analysis,
  sidewaysAnalysis: Analysis | undefined,
  section: BeamSection,
  beam: Beam,
  trace?: Trace,
): number {
  const sideways = sidewaysAnalysis && sidewaysDeflection(sidewaysAnalysis, section);
  const deflections = deflectionsOf(
    table,
    analysis,
    section,
    beam.restraint?.bendsFreely ?? false,
    sideways?.coupled ?? 0,
  );
  const worst = worstDeflection(deflections);
  const allowed = worst.peak.referenceLength / beam.deflectionLimit;
  const { bays, segments } = analysis.mesh;
  const clause = bays[segments[worst.peak.segment].bay].isOverhang ? ownRuleOn(CLAUSE) : CLAUSE;
  const inPlane = check('deflection', clause, sizeOf(worst), allowed, 'mm', worst.combination);
  checks.push(inPlane);
  const sheet =
    trace && worksheet(trace, inPlane.name).under(CLAUSE, { I_y: section.Iy, I_z: section.Iz, I_yz: section.Iyz });
  if (sheet) {
    writeDeflection(sheet, worst, analysis, section);
    writeLimit(sheet, 'w', inPlane, worst.peak, beam);
    trace.figure(
      deflectionPlot(
        analysis,
        section.weight,
        deflections.map(({ EI }) => EI),
      ),
    );
  }

  if (sideways) {
    const { peak, EI, combination } = sideways;
    const between = peak.referenceLength / beam.deflectionLimit;
    const lateral = check('lateral_deflection', CLAUSE, Math.abs(peak.w) / EI, between, 'mm', combination);
    checks.push(lateral);
    if (sheet) {
      sheet.topic(lateral.name);
      writeSidewaysDeflection(sheet, sideways, section);
      writeLimit(sheet, 'v', lateral, peak, beam);
    }
  }
  let greatest = 0;
  for (const { peak, EI, coupled } of deflections) greatest = Math.max(greatest, peak.greatest / EI + coupled);
  return greatest;
}
