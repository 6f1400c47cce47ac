/** Two equal flanges and a web, of one stiffness, at any depth h. A rectangle is all web. */
export interface Section {
  /** Of a flange, with the web that it holds. */
  readonly b: number;
  readonly hf: number;
  /** The thickness of all the webs together. */
  readonly web: number;
}

export const rectangle = (b: number): Section => ({ b, hf: 0, web: b });

export function secondMoment({ b, hf, web }: Section, h: number): number {
  const hw = h - 2 * hf;
  return (b * h * h * h - (b - web) * hw * hw * hw) / 12;
}

/** About the axis, of all that lies beyond the level y of the web. */
export function firstMoment({ b, hf, web }: Section, h: number, y: number): number {
  const hw = h - 2 * hf;
  return (b * hf * (h - hf) + web * ((hw * hw) / 4 - y * y)) / 2;
}

export const edgeStress = (section: Section, h: number, M: number): number => (M * h) / (2 * secondMoment(section, h));

export interface Cut {
  readonly h: number;
  /** dh/dx. */
  readonly growth: number;
  /** Of the axis: half the growth where one edge is level, 0 where both slope alike. */
  readonly axisSlope: number;
  readonly M: number;
  /** dM/dx. */
  readonly Q: number;
}

/** dS/dx at a fixed level and dI/dx, by Pinchuk's (5.4) and (5.5). */
export function rates({ b, hf, web }: Section, { h, growth, axisSlope }: Cut, y: number): { dS: number; dI: number } {
  const hw = h - 2 * hf;
  return {
    dS: ((b * hf) / 2 + (web * hw) / 4) * growth + web * y * axisSlope,
    dI: (b * hf * (h - hf) + (web * hw * hw) / 4) * growth,
  };
}

/**
 * Shear stress in the web at y from the axis, towards the sloping edge: Pinchuk's (5.6) and (5.3), which for a
 * rectangle are its (4.13) and (4.6).
 */
export function taperedShear(section: Section, cut: Cut, y: number): number {
  const { h, M, Q } = cut;
  const S = firstMoment(section, h, y);
  const I = secondMoment(section, h);
  const { dS, dI } = rates(section, cut, y);
  return (Q * S + M * dS - (M * S * dI) / I) / (section.web * I);
}
