export const ACTIONS = ['dead', 'imposed', 'snow', 'windDown', 'windUp'] as const;
export type Action = (typeof ACTIONS)[number];

/** A number for each action: its line load, or its factor in a combination. */
export type ByAction = Readonly<Record<Action, number>>;

export interface PointLoad {
  readonly action: Action;
  readonly force: number;
  /** From the first support. */
  readonly at: number;
}

/** Characteristic loads, none negative. Wind acts square to the roof, the others vertically. */
export interface CharacteristicLoads {
  readonly line: ByAction;
  readonly points: readonly PointLoad[];
  /** The imposed load is of category H, and never acts with snow or wind. */
  readonly roofImposed: boolean;
}

/** Loads on every span, already combined and with the self-weight in them. Negative is upward. */
export interface CombinedLoads {
  readonly ultimate: number | undefined;
  readonly service: number | undefined;
}

export type Loads = CharacteristicLoads | CombinedLoads;

export function scaledLoads(loads: Loads, factor: number): Loads {
  if (!('line' in loads)) {
    const { ultimate, service } = loads;
    return { ultimate: ultimate && factor * ultimate, service: service && factor * service };
  }
  return {
    line: Object.fromEntries(ACTIONS.map((action) => [action, factor * loads.line[action]])) as ByAction,
    points: loads.points.map((point) => ({ ...point, force: factor * point.force })),
    roofImposed: loads.roofImposed,
  };
}

/** N/mm for each kg/m. */
export const WEIGHT_PER_MASS = 9.81e-3;
