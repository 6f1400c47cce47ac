import { check, governingCheck, type Check } from '../../check.ts';
import { OWN_RULE, ownRuleOn } from '../../own-rule.ts';
import {
  conditionFault,
  pullOutFault,
  shearDuctility,
  tensionDuctility,
  wideHoleFault,
  type DuctilityCondition,
} from '../en1993/8-joints/ductility.ts';
import { CLAUSES, isMechanical, type Fastener, type TensionResistance } from '../en1993/8-joints/fastener.ts';
import { COMBINATION, isInShear, isInTension, type Joint } from '../en1993/8-joints/joint.ts';
import { longJointFactor } from '../en1993/8-joints/long-joints.ts';
import type { RowOfHoles } from '../en1993/8-joints/net-section.ts';
import { holeOf, shearResistance, tensionResistance, type FastenerInShear } from '../en1993/8-joints/resistances.ts';
import { shearWithTension, type ShearWithTension } from '../en1993/8-joints/shear-with-tension.ts';
import { sharesOf, type Shares } from './distribution.ts';
import { distancesAhead, jointLength, rowWidth, type Layout } from './layout.ts';
import { grossCheck, netCheck, sectionCapacity, sectionsOf, sufficientWidth, type Sections } from './part-sections.ts';

export interface GroupInShear {
  /** The resistances of one fastener. */
  readonly one: FastenerInShear;
  /** Between the end fasteners, in the direction of the force. */
  readonly Lj: number;
  readonly betaLf: number;
  readonly sections: Sections | undefined;
}

/** Equal fasteners in one layout. `inShear` and `inTension` are absent where the joint has no such force. */
export interface Group {
  readonly fastener: Fastener;
  readonly layout: Layout;
  readonly shares: Shares;
  readonly inShear: GroupInShear | undefined;
  readonly inTension: TensionResistance | undefined;
  /** The conditions for deformation capacity, where the joint has to provide it. */
  readonly ductileInShear: DuctilityCondition | undefined;
  readonly ductileInTension: DuctilityCondition | undefined;
}

function holesOf(fastener: Fastener, { part: { b } }: Joint, layout: Layout): RowOfHoles {
  const { count, across, e2, p2 } = layout;
  const bolts = fastener.type === 'bolt' ? { r: across / count, p2, rowWidth: rowWidth(layout) } : undefined;
  const offset = b === undefined ? 0 : Math.max(0, (b - rowWidth(layout)) / 2 - e2);
  return { across, d0: holeOf(fastener), offset, bolts };
}

/** From the centroid to the first row. A short last row moves the centroid off the middle, towards the full rows. */
const armOf = (layout: Layout): number => jointLength(layout) / (layout.count % layout.across === 0 ? 2 : 1);

function groupInShear(fastener: Fastener, joint: Joint, layout: Layout): GroupInShear {
  const length = jointLength(layout);
  const Lj = joint.forces.transverse > 0 ? Math.max(length, rowWidth(layout)) : length;
  return {
    one: shearResistance(fastener, joint, distancesAhead(joint, layout)),
    Lj,
    betaLf: isMechanical(fastener) ? longJointFactor(Lj, fastener.d) : 1,
    sections: sectionsOf(joint, holesOf(fastener, joint, layout), armOf(layout)),
  };
}

function groupShearDuctility(
  fastener: Fastener,
  joint: Joint,
  { count }: Layout,
  inShear: GroupInShear,
): DuctilityCondition {
  const { one, betaLf, sections } = inShear;
  const net = sections ? (joint.sheets * sections.own.strip.net) / (count * betaLf) : Infinity;
  return shearDuctility(fastener, one, net, joint);
}

export function groupOf(fastener: Fastener, joint: Joint, layout: Layout): Group {
  const inShear = isInShear(joint.forces) ? groupInShear(fastener, joint, layout) : undefined;
  const inTension = isInTension(joint.forces) ? tensionResistance(fastener, joint) : undefined;
  return {
    fastener,
    layout,
    shares: sharesOf(joint.forces, layout),
    inShear,
    inTension,
    ductileInShear: joint.ductile && inShear ? groupShearDuctility(fastener, joint, layout, inShear) : undefined,
    ductileInTension: joint.ductile && inTension ? tensionDuctility(fastener, inTension, joint) : undefined,
  };
}

/** Why the group would fail in a brittle way that the standard does not allow. */
export function ductilityFault({
  fastener,
  inShear,
  inTension,
  ductileInShear,
  ductileInTension,
}: Group): string | undefined {
  return (
    (inShear && wideHoleFault(fastener, inShear.one)) ??
    (ductileInShear && conditionFault('shear', ductileInShear)) ??
    (inTension && ductileInTension && (pullOutFault(inTension) ?? conditionFault('tension', ductileInTension)))
  );
}

const shearCheckName = (fastener: Fastener): string => (isMechanical(fastener) ? 'fastener_shear' : 'weld_shear');

function shearChecks({ fastener, shares }: Group, { one, betaLf, sections }: GroupInShear): Check[] {
  const clause = CLAUSES[fastener.type];
  const checks = [
    check('bearing', clause, shares.shear, betaLf * one.bearing, 'N', COMBINATION),
    check(shearCheckName(fastener), clause, shares.shear, betaLf * one.shear, 'N', COMBINATION),
  ];
  if (one.endTearing !== undefined) {
    checks.push(check('end_tearing', clause, shares.shear, one.endTearing, 'N', COMBINATION));
  }
  if (sections) checks.push(netCheck(sections, clause));
  return checks;
}

function tensionChecks({ fastener, shares }: Group, one: TensionResistance): Check[] {
  const clause = CLAUSES[fastener.type];
  const checks = [
    check('pull_through', clause, shares.tension, one.pullThrough, 'N', COMBINATION),
    check('fastener_tension', clause, shares.tension, one.tension, 'N', COMBINATION),
  ];
  if (one.pullOut !== undefined) checks.push(check('pull_out', clause, shares.tension, one.pullOut, 'N', COMBINATION));
  return checks;
}

export interface GroupChecks {
  readonly all: readonly Check[];
  readonly interaction?: ShearWithTension;
}

/**
 * (8.2) names only the failures of the sheet. To be safe, the fastener's own strength may also govern either term. The
 * sum is then our own rule, as it is with the net section of a bent strip.
 */
function interactionClause({ tension, shear }: ShearWithTension): string {
  const clause = 'EN 1993-1-3 8.3(8)';
  const fastenerGoverns = tension.name === 'fastener_tension' || shear.name === 'fastener_shear';
  return fastenerGoverns || shear.clause.startsWith(OWN_RULE) ? ownRuleOn(clause) : clause;
}

export function groupChecks(group: Group): GroupChecks {
  const { inShear, inTension } = group;
  const shear = inShear ? shearChecks(group, inShear) : [];
  const tension = inTension ? tensionChecks(group, inTension) : [];
  const all = [...shear, ...tension];
  if (inShear?.sections) all.push(grossCheck(inShear.sections));
  if (!inShear || !inTension) return { all };
  const interaction = shearWithTension(governingCheck(tension), governingCheck(shear));
  all.push(check('shear_tension', interactionClause(interaction), interaction.sum, 1, '', COMBINATION));
  return { all, interaction };
}

/** Of the whole joint under a force along the parts alone. */
export function shearCapacity({ count }: Layout, { one, betaLf, sections }: GroupInShear): number {
  const fasteners = count * betaLf * Math.min(one.bearing, one.shear, one.endTearing ?? Infinity);
  return Math.min(fasteners, sectionCapacity(sections));
}

/** Nothing where the row gives a width, as the sections are then checked. */
export function leastWidth({ fastener, layout, inShear }: Group, joint: Joint): number | undefined {
  if (!inShear || inShear.sections) return undefined;
  return sufficientWidth(joint, holesOf(fastener, joint, layout), armOf(layout), rowWidth(layout) + 2 * layout.e2);
}

/** Of the whole joint under tension alone. */
export const tensionCapacity = ({ count }: Layout, one: TensionResistance): number =>
  count * Math.min(one.pullThrough, one.pullOut ?? Infinity, one.tension);
