import { isAlert, type Change } from '../results/change.ts';
import { STATUSES } from '../results/core-columns.ts';
import {
  alertCountsSchema,
  emptyTally,
  gramsOf,
  LISTED_ROWS,
  noAlerts,
  UTILISATION_BANDS,
  type ListedRow,
  type Tally,
} from '../results/tally.ts';
import type { SizedRow } from './result-columns.ts';

type ProfileUse = Tally['profiles'][number];

function listed({ core }: SizedRow): ListedRow {
  const { id, line, status, profile, total_mass_kg, utilisation, governing, message } = core;
  return { id, line, status, profile, total_mass_kg, utilisation, governing, message };
}

function appendListed<T>(list: T[], more: readonly T[]): void {
  list.push(...more.slice(0, LISTED_ROWS - list.length));
}

/** Adds up rows, or the tallies of parts, in file order. */
export class Tallier {
  readonly #tally = emptyTally();
  /** Apart from the faults, so that no number of them pushes one out. */
  readonly #remarks: ListedRow[] = [];
  readonly #uses = new Map<string, Map<string, ProfileUse>>();
  readonly #assumptions = new Set<string>();
  #latestAssumptions: readonly string[] | undefined;
  readonly #defaults = new Set<string>();

  addRow(row: SizedRow, sheet: string | undefined): void {
    const { core, read, verdict } = row;
    const tally = this.#tally;
    tally.counts[core.status]++;
    if (tally.first.length < LISTED_ROWS) tally.first.push(listed(row));
    const list = core.status !== 'ok' ? tally.attention : core.message === '' ? undefined : this.#remarks;
    if (list && list.length < LISTED_ROWS) list.push(listed(row));
    if (sheet) tally.sheets.push({ id: core.id, file: sheet });
    this.#addAssumptions(verdict.assessed?.assessment.assumptions);
    if (core.status !== 'ok' || !read) return;
    const use = this.#useOf(read.kind.name, core.profile);
    use.rows++;
    use.pieces += read.values.quantity;
    use.grams += gramsOf(core.total_mass_kg);
    tally.bands[Math.min(Math.floor((core.utilisation ?? 0) * UTILISATION_BANDS), UTILISATION_BANDS - 1)]++;
    tally.governing[core.governing] = (tally.governing[core.governing] ?? 0) + 1;
  }

  addDefaults(defaults: readonly string[]): void {
    for (const each of defaults) this.#defaults.add(each);
  }

  addChanges(changes: readonly Change[], earlierGrams: number): void {
    const alerts = changes.filter(isAlert);
    const firstOthers = changes.filter((change) => !isAlert(change));
    this.#joinChanges({ rows: changes.length, alerts: alerts.length, earlierGrams, firstAlerts: alerts, firstOthers });
  }

  addAlerts(part: NonNullable<Tally['alerts']>): void {
    const alerts = (this.#tally.alerts ??= { counts: noAlerts(), first: [] });
    for (const name of alertCountsSchema.keyof().options) alerts.counts[name] += part.counts[name];
    appendListed(alerts.first, part.first);
  }

  addTally(part: Tally): void {
    const tally = this.#tally;
    for (const status of STATUSES) tally.counts[status] += part.counts[status];
    for (const { kind, profile, rows, pieces, grams } of part.profiles) {
      const use = this.#useOf(kind, profile);
      use.rows += rows;
      use.pieces += pieces;
      use.grams += grams;
    }
    part.bands.forEach((rows, band) => (tally.bands[band] += rows));
    for (const [name, rows] of Object.entries(part.governing))
      tally.governing[name] = (tally.governing[name] ?? 0) + rows;
    appendListed(tally.first, part.first);
    appendListed(
      tally.attention,
      part.attention.filter(({ status }) => status !== 'ok'),
    );
    appendListed(
      this.#remarks,
      part.attention.filter(({ status }) => status === 'ok'),
    );
    tally.sheets.push(...part.sheets);
    for (const assumption of part.assumptions) this.#assumptions.add(assumption);
    this.addDefaults(part.defaults);
    if (part.changes) this.#joinChanges(part.changes);
    if (part.alerts) this.addAlerts(part.alerts);
  }

  /** The last guard against a part that was lost or repeated. */
  expectRows(rows: number): void {
    const counted = STATUSES.reduce((sum, status) => sum + this.#tally.counts[status], 0);
    if (counted !== rows) throw new Error(`the parts hold ${counted} rows, but the input has ${rows}`);
  }

  result(): Tally {
    return {
      ...this.#tally,
      attention: [...this.#tally.attention, ...this.#remarks],
      assumptions: [...this.#assumptions],
      defaults: [...this.#defaults].sort(),
    };
  }

  #addAssumptions(assumptions: readonly string[] | undefined): void {
    // Rows alike share one list.
    if (!assumptions || assumptions === this.#latestAssumptions) return;
    this.#latestAssumptions = assumptions;
    for (const assumption of assumptions) this.#assumptions.add(assumption);
  }

  #joinChanges(part: NonNullable<Tally['changes']>): void {
    const changes = (this.#tally.changes ??= { rows: 0, alerts: 0, earlierGrams: 0, firstAlerts: [], firstOthers: [] });
    changes.rows += part.rows;
    changes.alerts += part.alerts;
    changes.earlierGrams += part.earlierGrams;
    appendListed(changes.firstAlerts, part.firstAlerts);
    appendListed(changes.firstOthers, part.firstOthers);
  }

  #useOf(kind: string, profile: string): ProfileUse {
    let ofKind = this.#uses.get(kind);
    if (!ofKind) this.#uses.set(kind, (ofKind = new Map()));
    let use = ofKind.get(profile);
    if (!use) {
      ofKind.set(profile, (use = { kind, profile, rows: 0, pieces: 0, grams: 0 }));
      this.#tally.profiles.push(use);
    }
    return use;
  }
}
