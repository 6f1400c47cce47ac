import type { Catalogues } from '../../catalogue/catalogue.ts';
import { requireKind } from '../../kinds/row-columns.ts';
import type { RawRow } from '../../tabular/layout.ts';
import { idOf, mixedReader, type MixedReader } from '../rows/mixed-reader.ts';
import type { Chunk } from '../steps/chunk.ts';
import type { Plan } from '../steps/plan.ts';
import type { Survey } from '../steps/survey.ts';
import { fromSurvey, groupNamed, narrowGroup, toSurvey, type Groups } from './groups.ts';
import { inputRemarks } from './input-remarks.ts';
import { resultColumns, sizedRow, type ResultColumns, type SizedRow } from './result-columns.ts';
import { poseRow, scheduleColumns } from './row-poser.ts';
import { decide, invalidVerdict, withRemarks } from './verdict.ts';

export interface Sizer {
  readonly reader: MixedReader;
  readonly columns: ResultColumns;
  /** `rowNumber` counts the file's rows from 1. */
  size(row: RawRow, rowNumber: number): SizedRow;
}

export function columnsOfPlan(plan: Plan): ResultColumns {
  return resultColumns(plan.kinds.map(requireKind), plan.layout.headings, plan.showsGroups);
}

const agreedGroups = new WeakMap<Survey, Groups>();

function groupsOf(agreed: Survey): Groups {
  const groups = agreedGroups.get(agreed) ?? fromSurvey(agreed);
  agreedGroups.set(agreed, groups);
  return groups;
}

/** `agreed` is the joined survey of the whole file, where it has groups. */
export function sizer(plan: Plan, catalogues: Catalogues, agreed?: Survey): Sizer {
  const reader = mixedReader(plan, scheduleColumns);
  const remarksOn = inputRemarks(plan, reader);
  const groups: Groups = agreed ? groupsOf(agreed) : new Map();
  return {
    reader,
    columns: columnsOfPlan(plan),
    size(row, rowNumber) {
      const id = idOf(reader, row, rowNumber);
      try {
        const posed = poseRow(reader, row.cells, catalogues);
        const verdict = decide(posed, groups);
        const remarks = remarksOn(posed.kind, posed.values, row.cells, verdict.status === 'ok');
        return sizedRow(id, row.line, withRemarks(verdict, remarks), posed);
      } catch (error) {
        return sizedRow(id, row.line, invalidVerdict(error), undefined);
      }
    },
  };
}

export function surveyChunk(plan: Plan, catalogues: Catalogues, chunk: Chunk): Survey {
  const reader = mixedReader(plan, scheduleColumns);
  const groups: Groups = new Map();
  for (const { line, cells } of chunk.rows) {
    const name = reader.cell(cells, 'group');
    if (name === '') continue;
    const group = groupNamed(groups, name);
    try {
      const { problem, values } = poseRow(reader, cells, catalogues);
      narrowGroup(group, problem, values.max_utilisation);
    } catch {
      // The row reports its own fault when it is sized.
      group.invalidLine ??= line;
    }
  }
  return toSurvey(groups);
}
