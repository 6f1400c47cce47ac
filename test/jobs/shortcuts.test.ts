import fc from 'fast-check';
import Papa from 'papaparse';
import { describe, expect, it, vi } from 'vitest';
import { everyKindSchedule, OTHER_SHAPES } from '../../bench/every-kind.ts';
import { agree, cutChunks, openJob } from '../../jobs/job.ts';
import { beamKind } from '../../kinds/beam/kind.ts';
import { beams, localJob } from '../support/jobs.ts';

const catalogues = { shapes: OTHER_SHAPES };

/** The lines of results.csv, with the file cut every so many rows. Each chunk has a worker of its own unless `isShared`. */
async function linesOf(text, rows, isShared = true) {
  const { plan, source, catalogues: all } = await localJob(text, { catalogues });
  const chunks = await Array.fromAsync(cutChunks(plan, source, { maxRows: rows }));
  const job = () => openJob(isShared ? plan : { ...plan }, all);
  const agreed = plan.needsSurvey ? await agree(chunks.map((chunk) => job().survey(chunk))) : undefined;
  return { chunks, agreed, csv: chunks.map((chunk) => job().run(chunk, agreed).csv).join('') };
}

const sample = Papa.parse(everyKindSchedule(400), { header: true }).data.map((row) => ({
  ...row,
  explain: '',
  group: '',
}));
const someRows = (kinds) => fc.constantFrom(...sample.filter(({ kind }) => kinds.includes(kind)));

describe('a group', () => {
  it('gets the same results when settled within its chunk as when surveyed', async () => {
    const grouped = fc.tuple(someRows(['beam', 'member']), fc.constantFrom('a', 'b', 'c', 'd'));
    await fc.assert(
      fc.asyncProperty(fc.array(grouped, { minLength: 6, maxLength: 10 }), async (rows) => {
        const text = Papa.unparse(rows.map(([row, group], id) => ({ ...row, id, group })));
        const [whole, surveyed] = [await linesOf(text, 100), await linesOf(text, 1, false)];
        expect([whole.agreed.groups.length, surveyed.agreed.groups.length > 0]).toEqual([0, true]);
        expect(whole.csv).toBe(surveyed.csv);
      }),
      { numRuns: 15 },
    );
  });

  it('is surveyed only if it has rows in more than one chunk', async () => {
    const { chunks, agreed } = await linesOf(
      beams(8, (index) => ({ group: 'aabcc bd'[index] })),
      4,
    );
    expect(chunks.map(({ wholeGroups }) => wholeGroups)).toEqual([['a'], ['d']]);
    expect(agreed.groups.map(({ name }) => name)).toEqual(['b', 'c']);
  });

  it('within one chunk has each row posed once', async () => {
    const pose = vi.spyOn(beamKind, 'pose');
    await linesOf(
      beams(6, (index) => ({ group: `g${index >> 1}` })),
      100,
    );
    expect(pose).toHaveBeenCalledTimes(6);
  });
});

describe('a repeated row', () => {
  it('gets the results that it would get on its own, whatever its id and quantity', async () => {
    const kinds = [...new Set(sample.map(({ kind }) => kind))];
    const firstOfEach = kinds.map((name) => sample.find(({ kind }) => kind === name));
    const rows = [...firstOfEach, ...sample.slice(0, 40)];
    const text = Papa.unparse(
      [1, 3].flatMap((quantity) => rows.map((row, index) => ({ ...row, id: `${quantity}-${index}`, quantity }))),
    );
    expect((await linesOf(text, 7)).csv).toBe((await linesOf(text, 1, false)).csv);
  });

  it.each([
    ['snow_kn_m', 0.5, 2.5],
    ['max_utilisation', 1, 0.5],
    ['profile', '', 'C200x60x2.0'],
    ['group', '', 'g'],
  ])('is posed once, even in a later chunk, unless its %s differs', async (column, usual, other) => {
    const pose = vi.spyOn(beamKind, 'pose');
    const same = { spans_m: 5, dead_kn_m: 0.3, snow_kn_m: 0.5 };
    await linesOf(
      beams(9, (index) => ({ ...same, quantity: index, [column]: index === 7 ? other : usual })),
      2,
    );
    expect(pose).toHaveBeenCalledTimes(2);
  });
});

it('a part lists the defaults of its own rows, whatever its worker did before', async () => {
  const { plan, source, catalogues } = await localJob(beams(2, (index) => ({ bearing_mm: ['', 80][index] })));
  const job = openJob(plan, catalogues);
  const parts = (await Array.fromAsync(cutChunks(plan, source, { maxRows: 1 }))).map((chunk) => job.run(chunk));
  expect(parts.map(({ tally }) => tally.defaults.some((each) => each.includes('empty bearing_mm')))).toEqual([
    true,
    false,
  ]);
});
