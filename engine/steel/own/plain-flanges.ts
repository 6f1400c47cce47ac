import { ownRuleOn } from '../../own-rule.ts';
import type { Crippling, TestReduction } from '../en1993/6.1-resistance/crippling.ts';

/*
 * A rule of our own. The channels without lips that Young and Hancock (2001) tested crippled below EN 1993-1-3 6.1.7.2.
 * Each factor is the least ratio of test to prediction, rounded down; docs/validation.md lists them.
 */

/** On the lesser of the clause's resistances to opposed forces and to one force. */
const OPPOSED_FORCES = 0.63;
const ONE_FORCE = 0.8;

/** The tested webs had hw/t up to this. The formulas for one force were fitted to more slender ones. */
const STOCKY_WEB = 50;
const SLENDER_WEB = 60;

const BETWEEN_OPPOSED_FORCES: TestReduction = {
  factor: OPPOSED_FORCES,
  formula: `${OPPOSED_FORCES}`,
  meaning: 'From tests on flanges without lips, between opposed forces',
};

function underOneForce(slenderness: number): TestReduction | undefined {
  if (slenderness >= SLENDER_WEB) return undefined;
  const fading = SLENDER_WEB - STOCKY_WEB;
  return {
    factor: ONE_FORCE + ((1 - ONE_FORCE) * Math.max(0, slenderness - STOCKY_WEB)) / fading,
    formula: `${ONE_FORCE} + (1 - ${ONE_FORCE}) * max(0, {h_w} / {t} - ${STOCKY_WEB}) / ${fading}`,
    meaning: 'From tests on flanges without lips, on a stocky web',
  };
}

/** The clause's resistance, reduced where a single web has a flange without a lip that counts. */
export function reducedForPlainFlanges(byClause: Crippling, isOpposed: boolean): Crippling {
  const { web, clause, RwRd } = byClause;
  if (web.family !== 'single' || web.stiffenedFlanges) return byClause;
  const reduction = isOpposed ? BETWEEN_OPPOSED_FORCES : underOneForce(web.hw / web.t);
  return reduction ? { ...byClause, clause: ownRuleOn(clause), reduction, RwRd: reduction.factor * RwRd } : byClause;
}
