import type { Size } from '../../engine/timber/beam.ts';
import { numberColumn, type Column } from '../../tabular/column.ts';
import { RowError } from '../../tabular/errors.ts';
import { listColumn } from './list-column.ts';

const MOST_REMEMBERED = 16;
const MOST_SIZES = 100_000;

interface Range {
  readonly min: number;
  readonly max: number;
}

export const IN_A_SEARCH: NonNullable<Column['only']> = {
  where: 'to a search, not with a profile',
  holds: (row) => row.profile === undefined,
};

export const isWithin = (value: number, { min, max }: Range): boolean => value >= min && value <= max;

export function stockColumn(
  meaning: string,
  range: Range,
  usual: readonly number[],
): Column<readonly number[] | undefined> {
  return listColumn({ meaning, unit: 'mm', ...range, integer: true, whenEmpty: usual.join(' ') });
}

export function depthColumns(
  range: Range,
  usualLeast: string,
  usualGreatest: string,
): Record<'min_depth_mm' | 'max_depth_mm', Column<number | undefined>> {
  return {
    min_depth_mm: numberColumn({
      meaning: 'The least depth at the support',
      unit: 'mm',
      ...range,
      whenEmpty: usualLeast,
    }),
    max_depth_mm: numberColumn({ meaning: 'The greatest depth', unit: 'mm', ...range, whenEmpty: usualGreatest }),
  };
}

/** Rows with the same stock share one list. */
export function rememberedSizes<Stock, S extends Size>(list: (stock: Stock) => S[]): (stock: Stock) => readonly S[] {
  const lists = new Map<string, readonly S[]>();
  return (stock) => {
    const key = JSON.stringify(stock);
    let sizes = lists.get(key);
    if (!sizes) {
      if (lists.size >= MOST_REMEMBERED) lists.clear();
      lists.set(key, (sizes = list(stock)));
    }
    return sizes;
  };
}

/** `sections` is the number of cross-sections, and `steps` that of the depths which each can have. */
export function refuseHugeStock(column: string, sections: number, steps: number): void {
  if ((sections * steps * steps) / 3 <= MOST_SIZES) return;
  throw new RowError(
    column,
    `makes too many sizes to search; give fewer values, a greater step or a lower max_depth_mm`,
  );
}

/** A given profile must agree with the columns that would narrow a search. */
export function refuseOutsideStock(
  size: Size,
  row: { readonly min_depth_mm?: number; readonly max_depth_mm?: number },
  lists: Readonly<Record<string, readonly [value: number | string, allowed: readonly (number | string)[] | undefined]>>,
): void {
  const refuse = (fault: string): never => {
    throw new RowError('profile', `"${size.name}" ${fault}; change or empty one of them`);
  };
  if (size.h > (row.max_depth_mm ?? Infinity)) refuse(`is deeper than max_depth_mm, ${row.max_depth_mm}`);
  if (size.h0 < (row.min_depth_mm ?? 0)) refuse(`is shallower than min_depth_mm, ${row.min_depth_mm}`);
  for (const [column, [value, allowed]] of Object.entries(lists)) {
    if (allowed && !allowed.includes(value)) refuse(`has ${value}, which is not in ${column}`);
  }
}
