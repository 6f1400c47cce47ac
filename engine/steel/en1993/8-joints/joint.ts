import type { Unit } from '../../../check.ts';
import type { Worksheet } from '../../../worksheet.ts';

/** One of the two parts of a lap joint. */
export interface Part {
  /** Core thickness. */
  readonly t: number;
  readonly fyb: number;
  readonly fu: number;
  /** Across the force. Without it the part's own section is not checked. */
  readonly b?: number;
}

/** Design forces on the whole joint, as magnitudes, at the centroid of its fasteners or welds. */
export interface JointForces {
  /** In the plane of the lap, along the parts. */
  readonly shear: number;
  /** In the plane of the lap, across the parts. */
  readonly transverse: number;
  /** In the plane of the lap. */
  readonly moment: number;
  /** Along the fasteners. */
  readonly tension: number;
  /** Opens the lap about an axis across the parts. */
  readonly openingMoment: number;
}

export interface Joint {
  /** Under the fasteners' heads, or welded to the support. */
  readonly part: Part;
  readonly support: Part;
  /** Of `part`, lying on each other. */
  readonly sheets: number;
  readonly forces: JointForces;
  /** The joint itself has to provide deformation capacity. */
  readonly ductile: boolean;
  readonly gammaM0: number;
  readonly gammaM2: number;
}

/** The parts, and the forces that are not nil. The printed forms in this folder take these symbols from the sheet. */
export function writeJoint(sheet: Worksheet, { part, support, forces, gammaM2 }: Joint): void {
  sheet.given('t_p', part.t, 'mm', 'Core thickness of the connected part');
  sheet.given('f_u,p', part.fu, 'N/mm2', 'Its ultimate strength');
  sheet.given('t_sup', support.t, 'mm', 'Core thickness of the support');
  sheet.given('f_u,sup', support.fu, 'N/mm2', 'Its ultimate strength');
  sheet.given('γ_M2', gammaM2, '', 'Partial factor');
  const force = (symbol: string, value: number, unit: Unit, meaning: string): void => {
    if (value > 0) sheet.given(symbol, value, unit, meaning);
    else sheet.under(undefined, { [symbol]: value });
  };
  force('V_Ed', forces.shear, 'N', 'Force along the parts');
  force('Q_Ed', forces.transverse, 'N', 'Force across the parts');
  force('M_Ed', forces.moment, 'Nmm', 'Moment in the plane of the lap');
  force('T_Ed', forces.tension, 'N', 'Force along the fasteners');
  force('M_o,Ed', forces.openingMoment, 'Nmm', 'Moment that opens the lap');
}

export const isInShear = ({ shear, transverse, moment }: JointForces): boolean => shear + transverse + moment > 0;
export const isInTension = ({ tension, openingMoment }: JointForces): boolean => tension + openingMoment > 0;

/** Some of the force points at a side edge, which then acts as an end. */
export const loadsEdges = ({ transverse, moment }: JointForces): boolean => transverse + moment > 0;

/** The symbols of 8.3(5): t is of the thinner part and t1 of the thicker. */
export interface Plies {
  readonly t: number;
  readonly t1: number;
  /** Of the thinner part, lowered where the thicker has the smaller product t fu. */
  readonly fu: number;
}

export function plies({ part, support }: Joint): Plies {
  const [thin, thick] = part.t <= support.t ? [part, support] : [support, part];
  return { t: thin.t, t1: thick.t, fu: Math.min(thin.fu, (thick.fu * thick.t) / thin.t) };
}

export function writePlies(sheet: Worksheet, { t, fu }: Plies): void {
  sheet.derived('t', t, 'mm', 'min({t_p}, {t_sup})', 'The thinner part');
  sheet.derived('f_u', fu, 'N/mm2', 'min({t_p} * {f_u,p}, {t_sup} * {f_u,sup}) / {t}', 'From the weaker part');
}

/** Lengths that differ by rounding alone, as 3 x 4.8 and 14.4 do, count as equal. */
export const isBelow = (length: number, limit: number): boolean => length < limit - 1e-9;

/** A length as a message shows it. */
export const inMm = (length: number): string => `${Math.round(length * 100) / 100} mm`;

/** What the checks of a joint name as their load combination, since a row gives its forces already combined. */
export const COMBINATION = 'design forces';
