import type { Unit } from '../../../check.ts';
import type { Step } from '../../../trace.ts';

/** A step without its clause and values. An empty formula marks an input. */
export type Line = readonly [symbol: string, value: number, unit: Unit, formula: string, meaning?: string];

/** Steps of one clause. A formula may name anything in `given` and the symbol of any earlier line. */
export function working(clause: string, given: Readonly<Record<string, number>>, lines: readonly Line[]): Step[] {
  const known = { ...given };
  return lines.map(([symbol, value, unit, formula, meaning]) => {
    const values = Object.fromEntries([...formula.matchAll(/\{([^}]+)\}/g)].map(([, name]) => [name, known[name]]));
    known[symbol] = value;
    return formula ? { symbol, value, unit, meaning, formula, values, clause } : { symbol, value, unit, meaning };
  });
}

export function unconfirmed(steps: readonly Step[]): Step[] {
  return steps.map((step) => ({ ...step, unconfirmed: true }));
}
