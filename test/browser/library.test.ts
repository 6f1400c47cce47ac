import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import iconv from 'iconv-lite';
import writeExcelFile from 'write-excel-file/node';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { everyKindSchedule, OTHER_SHAPES } from '../../bench/every-kind.ts';
import { ENGINE_VERSION } from '../../index.ts';
import { launchChromium } from '../../scripts/chromium.ts';
import { callerFolder } from '../support/installed.ts';

const ROWS = [
  ['id', 'spans_m', 'snow_kn_m', 'restraint', 'bearing_mm', 'group'],
  ['Płatew skrajna', '6+6', 2, 'sheeting', 'cleat', 'Połać'],
  ['Płatew środkowa', 4, 1, 'sheeting', 'cleat', 'Połać'],
];
const CSV = ROWS.map((cells) => cells.join(';')).join('\r\n');

const { folder, installed } = callerFolder();
let browser, page, inNode;

beforeAll(async () => {
  execFileSync(process.execPath, ['scripts/build.js', installed]);
  inNode = await import(pathToFileURL(join(installed, 'dist/index.js')).href);
  // As a caller would bundle it: no plugin, alias or polyfill.
  const { outputFiles, warnings } = await build({
    stdin: { contents: "export * from 'lightspan';", resolveDir: folder },
    bundle: true,
    minify: true,
    platform: 'browser',
    globalName: 'lightspan',
    write: false,
  });
  expect(warnings).toEqual([]);
  browser = await launchChromium();
  page = await (await browser.newContext({ offline: true })).newPage();
  await page.addScriptTag({ content: outputFiles[0].text });
});
afterAll(() => browser?.close());

/** As JSON, which crosses from the page far faster than objects do. */
async function inBrowser(name, ...args) {
  const call = async ([name, args]) => JSON.stringify(await globalThis.lightspan[name](...args));
  return JSON.parse(await page.evaluate(call, [name, args]));
}

async function inBoth(name, ...args) {
  const found = await inBrowser(name, ...args);
  expect(found).toEqual(JSON.parse(JSON.stringify(await inNode[name](...args))));
  return found;
}

const file = (name, content) => ({ name, content: typeof content === 'string' ? content : new Uint8Array(content) });

it('exports the same names as in Node', async () => {
  expect(await page.evaluate(() => Object.keys(globalThis.lightspan).sort())).toEqual(Object.keys(inNode));
});

it("has the engine version of the checkout, of the package in Node and of the package's command", async () => {
  const command = execFileSync(process.execPath, [join(installed, 'dist/main.js'), '--version'], { encoding: 'utf8' });
  const inPage = await page.evaluate(() => globalThis.lightspan.ENGINE_VERSION);
  expect([inPage, inNode.ENGINE_VERSION, /engine (\d+)/.exec(command)[1]]).toEqual(new Array(3).fill(ENGINE_VERSION));
});

it.each([
  ['UTF-8', () => file('a.csv', CSV)],
  ['Windows-1250', () => file('a.csv', iconv.encode(CSV, 'windows-1250'))],
  ['UTF-16', () => file('a.csv', iconv.encode(CSV, 'utf-16le', { addBOM: true }))],
  ['XLSX', async () => file('a.xlsx', await writeExcelFile(ROWS).toBuffer())],
  ['rows', () => ROWS.slice(1).map((cells) => Object.fromEntries(cells.map((cell, at) => [ROWS[0][at], cell])))],
])('sizes a group from %s as Node does', async (_, input) => {
  const { results } = await inBoth('size', await input());
  expect(results).toMatchObject([
    { id: 'Płatew skrajna', status: 'ok' },
    { id: 'Płatew środkowa', status: 'ok', profile: results[0].profile },
  ]);
  expect(results[1].profile_alone).not.toBe(results[0].profile);
});

it('sizes rows of every kind as Node does, with catalogues of its own', async () => {
  const catalogues = [
    file('pruszynski.csv', readFileSync('catalogue/data/pruszynski.csv')),
    file('shapes.csv', OTHER_SHAPES),
  ];
  const { results } = await inBoth('size', file('every-kind.csv', everyKindSchedule(1000)), { catalogues });
  expect(results.filter(({ status }) => status === 'ok').length).toBeGreaterThan(500);
});

it.each(readdirSync('examples/tables'))('makes the tables of %s as Node does', async (name) => {
  const { rows } = await inBoth('table', file(name, readFileSync(join('examples/tables', name))));
  expect(rows.length).toBeGreaterThan(0);
});

it("writes Node's calculation sheet, with the catalogue's hash", async () => {
  const [{ html }] = await inBoth('explain', file('a.csv', CSV), 'Płatew skrajna');
  expect(html).toContain('Płatew skrajna');
});

it('refuses a workbook with a changed byte', async () => {
  const bytes = await writeExcelFile(ROWS).toBuffer();
  // The sheet's check sum, in the archive's directory.
  bytes[bytes.lastIndexOf('xl/worksheets/sheet1.xml') - 30] ^= 1;
  await expect(inBrowser('size', file('a.xlsx', bytes))).rejects.toThrow('sheet1.xml cannot be unpacked');
});

it.each([
  ['size', ['a.csv'], 'TypeError: a browser cannot read a path'],
  ['size', [file('a.csv', CSV), { catalogues: ['own.csv'] }], 'TypeError: a browser cannot read a path'],
  ['sizeToFolder', [file('a.csv', CSV), 'results'], 'TypeError: a browser cannot write to a folder'],
  ['tableToFolder', [[{ spans_m: 3 }], 'results'], 'TypeError: a browser cannot write to a folder'],
])('%s says what a browser cannot do: %#', (name, args, message) =>
  expect(inBrowser(name, ...args)).rejects.toThrow(message),
);
