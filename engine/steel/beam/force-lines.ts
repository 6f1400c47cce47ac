// Lines of working that say where a force acts, and in which combination.
import type { Analysis } from '../../beam/analysis.ts';
import type { ForceTable } from '../../beam/envelope.ts';
import { combinationAt, momentOn, sectionsAt } from '../../beam/peaks.ts';
import { OWN_RULE } from '../../own-rule.ts';
import type { Worksheet } from '../../worksheet.ts';

export const momentName = (M: number): string => (M < 0 ? 'Hogging' : 'Sagging');

export function circumstances(table: ForceTable, row: number, analysis: Analysis, sections: number): string {
  const laps = analysis.ultimate[table.state[row]].model.stiffLaps ? ', laps of doubled stiffness' : '';
  const shared =
    sections === 2
      ? ', on each of the two lapped sections'
      : `, divided by ${Number(sections.toFixed(3))} for the second section's share at this place in the lap`;
  return `in ${combinationAt(table, row, analysis)}${laps}${sections > 1 ? `${shared} (${OWN_RULE.toLowerCase()})` : ''}`;
}

export function writePlace(sheet: Worksheet, x: number): void {
  sheet.given('x', x, 'mm', 'Place, from the first support');
}

/** At a row of a table of section forces. */
export function writeSectionPlace(sheet: Worksheet, table: ForceTable, row: number, { mesh }: Analysis): void {
  writePlace(sheet, mesh.segments[table.place[row]].start + table.offset[row]);
}

export function writeMoment(sheet: Worksheet, table: ForceTable, row: number, analysis: Analysis): void {
  const M = momentOn(table, row, analysis);
  const when = circumstances(table, row, analysis, sectionsAt(table, row, analysis));
  writeSectionPlace(sheet, table, row, analysis);
  sheet.given('M_Ed', Math.abs(M), 'Nmm', `${momentName(M)} moment ${when}`);
}
