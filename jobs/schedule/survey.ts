import type { Catalogues } from '../../catalogue/catalogue.ts';
import type { RawRow } from '../../tabular/layout.ts';
import { mixedReader, type MixedReader } from '../rows/mixed-reader.ts';
import type { Chunk } from '../steps/chunk.ts';
import type { Plan } from '../steps/plan.ts';
import { rethrowSlowRow, type Stint } from '../steps/stint.ts';
import type { Survey } from '../steps/survey.ts';
import { narrowed, toSurvey, type Group, type Groups } from './groups.ts';
import { poserOf, readRow, scheduleColumns } from './row-poser.ts';
import { settleGroup } from './whole-groups.ts';

/** In the order of their first rows. */
function rowsByGroup(reader: MixedReader, rows: readonly RawRow[]): Map<string, RawRow[]> {
  const groups = new Map<string, RawRow[]>();
  for (const row of rows) {
    const name = reader.cell(row.cells, 'group');
    if (name !== '' && !groups.get(name)?.push(row)) groups.set(name, [row]);
  }
  return groups;
}

/**
 * Which candidates pass the rows of each group that also has rows in other chunks. A stint with limits settles the
 * chunk's whole groups too: if one proves slow, its rows can still be shared out here, but not once they are being sized.
 */
export function surveyChunk(plan: Plan, catalogues: Catalogues, chunk: Chunk, stint: Stint): Survey {
  const reader = mixedReader(plan, scheduleColumns);
  const pose = poserOf(catalogues, stint.limits?.watch);
  const whole = new Set(chunk.wholeGroups);
  const units = [...rowsByGroup(reader, chunk.rows)]
    .filter(([name]) => stint.limits || !whole.has(name))
    .flatMap(([name, rows]) => rows.map((row) => ({ name, row, rows })));
  const groups: Groups = new Map();

  function settled(rows: readonly RawRow[]): Group | undefined {
    try {
      return settleGroup(reader, pose, rows);
    } catch (error) {
      // Its rows are then taken one by one, which finds the one at fault.
      return void rethrowSlowRow(error);
    }
  }

  function withRow(group: Group, { line, cells }: RawRow): Group {
    try {
      const { problem, values } = pose(readRow(reader, cells), line);
      return narrowed(group, problem, values.max_utilisation);
    } catch (error) {
      rethrowSlowRow(error);
      // The row reports its own fault when it is sized.
      return { ...group, invalidLine: group.invalidLine ?? line };
    }
  }

  stint.take(units.length, (index, end) => {
    const { name, row, rows } = units[index];
    const isAtHand = whole.has(name) && row === rows[0] && index + rows.length <= end;
    const group = isAtHand ? settled(rows) : undefined;
    groups.set(name, group ?? withRow(groups.get(name) ?? {}, row));
    return index + (group ? rows.length : 1);
  });
  return toSurvey(groups);
}
