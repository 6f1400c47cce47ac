import type { Catalogues } from '../../catalogue/catalogue.ts';
import { requireKind } from '../../kinds/row-columns.ts';
import type { RawRow } from '../../tabular/layout.ts';
import { idOf, mixedReader, type MixedReader } from '../rows/mixed-reader.ts';
import type { Chunk } from '../steps/chunk.ts';
import type { Plan } from '../steps/plan.ts';
import { rethrowSlowRow, type Watch } from '../steps/stint.ts';
import type { Survey } from '../steps/survey.ts';
import { fromSurvey, type Groups } from './groups.ts';
import { inputRemarks } from './input-remarks.ts';
import { RepeatedRows } from './repeated-rows.ts';
import { resultColumns, sizedRow, type ResultColumns, type SizedRow } from './result-columns.ts';
import { poserOf, readRow, scheduleColumns, type Poser, type ReadRow } from './row-poser.ts';
import { decide, invalidVerdict, withRemarks, type Decision } from './verdict.ts';
import { WholeGroups } from './whole-groups.ts';

export function columnsOfPlan(plan: Plan): ResultColumns {
  return resultColumns(plan.kinds.map(requireKind), plan.layout.headings, plan.showsGroups);
}

/** Sizes the rows of one schedule. */
export class Sizer {
  readonly reader: MixedReader;
  readonly columns: ResultColumns;
  readonly pose: Poser;
  readonly #surveyed: Groups;
  readonly #repeated: RepeatedRows;
  readonly #remarksOn: ReturnType<typeof inputRemarks>;

  /** `agreed` is the joined survey of the whole file, where it has groups. */
  constructor(plan: Plan, catalogues: Catalogues, agreed?: Survey, watch?: Watch) {
    this.reader = mixedReader(plan, scheduleColumns);
    this.columns = columnsOfPlan(plan);
    this.pose = poserOf(catalogues, watch);
    this.#surveyed = agreed ? fromSurvey(agreed) : new Map();
    this.#repeated = new RepeatedRows(plan.layout);
    this.#remarksOn = inputRemarks(plan, this.reader);
  }

  wholeGroupsOf(chunk: Chunk): WholeGroups {
    return new WholeGroups(this.reader, this.pose, chunk);
  }

  /** `rowNumber` counts the file's rows from 1, and `whole` is of the row's chunk. */
  size(row: RawRow, rowNumber: number, whole: WholeGroups): SizedRow {
    const id = idOf(this.reader, row, rowNumber);
    try {
      const read = readRow(this.reader, row.cells);
      const { verdict, alone } = this.#decide(row, read, whole);
      const remarks = this.#remarksOn(read.kind, read.values, row.cells, verdict.status === 'ok');
      return sizedRow(id, row.line, withRemarks(verdict, remarks), read, alone);
    } catch (error) {
      rethrowSlowRow(error);
      return sizedRow(id, row.line, invalidVerdict(error));
    }
  }

  #decide(row: RawRow, read: ReadRow, whole: WholeGroups): Decision {
    const name = read.values.group;
    const group = name === undefined ? undefined : (this.#surveyed.get(name) ?? whole.group(name));
    const posed = group && whole.takePosed(row);
    const key = this.#repeated.keyOf(row.cells);
    const earlier = key === undefined ? undefined : this.#repeated.recall(key);
    if (earlier) return earlier;
    const decision = decide(posed ?? this.pose(read, row.line), group);
    if (key !== undefined) this.#repeated.keep(key, decision);
    return decision;
  }
}

const latest = new WeakMap<
  Plan,
  { readonly catalogues: Catalogues; readonly agreed?: Survey; readonly sizer: Sizer }
>();

/** The same one for each chunk of a job that this thread takes, so that a row may repeat one in an earlier chunk. */
export function sizerOf(plan: Plan, catalogues: Catalogues, agreed?: Survey, watch?: Watch): Sizer {
  if (watch) return new Sizer(plan, catalogues, agreed, watch);
  const known = latest.get(plan);
  if (known?.catalogues === catalogues && known.agreed === agreed) return known.sizer;
  const sizer = new Sizer(plan, catalogues, agreed);
  latest.set(plan, { catalogues, agreed, sizer });
  return sizer;
}
