import { OWN_RULE } from '../../own-rule.ts';
import type { Trace } from '../../trace.ts';
import { worksheet, type Worksheet } from '../../worksheet.ts';
import { writeShearDuctility, writeTensionDuctility } from '../en1993/8-joints/ductility.ts';
import { CLAUSES, isMechanical, isScrewOrPin, type MechanicalFastener } from '../en1993/8-joints/fastener.ts';
import { writeJoint, type Joint } from '../en1993/8-joints/joint.ts';
import { writeLongJointFactor } from '../en1993/8-joints/long-joints.ts';
import type { Distance } from '../en1993/8-joints/range.ts';
import {
  writeBearingResistance,
  writeFastenerShear,
  writeFastenerTension,
  writePullOut,
  writePullThroughResistance,
} from '../en1993/8-joints/resistances.ts';
import { writeShearWithTension } from '../en1993/8-joints/shear-with-tension.ts';
import { writeSpotEndTearing } from '../en1993/8-joints/spot-welds.ts';
import { writeShearShare, writeTensionShare } from './distribution.ts';
import { groupPlan, groupSection } from './drawings.ts';
import type { Group, GroupChecks, GroupInShear } from './group.ts';
import { writeSections } from './part-sections.ts';
import type { Spacing } from './spacing.ts';

/* The order of the working for a group of fasteners. Each rule prints its own lines. */

function writeLayout(sheet: Worksheet, { fastener, layout }: Group, spacing: Spacing): void {
  const clause = CLAUSES[fastener.type];
  function writeDistance(name: Distance, meaning: string): void {
    const symbol = `${name[0]}_${name[1]}`;
    const { min, max, isOwnMin } = spacing[name];
    sheet.given(symbol, layout[name], 'mm', meaning);
    sheet.given(`${symbol},min`, min, 'mm', 'At least', isOwnMin ? OWN_RULE : clause);
    if (max < Infinity) sheet.given(`${symbol},max`, max, 'mm', 'At most', clause);
  }
  sheet.topic('Layout');
  sheet.given('n', layout.count, '', 'Number of fasteners');
  sheet.given('n_2', layout.across, '', 'In a row across the parts');
  writeDistance('e1', 'End distance');
  writeDistance('e2', 'Edge distance');
  if (layout.rows > 1) writeDistance('p1', 'Pitch along the parts');
  if (layout.across > 1) writeDistance('p2', 'Pitch across the parts');
}

function writeShares(
  sheet: Worksheet,
  { fastener, layout, shares, inShear, inTension }: Group,
  { forces }: Joint,
): void {
  sheet.topic('Force on one fastener');
  if (inShear) writeShearShare(sheet, shares, forces);
  if (inShear && inShear.betaLf < 1) writeLongJointFactor(sheet, inShear.Lj, fastener.d, inShear.betaLf);
  if (inTension) writeTensionShare(sheet, shares, forces, layout);
}

function writeShearChecks(sheet: Worksheet, { one, betaLf }: GroupInShear, { all }: GroupChecks, joint: Joint): void {
  const over = (symbol: string): string => `{F_v,Ed} / ${betaLf < 1 ? `({β_Lf} * {${symbol}})` : `{${symbol}}`}`;
  for (const each of all) {
    sheet.topic(each.name);
    if (each.name === 'bearing') {
      writeBearingResistance(sheet, one, joint);
      sheet.utilisation(each, over(one.rule === 'spot' ? 'F_tb,Rd' : 'F_b,Rd'));
    } else if (each.name === 'fastener_shear' || each.name === 'weld_shear') {
      writeFastenerShear(sheet, one);
      sheet.utilisation(each, over(one.rule === 'arc_spot' ? 'F_w,Rd' : 'F_v,Rd'));
    } else if (each.name === 'end_tearing' && one.rule === 'spot') {
      writeSpotEndTearing(sheet, one);
      sheet.utilisation(each, over('F_e,Rd'));
    }
  }
}

function writeTensionChecks(sheet: Worksheet, fastener: MechanicalFastener, { all }: GroupChecks, joint: Joint): void {
  for (const each of all) {
    sheet.topic(each.name);
    if (each.name === 'pull_through') {
      writePullThroughResistance(sheet, fastener, each.resistance);
      sheet.utilisation(each, '{F_t,Ed} / {F_p,Rd}');
    } else if (each.name === 'fastener_tension') {
      writeFastenerTension(sheet, fastener, each.resistance);
      sheet.utilisation(each, '{F_t,Ed} / {F_t,Rd}');
    } else if (each.name === 'pull_out' && isScrewOrPin(fastener)) {
      writePullOut(sheet, fastener, joint, each.resistance);
      sheet.utilisation(each, '{F_t,Ed} / {F_o,Rd}');
    }
  }
}

export function traceGroup(trace: Trace, group: Group, spacing: Spacing, checks: GroupChecks, joint: Joint): void {
  const { fastener, inShear, ductileInShear, ductileInTension } = group;
  const sheet = worksheet(trace, 'Joint');
  trace.figure(groupPlan(group, joint));
  trace.figure(groupSection(group, joint));
  writeJoint(sheet, joint);
  writeLayout(sheet, group, spacing);
  writeShares(sheet, group, joint);
  sheet.topic('Ductility');
  if (ductileInShear) writeShearDuctility(sheet, fastener, ductileInShear);
  if (ductileInTension) writeTensionDuctility(sheet, fastener, ductileInTension);
  if (inShear) writeShearChecks(sheet, inShear, checks, joint);
  if (inShear?.sections) writeSections(sheet, inShear.sections, checks.all, joint);
  if (isMechanical(fastener)) writeTensionChecks(sheet, fastener, checks, joint);
  const combined = checks.all.find(({ name }) => name === 'shear_tension');
  if (combined && checks.interaction) {
    sheet.topic(combined.name);
    sheet.utilisation(combined, writeShearWithTension(sheet, checks.interaction));
  }
}
