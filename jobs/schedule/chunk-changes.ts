import type { Catalogues } from '../../catalogue/catalogue.ts';
import type { RawRow } from '../../tabular/layout.ts';
import type { Cell } from '../results/cells.ts';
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
import { gramsOf, noAlerts } from '../results/tally.ts';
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
  readonly #unmatched: Chunk['unmatched'];
  #unaccepted = 0;
  #earlierGrams = 0;

  constructor(reader: MixedReader, catalogues: Catalogues, chunk: Chunk) {
    this.#reader = reader;
    this.#catalogues = catalogues;
    this.#earlier = byLine(chunk.earlier);
    this.#accepted = byLine(chunk.accepted);
    this.#unmatched = chunk.unmatched;
    for (const before of chunk.dropped ?? []) {
      this.changes.push(describeChange(before.id, before, ABSENT, ''));
      this.#earlierGrams += gramsOf(before.mass);
    }
  }

  /** `resultIn` gives the row's result in a column. */
  add(row: RawRow, core: ResultCore, resultIn: (column: string) => Cell): void {
    const before = this.#earlier && (this.#earlier.get(row.line) ?? ABSENT);
    const change = before && hasChanged(before, core) ? this.#changeFrom(before, row, core) : undefined;
    if (before) this.#earlierGrams += gramsOf(before.mass);
    if (change) this.changes.push(change);

    const accepted = this.#accepted?.get(row.line);
    if (!accepted && core.status === 'ok') this.#unaccepted++;
    if (!accepted) return;
    // A profile of the same name may be of another grade now, or be laid out in another way.
    const isMoved = Object.entries(accepted.layout ?? {}).some(([column, value]) => value !== resultIn(column));
    if (!accepted.specification && !isMoved && !hasChanged(accepted, core)) return;
    const isSame = change && JSON.stringify(accepted) === JSON.stringify(before);
    const sinceAccepted = isSame ? change : this.#changeFrom(accepted, row, core);
    if (isAlert(sinceAccepted)) this.alerts.push(sinceAccepted);
  }

  addTo(tallier: Tallier): void {
    if (this.#earlier) tallier.addChanges(this.changes, this.#earlierGrams);
    if (!this.#accepted) return;
    const counts = { ...noAlerts(), ...this.#unmatched, rows: this.alerts.length, unaccepted_rows: this.#unaccepted };
    tallier.addAlerts({ counts, first: this.alerts });
  }

  #changeFrom(before: Outcome, { cells }: RawRow, core: ResultCore): Change {
    const after = { ...core, mass: core.status === 'ok' ? (core.total_mass_kg ?? 0) : 0 };
    const { status, profile } = before;
    const specification = { ...before.specification, ...before.layout };
    const choice = status === 'ok' ? recheck(this.#reader, cells, this.#catalogues, profile, specification) : '';
    return describeChange(core.id, before, after, choice);
  }
}
