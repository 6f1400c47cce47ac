import { expect, test } from 'vitest';
import { read, workbook } from './support.ts';

const sheet = (text, merged) => {
  const rows = text
    .split('\n')
    .map((line) => line.split(',').map((cell) => (cell === '' ? null : Number(cell) || cell)));
  return workbook([{ rows, merged }]);
};
const columnsOf = async (file) => (await read(file)).headings.map(({ column, title }) => column ?? title).join();

test.each([
  [
    'id,Geometry,,Loads,,Restraint\n,Span [m],Spacing [m],Dead [kPa],Snow [kPa],',
    [],
    'id,spans_m,spacing_m,dead_kn_m2,snow_kn_m2,restraint',
  ],
  ['id,Geometry,,Loads,\n,Span [m],Level,Dead [kPa],Snow [kN/m]', [], 'id,spans_m,Level,dead_kn_m2,snow_kn_m'],
  ['id,Span,Loads,,Restraint\n,[m],Dead [kPa],Snow [kPa],', [], 'id,spans_m,dead_kn_m2,snow_kn_m2,restraint'],
  ['id,Span [m],Loads [kN/m2],\n,,Dead,Snow', ['A1:A2', 'B1:B2', 'C1:D1'], 'id,spans_m,dead_kn_m2,snow_kn_m2'],
  ['id,Span [m],Wind [kPa],\n,,up,down', ['A1:A2', 'B1:B2', 'C1:D1'], 'id,spans_m,wind_up_kn_m2,wind_down_kn_m2'],
  [',,Overhang [m],\nid,Span [m],left,right', ['C1:D1'], 'id,spans_m,overhang_left_m,overhang_right_m'],
  [
    'id,Geometry,Loads,,Restraint\n,Span,Dead,Snow,\n,m,kPa,,',
    ['A1:A3', 'C1:D1', 'C3:D3', 'E1:E3'],
    'id,spans_m,dead_kn_m2,snow_kn_m2,restraint',
  ],
  ['Purlins under snow load\nPurlin,Span [m],Snow [kPa],Bay', ['A1:D1'], 'Purlin,spans_m,snow_kn_m2,Bay'],
  ['Project,Hall A,Checked,JB\nid,Span [m],Level,Bay', [], 'id,spans_m,Level,Bay'],
])('the header %j merged at %j is %s', async (header, merged, columns) => {
  const text = `${header}\n${columns.split(',').map(() => 2)}`;
  expect(await columnsOf(sheet(text, merged))).toBe(columns);
  if (merged.length === 0) expect(await columnsOf(text)).toBe(columns);
});

test('a merged unit converts every column under it', async () => {
  const { headings } = await read(sheet('id,Span,Spacing\n,mm\nP1,6000,1500', ['B2:C2']));
  expect(headings.map(({ scale }) => scale)).toEqual([1, 0.001, 0.001]);
});

test('a unit is not guessed for a column that it is not merged over', async () => {
  await expect(read('id,Span [m],Loads [kPa],\n,,Dead,Snow\nP1,6,1,1')).rejects.toThrow('"Snow", needs a unit');
});

test.each([
  [',,Buckling length [m],\nid,length_m,y,z', /"y" under "Buckling length \[m\]".* lcr_y_m/],
  [',,Opening,\nid,spans_m,Length [m],Position', /"Opening Length \[m\]".* weakening/],
  [',,Loads,\nid,spans_m,Dead [kPa],Floor', /"Floor" under "Loads".* a load/],
])('what stands under the tier %j is not passed over', async (header, message) => {
  await expect(read(sheet(`${header}\nP1,3,6,6`, ['C1:D1']))).rejects.toThrow(message);
});

test('a header of two tiers may be repeated', async () => {
  const table = 'id,Geometry,Loads,Restraint\n,Span [m],Snow [kN/m],\nP1,6,1,full\n';
  expect((await read(table + table)).rows.map(({ line }) => line)).toEqual([3, 6]);
});
