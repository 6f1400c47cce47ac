import type { Analysis } from '../../beam/analysis.ts';
import type { Contact } from '../../beam/contacts.ts';
import type { ForceTable } from '../../beam/envelope.ts';
import { nodePosition } from '../../beam/layout.ts';
import { combinationAt } from '../../beam/peaks.ts';
import { check, type Check } from '../../check.ts';
import { ownRuleOn } from '../../own-rule.ts';
import type { Trace } from '../../trace.ts';
import { worksheet, type Worksheet } from '../../worksheet.ts';
import { writeCrippling, type Crippling } from '../en1993/6.1-resistance/crippling.ts';
import {
  BENDING_CRIPPLING_LIMIT,
  bendingCrippling,
  writeBendingCrippling,
} from '../en1993/6.1-resistance/interaction.ts';
import type { Beam } from './beam.ts';
import { underForces, withImbalance } from './bearing.ts';
import type { BendingAlong } from './bending-along.ts';
import { circumstances, momentName, writePlace } from './force-lines.ts';
import type { HoldDown } from './restraint.ts';

/** Whether a force presses on the web. Fixings in tension do not. */
export function pressesOnWeb(F: number, { support }: Contact, holdDown: HoldDown): boolean {
  return F >= 0 || holdDown === 'bearing' || support < 0;
}

function bendingCripplingClause({ reduction }: Crippling): string {
  return reduction ? ownRuleOn('EN 1993-1-3 6.1.11') : 'EN 1993-1-3 6.1.11';
}

/** The force at a row of a table of contact forces, and the web's resistance to it. */
function writeContact(
  sheet: Worksheet,
  table: ForceTable,
  row: number,
  analysis: Analysis,
  crippling: Crippling,
): void {
  const { node, support, sections } = analysis.contacts[table.place[row]];
  const F = table.F[row];
  const what = support < 0 ? 'Point load' : `${F < 0 ? 'Upward reaction' : 'Reaction'} at support ${support + 1}`;
  writePlace(sheet, nodePosition(analysis.mesh, node));
  sheet.given('F_Ed', Math.abs(F) / sections, 'N', `${what} ${circumstances(table, row, analysis, sections)}`);
  writeCrippling(sheet, withImbalance(crippling, table.V[row], table.Vafter[row]));
}

/** Adds `web_crippling` and `bending_crippling`, from a table of contact forces. */
export function addLocalForceChecks(
  checks: Check[],
  table: ForceTable,
  analysis: Analysis,
  along: BendingAlong,
  { holdDown, seating }: Beam,
  trace?: Trace,
): void {
  const { contacts } = analysis;
  const web = along.section.webOn(seating);
  let alone: Crippling | undefined;
  let aloneRow = 0;
  let aloneRatio = -1;
  let bent: Crippling | undefined;
  let bentRow = 0;
  let bentSum = -1;
  let balanced: Crippling | undefined;
  const leastSagging = along.leastResistance(1);
  const leastHogging = along.leastResistance(-1);
  for (let row = 0; row < table.count; row++) {
    const contact = contacts[table.place[row]];
    if (row === 0 || table.place[row] !== table.place[row - 1]) balanced = web.cripplingAt(contact);
    if (!balanced || !pressesOnWeb(table.F[row], contact, holdDown)) continue;
    const crippling = underForces(balanced, table.F[row], table.V[row], table.Vafter[row]);
    const F = table.F[row] / contact.sections;
    const ratio = crippling.RwRd > 0 ? Math.abs(F) / crippling.RwRd : Infinity;
    if (ratio > aloneRatio) {
      alone = crippling;
      aloneRow = row;
      aloneRatio = ratio;
    }
    if (contact.before < 0 || contact.after < 0 || F === 0) continue;
    const M = table.M[row] / contact.sections;
    if (bendingCrippling(M, M < 0 ? leastHogging : leastSagging, F, crippling.RwRd) < bentSum) continue;
    const sum = bendingCrippling(M, along.at(contact.after, 0, M).McRd, F, crippling.RwRd);
    if (sum > bentSum) {
      bent = crippling;
      bentRow = row;
      bentSum = sum;
    }
  }

  if (alone) {
    const F = Math.abs(table.F[aloneRow]) / contacts[table.place[aloneRow]].sections;
    const crippling = check(
      'web_crippling',
      alone.clause,
      F,
      alone.RwRd,
      'N',
      combinationAt(table, aloneRow, analysis),
    );
    checks.push(crippling);
    if (trace) {
      const sheet = worksheet(trace, crippling.name);
      writeContact(sheet, table, aloneRow, analysis, alone);
      sheet.utilisation(crippling, '{F_Ed} / {R_w,Rd}');
    }
  }
  if (bent) {
    const combination = combinationAt(table, bentRow, analysis);
    checks.push(
      check('bending_crippling', bendingCripplingClause(bent), bentSum, BENDING_CRIPPLING_LIMIT, '', combination),
    );
    if (trace) {
      const sheet = worksheet(trace, 'bending_crippling');
      const { sections, after } = contacts[table.place[bentRow]];
      const M = table.M[bentRow] / sections;
      writeContact(sheet, table, bentRow, analysis, bent);
      sheet.given('M_Ed', Math.abs(M), 'Nmm', `${momentName(M)} moment that acts with the force`);
      sheet.given('M_c,Rd', along.at(after, 0, M).McRd, 'Nmm', 'Bending resistance in that sense');
      writeBendingCrippling(sheet, 'EN 1993-1-3 6.1.11', bentSum);
    }
  }
}
