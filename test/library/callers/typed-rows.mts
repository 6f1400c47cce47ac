// It is compiled, and never run. A line under `@ts-expect-error` that compiles is an error.
import { size, table, type Input, type LooseRow, type Row, type StrictRow } from 'lightspan';

declare const row: Row;
declare const spans: readonly number[];

export const loose: Input<LooseRow> = [row, { spans_m: spans, shapes: ['C', 'Z'], phi_deg: [30, 25], cost: 5 }];
await size(loose, { set: { spans_m: [6, 6] } });
await size([{ spans_m: [6, 6], point_loads: ['dead:2@1.5'] }]);
await table([
  { spans_m: [3, 4], table_spacings_m: [1.2, 1.5] },
  { kind: 'member', length_m: [2, 3] },
]);
// @ts-expect-error A load is no list.
await size([{ snow_kn_m2: [1, 2] }]);
// @ts-expect-error Only a table takes several lengths.
await size([{ length_m: [2, 3] }]);

export const strict: StrictRow[] = [
  {
    id: 1,
    spans_m: [6, 6],
    snow_kn_m2: 0.8,
    restraint: 'sheeting',
    bearing_mm: 'cleat',
    grade: 'S350GD',
    explain: true,
  },
  { spans_m: '4x6', deflection_limit: 'L/200', shapes: 'C Z', grade: 'S350GD+AZ185', group: null },
  { kind: 'trench', depth_m: 12, phi_deg: [30, 25] },
];
export const priced: (StrictRow<'beam'> & { cost: number })[] = [{ spans_m: 6, cost: 5 }];
await size([...strict, ...priced]);
await size([{ spans_m: 6, restraint: 'full' }] satisfies StrictRow[]);

export const refused: StrictRow[] = [
  // @ts-expect-error A misspelt column.
  { spans_m: 6, snwo_kn_m2: 0.8 },
  // @ts-expect-error A misspelt choice.
  { restraint: 'ful' },
  // @ts-expect-error A misspelt kind.
  { kind: 'baem' },
  // @ts-expect-error A misspelt item.
  { shapes: ['C', 'Q'] },
  // @ts-expect-error A load is no flag.
  { snow_kn_m2: true },
];
export const notBeams: StrictRow<'beam'>[] = [
  // @ts-expect-error A column of another kind.
  { phi_deg: 30 },
  // @ts-expect-error Another kind.
  { kind: 'trench' },
];
