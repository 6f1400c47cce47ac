import { lineLoadOn, shearAt, type Diagram } from '../diagram.ts';
import type { Bay, Mesh } from '../layout.ts';
import { reusedArray } from './band.ts';
import { forceAt } from './pieces.ts';

/*
 * Warping torsion, EIw φ'''' - GIt φ'' = m, solved exactly. With k² = GIt/EIw the bimoment B = -EIw φ'' obeys
 * B'' - k² B = -m, so along a segment of length l it is  m/k² + a exp(-k s) + b exp(-k (l - s)).
 * The warping torque is B', and the St Venant torque GIt φ' is the rest of the whole torque T.
 * Forks hold the twist and leave the section free to warp; warping is continuous through them.
 * Laps are given the stiffness of one section.
 */

export interface TorsionState {
  bimoment: number;
  warpingTorque: number;
  stVenantTorque: number;
  twist: number;
}

export interface TwistedBeam {
  /** `torques` is a diagram whose line and point loads are read as torques. */
  load(torques: Diagram): void;
  /** At a distance s along a segment. The record is reused by the next call. */
  stateAt(segment: number, s: number): Readonly<TorsionState>;
  /** The bimoment alone. */
  bimomentAt(segment: number, s: number): number;
  /** The greatest size of the bimoment along a segment. */
  greatestBimoment(segment: number): number;
  /** Sizes that the bimoment and the two torques do not exceed along a segment, in that same record. */
  boundsOn(segment: number): Readonly<Omit<TorsionState, 'twist'>>;
}

/** Numbers for each segment: exp(-k l), m, a, b, and at its start T and the sum B + GIt φ, whose slope is T. */
const [DECAY, LOAD, A, B, TORQUE, SUM, WIDTH] = [0, 1, 2, 3, 4, 5, 6];
/**
 * Numbers for each bay: exp(-k L), 1 / (1 - exp(-2 k L)), and 1 / L between forks; what a unit bimoment at one end takes
 * from GIt φ' at that end, and adds at the other; and the elimination's pivot and the bimoment at its first fork.
 */
const [BAY_DECAY, GAIN, CHORD, OWN, CROSS, PIVOT, FORK, BAY_WIDTH] = [0, 1, 2, 3, 4, 5, 6, 7];
/** Below this, a decay has too few digits left to divide. */
const UNDERFLOW = 1e-300;
const segmentNumbers = reusedArray();
const bayNumbers = reusedArray();

/** Only the latest one may be used: they share their arrays. */
export function twistedBeam(mesh: Mesh, GIt: number, EIw: number): TwistedBeam {
  const { bays, segments } = mesh;
  const k = Math.sqrt(GIt / EIw);
  const compliance = EIw / GIt;
  const at = segmentNumbers(segments.length * WIDTH);
  const of = bayNumbers((bays.length + 1) * BAY_WIDTH);
  const state = { bimoment: NaN, warpingTorque: NaN, stVenantTorque: NaN, twist: NaN };
  for (let index = 0, bay = 0; index < bays.length; index++, bay += BAY_WIDTH) {
    const { first, end, length, isOverhang } = bays[index];
    let decay = 1;
    for (let node = first; node < end; node++) decay *= at[node * WIDTH + DECAY] = Math.exp(-k * segments[node].length);
    of[bay + BAY_DECAY] = decay;
    of[bay + GAIN] = 1 / (1 - decay * decay);
    of[bay + CHORD] = isOverhang ? 0 : 1 / length;
    of[bay + OWN] = k * (1 + decay * decay) * of[bay + GAIN] - of[bay + CHORD];
    of[bay + CROSS] = of[bay + CHORD] - 2 * k * decay * of[bay + GAIN];
    const last = bay - BAY_WIDTH;
    of[bay + PIVOT] =
      index === 0 ? 0 : 1 / (of[last + OWN] + of[bay + OWN] - of[last + CROSS] * of[last + CROSS] * of[last + PIVOT]);
  }

  /** Adds the unloaded solution that has these bimoments at the bay's two ends. */
  function addEndBimoments(index: number, left: number, right: number): void {
    const { first, end } = bays[index];
    const decay = of[index * BAY_WIDTH + BAY_DECAY];
    const gain = of[index * BAY_WIDTH + GAIN];
    let a = (left - decay * right) * gain;
    let b = (right - decay * left) * gain;
    for (let here = first * WIDTH; here < end * WIDTH; a *= at[here + DECAY], here += WIDTH) at[here + A] += a;
    for (let here = (end - 1) * WIDTH; here >= first * WIDTH; b *= at[here + DECAY], here -= WIDTH) at[here + B] += b;
  }

  /** The change of B + GIt φ along the bay. */
  function rise({ first, end }: Bay): number {
    let sum = 0;
    for (let index = first; index < end; index++) {
      const { length } = segments[index];
      sum += length * (at[index * WIDTH + TORQUE] - (at[index * WIDTH + LOAD] * length) / 2);
    }
    return sum;
  }

  /** The bay alone, with no bimoment at its ends. */
  function release(index: number, torques: Diagram): void {
    const { first, end } = bays[index];
    let a = 0;
    for (let node = first; node < end; node++) {
      if (node > first) a = a * at[(node - 1) * WIDTH + DECAY] + forceAt(mesh, torques, node) / (2 * k);
      at[node * WIDTH + A] = a;
      at[node * WIDTH + LOAD] = lineLoadOn(torques, node);
      at[node * WIDTH + TORQUE] = shearAt(torques, node, 0);
    }
    let b = 0;
    for (let node = end - 1; node >= first; node--) {
      if (node < end - 1) b = b * at[(node + 1) * WIDTH + DECAY] + forceAt(mesh, torques, node + 1) / (2 * k);
      at[node * WIDTH + B] = b;
    }
    const steady = at[first * WIDTH + LOAD] * compliance;
    addEndBimoments(index, -steady - b * at[first * WIDTH + DECAY], -steady - a * at[(end - 1) * WIDTH + DECAY]);
    // Between forks, B + GIt φ comes back to zero.
    const closing = rise(bays[index]) * of[index * BAY_WIDTH + CHORD];
    for (let node = first; node < end; node++) at[node * WIDTH + TORQUE] -= closing;
  }

  function evaluate(segment: number, s: number, fromStart: number, fromEnd: number): TorsionState {
    const here = segment * WIDTH;
    const m = at[here + LOAD];
    const a = at[here + A] * fromStart;
    const b = at[here + B] * fromEnd;
    state.bimoment = m * compliance + a + b;
    state.warpingTorque = k * (b - a);
    state.stVenantTorque = at[here + TORQUE] - m * s - state.warpingTorque;
    state.twist = (at[here + SUM] + s * (at[here + TORQUE] - (m * s) / 2) - state.bimoment) / GIt;
    return state;
  }

  /** GIt φ' just before a node, less that just after it. */
  function kink(node: number): number {
    const here = node * WIDTH;
    const last = here - WIDTH;
    const whole = at[last + TORQUE] - at[last + LOAD] * segments[node - 1].length - at[here + TORQUE];
    const before = at[last + B] - at[last + A] * at[last + DECAY];
    const after = at[here + B] * at[here + DECAY] - at[here + A];
    return whole - k * (before - after);
  }

  /** The equation of three bimoments, from equal φ' on both sides of each fork. */
  function findForkBimoments(): void {
    const count = bays.length;
    of[FORK] = of[count * BAY_WIDTH + FORK] = 0;
    for (let fork = 1, bay = BAY_WIDTH; fork < count; fork++, bay += BAY_WIDTH) {
      const last = bay - BAY_WIDTH;
      of[bay + FORK] = (kink(bays[fork].first) - of[last + CROSS] * of[last + FORK]) * of[bay + PIVOT];
    }
    for (let bay = (count - 1) * BAY_WIDTH; bay > 0; bay -= BAY_WIDTH)
      of[bay + FORK] -= of[bay + CROSS] * of[bay + PIVOT] * of[bay + BAY_WIDTH + FORK];
  }

  function load(torques: Diagram): void {
    for (let index = 0; index < bays.length; index++) release(index, torques);
    findForkBimoments();
    for (let index = 0; index < bays.length; index++) {
      const bay = bays[index];
      const left = of[index * BAY_WIDTH + FORK];
      const right = of[(index + 1) * BAY_WIDTH + FORK];
      addEndBimoments(index, left, right);
      const torque = (right - left) * of[index * BAY_WIDTH + CHORD];
      let sum = bay.isOverhang && index === 0 ? right - rise(bay) : left;
      for (let node = bay.first; node < bay.end; node++) {
        const { length } = segments[node];
        at[node * WIDTH + SUM] = sum;
        at[node * WIDTH + TORQUE] += torque;
        sum += length * (at[node * WIDTH + TORQUE] - (at[node * WIDTH + LOAD] * length) / 2);
      }
    }
  }

  function bimomentAt(segment: number, s: number): number {
    const here = segment * WIDTH;
    const fromStart = Math.exp(-k * s);
    const decay = at[here + DECAY];
    const fromEnd = decay > UNDERFLOW ? decay / fromStart : Math.exp(-k * (segments[segment].length - s));
    return at[here + LOAD] * compliance + at[here + A] * fromStart + at[here + B] * fromEnd;
  }

  /** At an end, or where the warping torque changes sign. */
  function greatestBimoment(segment: number): number {
    const here = segment * WIDTH;
    const steady = at[here + LOAD] * compliance;
    const decay = at[here + DECAY];
    const a = at[here + A];
    const b = at[here + B];
    const atEnds = Math.max(Math.abs(steady + a + b * decay), Math.abs(steady + a * decay + b));
    if (!((b * decay - a) * (b - a * decay) < 0)) return atEnds;
    return Math.max(atEnds, Math.abs(steady + (a < 0 ? -2 : 2) * Math.sqrt(Math.abs(a * b) * decay)));
  }

  /** The warping torque is greatest at an end. The St Venant torque changes at the rate k² B. */
  function boundsOn(segment: number): TorsionState {
    const { abs, max } = Math;
    const here = segment * WIDTH;
    const { length } = segments[segment];
    const decay = at[here + DECAY];
    const { warpingTorque, stVenantTorque } = evaluate(segment, 0, 1, decay);
    evaluate(segment, length, decay, 1);
    state.bimoment = greatestBimoment(segment);
    state.warpingTorque = max(abs(warpingTorque), abs(state.warpingTorque));
    const byRate = (abs(stVenantTorque) + abs(state.stVenantTorque) + k * k * state.bimoment * length) / 2;
    const whole = max(abs(at[here + TORQUE]), abs(at[here + TORQUE] - at[here + LOAD] * length));
    state.stVenantTorque = Math.min(byRate, whole + state.warpingTorque);
    return state;
  }

  return {
    load,
    bimomentAt,
    greatestBimoment,
    boundsOn,
    stateAt: (segment, s) => evaluate(segment, s, Math.exp(-k * s), Math.exp(-k * (segments[segment].length - s))),
  };
}
