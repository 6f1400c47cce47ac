import { fillContactForces, fillSectionForces, ForceTable, reactionsOf, type Reactions } from '../../beam/envelope.ts';
import type { Check } from '../../check.ts';
import type { Trace } from '../../trace.ts';
import type { AnalysedRow } from './analysed-row.ts';
import { addAxialChecks, axialRatio } from './axial.ts';
import { BendingAlong } from './bending-along.ts';
import { addCrossSectionChecks } from './cross-section.ts';
import { addDeflectionChecks } from './deflection.ts';
import { addLapChecks } from './lap.ts';
import { addLocalForceChecks } from './local-forces.ts';
import type { BeamSection } from './section.ts';

/** The checks that hold whatever the restraint. */
export interface OwnChecks {
  readonly section: BeamSection;
  readonly checks: readonly Check[];
  /** The greatest, in mm. */
  readonly deflection: number | undefined;
}

/** Working space. Nothing in it outlives the call that fills it. */
const table = new ForceTable();

export function ownChecksOf(row: AnalysedRow, section: BeamSection, trace?: Trace): OwnChecks {
  const { beam, analysis } = row;
  const checks: Check[] = [];
  if (analysis.ultimate.length > 0) {
    fillSectionForces(table, analysis.mesh, analysis.ultimate, section.weight);
    const along = new BendingAlong(section, analysis, row.zones);
    const peaks = along.peaks(table);
    const axial = axialRatio(section, beam.axialForce);
    addCrossSectionChecks(checks, table, peaks, analysis, along, axial, trace);
    if (beam.layout.lap > 0) addLapChecks(checks, analysis.mesh, row.loadCases(), along, axial, trace);
    if (beam.axialForce !== 0) addAxialChecks(checks, table, peaks, analysis, along, beam, trace);
    if (row.cripples) {
      fillContactForces(table, analysis, section.weight);
      addLocalForceChecks(checks, table, analysis, along, beam, trace);
    }
  }
  const deflection =
    analysis.service.length > 0
      ? addDeflectionChecks(checks, table, analysis, row.sideways, section, beam, trace)
      : undefined;
  return { section, checks, deflection };
}

export function reactionsUnder({ analysis }: AnalysedRow, { weight }: BeamSection): Reactions | undefined {
  if (analysis.ultimate.length === 0) return undefined;
  fillContactForces(table, analysis, weight);
  return reactionsOf(table, analysis);
}
