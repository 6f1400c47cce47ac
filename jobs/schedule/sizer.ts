import type { Catalogues } from '../../catalogue/catalogue.ts';
import type { RawRow } from '../../tabular/layout.ts';
import type { Chunk } from '../chunk.ts';
import type { Plan } from '../plan.ts';
import { requireKind } from '../row-columns.ts';
import { fromSurvey, groupNamed, narrowGroup, toSurvey, type Groups, type Survey } from './groups.ts';
import { inputRemarks } from './input-remarks.ts';
import { resultColumns, sizedRow, type ResultColumns, type SizedRow } from './result-columns.ts';
import { mixedReader, poseRow, scheduleColumns, type MixedReader } from './row-poser.ts';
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

export function idOf(reader: MixedReader, { cells }: RawRow, rowNumber: number): string {
  return reader.cell(cells, 'id') || String(rowNumber);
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
