import type { Analysis } from '../../beam/analysis.ts';
import type { ForceTable } from '../../beam/envelope.ts';
import { beamFigure, forcePlots } from '../../beam/figures.ts';
import { nodePosition } from '../../beam/layout.ts';
import { combinationAt, momentOn, sectionsAt, shearOn } from '../../beam/rows.ts';
import { utilisationOf } from '../../check.ts';
import { OWN_RULE } from '../../own-rule.ts';
import type { Step, Trace } from '../../trace.ts';
import { cripplingSteps } from '../en1993/6.1-resistance/crippling-steps.ts';
import { shearImbalance, type Crippling } from '../en1993/6.1-resistance/crippling.ts';
import { bendingCripplingSteps, bendingShearSteps } from '../en1993/6.1-resistance/interaction-steps.ts';
import { shearSteps } from '../en1993/6.1-resistance/shear-steps.ts';
import { working, type Line } from '../en1993/6.1-resistance/working.ts';
import { traceSection } from '../candidate/working.ts';
import type { Beam } from './beam.ts';
import type { BendingAlong } from './bending-along.ts';
import { loadSteps } from './load-working.ts';
import type { BeamSection } from './section.ts';

const given = (lines: readonly Line[]): Step[] => working('', {}, lines);

const senseOf = (M: number): string => (M < 0 ? 'Hogging' : 'Sagging');

function circumstances(table: ForceTable, row: number, analysis: Analysis, sections: number): string {
  const laps = analysis.ultimate[table.state[row]].model.stiffLaps ? ', laps of doubled stiffness' : '';
  const shared =
    sections === 2
      ? ', on each of the two lapped sections'
      : `, divided by ${Number(sections.toFixed(3))} for the second section's share at this place in the lap`;
  return `in ${combinationAt(table, row, analysis)}${laps}${sections > 1 ? `${shared} (${OWN_RULE.toLowerCase()})` : ''}`;
}

function sectionPlace(table: ForceTable, row: number, { mesh }: Analysis): Line {
  return ['x', mesh.segments[table.place[row]].start + table.offset[row], 'mm', '', 'Place, from the first support'];
}

function momentLine(table: ForceTable, row: number, analysis: Analysis): Line {
  const M = momentOn(table, row, analysis);
  const when = circumstances(table, row, analysis, sectionsAt(table, row, analysis));
  return ['M_Ed', Math.abs(M), 'Nmm', '', `${senseOf(M)} moment ${when}`];
}

export function ratioSteps(clause: string, demand: string, value: number, resistance: string, limit: number): Step[] {
  const formula = `{${demand}} / {${resistance}}`;
  return working(clause, { [demand]: value, [resistance]: limit }, [['u', utilisationOf(value, limit), '', formula]]);
}

export function recordBending(
  trace: Trace,
  table: ForceTable,
  row: number,
  analysis: Analysis,
  along: BendingAlong,
): void {
  const M = momentOn(table, row, analysis);
  const bending = along.atRow(table, row);
  trace.steps('bending', [
    ...given([sectionPlace(table, row, analysis), momentLine(table, row, analysis)]),
    ...bending.steps(),
    ...ratioSteps('EN 1993-1-3 6.1.4', 'M_Ed', Math.abs(M), 'M_c,Rd', bending.McRd),
  ]);
}

export function recordShear(
  trace: Trace,
  table: ForceTable,
  row: number,
  analysis: Analysis,
  { shear }: BeamSection,
): void {
  const V = shearOn(table, row, analysis);
  const when = circumstances(table, row, analysis, sectionsAt(table, row, analysis));
  trace.steps('shear', [
    ...given([sectionPlace(table, row, analysis), ['V_Ed', V, 'N', '', `Shear force ${when}`]]),
    ...shearSteps(shear),
    ...ratioSteps('EN 1993-1-3 6.1.5', 'V_Ed', V, 'V_b,Rd', shear.VbRd),
  ]);
}

export function recordBendingShear(
  trace: Trace,
  table: ForceTable,
  row: number,
  analysis: Analysis,
  along: BendingAlong,
  axialRatio: number,
): void {
  const [M, V] = [momentOn(table, row, analysis), shearOn(table, row, analysis)];
  const { McRd, flangeShare } = along.atRow(table, row);
  trace.steps('bending_shear', [
    ...given([
      sectionPlace(table, row, analysis),
      momentLine(table, row, analysis),
      ['V_Ed', V, 'N', '', 'Shear force that acts with it'],
      ['M_c,Rd', McRd, 'Nmm', '', 'Bending resistance in that sense'],
    ]),
    ...bendingShearSteps(axialRatio + utilisationOf(M, McRd), V, along.section.shear.VbRd, flangeShare),
  ]);
}

function contactSteps(table: ForceTable, row: number, analysis: Analysis, crippling: Crippling): Step[] {
  const { node, support, sections } = analysis.contacts[table.place[row]];
  // A resistance that the imbalance leaves whole was found without it.
  const betaV = shearImbalance(table.V[row], table.Vafter[row]);
  const what =
    support < 0 ? 'Point load' : `${table.F[row] < 0 ? 'Upward reaction' : 'Reaction'} at support ${support + 1}`;
  return [
    ...given([
      ['x', nodePosition(analysis.mesh, node), 'mm', '', 'Place, from the first support'],
      ['F_Ed', Math.abs(table.F[row]) / sections, 'N', '', `${what} ${circumstances(table, row, analysis, sections)}`],
    ]),
    ...cripplingSteps({ ...crippling, force: { ...crippling.force, betaV } }),
  ];
}

export function recordCrippling(
  trace: Trace,
  table: ForceTable,
  row: number,
  analysis: Analysis,
  crippling: Crippling,
): void {
  const F = Math.abs(table.F[row]) / analysis.contacts[table.place[row]].sections;
  trace.steps('web_crippling', [
    ...contactSteps(table, row, analysis, crippling),
    ...ratioSteps(crippling.clause, 'F_Ed', F, 'R_w,Rd', crippling.RwRd),
  ]);
}

export function recordBendingCrippling(
  trace: Trace,
  table: ForceTable,
  row: number,
  analysis: Analysis,
  along: BendingAlong,
  crippling: Crippling,
): void {
  const { sections, after } = analysis.contacts[table.place[row]];
  const M = table.M[row] / sections;
  const { McRd } = along.at(after, 0, M);
  trace.steps('bending_crippling', [
    ...contactSteps(table, row, analysis, crippling),
    ...given([
      ['M_Ed', Math.abs(M), 'Nmm', '', `${senseOf(M)} moment that acts with the force`],
      ['M_c,Rd', McRd, 'Nmm', '', 'Bending resistance in that sense'],
    ]),
    ...bendingCripplingSteps(M, McRd, table.F[row] / sections, crippling.RwRd),
  ]);
}

/** What comes before the checks: the beam, its loads and forces, and the section. */
export function recordBeam(trace: Trace, beam: Beam, analysis: Analysis, section: BeamSection): void {
  trace.figure(beamFigure(analysis.mesh, beam.loads, beam.braces, beam.axialForce));
  trace.steps('Combinations that can govern', loadSteps(beam, analysis, section));
  if (analysis.ultimate.length > 0) for (const plot of forcePlots(analysis, section.weight)) trace.figure(plot);
  traceSection(trace, section.section, beam.axialForce > 0 ? ['top', 'bottom', 'compression'] : ['top', 'bottom']);
}
