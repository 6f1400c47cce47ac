import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export interface Measured {
  readonly seconds: number;
  readonly megabytes: number;
  /** What the program printed last. */
  readonly lastLine: string;
}

export const inProject = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** Pinned to one core, the garbage collector and the compiler share it with the work. */
export const canPin = spawnSync('taskset', ['-c', '0', 'true']).status === 0;

const PEAK_REPORT = inProject('bench/report-peak.js');

function once(args: readonly string[], isPinned: boolean, node = process.execPath): Measured {
  const command = [...(isPinned && canPin ? ['taskset', '-c', '0'] : []), node, '--import', PEAK_REPORT];
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(command[0], [...command.slice(1), ...args], { encoding: 'utf8' });
  const seconds = (performance.now() - start) / 1000;
  // Status 1 says that some row has no section.
  if (status !== 0 && !(status === 1 && stdout.includes('Saved in'))) throw new Error(`${args.join(' ')}\n${stderr}`);
  const megabytes = Math.max(...[...stderr.matchAll(/peak ([\d.]+)/g)].map(([, peak]) => Number(peak)));
  return { seconds, megabytes, lastLine: stdout.trim().split('\n').at(-1) ?? '' };
}

function medianOf(runs: readonly Measured[]): Measured {
  const middle = runs.toSorted((a, b) => a.seconds - b.seconds)[runs.length >> 1];
  return { ...middle, megabytes: Math.max(...runs.map(({ megabytes }) => megabytes)) };
}

/** Runs Node in a process of its own: the median time and the greatest memory of some runs. */
export function measure(args: readonly string[], { runs = 3, isPinned = true } = {}): Measured {
  return medianOf(Array.from({ length: runs }, () => once(args, isPinned)));
}

/** For times that are compared: each round runs them all, so a slow spell of the machine falls on all alike. */
export function measureInTurn(programs: readonly (readonly string[])[], rounds = 3, node?: string): Measured[] {
  const all = Array.from({ length: rounds }, () => programs.map((args) => once(args, true, node)));
  return programs.map((_, index) => medianOf(all.map((round) => round[index])));
}
