import { expect, test } from 'vitest';
import { fromText } from '../catalogue/support.ts';
import { read, size, workbook } from './support.ts';

const styled = (value, style = 1) => [`s="${style}"`, `<v>${value}</v>`];
const withFormat = (title, code, value = 6) =>
  workbook(
    [
      {
        rows: [
          ['id', 'kind', title],
          ['P1', 'beam', styled(value)],
        ],
      },
    ],
    { formats: [code] },
  );

test.each([
  ['Snow [kN/m]', '0.00 "kN/m²"', '6 kN/m²'],
  ['Snow [kN/m]', '0.00\\ \\k\\N\\/\\m', '6 kN/m'],
  ['Snow [kN/m]', '#,##0.0" kPa"_);[Red]\\(#,##0.0" kPa"\\);"-"', '6 kPa'],
  ['Snow [kN/m]', 'General" kN/m (char.)"', '6 kN/m'],
  ['Snow [kN/m]', '"kN/m2 "0.0', '6 kN/m2'],
  ['Span [m]', '0.0 mm', '6 mm'],
  ['Span [m]', '"L = "0.0" m"', '6 m'],
  ['Span [m]', "0\\'", '6 ft'],
  ['Span [m]', '0" yd"', '6 yd'],
  ['Span [m]', '#,##0.00_ ;\\-#,##0.00\\ ', '6'],
  ['Span [m]', '0.00E+00', '6'],
  ['Span [m]', '# ?/?', '6'],
  ['Span [m]', '@', '6'],
  ['Axial [N]', '0.000,"kN"', '0.006 kN'],
  ['axial_kn', '0" C";0" T"', '6 C or T'],
  ['slope_deg', '0"%"', '6 %'],
  ['slope_deg', '0°', '6 °'],
  ['deflection_limit', '"L/"0', '6'],
  ['deflection_limit', '0" mm"', '6 mm'],
  ['quantity', '0" pcs"', '6'],
  ['Level', '0.00" m"', '6'],
])('under %s, the format %s reads 6 as %s', async (title, code, text) => {
  expect((await read(withFormat(title, code))).rows[0].cells[2]).toBe(text);
});

test("a shown unit overrides the title's as a typed one does, with a warning", async () => {
  const rows = (span) => [
    ['Span [m]', 'uls_kn_m', 'restraint'],
    [span, 2, 'full'],
  ];
  const shown = workbook([{ rows: rows(styled(4500)) }], { formats: ['0" mm"'] });
  expect(await size(shown)).toEqual(await size(workbook([{ rows: rows(4.5) }])));
  expect((await read(shown)).warnings).toEqual([expect.stringContaining('Line 2 shows mm under "Span [m]"')]);
});

test('a shown unit goes with a value that is merged down, and gives away an unknown load', async () => {
  const rows = [['id', 'Snow [kN/m]'], ['P1', styled(1)], ['P2']];
  const table = await read(workbook([{ rows, merged: ['B2:B3'] }], { formats: ['0" kPa"'] }));
  expect(table.rows.map(({ cells }) => cells[1])).toEqual(['1 kPa', '1 kPa']);
  await expect(read(withFormat('Extra', '0" kN"'))).rejects.toThrow('holds "6 kN", which may be a load');
});

test('struck-out rows and hidden columns are read, and named', async () => {
  const rows = [
    ['id', 'spans_m', 'snow_kn_m'],
    ['P1', 6, 1],
    ['P1 old', styled(9), 1],
  ];
  const edit = (xml) => xml.replace('<sheetData>', '<cols><col min="3" max="3" hidden="1"/></cols><sheetData>');
  const table = await read(workbook([{ rows }], { formats: [0], struck: [1], edit }));
  expect(table.rows).toHaveLength(2);
  expect(table.warnings).toEqual([
    expect.stringMatching(/struck-out .*: line 3 \("P1 old"\)\./),
    expect.stringMatching(/^Hidden columns .*: C \("snow_kn_m"\)\./),
  ]);
});

test.each([
  [
    'a title',
    [
      ['id', 'spans_m', 'Nmax'],
      ['P1', 6, 6],
    ],
  ],
  ['no header', [['a', 'b']]],
  ['no rows', [['id', 'spans_m']]],
  [
    'a missing column',
    [
      ['id', 'snow_kn_m'],
      ['P1', 1],
    ],
  ],
  [
    'a second header',
    [
      ['id', 'spans_m'],
      ['P1', 6],
      ['spans_m', 'id'],
    ],
  ],
  [
    'a long cell',
    [
      ['id', 'spans_m'],
      ['x'.repeat(10_001), 6],
    ],
  ],
])('the refusal of a workbook for %s names the sheet, once', async (_, rows) => {
  await expect(size(workbook([{ name: 'Roof', rows }]))).rejects.toThrow(/^sheet "Roof": (?!sheet)/);
});

test("so does that of a catalogue, in each line's reason too", async () => {
  const titles = ['name', 'shape', 'h_mm', 'b1_mm', 'b2_mm', 't_mm', 'r_mm'];
  const refusal = (rows) => fromText(workbook([{ name: 'Range', rows }])).catch((error) => error);
  expect((await refusal([titles.slice(0, 3)])).message).toMatch(/^sheet "Range": a catalogue needs/);
  const { message, reasons } = await refusal([titles, ['U1', 'U', 100, 40, 40, 0, 3]]);
  for (const text of [message, ...reasons]) expect(text).toMatch(/^sheet "Range": line 2: t_mm/);
});
