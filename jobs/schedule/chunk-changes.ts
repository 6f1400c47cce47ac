import type { Catalogues } from '../../catalogue/catalogue.ts';
import type { RawRow } from '../../tabular/layout.ts';
import {
  ABSENT,
  describeChange,
  hasChanged,
  isAlert,
  type Change,
  type EarlierResult,
  type Outcome,
} from '../results/change.ts';
import type { ResultCore } from '../results/core-columns.ts';
import { gramsOf } from '../results/tally.ts';
import type { MixedReader } from '../rows/mixed-reader.ts';
import type { Chunk } from '../steps/chunk.ts';
import { recheck } from './recheck.ts';
import type { Tallier } from './tally.ts';

type ByLine = ReadonlyMap<number, EarlierResult>;

const byLine = (results: readonly EarlierResult[] | undefined): ByLine | undefined =>
  results && new Map(results.map((result) => [result.line, result]));

/** Holds the rows of a chunk against the file's previous results, and against its accepted ones. */
export class ChunkChanges {
  readonly changes: Change[] = [];
  readonly alerts: Change[] = [];
  readonly #reader: MixedReader;
  readonly #catalogues: Catalogues;
  readonly #earlier: ByLine | undefined;
  readonly #accepted: ByLine | undefined;
  readonly #acceptedDropped: number;
  #earlierGrams = 0;

  constructor(reader: MixedReader, catalogues: Catalogues, chunk: Chunk) {
    this.#reader = reader;
    this.#catalogues = catalogues;
    this.#earlier = byLine(chunk.earlier);
    this.#accepted = byLine(chunk.accepted);
    this.#acceptedDropped = chunk.acceptedDropped ?? 0;
    for (const before of chunk.dropped ?? []) {
      this.changes.push(describeChange(before.id, before, ABSENT, ''));
      this.#earlierGrams += gramsOf(before.mass);
    }
  }

  add(row: RawRow, core: ResultCore): void {
    const before = this.#earlier && (this.#earlier.get(row.line) ?? ABSENT);
    const change = before && this.#changeFrom(before, row, core);
    if (before) this.#earlierGrams += gramsOf(before.mass);
    if (change) this.changes.push(change);

    const accepted = this.#accepted?.get(row.line);
    const sinceAccepted = accepted && this.#changeFrom(accepted, row, core, change);
    if (sinceAccepted && isAlert(sinceAccepted)) this.alerts.push(sinceAccepted);
  }

  addTo(tallier: Tallier): void {
    if (this.#earlier) tallier.addChanges(this.changes, this.#earlierGrams);
    if (this.#accepted)
      tallier.addAlerts({ rows: this.alerts.length, dropped: this.#acceptedDropped, first: this.alerts });
  }

  /** `known` is another change of this row, which may have checked the same profile already. */
  #changeFrom(before: Outcome, { cells }: RawRow, core: ResultCore, known?: Change): Change | undefined {
    if (!hasChanged(before, core)) return undefined;
    const after = { ...core, mass: core.status === 'ok' ? (core.total_mass_kg ?? 0) : 0 };
    if (before.status !== 'ok') return describeChange(core.id, before, after, '');
    const isChecked = known?.status_before === 'ok' && known.profile_before === before.profile;
    const choice = isChecked ? known.earlier_choice : recheck(this.#reader, cells, this.#catalogues, before.profile);
    return describeChange(core.id, before, after, choice);
  }
}
