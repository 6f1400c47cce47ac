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
