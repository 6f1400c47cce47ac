import type { Catalogues } from '../../catalogue/catalogue.ts';
import { mixedReader } from '../rows/mixed-reader.ts';
import type { Chunk } from '../steps/chunk.ts';
import type { Plan } from '../steps/plan.ts';
import type { Survey } from '../steps/survey.ts';
import { groupNamed, narrowGroup, toSurvey, type Groups } from './groups.ts';
import { poseRow, readRow, scheduleColumns } from './row-poser.ts';

/** Which candidates pass the rows of each group that also has rows in other chunks. */
export function surveyChunk(plan: Plan, catalogues: Catalogues, chunk: Chunk): Survey {
  const reader = mixedReader(plan, scheduleColumns);
  const groups: Groups = new Map();
  const whole = new Set(chunk.wholeGroups);
  for (const { line, cells } of chunk.rows) {
    const name = reader.cell(cells, 'group');
    if (name === '' || whole.has(name)) continue;
    const group = groupNamed(groups, name);
    try {
      const { problem, values } = poseRow(readRow(reader, cells), catalogues);
      narrowGroup(group, problem, values.max_utilisation);
    } catch {
      // The row reports its own fault when it is sized.
      group.invalidLine ??= line;
    }
  }
  return toSurvey(groups);
}
