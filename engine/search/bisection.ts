/** Narrows the change of `holds`, true at `low` and false at `high`, to a bracket no wider than `width`. */
export function bisect(
  holds: (x: number) => boolean,
  low: number,
  high: number,
  width: number,
): readonly [low: number, high: number] {
  while (high - low > width) {
    const middle = (low + high) / 2;
    if (holds(middle)) low = middle;
    else high = middle;
  }
  return [low, high];
}

/** How many indexes from 0 `holds` is true of, where it is true of the first ones only. */
export function leadingCount(length: number, holds: (index: number) => boolean): number {
  let [low, high] = [0, length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (holds(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}
