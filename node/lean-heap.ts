import { getHeapSpaceStatistics, setFlagsFromString } from 'node:v8';

/** Both halves. A smaller one costs time, and a larger one gains none. */
const YOUNG_BYTES = 30 << 20;
const WATCH_MILLISECONDS = 25;

let isWatched = false;

/**
 * Under a steady stream of rows, V8 lets garbage take several times the live memory. This collects the old generation
 * sooner and caps the young one, whose limit cannot be set once Node has started. It acts on the whole process, so the
 * library never calls it.
 */
export function keepHeapLean(): void {
  if (isWatched) return;
  isWatched = true;
  setFlagsFromString('--min-semi-space-size=8 --heap-growing-percent=100');
  const watch = setInterval(() => {
    const young = getHeapSpaceStatistics().find(({ space_name }) => space_name === 'new_space');
    if ((young?.space_size ?? 0) < YOUNG_BYTES) return;
    setFlagsFromString('--semi-space-growth-factor=1');
    clearInterval(watch);
  }, WATCH_MILLISECONDS).unref();
}
