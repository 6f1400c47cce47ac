import type { Range, Rest } from '../../jobs/steps/stint.ts';
import type { ChunkTask, Task } from '../state/messages.ts';

/**
 * Lambda ends a chain of messages after 16 invocations. With so many pieces, three cuts bring 5,000 rows down to one.
 * A pass then takes at most six invocations in a row, with a slow row's two, and a job fifteen.
 */
const PIECES = 18;

/** The slowest candidate that a row can have takes some seconds. */
export const CANDIDATES_A_SHARE = 16;

/** The first unit goes alone, since it may be the one that took the time. */
function cut({ from, to }: Rest, end: Range['to']): Range[] {
  const count = Math.min(PIECES, to - from - 1);
  const starts = [
    from,
    ...Array.from({ length: count }, (_, at) => from + 1 + Math.floor((at * (to - from - 1)) / count)),
  ];
  return starts.map((start, at) => ({ from: start, to: starts.at(at + 1) ?? end }));
}

/** The tasks that share out what a worker had no time for. A row that is too slow alone is shared out by its candidates. */
export function tasksForRest(task: ChunkTask, rest: Rest): Task[] {
  if (!rest.slowRow || rest.to - (task.range?.from ?? 0) > 1) {
    return cut(rest, task.range?.to).map((range) => ({ ...task, range }));
  }
  const { line, candidates } = rest.slowRow;
  const slowRow = { line, shares: Math.ceil(candidates / CANDIDATES_A_SHARE) };
  return Array.from({ length: slowRow.shares }, (_, share) => ({
    ...task,
    step: 'assess',
    pass: task.step,
    slowRow,
    share,
  }));
}
