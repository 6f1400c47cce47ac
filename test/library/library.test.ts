import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import * as lightspan from '../../index.ts';
import { folderWith } from '../support/cli.ts';
import { channels } from '../support/jobs.ts';

const ROW = { id: 'P1', spans_m: 5, snow_kn_m: 1, restraint: 'full', bearing_mm: 'cleat' };
const catalogue = (...sizes) => ({ catalogues: [{ name: 'own.csv', content: channels(...sizes) }] });

it('keeps every name that a release has exported', () => {
  const released =
    'ENGINE_VERSION FileError RowError analyseDeck compare explain section size sizeToFolder table tableToFolder';
  expect(Object.keys(lightspan).sort()).toEqual(released.split(' '));
});

it('sizes a path, a file in memory and rows alike', async () => {
  const content = `${Object.keys(ROW)}\n${Object.values(ROW)}\n`;
  const path = join(folderWith({ 'a.csv': content }), 'a.csv');
  const [rows, ...others] = await Promise.all(
    [[ROW], { name: 'a.csv', content }, path].map((input) => lightspan.size(input)),
  );
  expect(rows.results).toMatchObject([{ id: 'P1', status: 'ok' }]);
  expect(others).toEqual([rows, rows]);
});

it('takes settings, and refuses a misspelt load or a row with nothing in it', async () => {
  const { results } = await lightspan.size([ROW, { ...ROW, snow_kn_m: NaN }], { set: { max_depth_mm: 20 } });
  expect(results.map(({ status }) => status)).toEqual(['no_section', 'invalid']);
  await expect(lightspan.size([{ ...ROW, snwo_kn_m: 1 }])).rejects.toThrow(lightspan.FileError);
  await expect(lightspan.size([ROW, {}])).rejects.toThrow('row 2 has no cells');
});

it('saves results, and compares them', async () => {
  const [older, newer] = [folderWith(), folderWith()];
  await lightspan.sizeToFolder([ROW], older, catalogue([170, 1.5]));
  const summary = await lightspan.sizeToFolder([ROW], newer, catalogue([200, 2]));
  expect(summary.files.toSorted()).toEqual(readdirSync(newer));
  const options = { schedule: [ROW], ...catalogue([200, 2]) };
  const { changes } = await lightspan.compare(join(older, 'results.csv'), join(newer, 'results.csv'), options);
  expect(changes).toMatchObject([{ id: 'P1', earlier_choice: 'withdrawn', profile_after: 'C200x2' }]);
});

it('gives tables, sheets and sections of a catalogue of its own', async () => {
  const own = catalogue([200, 2]);
  const request = [{ spans_m: '3..4/0.5', restraint: 'full' }];
  expect((await lightspan.table(request, own)).rows.map(({ span_m }) => span_m)).toEqual([3, 3.5, 4]);
  expect((await lightspan.tableToFolder(request, folderWith(), own)).files).toContain('table.xlsx');
  expect((await lightspan.explain([ROW], 'P1', own))[0].html).toContain('C200x2');
  expect(await lightspan.section('c 200×2', { ...own, grade: 'S280GD' })).toMatchObject({
    profile: 'C200x2',
    grade: 'S280GD',
  });
});

it('reads back results whose rows are longer than an input may be', async () => {
  const notes = Object.fromEntries(Array.from({ length: 10 }, (_, index) => [`note ${index}`, 'n'.repeat(9995)]));
  const folder = folderWith();
  await lightspan.sizeToFolder([{ ...ROW, ...notes }], folder);
  const results = join(folder, 'results.csv');
  expect((await lightspan.compare(results, results)).changes).toEqual([]);
});

it.each([
  ['a misspelt option', [ROW], { catalogue: 'own.csv' }, 'there is no option catalogue'],
  ['one catalogue without its list', [ROW], { catalogues: 'own.csv' }, 'catalogues is an array'],
  ['one row without its list', ROW, {}, 'an input is a path'],
  ['nothing', null, {}, 'an input is a path'],
  ['no rows', [], {}, 'there are no rows'],
])('refuses %s', async (_, input, options, message) => {
  await expect(lightspan.size(input, options)).rejects.toThrow(message);
});

it('takes a setting that is undefined as not given', async () => {
  expect(await lightspan.size([ROW], { set: { grade: undefined, group: null } })).toEqual(await lightspan.size([ROW]));
});

it("passes on a catalogue's warnings and its name", async () => {
  // The section weighs about 5.3 kg/m.
  const profile = { name: 'C1', shape: 'C', h_mm: 200, b1_mm: 60, b2_mm: 60, c1_mm: 18, c2_mm: 18, t_mm: 2, r_mm: 3 };
  const catalogues = [[{ ...profile, mass_kg_m: 4 }], { name: 'spare', content: [profile] }];
  const warnings = [expect.stringMatching(/^rows.csv: line 2: .*mass/), expect.stringMatching(/^No row uses .* spare/)];
  expect(await lightspan.size([ROW], { catalogues })).toMatchObject({ warnings });
  expect(await lightspan.sizeToFolder([ROW], folderWith(), { catalogues })).toMatchObject({ warnings });
  expect(await lightspan.explain([ROW], 'P1', { catalogues })).toMatchObject([{ warnings }]);
  const bad = { name: 'bad.csv', content: [{ ...profile, t_mm: 'x' }] };
  await expect(lightspan.size([ROW], { catalogues: [bad] })).rejects.toThrow('bad.csv: line 2: t_mm');
});

it('analyses a deck, and names a value that has no meaning', () => {
  const rib = { EI: 1000, GJ: 500, load: 2 };
  const deck = { span: 6, spacing: 1, flangeRigidity: 10, ribs: [rib, rib] };
  // Equal ribs under equal loads share nothing: qL²/8.
  expect(lightspan.analyseDeck(deck).ribs[0].midspanMoment).toBeCloseTo(9, 3);
  expect(() => lightspan.analyseDeck({ ...deck, ribs: [rib, { ...rib, GJ: 0 }] })).toThrow(/^deck\.ribs\[1\]\.GJ: /);
  expect(() => lightspan.analyseDeck({ ...deck, span: NaN })).toThrow(/^deck\.span: /);
  expect(() => lightspan.analyseDeck(deck, 0)).toThrow(/^terms: /);
});
