import type { Kind } from '../../kinds/kind.ts';
import type { Column, Values } from '../../tabular/column.ts';
import type { MixedReader } from '../rows/mixed-reader.ts';
import type { Plan } from '../steps/plan.ts';

function doubtAbout(name: string, column: Column, value: unknown): string | undefined {
  if (Array.isArray(value)) return value.map((each) => doubtAbout(name, column, each)).find(Boolean);
  const { doubt, unit } = column;
  if (!doubt || typeof value !== 'number' || value === 0) return undefined;
  const isSmall = Math.abs(value) < (doubt.below ?? 0);
  if (!isSmall && Math.abs(value) <= (doubt.above ?? Infinity)) return undefined;
  return `${name} of ${value}${unit ? ` ${unit}` : ''} is unusually ${isSmall ? 'small' : 'large'}; check that it is not ${doubt.mayBe}`;
}

/** Gives what a row is told of its own cells: doubted values and, where it does not pass, cautious defaults. */
export function inputRemarks(
  { layout, settings }: Plan,
  reader: MixedReader,
): (kind: Kind, values: Values, cells: readonly string[], passes: boolean) => string[] {
  const given = [...layout.headings.map(({ column }) => column), ...Object.keys(settings)];
  const doubtable = new Map<Kind, readonly (readonly [string, Column])[]>();
  return (kind, values, cells, passes) => {
    let columns = doubtable.get(kind);
    if (!columns) {
      columns = Object.entries(kind.columns).filter(([name, { doubt }]) => doubt && given.includes(name));
      doubtable.set(kind, columns);
    }
    const remarks: string[] = [];
    for (const [name, column] of columns) {
      const remark = doubtAbout(name, column, values[name]);
      if (remark) remarks.push(remark);
    }
    if (passes) return remarks;
    const defaults = Object.entries(kind.cautiousDefaults ?? {}).filter(([name]) => reader.cell(cells, name) === '');
    return [...remarks, ...defaults.map(([, advice]) => advice)];
  };
}
