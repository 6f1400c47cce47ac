import { expect, test } from 'vitest';
import { choiceColumn, flagColumn, numberColumn, required, textColumn, withDefault } from '../../tabular/column.ts';
import { RowError } from '../../tabular/errors.ts';
import { cellGetter, readValues, rowReader } from '../../tabular/read/row-reader.ts';

const only = { where: 'with joint lapped', holds: (row) => row.joint === 'lapped' };
const columns = {
  id: textColumn({ meaning: '' }),
  span_m: required(numberColumn({ meaning: '', unit: 'm', min: 1, max: 60 })),
  snow_kn_m: numberColumn({ meaning: '', unit: 'kN/m', min: 0, max: 100 }),
  joint: withDefault('butted', choiceColumn({ meaning: '', choices: ['butted', 'lapped'] })),
  lap_m: withDefault('0.5', numberColumn({ meaning: '', unit: 'm', min: 0.1, max: 2, only })),
  bolted: flagColumn({ meaning: '', only }),
};

function layoutOf(names, extras = {}) {
  const headings = names.map((column, index) => ({ title: column, index, column, scale: 1, ...extras[column] }));
  const dialect = { container: 'csv', separator: ',' };
  return { dialect, provenMark: '.', width: names.length, headings: headings.filter(({ title }) => title) };
}

test('a row has every column, in one order, whatever the file has', () => {
  const row = rowReader(layoutOf(['snow_kn_m', 'span_m']), columns).read([' 2 ', '\u00a06']);
  expect(Object.keys(row)).toEqual(Object.keys(columns));
  expect(row).toEqual({ span_m: 6, snow_kn_m: 2, joint: 'butted', lap_m: 0.5 });
});

test('nothing carries over from one row to the next', () => {
  const reader = rowReader(layoutOf(['span_m', 'snow_kn_m']), columns);
  expect([['6', '2'], ['6', ''], ['6']].map((cells) => reader.read(cells).snow_kn_m)).toEqual([
    2,
    undefined,
    undefined,
  ]);
});

test.each([
  [{ span_m: '6500' }, 'span_m: "6500" is too large; give a number from 1 to 60 m'],
  [{ span_m: ' ' }, 'span_m: is empty; give a number from 1 to 60 m'],
  [{}, 'span_m: is empty'],
  [{ span_m: 6, snow_kn_m: '−1' }, 'snow_kn_m: "−1" is negative'],
  [{ span_m: 6, snow_kn_m: '#REF!' }, 'snow_kn_m: "#REF!" is an error left by a spreadsheet'],
  [{ span_m: 6, id: '#N/A' }, 'id: "#N/A" is an error'],
  [{ span_m: 6, lap_m: 1 }, 'lap_m: "1" applies only with joint lapped'],
  [{ span_m: 6, bolted: 'yes' }, 'bolted: "yes" applies only'],
  [{ span_m: 6, joint: 'lapped', lap_m: 0 }, 'lap_m: "0" is too small'],
  [{ span_m: 6, depth_m: 3 }, 'depth_m: "3" does not apply'],
  [{ span_m: 'x'.repeat(500) }, `"${'x'.repeat(60)}..." is not a number`],
])('%j is refused', (cells, message) => expect(() => readValues(columns, cells)).toThrow(message));

test('0 or the default may stand where a column does not apply', () => {
  for (const lap_m of ['0', '0,0', '0.50'])
    expect(readValues(columns, { id: '#1', span_m: 6, lap_m, bolted: 'no', depth_m: 0 }).lap_m).toBe(0.5);
  const reader = rowReader(layoutOf(['span_m', 'grip'], { grip: { default: 'none' } }), columns, { owner: 'a beam' });
  expect(reader.read(['6', 'None']).span_m).toBe(6);
  expect(() => reader.read(['6', 'full'])).toThrow('grip: "full" does not apply to a beam');
});

test("a setting fills empty cells in the column's own unit, and is passed over where it does not apply", () => {
  const layout = layoutOf(['span_m', 'joint'], { span_m: { scale: 0.001 } });
  const settings = { span_m: '7', lap_m: '0,9' };
  const reader = rowReader(layout, columns, { settings });
  expect(reader.read(['6000', 'lapped'])).toMatchObject({ span_m: 6, lap_m: 0.9 });
  expect(reader.read(['', ''])).toMatchObject({ span_m: 7, lap_m: 0.5 });
  const cell = cellGetter(layout, settings);
  expect(['span_m', 'joint', 'lap_m', 'id'].map((name) => cell([' ', ' a '], name))).toEqual(['7', 'a', '0,9', '']);
  expect(() => rowReader(layout, columns, { settings: { lap_m: '9' } }).read(['6000', 'lapped'])).toThrow(RowError);
});

test('a default counts as used once a row to which it applies leaves it empty', () => {
  const reader = rowReader(layoutOf(['span_m', 'joint']), columns);
  const after = (cells) => reader.read(cells) && reader.takeDefaultsUsed();
  expect(after(['6', 'butted'])).toEqual([]);
  expect(after(['6', ''])).toEqual(['joint']);
  expect(after(['6', 'lapped'])).toEqual(['lap_m']);
});

test('a decimal comma that splits a cell is refused, even if it pushes out only an empty one', () => {
  const reader = rowReader(layoutOf(['span_m', 'snow_kn_m', 'id']), columns);
  expect(() => reader.read(['6', '0', '85', 'P1'])).toThrow('too many cells: 4, where the header has 3; if 0,85 is');
  expect(() => reader.read(['6', '0', '85', ''])).toThrow('too many cells');
  expect(reader.read(['6', '0.85', 'P1', '', ' ']).snow_kn_m).toBe(0.85);
  const padded = rowReader(layoutOf(['span_m', 'snow_kn_m', '']), columns);
  expect(() => padded.read(['6', '0', '85'])).toThrow('"85" is in column C, which has no title');
});
