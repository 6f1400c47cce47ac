import fc from 'fast-check';
import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { size } from '../../index.ts';
import { agree, cutChunks, openJob } from '../../jobs/job.ts';
import { kinds } from '../../kinds/registry.ts';
import { reportedUtilisation } from '../../kinds/shared/rounding.ts';
import { beams, localFiles, localJob } from '../support/jobs.ts';
import { pose } from '../support/rows.ts';

const BEAM = { spans_m: 6, spacing_m: 1.5, dead_kn_m2: 0.2, snow_kn_m2: 0.8, restraint: 'full' };
const sized = async (...changes) => (await size(changes.map((change) => ({ ...BEAM, ...change })))).results;

describe('a row', () => {
  it('that is bad says why, and the others are still sized', async () => {
    const results = await sized(
      {},
      { snow_kn_m2: -1 },
      { kind: 'truss' },
      { profile: 'C200x60x2.1' },
      { catalogue: 'none' },
      {},
    );
    expect(results.map(({ id, status, line }) => [id, status, line])).toEqual(
      ['ok', 'invalid', 'invalid', 'invalid', 'invalid', 'ok'].map((status, index) => [
        `${index + 1}`,
        status,
        index + 2,
      ]),
    );
    expect(results.slice(1, 5).map(({ message }) => /^(\w+): "(.*?)"/.exec(message).slice(1))).toEqual([
      ['snow_kn_m2', '-1'],
      ['kind', 'truss'],
      ['profile', 'C200x60x2.1'],
      ['catalogue', 'none'],
    ]);
  });

  it('has a profile and a next one that pass when given, and a mass for all its pieces', async () => {
    const [found] = await sized({ quantity: 7 });
    const [same, next] = await sized({ profile: found.profile }, { profile: found.next_profile });
    expect([same.status, same.utilisation, next.status]).toEqual(['ok', found.utilisation, 'ok']);
    expect(next.mass_kg_m).toBeGreaterThanOrEqual(found.mass_kg_m);
    expect(found.total_mass_kg).toBeCloseTo(7 * 6 * found.mass_kg_m, 2);
    expect(found[`u_${found.governing}`]).toBe(found.utilisation);
  });

  it('with nothing that passes names the nearest miss, and no profile', async () => {
    const [result] = await sized({ spans_m: 20 });
    expect(result).toMatchObject({ status: 'no_section', profile: '', total_mass_kg: null });
    const [miss] = await sized({ spans_m: 20, profile: /nearest miss is (\S+),/.exec(result.message)[1] });
    expect([miss.status, miss.utilisation]).toEqual(['fails', result.utilisation]);
  });

  it('with a profile outside the range of the standard fails, however light its load', async () => {
    const [result] = await sized({ spans_m: 1, profile: 'C100x60x1.0' });
    expect(result).toMatchObject({ status: 'fails', message: expect.stringMatching(/outside.*b\/t/) });
  });

  it('keeps within max_utilisation', async () => {
    const [usual, strict] = await sized({}, { max_utilisation: 0.6 });
    expect(usual.utilisation).toBeGreaterThan(0.6);
    expect(strict.utilisation).toBeLessThanOrEqual(0.6);
  });
});

it('rounding never shows a failure as a pass', () => {
  const near = fc.double({ min: -1e-3, max: 1e-3, noNaN: true });
  fc.assert(
    fc.property(
      fc.constantFrom(1, 0.95, 0.7),
      near,
      (limit, step) => reportedUtilisation(limit + step, limit) > limit === limit + step > limit,
    ),
    { numRuns: 5000 },
  );
  expect([NaN, Infinity].map((each) => reportedUtilisation(each, 1))).toEqual([9999, 9999]);
});

describe('a group', () => {
  it('gets the lightest profile that passes all its rows, found by trying each', async () => {
    const row = fc.record({
      spans_m: fc.constantFrom('3', '5.5', '4+6', '3x5'),
      snow_kn_m2: fc.constantFrom(0.3, 0.8, 1.5),
      bearing_mm: fc.constantFrom('cleat', 100),
      max_depth_mm: fc.constantFrom('', 250),
    });
    const names = (await pose(kinds[0], BEAM)).candidates.map(({ name }) => name);
    await fc.assert(
      fc.asyncProperty(fc.array(row, { minLength: 2, maxLength: 4 }), async (rows) => {
        const each = await sized(...names.flatMap((profile) => rows.map((cells) => ({ ...cells, profile }))));
        const passing = names.filter((_, at) =>
          rows.every((_, index) => each[at * rows.length + index].status === 'ok'),
        );
        const grouped = await sized(...rows.map((cells) => ({ ...cells, group: 'g' })));
        for (const { profile, next_profile } of grouped)
          expect([profile, next_profile]).toEqual([passing[0] ?? '', passing[1] ?? '']);
      }),
      { numRuns: 12 },
    );
  });

  it('takes the profile that one of its rows names', async () => {
    const results = await sized({ group: 'g' }, { group: 'g', profile: 'Z300x75/65x2.5' });
    expect(results.map(({ status, profile }) => `${status} ${profile}`)).toEqual([
      'ok Z300x75/65x2.5',
      'ok Z300x75/65x2.5',
    ]);
  });

  it('that one row rules out approves none of them', async () => {
    const results = await sized({ group: 'g' }, { group: 'g', spans_m: 20 }, { group: 'other' });
    expect(results.map(({ status }) => status)).toEqual(['no_section', 'no_section', 'ok']);
    expect(results[0].message).toMatch(/no profile passes every row of group g; this row alone passes with/);
  });

  it('with an invalid row says so on the others', async () => {
    const results = await sized({ group: 'g' }, { group: 'g', spans_m: 'long' });
    expect(results[0].message).toMatch(/invalid row on line 3/);
  });
});

it('the files are the same however the schedule is cut', async () => {
  const text = beams(40, (index) => ({
    group: ['a', '', 'b'][index % 3],
    quantity: index,
    wind_up_kn_m: index % 7 ? 1 : 'x',
  }));
  const { plan, source, catalogues } = await localJob(text);
  const job = openJob(plan, catalogues);
  const expected = await localFiles(text);
  for (const rows of [1, 7]) {
    const chunks = await Array.fromAsync(cutChunks(plan, source, { maxRows: rows }));
    const agreed = await agree(chunks.map((chunk) => job.survey(chunk)));
    const parts = chunks.map((chunk) => job.run(chunk, agreed));
    const files = {};
    const write = async (name, content) =>
      void (files[name] = Buffer.concat(
        content instanceof Uint8Array ? [content] : await Array.fromAsync(content),
      ).toString());
    await job.merge(() => parts, { write });
    expect(files).toEqual(expected);
    await expect(job.merge(() => parts.slice(1), { write })).rejects.toThrow(/the input has 40/);
  }
});

it('summary.json adds up the results, and lists the defaults that were used', async () => {
  const text = beams(30, (index) => ({ quantity: 2, imposed_kn_m: index === 4 ? 90 : '' }));
  const summary = JSON.parse((await localFiles(text))['summary.json']);
  const { results } = await size({ name: 'a.csv', content: text });
  expect(summary).toMatchObject({ format_version: 1, rows: 30, counts: { ok: 29, no_section: 1 } });
  expect(summary.catalogues.pruszynski).toMatch(/^[0-9a-f]{64}$/);
  expect(summary.total_mass_kg).toBeCloseTo(
    results.reduce((sum, row) => sum + row.total_mass_kg, 0),
    6,
  );
  expect(summary.tonnage.reduce((sum, { pieces }) => sum + pieces, 0)).toBe(58);
  expect(summary.assumptions).toContain('beam: an empty deflection_limit is 200');
});

it('one file of every kind gives each row what it gets alone', async () => {
  const rowsOf = ({ template }) => Papa.parse(template, { header: true, skipEmptyLines: true }).data;
  const { results: together } = await size(kinds.flatMap(rowsOf));
  const alone = (await Promise.all(kinds.map((kind) => size(rowsOf(kind))))).flatMap(({ results }) => results);
  expect(together).toMatchObject(alone.map((result, index) => ({ ...result, status: 'ok', line: index + 2 })));
});

describe("a pass that rests on what the row did not say carries that in the row's message", () => {
  it('for a trench that needs the assumed guide wall', async () => {
    const trench = { kind: 'trench', depth_m: 10, phi_deg: 35, soil_kn_m3: 18, surcharge_kn_m2: 0 };
    const { results } = await size([trench, { ...trench, surcharge_kn_m2: 20 }]);
    expect(results).toMatchObject([
      { status: 'ok', message: '' },
      { status: 'ok', message: expect.stringMatching(/guide wall 1.5 m deep/) },
    ]);
  });

  it('for a deck with no resistance, while one that is too weak fails and keeps its moments', async () => {
    const deck = {
      kind: 'ribbed_deck',
      spans_m: 4,
      rib_count: 1,
      spacing_m: 1,
      b_mm: 250,
      h_mm: 250,
      slab_mm: 50,
      rib_loads_kn_m: 10,
    };
    const { results } = await size([deck, { ...deck, rib_resistance_knm: 19 }]);
    expect(results).toMatchObject([
      { status: 'ok', message: expect.stringMatching(/analysed only/) },
      { status: 'fails', rib_moments_knm: [expect.closeTo((10 * 4 ** 2) / 8, 2)] },
    ]);
  });
});
