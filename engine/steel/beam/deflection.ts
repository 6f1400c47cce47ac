import type { DesignLoads } from '../../actions/design-loads.ts';
import { analyse, type Analysis } from '../../beam/analysis.ts';
import { deflectionPeak } from '../../beam/deflection.ts';
import { fillSectionForces, type ForceTable } from '../../beam/envelope.ts';
import type { Layout } from '../../beam/layout.ts';
import { check, type Check } from '../../check.ts';
import { ownRuleOn } from '../../own-rule.ts';
import type { Trace } from '../../trace.ts';
import { fictitiousInertia } from '../en1993/6.1-resistance/stiffness.ts';
import type { Beam } from './beam.ts';
import {
  recordDeflection,
  recordSidewaysDeflection,
  type Deflection,
  type SidewaysDeflection,
} from './deflection-working.ts';
import { E } from '../material.ts';
import { bendingUnder, type BeamSection } from './section.ts';

const CLAUSE = 'EN 1993-1-3 7.3';

/** EN 1993-1-3 (7.1). */
export function inertiaUnder(section: BeamSection, M: number): number {
  const { Ieff, Wgr } = bendingUnder(section, M);
  return fictitiousInertia(section.Iy, Ieff, Math.abs(M) / Wgr, section.fyb);
}

/** The share of its stiffness that a section keeps when it bends about its principal axes. */
export const freeShare = ({ Iy, Iz, Iyz }: BeamSection): number => 1 - (Iyz * Iyz) / (Iy * Iz);

/** One for each service state, each with one stiffness for the whole beam: EN 1993-1-3 7.1(4). */
function deflectionsOf(
  table: ForceTable,
  { mesh, service }: Analysis,
  section: BeamSection,
  bendsFreely: boolean,
  coupled: number,
): Deflection[] {
  fillSectionForces(table, mesh, service, section.weight);
  const modulus = bendsFreely ? E * freeShare(section) : E;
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

/** The beam seen from above, with its braces as supports. Butted pieces are taken as hinged at the braces too. */
export function analyseSideways(layout: Layout, braces: number, downSlope: DesignLoads): Analysis {
  const spans = layout.spans.flatMap((span) => new Array<number>(braces + 1).fill(span / (braces + 1)));
  const joint = layout.joint === 'butted' && layout.spans.length > 1 ? 'butted' : 'continuous';
  return analyse({ ...layout, spans, joint, lap: 0 }, { ...downSlope, ultimate: [] }, 0);
}

function sidewaysDeflection({ mesh, service }: Analysis, section: BeamSection): SidewaysDeflection {
  const EI = E * freeShare(section) * section.Iz;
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
  checks.push(check('deflection', clause, sizeOf(worst), allowed, 'mm', worst.combination));
  if (trace) recordDeflection(trace, worst, deflections, analysis, section, beam);

  if (sideways) {
    const { peak, EI, combination } = sideways;
    const between = peak.referenceLength / beam.deflectionLimit;
    checks.push(check('lateral_deflection', CLAUSE, Math.abs(peak.w) / EI, between, 'mm', combination));
    if (trace) recordSidewaysDeflection(trace, sideways, section, beam);
  }
  let greatest = 0;
  for (const { peak, EI, coupled } of deflections) greatest = Math.max(greatest, peak.greatest / EI + coupled);
  return greatest;
}
