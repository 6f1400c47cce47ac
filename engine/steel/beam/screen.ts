import type { Contact } from '../../beam/contacts.ts';
import { remembered } from '../../remembered.ts';
import { E } from '../material.ts';
import { isSameSeating, type Seating } from './bearing.ts';
import { valueOf, type Probes } from './lower-bound.ts';
import type { BeamSection } from './section.ts';

/*
 * The simplest terms of `lowerBoundOf`, read from one array. Passing over a profile then takes a few multiplications
 * and no visit to its objects, which is what lets a search scale to thousands of profiles.
 */

/** The numbers of each candidate. A figure of 0 has not been needed yet. */
const [WEIGHT, GROSS_EI, SAGGING, HOGGING, WIDTH] = [0, 1, 2, 3, 4];
/** In place of `GROSS_EI`, for a section that the standard does not cover. Any deflection exceeds it. */
const EXCLUDED = -1;
/** Covers the rounding between this and the full check. */
const MARGIN = 1e-8;
/** Crippling resistances are kept for this many seatings. */
const MOST_SEATINGS = 8;

/** An end support with no point load near it. */
const FREE_END: Contact = {
  node: 0,
  support: 0,
  before: -1,
  after: 0,
  sections: 1,
  loadNodes: [],
  toEnd: 0,
  toOpposite: Infinity,
};

class Screen {
  readonly #candidates: readonly BeamSection[];
  readonly #numbers: Float64Array;
  #atEnds: { readonly seating: Seating; readonly resistances: Float64Array }[] = [];

  constructor(candidates: readonly BeamSection[]) {
    this.#candidates = candidates;
    this.#numbers = new Float64Array(WIDTH * candidates.length);
  }

  /** As `Problem.nextPossible`. */
  nextPossible(from: number, limit: number, { sagging, hogging, deflection, atEnd }: Probes, seating: Seating): number {
    const candidates = this.#candidates;
    const numbers = this.#numbers;
    const allowed = limit * (1 + MARGIN) + MARGIN;
    const end =
      atEnd?.contact.toEnd === 0 && atEnd.contact.support >= 0 && seating.support !== 'cleat' ? atEnd : undefined;
    const crippling = end && this.#cripplingOn(seating);
    for (let index = from, at = WIDTH * from; index < candidates.length; index++, at += WIDTH) {
      if (numbers[at + GROSS_EI] === 0) this.#fillGross(index);
      const g = numbers[at + WEIGHT];
      if (Math.abs(valueOf(deflection, g)) > allowed * numbers[at + GROSS_EI]) continue;
      if (numbers[at + SAGGING] === 0) this.#fillBending(index);
      if (valueOf(sagging, g) > allowed * numbers[at + SAGGING]) continue;
      if (-valueOf(hogging, g) > allowed * numbers[at + HOGGING]) continue;
      if (!crippling) return index;
      if (crippling[index] === 0)
        crippling[index] = candidates[index].webOn(seating).cripplingAt(FREE_END)?.RwRd ?? Infinity;
      const force = valueOf(end.F, g);
      if (!((end.eitherSense ? Math.abs(force) : force) > Math.max(MARGIN, allowed * crippling[index]))) return index;
    }
    return candidates.length;
  }

  #fillGross(index: number): void {
    const section = this.#candidates[index];
    this.#numbers[WIDTH * index + WEIGHT] = section.weight;
    this.#numbers[WIDTH * index + GROSS_EI] = section.exclusion === undefined ? E * section.Iy : EXCLUDED;
  }

  #fillBending(index: number): void {
    const { sagging, hogging } = this.#candidates[index];
    this.#numbers[WIDTH * index + SAGGING] = sagging.McRd;
    this.#numbers[WIDTH * index + HOGGING] = hogging.McRd;
  }

  /** Rw,Rd of each candidate at a `FREE_END`. A point load nearby can only lower it. */
  #cripplingOn(seating: Seating): Float64Array {
    for (const known of this.#atEnds) if (isSameSeating(known.seating, seating)) return known.resistances;
    const resistances = new Float64Array(this.#candidates.length);
    this.#atEnds = [{ seating, resistances }, ...this.#atEnds.slice(0, MOST_SEATINGS - 1)];
    return resistances;
  }
}

/** Rows that choose alike share their list of candidates, and so its screen. */
export const screenOf = remembered((candidates: readonly BeamSection[]) => new Screen(candidates));
