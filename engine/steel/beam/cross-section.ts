import type { Analysis } from '../../beam/analysis.ts';
import type { ForceTable } from '../../beam/envelope.ts';
import { combinationAt, momentOn, sectionsAt, shearOn, type Peaks } from '../../beam/peaks.ts';
import { check, utilisationOf, type Check } from '../../check.ts';
import type { Trace } from '../../trace.ts';
import { worksheet } from '../../worksheet.ts';
import { shearTerm, writeBendingShear } from '../en1993/6.1-resistance/interaction.ts';
import { writeShear } from '../en1993/6.1-resistance/shear.ts';
import type { BendingAlong } from './bending-along.ts';
import { circumstances, writeMoment, writeSectionPlace } from './force-lines.ts';

const bendingRatio = (table: ForceTable, row: number, analysis: Analysis, along: BendingAlong): number =>
  utilisationOf(momentOn(table, row, analysis), along.atRow(table, row).McRd);

/** Left side of (6.27) without the axial force. */
const withShear = (table: ForceTable, row: number, analysis: Analysis, along: BendingAlong): number =>
  bendingRatio(table, row, analysis, along) +
  shearTerm(shearOn(table, row, analysis), along.section.shear.VbRd, along.atRow(table, row).flangeShare);

/**
 * Between two rows, the left side of (6.27) has no peak above theirs, so the rows are enough.
 * Only those with more than half the shear resistance can exceed the row of the bending check.
 */
function worstWithShear(table: ForceTable, analysis: Analysis, along: BendingAlong, bendingRow: number): number {
  const threshold = along.section.shear.VbRd / 2;
  let worstRow = bendingRow;
  let worst = bendingRatio(table, bendingRow, analysis, along);
  for (let row = 0; row < table.count; row++) {
    if (Math.abs(table.V[row]) <= threshold) continue;
    const sum = withShear(table, row, analysis, along);
    if (sum > worst) {
      worst = sum;
      worstRow = row;
    }
  }
  return worstRow;
}

/** Adds `bending`, `shear` and `bending_shear`, from a table of section forces. `axialRatio` is NEd / NRd. */
export function addCrossSectionChecks(
  checks: Check[],
  table: ForceTable,
  peaks: Peaks,
  analysis: Analysis,
  along: BendingAlong,
  axialRatio: number,
  trace?: Trace,
): void {
  const sags =
    bendingRatio(table, peaks.sagging, analysis, along) >= bendingRatio(table, peaks.hogging, analysis, along);
  const row = sags ? peaks.sagging : peaks.hogging;
  const MEd = Math.abs(momentOn(table, row, analysis));
  const resistance = along.atRow(table, row);
  const bending = check(
    'bending',
    'EN 1993-1-3 6.1.4',
    MEd,
    resistance.McRd,
    'Nmm',
    combinationAt(table, row, analysis),
  );

  const VEd = shearOn(table, peaks.shear, analysis);
  const { VbRd } = along.section.shear;
  const shear = check('shear', 'EN 1993-1-3 6.1.5', VEd, VbRd, 'N', combinationAt(table, peaks.shear, analysis));

  const both = VEd > VbRd / 2 ? worstWithShear(table, analysis, along, row) : row;
  const sum = axialRatio + withShear(table, both, analysis, along);
  checks.push(
    bending,
    shear,
    check('bending_shear', 'EN 1993-1-3 6.1.10', sum, 1, '', combinationAt(table, both, analysis)),
  );
  if (!trace) return;

  const sheet = worksheet(trace, 'bending');
  writeMoment(sheet, table, row, analysis);
  resistance.write(sheet);
  sheet.utilisation(bending, '{M_Ed} / {M_c,Rd}');

  sheet.topic('shear');
  writeSectionPlace(sheet, table, peaks.shear, analysis);
  const when = circumstances(table, peaks.shear, analysis, sectionsAt(table, peaks.shear, analysis));
  sheet.given('V_Ed', VEd, 'N', `Shear force ${when}`);
  writeShear(sheet, along.section.shear);
  sheet.utilisation(shear, '{V_Ed} / {V_b,Rd}');

  sheet.topic('bending_shear');
  const V = shearOn(table, both, analysis);
  const { McRd, flangeShare } = along.atRow(table, both);
  writeMoment(sheet, table, both, analysis);
  sheet.given('V_Ed', V, 'N', 'Shear force that acts with it');
  sheet.given('M_c,Rd', McRd, 'Nmm', 'Bending resistance in that sense');
  writeBendingShear(sheet, axialRatio + bendingRatio(table, both, analysis, along), V, VbRd, flangeShare);
}
