export interface Rib {
  readonly EI: number;
  readonly GJ: number;
  /** Uniform along the rib's axis, positive downward. */
  readonly load: number;
}

/**
 * Equally spaced ribs, simply supported and held against twist at both ends. Their flanges are cantilevers from the
 * ribs' axes and meet midway in hinges, which pass vertical shear alone.
 */
export interface Deck {
  readonly span: number;
  readonly spacing: number;
  /** Of the flanges as plates, Et³ / 12(1 − ν²). */
  readonly flangeRigidity: number;
  readonly ribs: readonly Rib[];
}

export interface RibForces {
  /** Sagging is positive. */
  readonly midspanMoment: number;
  /** The greatest anywhere in the span; neither is negative. */
  readonly sagging: number;
  readonly hogging: number;
  /** At the supports, signed. */
  readonly torque: number;
  /** Amplitudes of sin(nπx/L) in the moment, for n = 1, 3, 5, … */
  readonly momentSeries: readonly number[];
}

export interface DeckAnalysis {
  readonly ribs: readonly RibForces[];
  /** An estimate of the most that the terms left out add to any moment. */
  readonly remainder: number;
}

/**
 * Fractions of the span where a moment's extremes are looked for. They crowd toward the support, where peaks are
 * narrow.
 */
const STATIONS = Array.from({ length: 49 }, (_, index) => (index / 48) ** 2 / 2);
const HALVINGS = 8;

/**
 * Amplitudes of the shear in each hinge that closes it, for the wave number w. A positive one presses down the rib
 * before it. The free edges are the first and last entries, so rib i lies between entries i and i + 1.
 */
function hingeShears({ spacing, flangeRigidity, ribs }: Deck, w: number, loadFactor: number): number[] {
  const e = spacing / 2;
  const flange = e ** 3 / (3 * flangeRigidity);
  const w2 = w * w;
  const shears = new Array<number>(ribs.length + 1).fill(0);
  const ratios = new Array<number>(ribs.length).fill(0);
  // The equations are tridiagonal and diagonally dominant, so elimination needs no pivoting.
  for (let hinge = 1; hinge < ribs.length; hinge++) {
    const before = ribs[hinge - 1];
    const after = ribs[hinge];
    const bendBefore = 1 / (before.EI * w2 * w2);
    const bendAfter = 1 / (after.EI * w2 * w2);
    const twistBefore = (e * e) / (before.GJ * w2);
    const twistAfter = (e * e) / (after.GJ * w2);
    const gap = loadFactor * (after.load * bendAfter - before.load * bendBefore);
    const coupling = twistBefore - bendBefore;
    const pivot = bendBefore + bendAfter + twistBefore + twistAfter + 2 * flange - coupling * ratios[hinge - 1];
    ratios[hinge] = (twistAfter - bendAfter) / pivot;
    shears[hinge] = (gap - coupling * shears[hinge - 1]) / pivot;
  }
  for (let hinge = ribs.length - 2; hinge > 0; hinge--) shears[hinge] -= ratios[hinge] * shears[hinge + 1];
  return shears;
}

/** `position` is a fraction of the span. */
export function momentAt(momentSeries: readonly number[], position: number): number {
  let sine = Math.sin(Math.PI * position);
  let previous = -sine;
  const twiceCosine = 2 - 4 * sine * sine;
  let moment = 0;
  for (const amplitude of momentSeries) {
    moment += amplitude * sine;
    const next = twiceCosine * sine - previous;
    previous = sine;
    sine = next;
  }
  return moment;
}

/** The top of the one peak of `height` between two positions. */
function peakBetween(height: (position: number) => number, from: number, to: number): number {
  let position = (from + to) / 2;
  let peak = height(position);
  for (let halving = 0, step = (to - from) / 4; halving < HALVINGS; halving++, step /= 2) {
    const [left, right] = [height(position - step), height(position + step)];
    if (Math.max(left, right) > peak) position += left > right ? -step : step;
    peak = Math.max(peak, left, right);
  }
  return peak;
}

/** A rib that sheds most of its load can have several peaks, and its greatest away from midspan. */
function extremeMoment(momentSeries: readonly number[], samples: readonly number[], sign: 1 | -1): number {
  const height = (position: number): number => sign * momentAt(momentSeries, position);
  let greatest = 0;
  for (let station = 1; station < STATIONS.length; station++) {
    const next = Math.min(station + 1, STATIONS.length - 1);
    const here = sign * samples[station];
    if (here <= sign * samples[station - 1] || here < sign * samples[next]) continue;
    greatest = Math.max(greatest, here, peakBetween(height, STATIONS[station - 1], STATIONS[next]));
  }
  return greatest;
}

function ribForces(momentSeries: readonly number[], torque: number): RibForces {
  const samples = STATIONS.map((position) => momentAt(momentSeries, position));
  return {
    midspanMoment: samples[STATIONS.length - 1],
    sagging: extremeMoment(momentSeries, samples, 1),
    hogging: extremeMoment(momentSeries, samples, -1),
    torque,
    momentSeries,
  };
}

/** How the ribs share their loads, by a sine series of `terms` odd harmonics. In any consistent units. */
export function analyseDeck(deck: Deck, terms = 25): DeckAnalysis {
  const { span, spacing, ribs } = deck;
  const series = ribs.map((): number[] => []);
  const torques = ribs.map(() => 0);
  let remainder = 0;
  for (let n = 1; n < 2 * terms; n += 2) {
    const w = (n * Math.PI) / span;
    const loadFactor = 4 / (n * Math.PI);
    const shears = hingeShears(deck, w, loadFactor);
    let greatestLoad = 0;
    for (let index = 0; index < ribs.length; index++) {
      const applied = loadFactor * ribs[index].load;
      const carried = applied + shears[index + 1] - shears[index];
      series[index].push(carried / (w * w));
      torques[index] += ((spacing / 2) * (shears[index] + shears[index + 1])) / w;
      greatestLoad = Math.max(greatestLoad, Math.abs(applied), Math.abs(carried));
    }
    // The amplitudes fall as 1/n³, so the later odd ones sum to less than n/4 times this one.
    remainder = ((greatestLoad / (w * w)) * n) / 4;
  }
  return { ribs: series.map((each, index) => ribForces(each, torques[index])), remainder };
}
