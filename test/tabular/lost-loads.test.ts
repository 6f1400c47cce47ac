import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { read, size } from './support.ts';

const withColumn = (title, cell) => read(`id;spans_m;dead_kn_m;${title}\nP1;6;1;\nP2;6;1;${cell}\n`);

test.each([
  ...'Schnee Schneelast Śnieg Obciążenie Stałe Neige Sobrecarga Снег Sníh Snö q Q1 SDL M&E Services PV'
    .split(' ')
    .map((title) => [title, '0,8', 'a load']),
  ['Self weight', '1', 'a load'],
  ['Extra', '25 kg/m²', 'a load'],
  ['Extra', '2kN', 'a load'],
  ['Material', 'S280GD+Z', 'a steel grade'],
  ['fy', '280', 'a steel grade'],
  ['Limit', 'L/300', 'a limit'],
  ['Maintenance', '0,4', 'a load'],
  ['Snow case 2', '0,4', 'a load'],
  ['Extra', 'dead:2@3', 'a load'],
  ['Allowable deflection', '300', 'a limit'],
  ['Target utilisation', '0,9', 'a limit'],
  ['Eaves overhang [m]', '1', 'an overhang'],
  ['Spadek [°]', '20', 'a slope'],
  ['Partial factor', '1,6', 'a partial factor'],
  ['Load category', 'E', 'a category of use'],
  ['System', 'butted', 'the kind of joint'],
  ['Continuous', 'no', 'the kind of joint'],
  ['Type', 'glulam', 'the kind of row'],
])('%s over %s is refused', async (title, cell, what) => {
  await expect(withColumn(title, cell)).rejects.toThrow(
    `line 1: column D, "${title}", is not known, and holds "${cell}", which may be ${what}`,
  );
});

test.each([
  ['Cladding', 'sandwich 100'],
  ['Loading bay', 'north'],
  ['Material', 'steel'],
  ['Drawing', 'S235'],
  ['Axis', '3N'],
  ['Type', 'purlin'],
  ['Snow zone', '2'],
  ['Old utilisation', '0,9'],
  ['Roof slope side', 'north'],
  ['Order', '250 kg'],
  ['Comment', '2 kN'],
  ['note: Schnee', '0,8'],
])("%s over %s is the user's own", async (title, cell) => {
  expect((await withColumn(title, cell)).headings[3]).toEqual({ title, index: 3, scale: 1 });
});

test('a material may stand beside the grade', async () => {
  expect((await read('spans_m,grade,Material\n6,S280GD,S280GD\n')).headings[2].column).toBeUndefined();
});

test('a load in a title line is refused, unless a column gives it', async () => {
  const title = 'Roof purlins (snow 0.8 kN/m²)\n';
  await expect(read(`${title}spans_m,dead_kn_m\n6,1\n`)).rejects.toThrow(/line 1: .* stands above the header/);
  expect((await read(`${title}spans_m,snow_kn_m\n6,1\n`)).rows).toHaveLength(1);
});

test.each([
  ['id,spans_m,dead_kn_m,snow_kn_m\n', 'id,spans_m,snow_kn_m,dead_kn_m\n', 3],
  ['id,spans_m,dead_kn_m,snow_kn_m\n', 'id,spans_m,dead_kn_m,snow_kn_m2\n', 3],
  ['id,Span,Dead,Snow\n,m,kN/m,kN/m\n', 'id,Span,Dead,Snow\n,m,kN/m,kPa\n', 5],
])('a second header is dropped if it repeats %j, and refused as %j', async (first, second, line) => {
  const row = 'P,6,1,2\n';
  expect((await read(first + row + first + row)).rows.map(({ cells }) => cells[0])).toEqual(['P', 'P']);
  await expect(read(first + row + second + row)).rejects.toThrow(`line ${line}: this is a second header`);
});

const outcomes = async (content) => (await size(content)).map(({ status, message }) => message || status);
const LOST = expect.stringContaining('snow_kn_m: may be lost, as the row has too few cells');

test('a row that stops short of a load is invalid', async () => {
  const header = 'restraint,spans_m,dead_kn_m,snow_kn_m,comment\n';
  expect(await outcomes(`${header}full,4,1,1,\nfull,4,1\nfull,4,1,\nfull,4,1,1\n`)).toEqual(['ok', LOST, LOST, 'ok']);
  expect(await outcomes(`${header}full,4,1,1,a\nfull,4,1`)).toEqual(['ok', LOST]);
});

test('a file that always leaves out its empty last cells is read', async () => {
  expect(await outcomes('restraint,spans_m,dead_kn_m,snow_kn_m\nfull,4,1\nfull,4,1,1\nfull,3,1\n')).toEqual([
    'ok',
    'ok',
    'ok',
  ]);
});

test('1.200 N/m is not read as 1.2 on the evidence of the separator alone', async () => {
  const header = 'restraint,spans_m,Snow [N/m]\n';
  expect(await outcomes(`${header}full,4.125,1.200\n`)).toEqual([expect.stringContaining('snow_kn_m: "1.200" could')]);
  expect(await outcomes(`${header}full,4.5,1.200\nfull,4.125,1200\n`)).toEqual([
    expect.stringContaining('of 0.0012 kN/m is unusually small'),
    'ok',
  ]);
});

test.each([
  ...['Ściana', 'Poznań', 'Střecha', 'Stěna', 'Tyč 1 čelo', 'Połać'].map((id) => [id, 'windows-1250']),
  ...['cœur', 'Cañón', 'søjle', 'bjælke', 'arrière', 'Forlì'].map((id) => [id, 'windows-1252']),
])('%s alone shows that a file is %s', async (id, encoding) => {
  expect((await read(iconv.encode(`id,spans_m\n${id},6\n`, encoding))).rows[0].cells[0]).toBe(id);
});

test('a unit in a cell needs the same proof', async () => {
  expect(await outcomes('restraint,spans_m,snow_kn_m\nfull,4,1.200 N/m\n')).toEqual([expect.stringContaining('could')]);
});

test('0,85 does not pass for a load of 0 and a comment', async () => {
  const rows = 'restraint,spans_m,dead_kn_m,snow_kn_m,comment\nfull,4,1,0,85\nfull,4,1,0,bay 5\nfull,4,1,0.5,85\n';
  expect(await outcomes(rows)).toEqual([expect.stringContaining('if 0,85 is one number'), 'ok', 'ok']);
});

test.each([
  [';m;t/m;\nid;Span;snow_kn_m;No\n', 1],
  ['id;spans_m;snow_kn_m;No\nnazwa;rozpiętość;śnieg;lp\n;m;t/m;\n', 3],
  ['id;Span;snow_kn_m;No\n;m;t/m;0\n', 2],
  [`id;Span;snow_kn_m;No\n${'P;4;1;1\n'.repeat(9)};m;t/m;\n`, 11],
])('units out of their place are refused if they differ: %j', async (start, line) => {
  await expect(read(`${start}P1;4;0,1;1\n`)).rejects.toThrow(`line ${line}: "t/m" in column C is not the unit`);
  expect((await read(`${start.replace('t/m', 'kN/m')}P1;4;0,1;1\n`)).rows.at(-1).cells[0]).toBe('P1');
});

const underTitle = (title, options?) =>
  size(`${title}\nid;spans_m;dead_kn_m;snow_kn_m;restraint\nP1;4;1;1;full\n`, options);

test.each([
  ['Purlins in S280GD+Z', 'grade', 'S280GD'],
  ['Steel;S235', 'grade', 'S235'],
  ['Deflection limit L/300', 'deflection_limit', '300'],
  ['Roof slope: 25°', 'slope_deg', '25'],
  ['γQ = 1,6', 'gamma_q', '1.6'],
])('the title line %j is refused, unless %s is given', async (title, name, value) => {
  await expect(underTitle(title)).rejects.toThrow(new RegExp(`^line 1: .* give it in a column ${name}$`));
  expect(await underTitle(title, { settings: { [name]: value } })).toHaveLength(1);
});

test.each(['Steel S350GD, L/200', 'Job no;1234;Rev;2;Sheet;1', 'Group: 2;Section: A;Length: 60 m', 'Restraint: full'])(
  'the title line %j hides nothing',
  async (title) => expect((await underTitle(title))[0].status).toBe('ok'),
);

test('a row of values above the header is not taken for a title block', async () => {
  await expect(read('eaves,6,full,2\nid,spans_m,restraint,uls_kn_m\nP1,6,full,2\n')).rejects.toThrow('row of values');
});
