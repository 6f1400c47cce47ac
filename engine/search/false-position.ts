/**
 * Where a rising function passes zero between 0 and `end`, from below and to within `width`: `end` if it never does,
 * and 0 if it starts above. This is false position, with the Illinois rule so that both ends close in.
 */
export function rootFromBelow(rising: (x: number) => number, end: number, width: number): number {
  let above = rising(end);
  if (above <= 0) return end;
  let below = rising(0);
  if (!(below <= 0)) return 0;
  let low = 0;
  let high = end;
  let moved = 0;
  while (high - low > width) {
    const share = above < Infinity ? below / (below - above) : 0.5;
    const x = Math.min(Math.max(low + (share > 0 ? share : 0.5) * (high - low), low + width / 2), high - width / 2);
    const value = rising(x);
    if (value === 0) return x;
    if (value < 0) {
      if (moved < 0) above /= 2;
      low = x;
      below = value;
      moved = -1;
    } else {
      if (moved > 0) below /= 2;
      high = x;
      above = value;
      moved = 1;
    }
  }
  return low;
}
