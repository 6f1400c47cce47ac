import { PATTERN_STRIDE, uniformLoad, type Analysis, type State } from './analysis.ts';
import { CONTACT_STRIDE } from './contacts.ts';
import { LINE_LOAD, MOMENT, momentAfter, SHEAR, STRIDE } from './diagram.ts';
import type { Mesh } from './layout.ts';
import { zeros } from './zeros.ts';

/** The one pattern of a load that is not patterned. */
const NO_PATTERN: readonly number[] = [0, 0, 0, 0].map((zero) => -zero);
const NO_SEGMENT_PATTERN = NO_PATTERN.slice(0, PATTERN_STRIDE);

/**
 * Forces that act together, one set to a row: every set that can govern a check. A table is filled anew for each
 * candidate, so that a search allocates nothing; rows from `count` on are stale.
 */
export class ForceTable {
  count = 0;
  /** Index of the row's state. */
  state = new Int32Array(0);
  /** Index of the row's segment, or of its contact. */
  place = new Int32Array(0);
  /** From the segment's start. */
  offset = new Float64Array(0);
  M = new Float64Array(0);
  /** At a contact, just before it. */
  V = new Float64Array(0);
  /** Only at a contact: the shear just after it, and its force. */
  Vafter = new Float64Array(0);
  F = new Float64Array(0);

  /** Empties the table, with room for this many rows. */
  clear(capacity: number): void {
    this.count = 0;
    if (capacity <= this.M.length) return;
    this.state = new Int32Array(capacity);
    this.place = new Int32Array(capacity);
    this.offset = new Float64Array(capacity);
    this.M = new Float64Array(capacity);
    this.V = new Float64Array(capacity);
    this.Vafter = new Float64Array(capacity);
    this.F = new Float64Array(capacity);
  }

  addSection(state: number, segment: number, offset: number, M: number, V: number): void {
    const row = this.count++;
    this.state[row] = state;
    this.place[row] = segment;
    this.offset[row] = offset;
    this.M[row] = M;
    this.V[row] = V;
  }
}

/** The patterns of `extremeSums`, at most. */
const SEGMENT_PATTERNS = 8;

/** For a beam of weight g: both ends of each segment, and the point of zero shear, in every state and pattern. */
export function fillSectionForces(table: ForceTable, { segments }: Mesh, states: readonly State[], g: number): void {
  table.clear(3 * SEGMENT_PATTERNS * segments.length * states.length);
  for (let index = 0; index < states.length; index++) {
    const state = states[index];
    const { unit, patterns } = state.model;
    const { patterned } = state.loading;
    const points = state.points?.diagram;
    const uniform = uniformLoad(state, g);
    for (let segment = 0; segment < segments.length; segment++) {
      const { length } = segments[segment];
      const at = segment * STRIDE;
      const fixedM = uniform * unit.diagram[at + MOMENT] + (points ? points[at + MOMENT] : 0);
      const fixedV = uniform * unit.diagram[at + SHEAR] + (points ? points[at + SHEAR] : 0);
      const sums = patterns && patterned > 0 ? patterns.atSegments[segment] : NO_SEGMENT_PATTERN;
      for (let sum = 0; sum < sums.length; sum += PATTERN_STRIDE) {
        const M = fixedM + patterned * sums[sum + MOMENT];
        const V = fixedV + patterned * sums[sum + SHEAR];
        const q = uniform + patterned * sums[sum + LINE_LOAD];
        const endV = V - q * length;
        table.addSection(index, segment, 0, M, V);
        if (V * endV < 0) table.addSection(index, segment, V / q, momentAfter(M, V, q, V / q), 0);
        table.addSection(index, segment, length, momentAfter(M, V, q, length), endV);
      }
    }
  }
}

/** For a beam of weight g: each contact in every ultimate state and pattern. */
export function fillContactForces(table: ForceTable, { contacts, ultimate }: Analysis, g: number): void {
  const patternSums = ultimate.length > 0 ? ultimate[0].model.patterns?.atContacts : undefined;
  const numbers = patternSums?.reduce((count, { length }) => count + length, 0);
  table.clear((numbers ? numbers / CONTACT_STRIDE : contacts.length) * ultimate.length);
  let row = 0;
  for (let index = 0; index < ultimate.length; index++) {
    const state = ultimate[index];
    const { patterns } = state.model;
    const { patterned } = state.loading;
    const unit = state.model.unit.atContacts;
    const points = state.points?.atContacts;
    const uniform = uniformLoad(state, g);
    for (let contact = 0; contact < contacts.length; contact++) {
      const at = contact * CONTACT_STRIDE;
      const F = uniform * unit[at] + (points ? points[at] : 0);
      const M = uniform * unit[at + 1] + (points ? points[at + 1] : 0);
      const V = uniform * unit[at + 2] + (points ? points[at + 2] : 0);
      const Vafter = uniform * unit[at + 3] + (points ? points[at + 3] : 0);
      const sums = patterns && patterned > 0 ? patterns.atContacts[contact] : NO_PATTERN;
      for (let sum = 0; sum < sums.length; sum += CONTACT_STRIDE, row++) {
        table.state[row] = index;
        table.place[row] = contact;
        table.F[row] = F + patterned * sums[sum];
        table.M[row] = M + patterned * sums[sum + 1];
        table.V[row] = V + patterned * sums[sum + 2];
        table.Vafter[row] = Vafter + patterned * sums[sum + 3];
      }
    }
  }
  table.count = row;
}

/** Design values at each support, neither below 0. */
export interface Reactions {
  readonly down: readonly number[];
  readonly up: readonly number[];
}

/** From a table of contact forces. */
export function reactionsOf(table: ForceTable, { contacts, mesh }: Analysis): Reactions {
  const down = zeros(mesh.supportNodes.length);
  const up = down.slice();
  for (let row = 0; row < table.count; row++) {
    const contact = table.place[row];
    const { support, before } = contacts[contact];
    if (support < 0 || (support > 0 && before < 0)) continue;
    let force = table.F[row];
    if (support < down.length - 1 && contacts[contact].after < 0) {
      // A butted joint: the rows of the next piece's end follow, with the patterns in the same order.
      let patterns = 1;
      while (table.place[row + patterns] === contact) patterns++;
      for (let earlier = row - 1; earlier >= 0 && table.place[earlier] === contact; earlier--) patterns++;
      force += table.Vafter[row + patterns];
    }
    if (force > down[support]) down[support] = force;
    if (-force > up[support]) up[support] = -force;
  }
  return { down, up };
}
