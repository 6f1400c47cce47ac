import { numberColumn, type Column } from '../../tabular/column.ts';
import { RowError } from '../../tabular/errors.ts';

/** A space, `;` or `+` before a number, so that `8 kPa` and `1e+3` stay whole. */
const SEPARATOR = /(?:\s*(?<![eE])[;+]\s*|\s+)(?=[-\d.,])/;

/** One number or several, as in `30 25 32`. */
export function listColumn(options: Parameters<typeof numberColumn>[0]): Column<readonly number[] | undefined> {
  const item = numberColumn(options);
  return {
    ...item,
    accepts: `${item.accepts}, or several with spaces between`,
    listSeparator: ' ',
    parse: (text, numbers) => text.split(SEPARATOR).flatMap((part) => item.parse(part, numbers) ?? []),
  };
}

/** A value for each of `count` things; a single one stands for them all. */
export function oneEach(column: string, values: readonly number[], count: number, thing: string): readonly number[] {
  if (values.length === count) return values;
  if (values.length === 1) return new Array<number>(count).fill(values[0]);
  const wanted = count === 1 ? `one, since there is one ${thing}` : `one, or one for each of the ${count} ${thing}s`;
  throw new RowError(column, `"${values.join(' ')}" has ${values.length} values; give ${wanted}`);
}
