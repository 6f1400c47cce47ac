import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import fc from 'fast-check';
import readExcelFile from 'read-excel-file/node';
import { expect, test } from 'vitest';
import { WorkbookWriter, writeWorkbook } from '../../tabular/xlsx-writer/writer.ts';
import { openWorkbook } from '../../tabular/xlsx/workbook.ts';
import { sourceOf } from './support.ts';

function written(...batches) {
  const workbook = new WorkbookWriter([{ name: 'Results' }]);
  for (const rows of batches) workbook.add(rows);
  return Buffer.concat(workbook.finish());
}

test('another reader finds every batch of rows in order, text as text and numbers as numbers', async () => {
  const header = Array.from({ length: 60 }, (_, index) => `c${index}`);
  const row = (line) => header.map((_, index) => ['007', '=A1', 'Płatew <&>', null, line + index / 8][index % 5]);
  const sheets = await readExcelFile(written([header, row(1)], [row(2), row(3)]));
  expect(sheets).toEqual([{ sheet: 'Results', data: [header, row(1), row(2), row(3)] }]);
});

test('any text is read back as it was written', async () => {
  const unit = fc.constantFrom('a', ' ', '\r', '\n', '\t', '\u0001', '\uffff', '_', '_x000D_', '&amp;', '<', '😀');
  await fc.assert(
    fc.asyncProperty(fc.string({ unit }), async (text) => {
      const [sheet] = await openWorkbook(sourceOf(written([['id'], [`.${text}`]])));
      expect((await sheet.content()).rows[1].cells).toEqual([`.${text}`]);
    }),
    { numRuns: 25 },
  );
});

test('a row beyond the last that a sheet can have is refused', async () => {
  const parts = unzipSync(written([['id'], ['a']]));
  const path = 'xl/worksheets/sheet1.xml';
  parts[path] = strToU8(strFromU8(parts[path]).replace('"A2"', '"A1048577"'));
  const [sheet] = await openWorkbook(sourceOf(zipSync(parts)));
  await expect(sheet.content()).rejects.toThrow(/ends at row 1048576/);
});

test('each cell names its own weight, shade and number format, and each sheet its own view and page', () => {
  const row = [
    { value: 'Profile', bold: true, shaded: true },
    { value: 2.5, format: '0.00' },
    '007',
    'x'.repeat(256),
    3,
  ];
  const parts = unzipSync(
    writeWorkbook([
      { name: 'Plain', rows: [] },
      { name: 'Loads', rows: [row], frozenColumns: 1, landscape: true, widths: [26] },
    ]),
  );
  const [styles, plain, loads] = ['styles', 'worksheets/sheet1', 'worksheets/sheet2'].map((part) =>
    strFromU8(parts[`xl/${part}.xml`]),
  );
  const formats = [...styles.matchAll(/<xf numFmtId="(\d+)"(?:[^>]*fontId="(\d)")?(?:[^>]*fillId="(\d)")?/g)].map(
    ([, id, font = 0, fill = 0]) =>
      [styles.match(`numFmtId="${id}" formatCode="(.*?)"`)?.[1] ?? id, font, fill].join(' '),
  );
  const used = [...loads.matchAll(/<c r="\w+"(?: s="(\d+)")?/g)].map(([, index = 0]) => formats[index]);
  expect(used).toEqual(['49 1 2', '0.00 0 0', '49 0 0', '0 0 0', '0 0 0']);
  expect(loads).toMatch(/xSplit="1" ySplit="0" topLeftCell="B1".*width="26".*orientation="landscape"/);
  expect(plain).not.toMatch(/<pane|<cols|<pageSetup/);
});
