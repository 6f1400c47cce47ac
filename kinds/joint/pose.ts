import type { Problem } from '../../engine/search/problem.ts';
import { shortestFillet } from '../../engine/steel/en1993/8-joints/fillet-welds.ts';
import type { Joint } from '../../engine/steel/en1993/8-joints/joint.ts';
import { thinnerPartFault, type RangeFault } from '../../engine/steel/en1993/8-joints/range.ts';
import { writeSpliceForces } from '../../engine/steel/en1993/8-joints/splice.ts';
import { fastenedProblem } from '../../engine/steel/joints/fastened-problem.ts';
import { filletProblem } from '../../engine/steel/joints/fillet-problem.ts';
import { rangeFault } from '../../engine/steel/joints/validity.ts';
import { worksheet } from '../../engine/worksheet.ts';
import { RowError } from '../../tabular/errors.ts';
import { fastening, fastenings, parseFastening, parseWelding, weldings } from './candidates.ts';
import type { JointRow } from './columns.ts';
import { fastenersOf, TESTED_COLUMNS } from './fasteners.ts';
import { jointOf, needed, spliceOf } from './parts.ts';

function refuse(row: JointRow, fault: RangeFault | undefined): void {
  if (!fault) return;
  const { of, property, reason, liftedBy } = fault;
  const thickness = of === 'part' ? 't_mm' : 'support_t_mm';
  const grade = of === 'part' || !row.support_grade ? 'grade' : 'support_grade';
  const value = property === 't' ? row[thickness] : row[grade];
  const remedy = liftedBy ? `; beyond that give ${liftedBy.map((mode) => TESTED_COLUMNS[mode]).join(' and ')}` : '';
  throw new RowError(
    property === 't' ? thickness : grade,
    `${value} is outside the method's range: ${reason}${remedy}`,
  );
}

function welded(row: JointRow, joint: Joint, profile: string | undefined): Problem {
  refuse(row, thinnerPartFault(joint));
  const b = needed(row, 'width_mm', 'the resistance of fillet welds depends on the width of the connected part');
  return filletProblem(
    joint,
    b,
    profile === undefined ? weldings(b, shortestFillet(joint), row.fillets) : [parseWelding(profile, row.fillets)],
  );
}

function givenFastening(row: JointRow, profile: string): { count: number; d: number | undefined } {
  const { count, d = row.diameter_mm } = parseFastening(profile, row.fastener);
  if (row.diameter_mm !== undefined && row.diameter_mm !== d) {
    throw new RowError('diameter_mm', `${row.diameter_mm} contradicts the profile ${profile}; make them agree`);
  }
  for (const name of ['min_fasteners', 'fasteners_across'] as const) {
    if ((row[name] ?? 1) > count)
      throw new RowError(name, `${row[name]} is more than ${profile} has; give at most ${count}`);
  }
  return { count, d };
}

function fastened(
  row: JointRow,
  type: Exclude<JointRow['fastener'], 'fillet'>,
  joint: Joint,
  profile: string | undefined,
): Problem {
  const given = profile === undefined ? undefined : givenFastening(row, profile);
  const chosen = given?.d ?? row.diameter_mm;
  const fasteners = fastenersOf(row, type, joint, chosen);
  refuse(row, rangeFault(fasteners[0], joint));
  const labels = fasteners.map(({ type, d }) => {
    if (type === 'spot' && chosen === undefined) return 'spot';
    return type === 'bolt' ? `M${d}` : `${d}`;
  });
  const fewest = Math.max(row.min_fasteners, row.fasteners_across ?? 1);
  const detailing = { across: row.fasteners_across, e1: row.e1_mm, e2: row.e2_mm, p1: row.p1_mm, p2: row.p2_mm };
  return fastenedProblem(
    joint,
    fasteners,
    { ...detailing, isBuilt: given !== undefined },
    given ? [fastening(given.count, labels[0], 0)] : fastenings(labels, fewest),
  );
}

export function poseJoint(row: JointRow, profile: string | undefined): Problem {
  const splice = spliceOf(row);
  const joint = jointOf(row, splice);
  const problem = row.fastener === 'fillet' ? welded(row, joint, profile) : fastened(row, row.fastener, joint, profile);
  if (!splice) return problem;
  return {
    ...problem,
    assess(candidate, trace) {
      if (trace) writeSpliceForces(worksheet(trace, 'Splice forces'), splice);
      return problem.assess(candidate, trace);
    },
  };
}
