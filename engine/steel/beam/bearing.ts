import type { Contact } from '../../beam/contacts.ts';
import { SAME_PLACE } from '../../beam/layout.ts';
import { effectiveBearing } from '../en1993/6.1-resistance/crippling-several-webs.ts';
import { cripplingResistance, type Crippling } from '../en1993/6.1-resistance/crippling.ts';
import { isClose, shearImbalance } from '../en1993/6.1-resistance/local-force.ts';
import type { Web } from '../en1993/6.1-resistance/web.ts';
import { reducedForPlainFlanges } from '../own/plain-flanges.ts';

/** A length of stiff bearing, or a cleat that takes the force straight into the web. */
export type Bearing = number | 'cleat';

/** The crippling resistances of one web on one length of bearing. */
interface Resistances {
  readonly length: number;
  readonly end: Crippling;
  /** With equal shear on both sides; only hats and sheets have less otherwise. */
  readonly interior: Crippling;
  readonly opposedEnd: Crippling;
  readonly opposedInterior: Crippling;
}

/** Nothing where there is a cleat. */
export interface Bearings {
  readonly web: Web;
  readonly atSupport: Resistances | undefined;
  readonly atLoad: Resistances | undefined;
}

export const lengthOf = (bearing: Bearing): number => (bearing === 'cleat' ? 0 : bearing);

function resistancesOn(
  web: Web,
  flange: 'top' | 'bottom',
  length: Bearing,
  other: Bearing,
  gammaM1: number,
): Resistances | undefined {
  if (length === 'cleat') return undefined;
  const single = (nearEnd: boolean): Crippling =>
    cripplingResistance(web, { bearing: length, nearEnd, opposed: false, betaV: 0, flange }, gammaM1);
  // The opposite force may be small or absent, so it is never allowed to help.
  function opposed(alone: Crippling): Crippling {
    const bearing = other === 'cleat' ? alone.force.bearing : Math.min(alone.force.bearing, other);
    const both = cripplingResistance(web, { ...alone.force, bearing, opposed: true, flange: undefined }, gammaM1);
    return reducedForPlainFlanges(both.RwRd < alone.RwRd ? both : alone, true);
  }
  const [end, interior] = [single(true), single(false)];
  return {
    length,
    end: reducedForPlainFlanges(end, false),
    interior: reducedForPlainFlanges(interior, false),
    opposedEnd: opposed(end),
    opposedInterior: opposed(interior),
  };
}

export function bearingsOf(web: Web, support: Bearing, load: Bearing, gammaM1: number): Bearings {
  return {
    web,
    atSupport: resistancesOn(web, 'bottom', support, load, gammaM1),
    atLoad: resistancesOn(web, 'top', load, support, gammaM1),
  };
}

/**
 * The case of EN 1993-1-3 6.1.7 at a contact, for a downward load with equal shear on both sides. Nothing where a
 * cleat takes the force.
 */
export function cripplingAt({ web, atSupport, atLoad }: Bearings, contact: Contact): Crippling | undefined {
  const own = contact.support < 0 ? atLoad : atSupport;
  if (!own || (!atSupport && contact.toOpposite < SAME_PLACE)) return undefined;
  const nearEnd = isClose(web, contact.toEnd - own.length / 2);
  if (isClose(web, contact.toOpposite - ((atSupport?.length ?? 0) + (atLoad?.length ?? 0)) / 2)) {
    return nearEnd ? own.opposedEnd : own.opposedInterior;
  }
  return nearEnd ? own.end : own.interior;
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
