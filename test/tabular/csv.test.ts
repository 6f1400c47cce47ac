import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { csvWriter, unguarded } from '../../tabular/csv/writer.ts';
import { FILE_LIMITS } from '../../tabular/limits.ts';
import { openTable } from '../../tabular/read/open-table.ts';
import { spanColumns } from '../../kinds/shared/span-columns.ts';
import { inPieces, read } from './support.ts';

test.each([
  ['windows-1250', 'Płatew ścienna'],
  ['windows-1250', 'Łódź'],
  ['windows-1250', 'Płatew café'],
  ['windows-1250', 'dźwigar główny'],
  ['windows-1250', 'Vaznice střešní'],
  ['windows-1250', 'Tetőszelemen első'],
  ['windows-1251', 'Прогон'],
  ['windows-1251', 'П-1'],
  ['windows-1251', 'Балка Б2'],
  ['windows-1252', 'Träger Süd'],
  ['windows-1252', 'Panne faîtière à côté'],
  ['windows-1252', 'Correa año 2'],
  ['windows-1252', 'Ås på tak'],
  ['windows-1252', 'C 200×60 Ø12 25 kN/m³'],
  ['utf-8', 'Płatew 梁 🏗'],
  ['utf-16le', 'Płatew 梁 🏗'],
  ['utf-16be', 'Прогон'],
])('%s without a mark: %s', async (encoding, id) => {
  const { rows } = await read(iconv.encode(`id;spans_m\n${id};6\n`, encoding));
  expect(rows).toEqual([{ line: 2, cells: [id, '6'] }]);
});

test('one stray byte does not turn UTF-8 into a code page', async () => {
  const { rows, warnings } = await read(Buffer.concat([Buffer.from('id,spans_m,note\nżółć,6,'), Buffer.of(0xe9)]));
  expect(rows[0].cells).toEqual(['żółć', '6', '\ufffd']);
  expect(warnings[0]).toContain('has bytes that are not UTF-8');
});

test('the encoding and the decimal mark may show only on the last line', async () => {
  const text = `id;spans_m\n${'P1;1,500\n'.repeat(20_000)}Płatew;7,5\n`;
  const { dialect, provenMark, rows, warnings } = await read(iconv.encode(text, 'windows-1250'));
  expect([dialect.encoding, provenMark]).toEqual(['windows-1250', ',']);
  expect(rows.at(-1)).toEqual({ line: 20_002, cells: ['Płatew', '7,5'] });
  expect(warnings).toEqual([expect.stringContaining('windows-1250')]);
});

test.each([
  ['id,spans_m\nP1,6\n', '.', '.'],
  ['id,spans_m\nP1,"6,5"\n', ',', ','],
  ['id;spans_m\nP1;6.5\n', '.', '.'],
  ['id,spans_m\nP1,6.5\nP2,"6,5"\n', '.', '.'],
  ['id;spans_m\n1.2;6\n', ',', undefined],
  ['id\tspans_m\nP1\t1,500\n', '.', undefined],
  ['id;spans_m\nP1;6,5\nP2;6.5\n', ',', undefined],
  ['id;spans_m\nP1;6,5\nP2;6+7.5\n', ',', ','],
])('%j is answered with %s, and proves %s', async (text, decimalMark, provenMark) => {
  const layout = await read(text);
  expect([layout.dialect.decimalMark, layout.provenMark]).toEqual([decimalMark, provenMark]);
});

test.each(['\n', '\r\n', '\r'])('lines ending in %j keep their numbers', async (end) => {
  const lines = ['sep=;', '', 'id;spans_m;note', 'P1;6;"two', 'lines; ""quoted"""', ';;', 'P2;7;6" nail\x1a'];
  expect((await read(lines.join(end))).rows).toEqual([
    { line: 4, cells: ['P1', '6', 'two\nlines; "quoted"'] },
    { line: 7, cells: ['P2', '7', '6" nail'] },
  ]);
});

test('the separator is the one that gives known titles', async () => {
  const { headings } = await read('Hall A, bays 1, 2, 3, 4\nid;Span, m;Dead, kN/m2\nP1;6,5;0,2\n');
  expect(headings.map(({ column }) => column)).toEqual(['id', 'spans_m', 'dead_kn_m2']);
});

test.each(['utf-8', 'utf-16le'])('%s is read alike wherever a block or a piece ends', async (encoding) => {
  const tail = '"ż🏗\r\n""a""",6\r\nP2,"7"\r\n';
  const blockLength = encoding === 'utf-8' ? 65_536 : 32_768;
  for (let shift = 0; shift < 30; shift++) {
    const filler = `id,spans_m\r\n${`${'x'.repeat(96)},6\r\n`.repeat(Math.floor(blockLength / 100) - 1)}`;
    const bytes = Buffer.from(`${filler.padEnd(blockLength - shift - 2)}\r\n${tail}`, encoding);
    const line = Math.floor(blockLength / 100) + 2;
    expect((await read(inPieces(bytes, 7 + 3001 * shift))).rows.slice(-2)).toEqual([
      { line, cells: ['ż🏗\n"a"', '6'] },
      { line: line + 2, cells: ['P2', '7'] },
    ]);
  }
});

const HEAD = 'id,spans_m,note\nP1,6,a\n';

test.each([
  ['an unclosed quote', `${HEAD}P2,6,"b\nP3,6,c\n`, 'line 3: a quote is never closed'],
  ['an unclosed quote before a quoted cell', `${HEAD}P2,6,"b\nP3,6,"c"\n`, 'line 3: a quote is broken'],
  ['text after a quote', `${HEAD}P2,"6"5,"b"\n`, 'line 3: a quote is broken'],
  ['ditto marks', `${HEAD}P2,6,"\nP3,7,"\n`, 'line 3: a quote in column C runs on to line 4 and hides a row'],
  ['an unclosed quote in a long file', `${HEAD}P2,6,"b\n${'P3,6,c\n'.repeat(1e5)}`, 'line 3: the row is longer'],
  ['a long line', `${HEAD}P2,6${',a'.repeat(60_000)}\n`, 'line 3: the row is longer than 100000'],
  ['a long cell', `${HEAD}P2,6,${'a'.repeat(10_001)}\n`, 'line 3: column C has more than 10000'],
  ['201 columns', `id,spans_m${',note'.repeat(199)}\nP1,6\n`, 'line 1: there are 201 columns'],
  ['a null byte', `${HEAD}P2,6\0\n`, 'line 3: this is not text'],
  ['nothing', '', 'the file is empty'],
  ['blank lines', '\ufeff\r\n ,\r\n', 'the file is empty'],
  ['an odd separator', 'sep=x\nidxspans_m\n', 'line 1: "x" cannot be the separator'],
  ['an old workbook', Buffer.from('d0cf11e0a1b11ae1', 'hex'), 'an old .xls workbook'],
  ['a PDF', '%PDF-1.7\n', 'a PDF'],
])('%s is refused', (_, content, message) => expect(read(content)).rejects.toThrow(message));

test('a file over the limit of size is refused unread', async () => {
  const source = { name: 'large', size: FILE_LIMITS.bytes + 1, open: () => expect.unreachable() };
  await expect(read(source)).rejects.toThrow('larger than 1 GB');
});

test('rows stream up to their limit, and the first one over it is named', async () => {
  const block = Buffer.from('6\n'.repeat(50_000));
  async function* open() {
    yield Buffer.from('\ufeffspans_m\n');
    for (;;) yield block;
  }
  const table = await openTable({ name: 'endless', size: 1e8, open }, [spanColumns]);
  const drain = async () => {
    for await (const batch of table.rows()) expect(batch.length).toBeLessThan(50_000);
  };
  await expect(drain()).rejects.toThrow('line 5000002: a file may have 5 million rows');
});

test('both decimal marks in one file are read, with a warning', async () => {
  expect((await read('id,spans_m\nP1,6.5\nP2,"6,5"\n')).warnings).toEqual([expect.stringContaining('6,5 is 6.5')]);
});

test('a short row is read, with a warning', async () => {
  expect((await read('id,spans_m,snow_kn_m\nP1,6\n')).warnings).toEqual([expect.stringContaining('Line 2 has fewer')]);
});

const writerOf = (dialect) =>
  csvWriter({ encoding: 'utf-8', separator: ',', decimalMark: '.', lineEnd: '\n', ...dialect });

test.each([
  ['P1', 'P1'],
  ['007', '"007"'],
  ['0.5', '0.5'],
  ['-1.5', '-1.5'],
  ['+3', '+3'],
  ['a;b', 'a;b'],
  ['a,b', '"a,b"'],
  ['6" nail', '"6"" nail"'],
  ['two\nlines', '"two\nlines"'],
  ['=A1', "'=A1"],
  ['+A1', "'+A1"],
  ['-1+2', "'-1+2"],
  ['@roof', "'@roof"],
  [' =A1', "' =A1"],
  ["'=A1", "''=A1"],
  ["'t Hof", "'t Hof"],
])('the text %j is written %j', (text, cell) => {
  expect(writerOf().text(text)).toBe(cell);
  if (!cell.startsWith('"')) expect(unguarded(cell)).toBe(text);
});

test('numbers take the decimal mark, in quotes if it is also the separator', () => {
  const written = (dialect) => [-1.25, 3].map(writerOf(dialect).number);
  expect(written({})).toEqual(['-1.25', '3']);
  expect(written({ decimalMark: ',', separator: ';' })).toEqual(['-1,25', '3']);
  expect(written({ decimalMark: ',' })).toEqual(['"-1,25"', '3']);
});

test('only a file that needs a byte-order mark gets one', () => {
  const start = (dialect, needsUnicode) => Buffer.from(writerOf(dialect).start(needsUnicode)).toString('hex');
  expect(start({}, false)).toBe('');
  expect(start({ encoding: 'windows-1250' }, true)).toBe('efbbbf');
  expect(start({ encoding: 'utf-16le', separator: '\t' }, false)).toBe('fffe');
});

test('empty rows have a limit too', async () => {
  await expect(read(`id,spans_m\n${'\n'.repeat(7e6)}P1,6\n`)).rejects.toThrow(
    'line 6000002: a file may have 6 million',
  );
});
