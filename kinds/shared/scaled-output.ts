import type { Output } from '../kind.ts';
import { roundTo } from './rounding.ts';

/** The engine's output `key`, a number or a list, in a unit that is `size` times the engine's. */
export function scaledOutput<Name extends string>(
  name: Name,
  key: string,
  size: number,
  decimals: Parameters<typeof roundTo>[1],
  meaning: string,
): Output<Name> {
  return {
    name,
    meaning,
    value({ outputs }) {
      const value = outputs?.[key];
      if (typeof value === 'number') return roundTo(value / size, decimals);
      return typeof value === 'object' ? value.map((each) => roundTo(each / size, decimals)) : undefined;
    },
  };
}
