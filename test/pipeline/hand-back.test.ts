import { expect, it } from 'vitest';
import { everyKindSchedule, OTHER_SHAPES } from '../../bench/every-kind.ts';
import { tasksForRest } from '../../functions/steps/hand-back.ts';
import { CHUNK_LIMITS } from '../../jobs/steps/chunk.ts';
import { SlowRow } from '../../jobs/steps/stint.ts';
import { contextOf, eventOf } from '../../local/event-source.ts';
import { beams, channels, localFiles } from '../support/jobs.ts';
import { deployment } from './deployment.ts';
import { ordered, schedule, WEAK } from './ordered.ts';

const NO_TIME = [
  ['after each row', { STINT_SECONDS: '0' }, []],
  ['every row, to be assessed in shares', { OVERDUE_SECONDS: '0' }, ['assess']],
];

/** Forty profiles, so three shares. */
const RANGE = channels(...Array.from({ length: 40 }, (_, index) => [100 + 5 * index, 1.2 + (index % 5) / 4]));

async function expectFilesOfCli(aws, type, text, catalogues) {
  for (const [name, range] of Object.entries(catalogues)) await aws.put(`catalogues/${name}.csv`, range);
  await aws.put(`inbox/${type}/input.csv`, text);
  await aws.drain();
  const { state, reason, job } = await aws.status('input.csv', type);
  expect([state, reason]).toEqual(['done', null]);
  const files = await localFiles(text, { type, catalogues });
  for (const [file, content] of Object.entries(files).filter(([name]) => !name.endsWith('.xlsx'))) {
    expect(await aws.text(`results/${type}/input.csv/${job}/${file}`), file).toBe(content);
  }
  expect(aws.sent.filter(({ range }) => range).length).toBeGreaterThan(0);
  return files;
}

it.each(NO_TIME)(
  "handing back %s gives the command's files, for groups, sheets and near misses",
  async (_, settings, steps) => {
    const aws = await deployment({ CHUNK_ROWS: '8', ...settings });
    const text = beams(24, (index) => ({
      catalogue: 'own',
      shapes: index % 6 === 5 ? '2C' : '',
      group: index < 8 ? `whole${index % 2}` : index % 4 ? '' : 'spread',
      spans_m: { 2: 'far', 9: 25, 16: '2x4' }[index] ?? 3 + index / 8,
      restraint: index % 3 === 2 ? 'none' : 'full',
      explain: index % 4 === 1 ? 'yes' : '',
    }));
    const files = await expectFilesOfCli(aws, 'schedules', text, { own: RANGE });
    for (const said of ['the nearest miss is', 'without its invalid row', 'would pass with bolts']) {
      expect(files['results.csv']).toContain(said);
    }
    expect(aws.sent.map(({ step }) => step)).toEqual(expect.arrayContaining(steps));
  },
);

it('so does assessing rows of every kind in shares', async () => {
  const aws = await deployment({ OVERDUE_SECONDS: '0' });
  await expectFilesOfCli(aws, 'schedules', everyKindSchedule(45), { pruszynski: RANGE, shapes: OTHER_SHAPES });
});

it('a table hands back its profiles', async () => {
  const text = 'spans_m,restraint,catalogue\n3..4/1,full,own\n,full,own\n';
  await expectFilesOfCli(await deployment({ STINT_SECONDS: '0' }), 'tables', text, { own: RANGE });
});

it.each(NO_TIME)('handing back %s changes no change or alert', async (_, settings) => {
  async function revised(each) {
    const aws = await ordered(each);
    await aws.put('inbox/schedules/a.csv', schedule('new,2,1', 'long,6,1.5', 'other,4,1'));
    await aws.put('catalogues/own.csv', WEAK);
    await aws.drain();
    return Promise.all(['changes.csv', 'alerts.csv', 'summary.json'].map((file) => aws.result('a.csv', file)));
  }
  expect(await revised(settings)).toEqual(await revised({}));
});

it('a function that has little time left hands back, and a repeat that stops elsewhere loses and doubles no row', async () => {
  const aws = await deployment();
  await aws.put('inbox/schedules/a.csv', beams(60));
  await aws.drain(['split']);
  const messages = await aws.receive('size');
  await aws.handlers.size(eventOf(messages), { ...contextOf('size'), getRemainingTimeInMillis: () => 0 });
  aws.services.settings.STINT_SECONDS = 0;
  await aws.handlers.size(eventOf(messages), contextOf('size'));
  aws.services.settings.STINT_SECONDS = 30;
  await aws.drain();
  expect(aws.handled.size).toBeGreaterThan(30);
  expect([await aws.result('a.csv'), aws.handled.merge]).toEqual([(await localFiles(beams(60)))['results.csv'], 1]);
});

it("the longest chain of invocations stays under Lambda's sixteen", () => {
  /** With no time for anything. A slow row's shares are followed by one invocation more. */
  function chainFrom(task) {
    const { from = 0, to = CHUNK_LIMITS.rows } = task.range ?? {};
    const next = tasksForRest(task, { from, to, slowRow: new SlowRow(2, 1) });
    return 1 + (next[0].step === 'assess' ? 2 : Math.max(...next.map(chainFrom)));
  }
  const [split, agree, merge] = [1, 1, 1];
  expect(split + chainFrom({ step: 'survey' }) + agree + chainFrom({ step: 'size' }) + merge).toBeLessThan(16);
});
