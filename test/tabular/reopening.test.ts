import readExcelFile from 'read-excel-file/node';
import { expect, test } from 'vitest';
import { readResults } from '../../jobs/results/read-results.ts';
import { planJob } from '../../jobs/job.ts';
import { writeWorkbook } from '../../tabular/xlsx-writer/writer.ts';
import { folderWith, lightspan } from '../support/cli.ts';
import { all, filesOf, size, sourceOf } from './support.ts';

const HEADER = 'id;spans_m;uls_kn_m;restraint;cost\n';
const schedule = (id, cost = '') => `${HEADER}${id};4;1,5;full;${cost}\n`;

async function idAndCost(content) {
  const [{ data }] = await readExcelFile((await filesOf(content))['results.xlsx']);
  return [data[1][0], data[1].at(-1)];
}

test.each(['="007"', '"=""007"""'])('%s is the id 007, and comes back in a form that keeps its zeros', async (id) => {
  expect((await size(schedule(id)))[0]).toMatchObject({ id: '007', status: 'ok' });
  const written = (await filesOf(schedule(id, '12,5')))['results.csv'];
  expect(written.toString()).toMatch(/\n="007";ok;.*;12,5\n$/);
  expect((await all(readResults(sourceOf(written))))[0].id).toBe('007');
});

test('a formula inside that form is still only text', async () => {
  const written = (await filesOf(schedule('="007"', '="=A1"')))['results.csv'];
  expect(written.toString()).toMatch(/;'=A1\n$/);
});

test.each(['007', '1.10', '1-2', '3E5', '+4', '123456789012345678'])('the id %s is kept in a workbook', async (id) => {
  expect(await idAndCost(schedule(id))).toEqual([id, null]);
});

test('a file with a sep= line gets plain CSV and a workbook', async () => {
  const content = `sep=;\n${schedule('Płatew')}`;
  expect((await filesOf(content))['results.csv'].toString()).toMatch(/^\ufeffid;status/);
  expect(await idAndCost(content)).toEqual(['Płatew', null]);
});

test('ordinary ids and long files get no workbook', async () => {
  for (const id of ['P1', '12']) expect(await filesOf(schedule(id, '1,50'))).not.toHaveProperty(['results.xlsx']);
  const long = HEADER + '007;4;1;full;\n'.repeat(20_001);
  expect((await planJob('schedules', sourceOf(long))).layout.needsWorkbook).toBeUndefined();
});

test("the user's own numbers are numbers in the workbook, and their codes are text", async () => {
  const rows = [HEADER.trim().split(';'), ['P1', 4, 1.5, 'full', 120.5]];
  expect(await idAndCost(writeWorkbook([{ name: 'Roof', rows }]))).toEqual(['P1', 120.5]);
  expect(await idAndCost(schedule('007', '-120,5'))).toEqual(['007', -120.5]);
  expect(await idAndCost(schedule('P1', '0042'))).toEqual(['P1', '0042']);
});

test('a workbook from an earlier run is pointed out, and is not compared', async () => {
  const folder = folderWith({ 'a.csv': schedule('007'), 'b.csv': schedule('P1') });
  expect((await lightspan(folder, 'size', 'a.csv')).stderr).not.toContain('earlier run');
  expect((await lightspan(folder, 'size', 'b.csv')).stderr).toContain('results.xlsx is left from an earlier run');
  const { stderr } = await lightspan(folder, 'compare', 'results/results.xlsx', 'results/results.csv');
  expect(stderr).toContain('give the CSV file');
});
