import iconv from 'iconv-lite';
import readExcelFile from 'read-excel-file/node';
import { expect, test } from 'vitest';
import { dialectOfResults, readResults } from '../../jobs/results/read-results.ts';
import { writeWorkbook } from '../../tabular/xlsx-writer/writer.ts';
import { all, filesOf, size, sourceOf } from './support.ts';

const HEADER = 'id,spans_m,spacing_m,dead_kn_m2,snow_kn_m2,uls_kn_m,restraint,profile,grade,deflection_limit';
const BODY = ['P1,6,1.5,0.1962,0.8,,full,,S350GD,200', 'P2,4.5+6,,,,-1.25,full,C200x60x2.0,S350GD,200'];
const CLEAN = `${HEADER}\n${BODY.join('\n')}\n`;
const EUROPEAN = CLEAN.replaceAll(',', ';').replaceAll('.', ',').replaceAll('\n', '\r\n');
const CELLS = [HEADER, ...BODY].map((line) => line.split(',').map((text) => Number(text) || text));

const withTitles = (titles, text = CLEAN) => text.replace('spans_m,spacing_m,dead_kn_m2,snow_kn_m2,uls_kn_m', titles);
const eachLine = (change) => CLEAN.trim().split('\n').map(change).join('\n');
const answers = async (content) => (await size(content)).map((result) => ({ ...result, line: 0 }));
const expected = await answers(CLEAN);

test('the clean file is sized', () => expect(expected.map(({ status }) => status)).toEqual(['ok', 'ok']));

test.each(
  Object.entries({
    'UTF-8 with a mark': `\ufeff${CLEAN}`,
    'UTF-16 with tabs': iconv.encode(CLEAN.replaceAll(',', '\t'), 'utf-16le', { addBOM: true }),
    'UTF-16, big-endian': iconv.encode(EUROPEAN, 'utf-16be', { addBOM: true }),
    'Windows-1250': iconv.encode(`Płatwie dachowe\r\n${EUROPEAN.replace('200x60x', '200×60×')}`, 'windows-1250'),
    'Windows-1251': iconv.encode(`Прогоны\r\n${EUROPEAN.replace('snow_kn_m2', 'Snow, кПа')}`, 'windows-1251'),
    'Windows-1252': iconv.encode(EUROPEAN.replace('dead_kn_m2', 'Dead (kN/m²)'), 'windows-1252'),
    'carriage returns': CLEAN.replaceAll('\n', '\r'),
    'mixed line ends': CLEAN.replace('\n', '\r\n').trim(),
    'semicolons and decimal commas': EUROPEAN,
    'semicolons and points': CLEAN.replaceAll(',', ';'),
    'quoted decimal commas': eachLine((line) => `"${line.replaceAll(',', '","').replaceAll('.', ',')}"`),
    'a sep= line': `sep=;\r\n${EUROPEAN}`,
    'title rows': `Hall A,,\nRoof purlins\n\n${CLEAN}`,
    'empty rows and columns': eachLine((line) => `,${line.replace(',', ',,')},,\n,,,\n`),
    'a separator after each row': eachLine((line, index) => (index > 0 ? `${line},` : line)),
    capitals: CLEAN.toUpperCase(),
    'stray spaces': CLEAN.replaceAll(',', '\u00a0, '),
    'spaces before quotes': eachLine((line) => `"${line.replaceAll(',', '", "')}"`),
    'the Unicode minus': CLEAN.replace('-', '−'),
    "engineers' titles": withTitles('Span [m],Spacing (m),Dead (kN/m²),Snow (kPa),ULS [kN/m]'),
    'a row of units': withTitles('Span,Spacing,Dead,Snow,ULS').replace('\n', '\n,m,m,kN/m²,kPa,kN/m,,,,\n'),
    'other units': withTitles(
      'Span [mm],Spacing [cm],Dead [kg/m²],Snow [N/m2],ULS [N/mm]',
      CLEAN.replace('6,1.5,0.1962,0.8', '6000,150,20,800').replace('4.5+6', '4500+6000'),
    ),
    'units in cells': CLEAN.replace('6,1.5,0.1962,0.8', '6 m,1500mm,20 kg/m2,0.8 kPa'),
    'names as typed': EUROPEAN.replace('C200x60x', 'c 200×60×').replaceAll('S350GD;200', 'S350GD+Z;L/200'),
    XLSX: writeWorkbook([{ name: 'Roof', rows: CELLS }]),
    'XLSX, on the second sheet': writeWorkbook([
      { name: 'Cover', rows: [['Hall A']] },
      { name: 'Roof', rows: [['Purlins'], [], ...CELLS.map((row) => [null, ...row])] },
    ]),
  }),
)('%s: the same result as the clean file', async (_, content) => expect(await answers(content)).toEqual(expected));

test.each([
  ['P3,6,1.5,0.2,0,85,,full,,,', 'too many cells: 11, where the header has 10; if 0,85 is one number'],
  ['P3,6,1.5,0.2,#REF!,,full,,,', 'snow_kn_m2: "#REF!" is an error'],
  ['P3,07-May,1.5,0.2,0.8,,full,,,', 'spans_m: "07-May" looks like a date'],
  ['P3,46149,1.5,0.2,0.8,,full,,,', 'may be a date'],
  ['P3,6,"1,500",0.2,0.8,,full,,,', 'spacing_m: "1,500" could mean 1.5 or 1500'],
  ['P3,6500,1.5,0.2,0.8,,full,,,', 'spans_m: "6500" is too large'],
  ['P3,31x6,1.5,0.2,0.8,,full,,,', 'spans_m: "31x6" has more than 30 spans'],
  ['P3,6,1.5,0.2,-0.8,,full,,,', 'snow_kn_m2: "-0.8" is negative'],
  ['P3,6,,0.2,0.8,,full,,,', 'spacing_m: is empty, but area loads need it'],
])('%s is invalid, and the other rows are sized', async (row, message) => {
  const results = await size(CLEAN + row);
  expect(results.map(({ status }) => status)).toEqual(['ok', 'ok', 'invalid']);
  expect(results[2]).toMatchObject({ line: 4, profile: '', message: expect.stringContaining(message) });
});

const NAMED = 'id;spans_m;uls_kn_m;restraint;Uwagi\r\n007;6;1,5;full;żółć\r\n=A1;6;-1,5;full;-2,5\r\n';

test("results come back in the input's dialect, with the user's own column", async () => {
  const files = await filesOf(iconv.encode(NAMED, 'windows-1250'));
  const [header, first, second, end] = files['results.csv'].toString().split('\r\n');
  expect(header).toMatch(/^\ufeffid;status;.*;Uwagi$/);
  expect(first).toMatch(/^"007";ok;[^;]+;\d+,\d+;.*;żółć$/);
  expect(second).toMatch(/^'=A1;ok;.*;-2,5$/);
  expect(end).toBe('');
  expect(files['summary.json'].toString()).toContain('Uwagi');
});

test.each([
  [';', ',', NAMED],
  ['\t', ',', iconv.encode(NAMED.replaceAll(';', '\t'), 'utf-16le', { addBOM: true })],
  [',', '.', NAMED.replaceAll(',', '.').replaceAll(';', ',')],
  [',', ',', NAMED.replace(/-?\d,5/g, '"$&"').replaceAll(';', ',')],
])('results with %j and %j are read back', async (separator, decimalMark, content) => {
  const source = sourceOf((await filesOf(content))['results.csv']);
  const stored = (await size(content)).map(({ id, line, status, profile, total_mass_kg, next_profile, mass_kg_m }) => {
    return { id, line, status, profile, mass: total_mass_kg, next: next_profile, massPerMetre: mass_kg_m };
  });
  expect(await all(readResults(source))).toEqual(stored);
  expect(await dialectOfResults(source)).toMatchObject({ separator, decimalMark, lineEnd: '\r\n' });
});

test('results that were tidied by hand are read back', async () => {
  const tidied = 'Hall A\nID; Status; Profile; Total mass kg; Next profile; Line\nP1; OK; C1 ; 34,2; C2; 2,0\n';
  expect(await all(readResults(sourceOf(tidied)))).toEqual([
    { id: 'P1', line: 2, status: 'ok', profile: 'C1', mass: 34.2, next: 'C2' },
  ]);
});

test('a schedule is not taken for results', async () => {
  await expect(all(readResults(sourceOf(CLEAN)))).rejects.toThrow('schedule: this is not a results.csv');
});

test('a workbook also gets results.xlsx', async () => {
  const rows = [CELLS[0], ['007', ...CELLS[1].slice(1)]];
  const files = await filesOf(writeWorkbook([{ name: 'Roof', rows }]));
  const [{ data }] = await readExcelFile(files['results.xlsx']);
  expect(data[1].slice(0, 4)).toEqual(['007', 'ok', expected[0].profile, expected[0].mass_kg_m]);
});
