/** Units of the engine's values. The sheets convert them for display; '' is a pure number. */
export type Unit =
  | ''
  | 'mm'
  | 'mm2'
  | 'mm3'
  | 'mm4'
  | 'mm6'
  | '1/mm'
  | 'N'
  | 'N/mm'
  | 'N/mm2'
  | 'N/mm3'
  | 'Nmm'
  | 'Nmm2'
  | 'Nmm/mm/rad'
  | 'rad'
  | 'deg'
  | 'kg/m';

export interface Check {
  /** As in the result column `u_<name>`. */
  readonly name: string;
  /** With its standard, as in `EN 1993-1-3 6.1.4`. */
  readonly clause: string;
  readonly demand: number;
  readonly resistance: number;
  readonly unit: Unit;
  readonly utilisation: number;
  readonly combination: string;
  /** Where it passes only on something that the row does not give: what must be provided, as in `needs 120 mm`. */
  readonly requirement?: string;
}

/** Anything that cannot be computed, or has nothing to resist it, is infinitely overloaded. */
export function utilisationOf(demand: number, resistance: number): number {
  if (demand === 0 && resistance >= 0) return 0;
  const ratio = Math.abs(demand) / resistance;
  return resistance > 0 && ratio >= 0 ? ratio : Infinity;
}

/** For an interaction formula, `demand` is its left side and `resistance` its limit. */
export function check(
  name: string,
  clause: string,
  demand: number,
  resistance: number,
  unit: Unit,
  combination: string,
): Check {
  return { name, clause, demand, resistance, unit, utilisation: utilisationOf(demand, resistance), combination };
}

/** NaN fails, and so does an empty list: nothing checked is not a pass. */
export function allPass(checks: readonly Check[], limit: number): boolean {
  for (const { utilisation } of checks) if (!(utilisation <= limit)) return false;
  return checks.length > 0;
}

/** The check with the greatest utilisation; the earlier one in a tie. */
export function governingCheck(checks: readonly Check[]): Check {
  let worst = checks[0];
  for (const each of checks) {
    if (Number.isNaN(each.utilisation)) return each;
    if (each.utilisation > worst.utilisation) worst = each;
  }
  return worst;
}
