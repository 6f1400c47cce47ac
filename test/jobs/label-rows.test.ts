import { describe, expect, it } from 'vitest';
import { size } from '../../index.ts';
import { localFiles } from '../support/jobs.ts';

const TOP = 'id,spans_m,snow_kn_m,restraint,quantity\nP1,4,1,full,10\nP2,5,1,full,5\n';
const sized = (content, options?) => size({ name: 'a.csv', content }, options);
const outcomes = ({ results }) => results.map(({ id, status }) => `${id} ${status}`);

describe('a total', () => {
  it.each([
    'Total,9,,,15',
    'TOTAL:,65,,,',
    'Razem,9,2,,15',
    'Total,9,1,full,15',
    'Roof A total,9,2,,',
    'Sum,,2,,',
    ',9,2,,15',
    ',,,,15',
  ])('%s is passed over, and named', async (row) => {
    const run = await sized(`${TOP}${row}\n`);
    expect(outcomes(run)).toEqual(['P1 ok', 'P2 ok']);
    expect(run.warnings).toEqual([expect.stringMatching(/^Taken for totals, and not sized: line 4 /)]);
  });

  it('is found under subtotals, and under a first column that is not the id', async () => {
    const rows = ['P1,4,1', 'P2,5,1', 'Subtotal,9,2', 'P3,3,1', 'P4,3,1', 'Subtotal,6,2', 'Grand total,15,4'];
    const files = await localFiles(`Mark,spans_m,snow_kn_m\n${rows.join('\n')}\n`);
    expect(JSON.parse(files['summary.json']).first_rows.map(({ line }) => line)).toEqual([2, 3, 5, 6]);
  });
});

it('a total that takes in a subtotal is passed over too', async () => {
  expect(outcomes(await sized(`${TOP}Subtotal,9,2,,15\nTotal,18,4,,30\n`))).toEqual(['P1 ok', 'P2 ok']);
});

describe('a member', () => {
  it('that has only a span is sized', async () => {
    expect(outcomes(await sized('spans_m\n4\n', { set: { snow_kn_m: 1, restraint: 'full' } }))).toEqual(['1 ok']);
  });

  it.each(['Total station,9,1,full,1', 'Summer house,9,2,,15', 'P3,9,2,,15', ',9,1,full,1'])(
    '%s is sized',
    async (row) => {
      expect((await sized(`${TOP}${row}\n`)).results).toHaveLength(3);
    },
  );

  it('that is named Total but sums nothing is sized, with a warning', async () => {
    const run = await sized(`${TOP}Total,6,1,full,1\n`);
    expect(outcomes(run).at(-1)).toBe('Total ok');
    expect(run.warnings).toEqual([expect.stringContaining('read as members')]);
  });

  it('whose load case is the total of those above is sized', async () => {
    const run = await sized('Case,kind,length_m,axial_kn\nG,member,3,10\nQ,member,3,20\nTotal,member,3,30\n');
    expect(run.results).toHaveLength(3);
  });

  it.each([`${TOP}P3,,,,\nP4,4,1,full,1\n`, `${TOP}eaves beam,,,,\nridge beam,4,1,full,1\n`, `${TOP}eaves beam,,,,\n`])(
    'that may be unfinished is invalid, not dropped',
    async (text) => {
      const { results } = await sized(text);
      expect(results[2]).toMatchObject({ status: 'invalid', message: expect.stringContaining('like a subheading') });
    },
  );

  it('that has only a name is sized where settings give the rest', async () => {
    const run = await sized('id,spans_m\neaves beam,\nP1,4\n', {
      set: { spans_m: 3, snow_kn_m: 1, restraint: 'full' },
    });
    expect(outcomes(run)).toEqual(['eaves beam ok', 'P1 ok']);
  });
});

it.each([
  [['stud', ''], ['stud', ''], true],
  [['rafter under snow', 'r'], ['rafter under wind', 'r'], true],
  [['C1 LC1', 'c'], ['C1 LC2', 'c'], true],
  [['stud 1', 's'], ['stud 2', 's'], false],
  [['stud', 'north'], ['stud', 'south'], false],
  [['', ''], ['', ''], false],
])('%j and %j look like load cases of one member: %s', async (first, second, isWarned) => {
  const { warnings } = await size(
    [first, second].map(([id, group]) => ({ id, group, kind: 'member', length_m: 3, axial_kn: 9 })),
  );
  expect(warnings.some((text) => text.includes('quantity 0'))).toBe(isWarned);
});
