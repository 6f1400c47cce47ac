import { check, governingCheck, type Check } from '../../check.ts';
import type { BoltSeat } from './bolts.ts';
import { sharesOf, type Shares } from './distribution.ts';
import { CLAUSES, isMechanical, type Fastener, type ShearResistance, type TensionResistance } from './fastener.ts';
import { COMBINATION, isInShear, isInTension, type Joint } from './joint.ts';
import { jointLength, rowWidth, type Layout } from './layout.ts';
import {
  grossCheck,
  netCheck,
  sectionCapacity,
  sectionsOf,
  sufficientWidth,
  type Holes,
  type Sections,
} from './part-sections.ts';
import { holeOf, longJointFactor, seatOf, shearResistance, tensionResistance } from './resistances.ts';

export interface GroupInShear {
  readonly seat: BoltSeat;
  readonly one: ShearResistance;
  /** Between the end fasteners, in the direction of the force. */
  readonly Lj: number;
  readonly betaLf: number;
  readonly sections: Sections | undefined;
}

/** Like fasteners in one layout. Each side is absent where no force calls on it. */
export interface Group {
  readonly fastener: Fastener;
  readonly layout: Layout;
  readonly shares: Shares;
  readonly inShear: GroupInShear | undefined;
  readonly inTension: TensionResistance | undefined;
}

function holesOf(fastener: Fastener, { part: { b } }: Joint, layout: Layout): Holes {
  const { count, across, e2, p2 } = layout;
  const bolts = fastener.type === 'bolt' ? { r: across / count, p2, rowWidth: rowWidth(layout) } : undefined;
  const offset = b === undefined ? 0 : Math.max(0, (b - rowWidth(layout)) / 2 - e2);
  return { across, d0: holeOf(fastener), offset, bolts };
}

/** From the centroid to the first row. A short last row moves the centroid off the middle, towards the full rows. */
const armOf = (layout: Layout): number => jointLength(layout) / (layout.count % layout.across === 0 ? 2 : 1);

function groupInShear(fastener: Fastener, joint: Joint, layout: Layout): GroupInShear {
  const seat = seatOf(joint, layout);
  const length = jointLength(layout);
  const Lj = joint.forces.transverse > 0 ? Math.max(length, rowWidth(layout)) : length;
  return {
    seat,
    one: shearResistance(fastener, joint, seat),
    Lj,
    betaLf: isMechanical(fastener) ? longJointFactor(Lj, fastener.d) : 1,
    sections: sectionsOf(joint, holesOf(fastener, joint, layout), armOf(layout)),
  };
}

export function groupOf(fastener: Fastener, joint: Joint, layout: Layout): Group {
  return {
    fastener,
    layout,
    shares: sharesOf(joint.forces, layout),
    inShear: isInShear(joint.forces) ? groupInShear(fastener, joint, layout) : undefined,
    inTension: isInTension(joint.forces) ? tensionResistance(fastener, joint) : undefined,
  };
}

export const shearCheckName = (fastener: Fastener): string =>
  isMechanical(fastener) ? 'fastener_shear' : 'weld_shear';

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
  /** The two terms of (8.2). */
  readonly terms?: readonly [tension: Check, shear: Check];
}

/** (8.2) names the sheet's modes alone; we let the fastener's own strength govern either term too. */
export function groupChecks(group: Group): GroupChecks {
  const { inShear, inTension } = group;
  const shear = inShear ? shearChecks(group, inShear) : [];
  const tension = inTension ? tensionChecks(group, inTension) : [];
  const all = [...shear, ...tension];
  if (inShear?.sections) all.push(grossCheck(inShear.sections));
  if (!inShear || !inTension) return { all };
  const terms = [governingCheck(tension), governingCheck(shear)] as const;
  const sum = terms[0].utilisation + terms[1].utilisation;
  all.push(check('shear_tension', 'EN 1993-1-3 8.3(8)', sum, 1, '', COMBINATION));
  return { all, terms };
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
