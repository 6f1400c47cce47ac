import type { Worksheet } from '../worksheet.ts';

/** A strength class of EN 1992-1-1 Table 3.1, with its rectangular stress block, 3.1.7(3). Stresses in N/mm2. */
export interface Concrete {
  readonly fck: number;
  readonly fctm: number;
  /** The 5 % fractile. */
  readonly fctk: number;
  readonly Ecm: number;
  /** εcu2 and εcu3, which are equal. */
  readonly epsilonCu: number;
  readonly lambda: number;
  readonly eta: number;
}

export const CONCRETE_CLASSES = [
  'C12/15',
  'C16/20',
  'C20/25',
  'C25/30',
  'C30/37',
  'C35/45',
  'C40/50',
  'C45/55',
  'C50/60',
  'C55/67',
  'C60/75',
  'C70/85',
  'C80/95',
  'C90/105',
] as const;

export type ConcreteClass = (typeof CONCRETE_CLASSES)[number];

/** Of reinforcement, 3.2.7(4). */
export const Es = 200_000;

/** Of uncracked concrete, 3.1.3(4). */
export const POISSON_RATIO = 0.2;

const toTenths = (value: number): number => Math.round(value * 10) / 10;

/** The table's formulas, rounded as the table rounds them, so that a check by hand gives the same figures. */
export function concreteOf(name: ConcreteClass): Concrete {
  const fck = Number.parseInt(name.slice(1));
  const fcm = fck + 8;
  const isHighStrength = fck > 50;
  const fctm = isHighStrength ? 2.12 * Math.log(1 + fcm / 10) : 0.3 * fck ** (2 / 3);
  return {
    fck,
    fctm: toTenths(fctm),
    fctk: toTenths(0.7 * fctm),
    Ecm: 1000 * Math.round(22 * (fcm / 10) ** 0.3),
    epsilonCu: (isHighStrength ? toTenths(2.6 + 35 * ((90 - fck) / 100) ** 4) : 3.5) / 1000,
    lambda: isHighStrength ? 0.8 - (fck - 50) / 400 : 0.8,
    eta: isHighStrength ? 1 - (fck - 50) / 200 : 1,
  };
}

export const CONCRETE_TABLE = 'EN 1992-1-1 Table 3.1';

export function writeConcreteAndBars(sheet: Worksheet, { fck, fctm, Ecm, epsilonCu }: Concrete, fyk: number): void {
  sheet.given('f_ck', fck, 'N/mm2', 'Cylinder strength', CONCRETE_TABLE);
  sheet.given('f_ctm', fctm, 'N/mm2', 'Mean tensile strength', CONCRETE_TABLE);
  sheet.given('E_cm', Ecm, 'N/mm2', 'Modulus of the concrete', CONCRETE_TABLE);
  sheet.given('ε_cu', epsilonCu, '', 'Ultimate strain', CONCRETE_TABLE);
  sheet.given('f_yk', fyk, 'N/mm2', 'Yield strength of the bars');
  sheet.given('E_s', Es, 'N/mm2', 'Modulus of the bars', 'EN 1992-1-1 3.2.7(4)');
}

export function shearModulus(E: number): number {
  return E / (2 * (1 + POISSON_RATIO));
}
