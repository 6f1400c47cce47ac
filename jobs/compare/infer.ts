import type { Change, EarlierChoice } from '../results/change.ts';
import type { StoredResult } from '../results/read-results.ts';

const ALERT = 'no_longer_passes_or_withdrawn';

/** Compares masses per metre where both rows have one: a total also changes with the quantity, which may be 0. */
function isHeavier(after: StoredResult, before: StoredResult): boolean {
  const [now, then] = [after.massPerMetre, before.massPerMetre];
  return now !== undefined && then !== undefined && now !== then ? now > then : after.mass > before.mass;
}

/** What two results alone can show: the search would have kept a lighter profile that still passed. */
function inferChoice(before: StoredResult, after: StoredResult): EarlierChoice {
  if (before.status !== 'ok') return '';
  if (after.status === 'invalid') return 'cannot_be_checked';
  if (after.status === 'fails') return after.profile === before.profile ? 'no_longer_passes' : 'not_rechecked';
  if (after.next === before.profile || after.group?.profileAlone === before.profile) return 'still_passes';
  return after.status !== 'ok' || isHeavier(after, before) ? ALERT : 'not_rechecked';
}

/** Infers each earlier choice. A row of a group is judged by what it needs alone, so all rows must be seen first. */
export class Inference {
  /** By group, the greatest mass per metre that one of its rows needs alone. */
  readonly #needs = new Map<string, number>();
  readonly #followers: { readonly change: Change; readonly group: string; readonly mass: number }[] = [];

  /** Every row of the later results, changed or not. */
  see({ status, group }: StoredResult): void {
    if (!group || status === 'invalid') return;
    this.#needs.set(group.name, Math.max(this.#needs.get(group.name) ?? 0, group.massAlone));
  }

  infer(change: Change, before: StoredResult, after: StoredResult): Change {
    change.earlier_choice = inferChoice(before, after);
    const mass = before.massPerMetre ?? 0;
    if (change.earlier_choice === ALERT && after.group && after.group.massAlone <= mass)
      this.#followers.push({ change, group: after.group.name, mass });
    return change;
  }

  /** Passing is not monotonic in weight. Where no row alone accounts for a group's rise, its rows keep the alert. */
  finish(): void {
    for (const { change, group, mass } of this.#followers) {
      if ((this.#needs.get(group) ?? 0) > mass) change.earlier_choice = 'not_rechecked';
    }
  }
}
