import type { Contact } from '../../beam/contacts.ts';
import { SAME_PLACE } from '../../beam/layout.ts';
import { effectiveBearing } from '../en1993/6.1-resistance/crippling-several-webs.ts';
import { cripplingResistance, type Crippling } from '../en1993/6.1-resistance/crippling.ts';
import { isClose, shearImbalance, type LocalForce } from '../en1993/6.1-resistance/local-force.ts';
import type { Web } from '../en1993/6.1-resistance/web.ts';
import { reducedForPlainFlanges } from '../own/plain-flanges.ts';

/** A length of stiff bearing, or a cleat that takes the force straight into the web. */
export type Bearing = number | 'cleat';

export const lengthOf = (bearing: Bearing): number => (bearing === 'cleat' ? 0 : bearing);

/** How forces enter a beam's web. */
export interface Seating {
  readonly support: Bearing;
  /** Under point loads. */
  readonly load: Bearing;
  readonly gammaM1: number;
}

/** Rows with the same seating share resistances, so the type of `same` lets no field be left out. */
export function isSameSeating(a: Seating, b: Seating): boolean {
  const same: Record<keyof Seating, boolean> = {
    support: a.support === b.support,
    load: a.load === b.load,
    gammaM1: a.gammaM1 === b.gammaM1,
  };
  return same.support && same.load && same.gammaM1;
}

/** A web on its bearings. Each case of EN 1993-1-3 6.1.7 is worked out when it is first met. */
export class SeatedWeb {
  readonly seating: Seating;
  readonly #web: Web;
  readonly #cases = new Array<Crippling | undefined>(8).fill(undefined);

  constructor(web: Web, seating: Seating) {
    this.#web = web;
    this.seating = seating;
  }

  /** For a downward load with equal shear on both sides. Nothing where a cleat takes the force. */
  cripplingAt(contact: Contact): Crippling | undefined {
    const { support, load } = this.seating;
    const isLoad = contact.support < 0;
    const length = isLoad ? load : support;
    if (length === 'cleat' || (support === 'cleat' && contact.toOpposite < SAME_PLACE)) return undefined;
    const nearEnd = isClose(this.#web, contact.toEnd - length / 2);
    const opposed = isClose(this.#web, contact.toOpposite - (lengthOf(support) + lengthOf(load)) / 2);
    const index = (isLoad ? 4 : 0) + (opposed ? 2 : 0) + (nearEnd ? 1 : 0);
    return (this.#cases[index] ??= this.#resistance(length, isLoad, nearEnd, opposed));
  }

  #resistance(bearing: number, isLoad: boolean, nearEnd: boolean, opposed: boolean): Crippling {
    const { support, load, gammaM1 } = this.seating;
    const force: LocalForce = { bearing, nearEnd, opposed: false, betaV: 0, flange: isLoad ? 'top' : 'bottom' };
    const alone = cripplingResistance(this.#web, force, gammaM1);
    if (!opposed) return reducedForPlainFlanges(alone, false);
    const other = isLoad ? support : load;
    const shorter = other === 'cleat' ? bearing : Math.min(bearing, other);
    const both = cripplingResistance(this.#web, { ...force, bearing: shorter, opposed, flange: undefined }, gammaM1);
    // The opposite force may be small or absent, so it is never allowed to help.
    return reducedForPlainFlanges(both.RwRd < alone.RwRd ? both : alone, true);
  }
}

/**
 * Two things can take from the resistance of `cripplingAt`, and nothing adds to it. Unequal shear on the two sides
 * shortens the bearing of a hat or a sheet, (6.19). An upward force may bear on either flange of a stiffened web.
 */
export function underForces(balanced: Crippling, F: number, V1: number, V2: number): Crippling {
  const { web, force, gammaM1 } = balanced;
  const eitherFlange = F < 0 && web.folds !== undefined;
  if (!eitherFlange && (web.family === 'single' || force.nearEnd || force.opposed)) return balanced;
  const actual = { ...force, betaV: shearImbalance(V1, V2), flange: eitherFlange ? undefined : force.flange };
  const differs = eitherFlange || effectiveBearing(actual) < effectiveBearing(force);
  return differs ? cripplingResistance(web, actual, gammaM1) : balanced;
}

/** For the working. `underForces` leaves βV out where it changes nothing, but the sheet prints the real one. */
export const withImbalance = (crippling: Crippling, V1: number, V2: number): Crippling => ({
  ...crippling,
  force: { ...crippling.force, betaV: shearImbalance(V1, V2) },
});
