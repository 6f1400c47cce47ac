import type { Worksheet } from '../../worksheet.ts';
import type { JointForces } from '../en1993/8-joints/joint.ts';
import { jointLength, positionsOf, type Layout } from './layout.ts';

/** The forces on the most loaded fastener: equal shares (8.3(2)), and an elastic share of each moment. */
export interface Shares {
  readonly shear: number;
  readonly tension: number;
  /** Of the fastener with the greatest shear, from the centroid. */
  readonly x: number;
  readonly y: number;
  /** Sum of x^2 + y^2 about the centroid. */
  readonly polar: number;
  /** Sum of x^2 about the end row on which the lap opens. */
  readonly opening: number;
}

/** A moment that the group has no lever for cannot be carried. */
function momentShare(moment: number, arm: number, sum: number): number {
  if (moment === 0) return 0;
  return sum > 0 ? (moment * arm) / sum : Infinity;
}

export function sharesOf(forces: JointForces, layout: Layout): Shares {
  const { count } = layout;
  const along = forces.shear / count;
  const sideways = forces.transverse / count;
  const direct = forces.tension / count;
  if (forces.moment === 0 && forces.openingMoment === 0) {
    return { shear: Math.hypot(along, sideways), tension: direct, x: 0, y: 0, polar: 0, opening: 0 };
  }

  const positions = positionsOf(layout);
  const length = jointLength(layout);
  const centroid = positions.reduce((sum, [x]) => sum + x, 0) / count;
  const polar = positions.reduce((sum, [x, y]) => sum + (x - centroid) ** 2 + y ** 2, 0);
  // The first row is never the shorter, so opening about it gives the smaller sum.
  const opening = positions.reduce((sum, [x]) => sum + x ** 2, 0);

  let worst = { shear: -1, x: 0, y: 0 };
  for (const position of positions) {
    const x = Math.abs(position[0] - centroid);
    const y = Math.abs(position[1]);
    const shear = Math.hypot(
      along + momentShare(forces.moment, y, polar),
      sideways + momentShare(forces.moment, x, polar),
    );
    if (shear > worst.shear) worst = { shear, x, y };
  }
  return { ...worst, tension: direct + momentShare(forces.openingMoment, length, opening), polar, opening };
}

function writeShare(sheet: Worksheet, symbol: string, value: number, formula: string, meaning: string): void {
  if (value < Infinity) sheet.derived(symbol, value, 'N', formula, meaning);
  else sheet.given(symbol, value, 'N', `${meaning}: the group has no lever for the moment`);
}

/** The sheet must hold the joint's forces and the number of fasteners n. */
export function writeShearShare(
  sheet: Worksheet,
  { shear, x, y, polar }: Shares,
  { moment, transverse }: JointForces,
): void {
  if (moment > 0) sheet.given('I_p', polar, 'mm2', 'Sum of squared distances from the centroid');
  const direct = transverse > 0 ? 'sqrt({V_Ed} ^ 2 + {Q_Ed} ^ 2) / {n}' : '{V_Ed} / {n}';
  const elastic = 'sqrt(({V_Ed} / {n} + {M_Ed} * {y} / {I_p}) ^ 2 + ({Q_Ed} / {n} + {M_Ed} * {x} / {I_p}) ^ 2)';
  const formula = moment > 0 ? elastic : direct;
  writeShare(sheet.under(undefined, { x, y }), 'F_v,Ed', shear, formula, 'Shear on the most loaded fastener');
}

export function writeTensionShare(
  sheet: Worksheet,
  { tension, opening }: Shares,
  { openingMoment }: JointForces,
  layout: Layout,
): void {
  if (openingMoment > 0) sheet.given('I_o', opening, 'mm2', 'Sum of squared distances from the end row');
  const formula = `{T_Ed} / {n}${openingMoment > 0 ? ' + {M_o,Ed} * {L} / {I_o}' : ''}`;
  const withLength = sheet.under(undefined, { L: jointLength(layout) });
  writeShare(withLength, 'F_t,Ed', tension, formula, 'Tension on the most loaded fastener');
}
