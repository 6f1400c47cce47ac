import { getHeapSpaceStatistics, setFlagsFromString } from 'node:v8';

/** Both halves. A smaller one costs time, and a larger one gains none. */
const YOUNG_BYTES = 30 << 20;
const WATCH_MILLISECONDS = 25;
/** A later V8 may lack a flag of the compiler, and would say so on standard error. */
const LAST_NODE_TRIED = 24;

/**
 * Under a steady stream of rows, V8 lets garbage take several times the live memory. This collects the old generation
 * sooner and caps the young one, whose limit cannot be set once Node has started.
 */
function keepHeapLean(): void {
  setFlagsFromString('--min-semi-space-size=8 --heap-growing-percent=100');
  const watch = setInterval(() => {
    const young = getHeapSpaceStatistics().find(({ space_name }) => space_name === 'new_space');
    if ((young?.space_size ?? 0) < YOUNG_BYTES) return;
    setFlagsFromString('--semi-space-growth-factor=1');
    clearInterval(watch);
  }, WATCH_MILLISECONDS).unref();
}

/**
 * Compiling the engine takes a fifth of a run of some seconds. These make it compile less, and only once: an inlined
 * `map` gives another kind of array than the built-in one, so every function that reads it would be compiled again.
 */
function compileLess(): void {
  if (parseInt(process.versions.node) > LAST_NODE_TRIED) return;
  setFlagsFromString('--no-turbo-inline-array-builtins --no-turbo-loop-peeling --max-inlined-bytecode-size=200');
}

let isTuned = false;

/** It acts on the whole process, so the library never calls it. It changes no result. */
export function tuneForLongRun(): void {
  if (isTuned) return;
  isTuned = true;
  keepHeapLean();
  compileLess();
}
