import { strToU8, zipSync } from 'fflate';
import readExcelFile from 'read-excel-file/node';
import { expect, test } from 'vitest';
import { writeWorkbook } from '../../tabular/xlsx-writer/writer.ts';
import { read, size, workbook } from './support.ts';

const HEADER = ['id', 'spans_m', 'dead_kn_m', 'snow_kn_m'];
const schedule = (id) => [HEADER, [id, 6, 1, 1]];
const FORMATS = [14, 'dd\\.mmm', '0.00" mm"', 9, '000', '[Red]General', '0.0\\ \\m'];

test.each([
  [['', '<v>0.30000000000000004</v>'], '0.3'],
  [['', '<f>1+1</f><v>2</v>'], '2'],
  [['', '<f>0</f><v>0</v>'], '0'],
  [['t="str"', '<f>""</f><v></v>'], ''],
  [['t="b"', '<v>1</v>'], 'TRUE'],
  [['t="s"', '<v>0</v>'], 'R&D\rż'],
  [['s="1"', '<v>46149</v>'], '2026-05-07'],
  [['s="2"', '<v>46149.5</v>'], '2026-05-07 12:00:00'],
  [['s="3"', '<v>6</v>'], '6 mm'],
  [['s="4"', '<v>0.07</v>'], '7%'],
  [['s="5"', '<v>7</v>'], '007'],
  [['s="6"', '<v>6</v>'], '6'],
  [['s="7"', '<v>6</v>'], '6 m'],
])('the cell %j reads %j', async (cell, text) => {
  const strings = '<si><r><t>R&amp;D</t></r><r><t>_x000D_&#380;</t></r><rPh><t>guide</t></rPh></si>';
  const { rows } = await read(workbook([{ rows: [HEADER, ['P1', cell, 1]] }], { formats: FORMATS, strings }));
  expect(rows[0].cells).toEqual(['P1', text, '1']);
});

test.each([
  [['t="e"', '<f>A0</f><v>#REF!</v>'], '"#REF!" is an error'],
  [['', '<f>0.8*1.5</f>'], 'formula saved without its value'],
  [['', '<f>0.8*1.5</f><v/>'], 'formula saved without its value'],
  [['', '<f>0.8*1.5</f><v>0</v>'], 'formula saved without its value'],
  [['s="1"', '<v>46149</v>'], 'looks like a date'],
  ['1,500', 'could mean 1.5 or 1500'],
])('the load %j is refused, not dropped', async (cell, message) => {
  const options = { formats: FORMATS, properties: '<calcPr fullCalcOnLoad="1"/>' };
  const [result] = await size(workbook([{ rows: [HEADER, [], ['P1', 6, 1, cell]] }], options));
  expect(result).toMatchObject({ status: 'invalid', line: 3, message: expect.stringMatching(/^snow_kn_m: /) });
  expect(result.message).toContain(message);
});

test('a load merged over several rows belongs to each', async () => {
  const rows = [HEADER, ['P1', 6, 1, 2], ['P2', 6, 1], [], ['P3', 6, 1]];
  const table = await read(workbook([{ rows, merged: ['D2:D4'] }]));
  expect(table.rows.map(({ cells }) => cells[3])).toEqual(['2', '2', undefined]);
});

test('a load merged across columns is refused', async () => {
  const [result] = await size(workbook([{ rows: [HEADER, ['P1', 6, 1]], merged: ['C2:D2'] }]));
  expect(result.message).toMatch(/^snow_kn_m: .* is merged with the cell to its left/);
});

test('titles may be merged over the header and its units, and across the table', async () => {
  const rows = [['Hall A'], ['id', 'spans_m', 'Dead'], [null, null, 'kN/m'], ['P1', 6, 1]];
  const table = await read(workbook([{ rows, merged: ['A1:C1', 'A2:A3', 'B2:B3'] }]));
  expect(table.headings.map(({ column }) => column)).toEqual(HEADER.slice(0, 3));
  expect(table.rows).toEqual([{ line: 4, cells: ['P1', '6', '1'] }]);
});

test('prefixed names and cells without addresses are read', async () => {
  const edit = (xml) => xml.replace(/ r="\w+"/g, '').replace(/<(\/?)/g, '<$1x:');
  expect((await read(workbook([{ rows: schedule('P1') }], { edit }))).rows).toEqual([
    { line: 2, cells: ['P1', '6', '1', '1'] },
  ]);
});

test('the first visible sheet with a schedule is read, or the one that is named', async () => {
  const bytes = workbook([
    { name: 'Cover', rows: [['Hall A'], ['Grade', 'S350GD']] },
    { name: 'Old', state: 'hidden', rows: schedule('old') },
    { name: 'Roof', rows: schedule('roof') },
    { name: 'Walls', rows: schedule('walls') },
  ]);
  const first = await read(bytes);
  expect(first.rows[0].cells[0]).toBe('roof');
  expect(first.warnings).toEqual([expect.stringContaining('"Roof" is read, not "Walls"')]);
  expect((await read(bytes, { sheet: 'walls' })).rows[0].cells[0]).toBe('walls');
  await expect(read(bytes, { sheet: 'Floor' })).rejects.toThrow('no sheet "Floor"; it has "Cover", "Old"');
  await expect(read('id,spans_m\nP1,6', { sheet: 'Roof' })).rejects.toThrow('is CSV');
});

function withStatedSize(size) {
  const bytes = Buffer.from(workbook([{ rows: schedule('P1') }]));
  bytes.writeUInt32LE(size, bytes.lastIndexOf('PK\x01\x02', undefined, 'latin1') + 24);
  return bytes;
}

test.each([
  ['cut short', workbook([{ rows: schedule('P1') }]).subarray(0, 600), 'damaged'],
  [
    'with a sheet cut short',
    workbook([{ rows: schedule('P1') }], { edit: (xml) => xml.split('</row>')[0] }),
    'damaged',
  ],
  ['that unpacks too large', withStatedSize(2e9), 'unpacks to more than 100 MB'],
  ['that understates its size', withStatedSize(300), 'damaged'],
  ['that is another archive', zipSync({ 'content.xml': strToU8('<a/>') }), 'not an .xlsx workbook'],
  ['with no table', workbook([{ rows: [['a']] }, { rows: [] }]), 'no visible sheet has a header'],
])('a workbook %s is refused', (_, bytes, message) => expect(read(bytes)).rejects.toThrow(message));

test('another reader finds text as text and numbers as numbers in what is written', async () => {
  const row = ['007', '=A1', 'Płatew <&>', 1.5, null, { value: -2, bold: true, shaded: true }];
  const names = ['a/b', 'A B', 'History', 'x'.repeat(40)];
  const sheets = await readExcelFile(Buffer.from(writeWorkbook(names.map((name) => ({ name, rows: [row] })))));
  expect(sheets.map(({ sheet }) => sheet)).toEqual(['a b', 'A B (2)', 'History (2)', 'x'.repeat(31)]);
  expect(sheets[0].data).toEqual([['007', '=A1', 'Płatew <&>', 1.5, null, -2]]);
});
