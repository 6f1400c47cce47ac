import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { beamKind } from '../../kinds/beam/kind.ts';
import { scheduleColumns } from '../../jobs/schedule/row-poser.ts';
import { FileError, RowError } from '../../tabular/errors.ts';
import { rowReader } from '../../tabular/read/row-reader.ts';
import { inPieces, read, workbook } from './support.ts';

const columns = scheduleColumns(beamKind);
const { constantFrom: oneOf } = fc;

/** Values are drawn in thousandths of the column's unit. A spelling is a title and the thousandths in its unit. */
const SPELLINGS = {
  spans_m: oneOf(['spans_m', 1000], ['Span [m]', 1000], ['SPAN (mm)', 1], ['span_cm', 10]),
  spacing_m: oneOf(['spacing_m', 1000], ['Spacing, mm', 1]),
  dead_kn_m2: oneOf(['dead_kn_m2', 1000], ['Dead (kN/m^2)', 1000], ['Dead load [daN/m2]', 10]),
  dead_kn_m: oneOf(['Dead_kN_m', 1000], ['Dead [N/mm]', 1000], ['dead N/m', 1]),
  snow_kn_m2: oneOf(['snow_kn_m2', 1000], ['Snow (kPa)', 1000], ['Snow [Pa]', 1]),
};
const NAMES = Object.keys(SPELLINGS);
const WORDS = { 'windows-1250': 'Płatew', 'windows-1251': 'Прогон', 'windows-1252': 'Träger' };

const schedules = fc.array(
  fc.record({
    id: fc.string({ unit: oneOf(...'P0 ,;"=-\t\''), maxLength: 6 }),
    ...Object.fromEntries(NAMES.map((name) => [name, fc.integer({ min: 100, max: 20_000 })])),
    gap: fc.nat(2),
  }),
  { minLength: 1, maxLength: 8 },
);

const dialects = fc.record({
  encoding: oneOf('utf-8', 'utf-16le', 'utf-16be', ...Object.keys(WORDS)),
  addBOM: fc.boolean(),
  separator: oneOf(',', ';', '\t'),
  mark: oneOf('.', ','),
  lineEnd: oneOf('\n', '\r\n', '\r'),
  preamble: fc.subarray(['sep=', 'Hall A: roof', '']),
  quotesAll: fc.boolean(),
  pad: oneOf('', ' ', '\u00a0'),
  order: fc.shuffledSubarray(['id', ...NAMES], { minLength: NAMES.length + 1 }),
  spellings: fc.record(SPELLINGS),
  pieceSize: fc.integer({ min: 1, max: 300 }),
});

function write(rows, { encoding, addBOM, separator, mark, lineEnd, preamble, quotesAll, pad, order, spellings }) {
  const cell = (text) =>
    quotesAll || /["\t]/.test(text) || text.includes(separator) ? `"${text.replaceAll('"', '""')}"` : text;
  const line = (textOf) => order.map((name) => cell(pad + textOf(name) + pad)).join(separator);
  const lines = preamble.map((text) => (text === 'sep=' ? text + separator : text));
  lines.push(line((name) => spellings[name]?.[0] ?? name));
  const expected = rows.map((row) => {
    const id = `${WORDS[encoding] ?? 'Płatew 梁'} ${row.id}`.trim();
    const texts = Object.fromEntries(NAMES.map((name) => [name, String(row[name] / spellings[name][1])]));
    lines.push(
      ...new Array(row.gap).fill(''),
      line((name) => texts[name]?.replace('.', mark) ?? id),
    );
    const values = Object.fromEntries(NAMES.map((name) => [name, row[name] / 1000]));
    return { line: lines.length, texts: Object.values(texts), values: { ...values, id, spans_m: [values.spans_m] } };
  });
  return { bytes: iconv.encode(lines.join(lineEnd), encoding, { addBOM }), expected };
}

test('a random schedule in a random dialect is read back exactly, or refused where it has two meanings', async () => {
  const hasTwoMeanings = (text) => /^[1-9]\d{0,2}\.\d{3}$/.test(text);
  await fc.assert(
    fc.asyncProperty(schedules, dialects, async (rows, dialect) => {
      const { bytes, expected } = write(rows, dialect);
      const table = await read(inPieces(bytes, dialect.pieceSize));
      const reader = rowReader(table, columns);
      const showsMark =
        (dialect.separator === ',' && dialect.mark === '.') ||
        expected.some(({ texts }) => texts.some((text) => text.includes('.') && !hasTwoMeanings(text)));
      expect(table.rows.map(({ line }) => line)).toEqual(expected.map(({ line }) => line));
      expected.forEach(({ texts, values }, index) => {
        const readRow = () => reader.read(table.rows[index].cells);
        if (showsMark || !texts.some(hasTwoMeanings)) expect(readRow()).toMatchObject(values);
        else expect(readRow).toThrow('could mean');
      });
    }),
    { numRuns: 300 },
  );
});

test('random bytes are refused with a message', async () => {
  const starts = oneOf('', 'efbbbf', 'fffe', 'feff', 'fffe0000', '504b0304');
  await fc.assert(
    fc.asyncProperty(starts, fc.uint8Array({ maxLength: 3000, size: 'max' }), async (start, bytes) => {
      await expect(read(Buffer.concat([Buffer.from(start, 'hex'), bytes]))).rejects.toThrow(FileError);
    }),
    { numRuns: 300 },
  );
});

const SOUND = [
  ['id', 'Span [m]', 'dead_kn_m', 'point_loads', 'note'],
  ['P1', '6+7.5', '0.5', 'dead:2@1.5', '"a, b"'],
];

test('a damaged workbook gives the same cells or none', async () => {
  const sound = Buffer.from(workbook([{ rows: SOUND }]));
  const { rows } = await read(sound);
  await fc.assert(
    fc.asyncProperty(fc.nat(sound.length - 1), fc.nat(7), async (at, bit) => {
      const bytes = Buffer.from(sound);
      bytes[at] ^= 1 << bit;
      const outcome = await read(bytes).catch((error) => error);
      if (!(outcome instanceof FileError)) expect(outcome.rows).toEqual(rows);
    }),
    { numRuns: 300 },
  );
});

test.each([
  ['CSV', (damaged) => damaged(SOUND.join('\n'))],
  ['sheet', (damaged) => workbook([{ rows: SOUND, merged: ['C2:C3'] }], { edit: (xml) => damaged(xml).toString() })],
])('a damaged %s is read or refused, and never crashes', async (_, fileOf) => {
  const damage = fc.array(fc.tuple(fc.nat(9999), fc.nat(255)), { minLength: 1, maxLength: 4 });
  await fc.assert(
    fc.asyncProperty(damage, async (changes) => {
      function damaged(text) {
        const bytes = Buffer.from(text);
        for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
        return bytes;
      }
      const outcome = await read(fileOf(damaged))
        .then((table) => table.rows.map(({ cells }) => rowReader(table, columns).read(cells)))
        .catch((error) => error);
      expect(
        Array.isArray(outcome) || outcome instanceof FileError || outcome instanceof RowError,
        String(outcome.stack),
      ).toBe(true);
    }),
    { numRuns: 300 },
  );
});
