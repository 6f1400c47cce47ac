import { expect, it } from 'vitest';
import { size, table } from '../../index.ts';
import { JOB_TYPES } from '../../jobs/job-types.ts';
import { kinds } from '../../kinds/registry.ts';
import { listSeparators } from '../../library/rows.ts';

const BEAM = { spans_m: 5, snow_kn_m: 1, restraint: 'full', bearing_mm: 'cleat' };
const TRENCH = { kind: 'trench', depth_m: 10, soil_kn_m3: 18, phi_deg: 30 };

it.each([
  [BEAM, { spans_m: [6, 5] }, { spans_m: '6+5' }],
  [BEAM, { spans_m: [4.125] }, { spans_m: 4.125 }],
  [BEAM, { spans_m: [4.5, 5.125, 4.5], shapes: ['C', '2C'] }, { spans_m: '4.5+5.125+4.5', shapes: 'C 2C' }],
  [BEAM, { point_loads: ['dead:2@1.5', 'imposed:1@4'] }, { point_loads: 'dead:2@1.5 imposed:1@4' }],
  [TRENCH, { layers_m: [4, 6], phi_deg: [30, 25.5] }, { layers_m: '4 6', phi_deg: '30 25.5' }],
])('reads an array as the list that a file would hold: %#', async (row, arrays, texts) => {
  const expected = await size([{ ...row, ...texts }]);
  expect(expected.results[0], expected.results[0].message).toMatchObject({ status: 'ok' });
  expect(await size([{ ...row, ...arrays }])).toEqual(expected);
});

it('reads an array in a setting', async () => {
  const { results } = await size([{ ...BEAM, spans_m: undefined }], { set: { spans_m: [6, 5] } });
  expect(results[0].reactions_down_kn).toHaveLength(3);
});

it("reads a table's spans as its lengths, and not as one beam", async () => {
  const { rows } = await table([{ spans_m: [3, 4.5], restraint: 'full', max_depth_mm: 100 }]);
  expect(new Set(rows.map(({ span_m }) => span_m))).toEqual(new Set([3, 4.5]));
});

it('makes a row invalid where an item is no number', async () => {
  const { results } = await size([
    { ...BEAM, spans_m: [6, NaN] },
    { ...TRENCH, phi_deg: [30, NaN] },
  ]);
  expect(results.map(({ message }) => message)).toEqual([
    expect.stringMatching(/^spans_m/),
    expect.stringMatching(/^phi_deg/),
  ]);
});

it.each([
  [{ snow_kn_m: [1, 5] }, 'snow_kn_m: give text, a number or a boolean; this column takes no list'],
  [{ cost: [1, 5] }, 'cost: give text, a number or a boolean; this column takes no list'],
  [{ spans_m: { first: 6 } }, 'spans_m: give text, a number or an array'],
  ...[[], [6, null], [6, ' '], [[6, 5]], [true], new Array(2).fill(6, 1)].map((spans_m) => [
    { spans_m },
    'spans_m: give an array of one or more',
  ]),
])('refuses %j in a row and in a setting', async (cells, message) => {
  const refusal = (place) => ({ name: 'TypeError', message: expect.stringContaining(`${place}, ${message}`) });
  await expect(size([{ ...BEAM, ...cells }])).rejects.toMatchObject(refusal('row 1'));
  await expect(size([BEAM], { set: cells })).rejects.toMatchObject(refusal('set'));
});

it('makes a row invalid whose kind takes one span, and is given two', async () => {
  const { results } = await size([{ kind: 'ribbed_deck', spans_m: [6, 5] }, BEAM]);
  expect(results[0]).toMatchObject({ status: 'invalid', message: expect.stringMatching(/^spans_m/) });
});

// An array is joined before its row's kind is known, and `1 200` in a column of single numbers could be read as 1200.
it.each(Object.keys(JOB_TYPES))('in %s, no kind could misread a list that was joined for another', (type) => {
  const sets = kinds.map(JOB_TYPES[type].columnsOf);
  const separators = listSeparators(sets);
  const misread = sets
    .flatMap((set) => Object.entries(set))
    .filter(([name, { listSeparator }]) =>
      listSeparator ? listSeparator !== separators.get(name) : separators.get(name) === ' ',
    );
  expect(misread).toEqual([]);
});
