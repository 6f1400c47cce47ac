import type { Analysis } from '../../beam/analysis.ts';
import type { Contact } from '../../beam/contacts.ts';
import type { ForceTable } from '../../beam/envelope.ts';
import { check, type Check } from '../../check.ts';
import { ownRuleOn } from '../../own-rule.ts';
import type { Trace } from '../../trace.ts';
import type { Crippling } from '../en1993/6.1-resistance/crippling.ts';
import { BENDING_CRIPPLING_LIMIT, bendingCrippling } from '../en1993/6.1-resistance/interaction.ts';
import { cripplingAt, underForces } from './bearing.ts';
import type { BendingAlong } from './bending-along.ts';
import type { HoldDown } from './restraint.ts';
import { recordBendingCrippling, recordCrippling } from './working.ts';

/** Whether a force presses on the web. Fixings in tension do not. */
export function pressesOnWeb(F: number, { support }: Contact, holdDown: HoldDown): boolean {
  return F >= 0 || holdDown === 'bearing' || support < 0;
}

function bendingCripplingClause({ reduction }: Crippling): string {
  return reduction ? ownRuleOn('EN 1993-1-3 6.1.11') : 'EN 1993-1-3 6.1.11';
}

/** Adds `web_crippling` and `bending_crippling`, from a table of contact forces. */
export function addLocalForceChecks(
  checks: Check[],
  table: ForceTable,
  analysis: Analysis,
  along: BendingAlong,
  holdDown: HoldDown,
  trace?: Trace,
): void {
  const { contacts, ultimate } = analysis;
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
    if (row === 0 || table.place[row] !== table.place[row - 1]) balanced = cripplingAt(along.section.bearings, contact);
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
    checks.push(
      check('web_crippling', alone.clause, F, alone.RwRd, 'N', ultimate[table.state[aloneRow]].loading.label),
    );
    if (trace) recordCrippling(trace, table, aloneRow, analysis, alone);
  }
  if (bent) {
    const { label } = ultimate[table.state[bentRow]].loading;
    checks.push(check('bending_crippling', bendingCripplingClause(bent), bentSum, BENDING_CRIPPLING_LIMIT, '', label));
    if (trace) recordBendingCrippling(trace, table, bentRow, analysis, along, bent);
  }
}
