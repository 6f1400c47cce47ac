import readWorkbook from 'read-excel-file/node';
import { beforeAll, describe, expect, it } from 'vitest';
import { tableRecordsOf } from '../../jobs/in-process.ts';
import { cutChunks, openJob, partCodec } from '../../jobs/job.ts';
import { tablesWorkbook } from '../../jobs/tables/workbook.ts';
import { csvOf, filesOf, HOSTILE, localJob, sectionOf, textOf } from '../reports/support.ts';

const PURLINS = {
  id: 'Purlins',
  spans_m: '3..5/1',
  span_count: 3,
  shapes: 'Z C',
  max_depth_mm: 100,
  restraint: 'sheeting',
  braces: 1,
  table_spacings_m: '1.5',
};

let job, files, rows;
beforeAll(async () => {
  job = await localJob('tables', csvOf([PURLINS]));
  files = await filesOf(job);
  ({ rows } = await tableRecordsOf(job));
});

/** The parts of the request when it is cut into `count` shares, as they come back from storage. */
async function sharedOut(count) {
  const parts = [];
  for await (const chunk of cutChunks(job.plan, job.source)) {
    if (chunk.share.index > 0) continue;
    for (let index = 0; index < count; index++) {
      const part = openJob(job.plan, job.catalogues).run({ ...chunk, share: { index, count } });
      parts.push(partCodec.decode(partCodec.encode(part)));
    }
  }
  return parts;
}

const streamOf = (parts) =>
  async function* () {
    yield* parts;
  };

describe('shares', () => {
  it.each([2, 7, 50])('%i of them give the same files as one', async (count) => {
    const shared = await filesOf(job, streamOf(await sharedOut(count)));
    for (const name of ['table.csv', 'catalogue.html', 'report.html', 'summary.json']) {
      expect(shared[name].toString(), name).toBe(files[name].toString());
    }
    expect(await readWorkbook(shared['table.xlsx'])).toEqual(await readWorkbook(files['table.xlsx']));
  });

  it('a lost or repeated one stops the merge', async () => {
    const [first, second, third] = await sharedOut(3);
    await expect(filesOf(job, streamOf([first, third]))).rejects.toThrow(/lost or repeated/);
    await expect(filesOf(job, streamOf([first, second, second]))).rejects.toThrow(/lost or repeated/);
    await expect(filesOf(job, streamOf([first, second, second, third]))).rejects.toThrow(/lost or repeated/);
    await expect(filesOf(job, streamOf([first, third, second]))).rejects.toThrow(/lost or repeated/);
  });

  it('a heavy request is cut into several', async () => {
    const heavy = await localJob('tables', csvOf([{ spans_m: '2..12/0.1', span_count: 8 }]));
    const shares = [];
    for await (const { share } of cutChunks(heavy.plan, heavy.source)) shares.push(share);
    expect(shares.length).toBeGreaterThan(1);
    expect(shares).toEqual(shares.map((_, index) => ({ index, count: shares.length })));
  });
});

it('table.csv has a row for each profile and span', () => {
  const [header, ...lines] = files['table.csv'].toString().trim().split(/\r?\n/);
  expect(header).toBe('id,profile,span_m,uls_down_kn_m,uls_up_kn_m,sls_kn_m,governing_down,governing_up');
  expect(lines).toHaveLength(3 * new Set(rows.map(({ profile }) => profile)).size);
});

describe('table.xlsx', () => {
  /** The cells of a profile, after its mass, in the block under a title. */
  function cellsOf({ data }, title, profile) {
    const start = data.findIndex(([first]) => first === title);
    expect(data[start + 1].slice(0, 5)).toEqual(['Profile', 'kg/m', 3, 4, 5]);
    return data.find(([first], index) => index > start && first === profile).slice(2, 5);
  }

  it('sets the loads of table.csv against spans, also over the spacing', async () => {
    const [loads] = await readWorkbook(files['table.xlsx']);
    for (const name of new Set(rows.map(({ profile }) => profile))) {
      const own = (column) => rows.filter(({ profile }) => profile === name).map((row) => row[column]);
      expect(cellsOf(loads, 'Downward design load [kN/m] by span [m]', name)).toEqual(own('uls_down_kn_m'));
      expect(cellsOf(loads, 'Uplift design load [kN/m] by span [m]', name)).toEqual(own('uls_up_kn_m'));
      expect(cellsOf(loads, 'Load at the deflection limit [kN/m] by span [m]', name)).toEqual(own('sls_kn_m'));
      cellsOf(loads, 'Uplift design load at 1.5 m centres [kN/m²] by span [m]', name).forEach((area, index) => {
        const share = (1.5 * area) / own('uls_up_kn_m')[index];
        expect(share).toBeLessThanOrEqual(1 + 1e-12);
        expect(share).toBeGreaterThan(0.99);
      });
    }
    expect(loads.data.map(([first]) => first)).toEqual(expect.arrayContaining(['Assumptions', 'Not covered']));
  });

  it('says what its loads hold for, and what made them', async () => {
    const [{ data }] = await readWorkbook(files['table.xlsx']);
    const text = data.map(([first]) => first).join('\n');
    for (const part of ['3 equal spans', 'steel S350GD', 'some spans only', 'catalogue pruszynski ('])
      expect(text).toContain(part);
  });

  it('names the governing check of each stretch of spans', async () => {
    const entry = (governing) => ({ load: 1, governing });
    const entries = [null, entry('shear'), entry('ltb'), entry('ltb'), null, entry('ltb')];
    const grid = { title: 'Load', unit: 'kN', rows: [{ profile: 'P', entries }] };
    const table = {
      id: 'T',
      conditions: 'S',
      notes: [],
      massUnit: 'kg/m',
      lengthLabel: 'Span',
      lengths: [1, 2, 3, 4, 5, 6],
    };
    const origin = { input: 'in.csv', engineVersion: '1', catalogues: {} };
    const bytes = await tablesWorkbook(origin, [{ ...table, grids: [grid], inputs: [], assumptions: [], gaps: [] }]);
    const [{ data }] = await readWorkbook(Buffer.from(bytes));
    expect(data.find(([first]) => first === 'P').at(-1)).toBe(
      'shear 2 m; lateral-torsional buckling 3–4 m; lateral-torsional buckling 6 m',
    );
  });

  it("keeps users' text as text, under sheet names that Excel accepts", async () => {
    const ids = ['=1+1', HOSTILE, 'a/b:c*?[d]', 'same', 'SAME', 'History', "'quoted'", 'x'.repeat(40), 'x'.repeat(41)];
    const request = { spans_m: 4, profile: 'Z200x68/60x2.0', restraint: 'full' };
    const made = await filesOf(await localJob('tables', csvOf(ids.map((id) => ({ id, ...request })))));
    const sheets = await readWorkbook(made['table.xlsx']);
    expect(sheets.map(({ data }) => data[0][0])).toEqual(ids);
    const names = sheets.map(({ sheet }) => sheet.toLowerCase());
    expect(new Set(names).size).toBe(ids.length);
    for (const name of names) expect(name).toMatch(/^(?!history$|')[^\\/?*[\]:]{1,31}(?<!')$/);
  });
});

describe('catalogue.html', () => {
  it('prints the loads of table.csv, with curves, properties, drawings and assumptions', () => {
    const html = files['catalogue.html'].toString();
    const [table, properties, drawings] = ['Purlins', 'Section properties', 'Profiles'].map((heading) =>
      textOf(sectionOf(html, heading)),
    );
    for (const name of new Set(rows.map(({ profile }) => profile))) {
      const loads = rows.filter(({ profile }) => profile === name).map((row) => row.uls_up_kn_m.toPrecision(3));
      expect(table).toMatch(new RegExp(`${name} [\\d.]+ ${loads.join('[a-z]? ')}`));
      expect(properties).toContain(name);
      expect(drawings).toContain(name);
    }
    expect(drawings).toContain('h = 100');
    for (const part of ['Capacity curves', 'Span [m]', 'Load [kN/m]', 'Assumptions', 'C100x60x1.0: b/t']) {
      expect(table).toContain(part);
    }
  });

  it('names the table in the heading that each printed page repeats', () => {
    const headings = sectionOf(files['catalogue.html'].toString(), 'Purlins').match(/<thead>[^]*?<\/thead>/g);
    expect(headings).toHaveLength(6);
    for (const heading of headings) expect(textOf(heading)).toContain('Purlins');
  });

  it('lines up the points of each property', () => {
    const [first] = sectionOf(files['catalogue.html'].toString(), 'Section properties').match(/<tbody>[^]*?<\/tbody>/);
    const decimals = (row) =>
      row
        .split('<td>')
        .slice(1)
        .map((cell) => /\.(\d+)/.exec(cell)?.[1].length ?? 0)
        .join();
    expect(new Set(first.split('<tr>').slice(1).map(decimals)).size).toBe(1);
  });

  it('draws a profile once, though it is tabled in two grades', async () => {
    const requests = ['S280GD', 'S350GD'].map((grade) => ({ spans_m: 4, profile: 'Z200x68/60x2.0', grade }));
    const html = (await filesOf(await localJob('tables', csvOf(requests))))['catalogue.html'].toString();
    expect(textOf(sectionOf(html, 'Section properties'))).toMatch(/5\.6 280 .* 5\.6 350 /);
    expect(sectionOf(html, 'Profiles').match(/<figure/g)).toHaveLength(1);
  });

  it('does not repeat what is true of only one of its loads', () => {
    const text = textOf(files['catalogue.html'].toString());
    expect(text).not.toMatch(/Only a \w+ load/);
    expect(text).toContain('A member must meet both');
  });

  it('gives the loads on sheeting by area', async () => {
    const made = await filesOf(await localJob('tables', csvOf([{ kind: 'sheeting', spans_m: '2 3' }])));
    const text = textOf(made['catalogue.html'].toString());
    expect(text).toContain('Downward design load [kN/m²]');
    expect(text).not.toMatch(/\[kN\/m\]|centres/);
  });
});

it('draws no empty chart for profiles whose design loads are missing', async () => {
  const request = { spans_m: '3 4', shapes: 'C Sigma', max_depth_mm: 140, restraint: 'full' };
  const text = textOf(String((await filesOf(await localJob('tables', csvOf([request]))))['catalogue.html']));
  expect(text).toMatch(/Sigma140: uplift design load Not covered Sigma140: load at the deflection limit \d/);
});

it('says above a table that its design loads are missing', async () => {
  const request = { spans_m: '3 4', profile: 'Sigma140x70x2.0', restraint: 'full', bearing_mm: 50 };
  const pageOf = async (each) =>
    textOf(String((await filesOf(await localJob('tables', csvOf([each]))))['catalogue.html']));
  expect(await pageOf(request)).toContain('This table has no downward design load and no uplift design load');
  expect(await pageOf({ ...request, bearing_mm: 'cleat' })).not.toContain('This table has no');
});
