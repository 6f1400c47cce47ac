import { roundTo } from '../../kinds/shared/rounding.ts';
import { quoted } from '../../tabular/cells/cell-text.ts';
import { FileError } from '../../tabular/errors.ts';
import type { ByteSource } from '../../tabular/source.ts';
import { chunksOf, resultsOf, type LocalJob } from '../in-process.ts';
import { ABSENT, comparableId, describeChange, hasChanged, isAlert, type Change } from '../results/change.ts';
import { readResults, type StoredResult } from '../results/read-results.ts';
import { gramsOf } from '../results/tally.ts';
import { idOf, mixedReader } from '../rows/mixed-reader.ts';
import { recheck } from '../schedule/recheck.ts';
import { scheduleColumns } from '../schedule/row-poser.ts';
import { Inference } from './infer.ts';

export interface Comparison {
  /** The alerts first. */
  readonly changes: readonly Change[];
  readonly mass_difference_kg: number;
}

/** Tells rows with the same id apart by their order. */
function keyMaker(): (id: string) => string {
  const seen = new Map<string, number>();
  return (written) => {
    const id = comparableId(written);
    const count = seen.get(id) ?? 0;
    seen.set(id, count + 1);
    return `${count} ${id}`;
  };
}

/** Under another catalogue or other loads than the later run's, a profile that now fails could be said to pass. */
async function refuseOtherRun(schedule: LocalJob, changes: ReadonlyMap<string, Change>): Promise<void> {
  const keyOf = keyMaker();
  for await (const results of resultsOf(schedule)) {
    for (const { id, line, status, profile } of results) {
      const change = changes.get(keyOf(id));
      if (change?.status_before !== 'ok') continue;
      const [found, later] = [`${profile} ${status}`, `${change.profile_after} ${change.status_after || 'absent'}`];
      if (found === later) continue;
      throw new FileError(
        `the schedule gives ${found.trim()} for ${quoted(id)}, but the later results have ${later.trim()}; ` +
          "give that run's schedule, catalogues and settings",
        line,
      );
    }
  }
}

async function recheckAgainst(schedule: LocalJob, changes: Map<string, Change>): Promise<void> {
  const reader = mixedReader(schedule.plan, scheduleColumns);
  const keyOf = keyMaker();
  for await (const { firstRow, rows } of chunksOf(schedule)) {
    rows.forEach((row, index) => {
      const change = changes.get(keyOf(idOf(reader, row, firstRow + index)));
      if (change?.status_before !== 'ok') return;
      change.earlier_choice = recheck(reader, row.cells, schedule.catalogues, change.profile_before);
    });
  }
}

/** Rows are matched by id. With the newer run's `schedule`, each earlier choice is checked again and not inferred. */
export async function compareResults(older: ByteSource, newer: ByteSource, schedule?: LocalJob): Promise<Comparison> {
  const earlier = new Map<string, StoredResult>();
  const changes = new Map<string, Change>();
  const [olderKey, newerKey] = [keyMaker(), keyMaker()];
  const inference = new Inference();
  let grams = 0;
  for await (const batch of readResults(older)) {
    for (const before of batch) {
      earlier.set(olderKey(before.id), before);
      grams -= gramsOf(before.mass);
    }
  }
  for await (const batch of readResults(newer)) {
    for (const after of batch) {
      const key = newerKey(after.id);
      const before = earlier.get(key);
      earlier.delete(key);
      grams += gramsOf(after.mass);
      inference.see(after);
      if (!before) changes.set(key, describeChange(after.id, ABSENT, after, ''));
      else if (hasChanged(before, after))
        changes.set(key, inference.infer(describeChange(after.id, before, after, ''), before, after));
    }
  }
  inference.finish();
  for (const [key, before] of earlier) changes.set(key, describeChange(before.id, before, ABSENT, ''));
  if (schedule && changes.size > 0) {
    await refuseOtherRun(schedule, changes);
    await recheckAgainst(schedule, changes);
  }
  const all = [...changes.values()];
  return {
    changes: [...all.filter(isAlert), ...all.filter((change) => !isAlert(change))],
    mass_difference_kg: roundTo(grams / 1000, 2),
  };
}
