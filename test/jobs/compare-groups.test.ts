import { expect, it } from 'vitest';
import { compare, size } from '../../index.ts';
import { channels, localFiles } from '../support/jobs.ts';

const RANGE = channels([100, 1.2], [150, 1.5], [250, 2], [300, 3]);
/** With these spans a row needs the first, second, third and none of the profiles. */
const [SHORT, MIDDLE, LONG, TOO_LONG] = [1.5, 3.5, 6, 15];

const schedule = (...spans) =>
  'id,group,spans_m,snow_kn_m,restraint,bearing_mm,quantity\n' +
  spans.map((span, index) => `P${index + 1},g,${span},1.5,full,cleat,${index === 0 ? 1 : 0}\n`).join('');
const resultsOf = async (text, own = RANGE) => ({
  name: 'results.csv',
  content: (await localFiles(text, { catalogues: { own } }))['results.csv'],
});
const choices = async (older, newer) =>
  Object.fromEntries((await compare(older, newer)).changes.map((change) => [change.id, change.earlier_choice]));
const ALERT = 'no_longer_passes_or_withdrawn';

it('results say what each row of a group needs alone', async () => {
  const options = { catalogues: [{ name: 'own.csv', content: RANGE }] };
  const text = schedule(SHORT, MIDDLE, LONG, TOO_LONG);
  const grouped = await size({ name: 'a.csv', content: text }, options);
  const alone = await size({ name: 'a.csv', content: text.replaceAll(',g,', ',,') }, options);
  expect(grouped.results.map((row) => [row.group, row.profile_alone, row.mass_alone_kg_m])).toEqual(
    alone.results.map((row) => ['g', row.profile, row.mass_kg_m]),
  );
  expect(alone.results[0]).not.toHaveProperty('group');
});

it.each([LONG, TOO_LONG])('only the row that grew to %s m is an alert, even with quantity 0', async (span) => {
  const older = await resultsOf(schedule(SHORT, MIDDLE, MIDDLE));
  expect(await choices(older, await resultsOf(schedule(SHORT, MIDDLE, span)))).toEqual({
    P1: 'not_rechecked',
    P2: 'still_passes',
    P3: ALERT,
  });
});

it('a withdrawn profile is an alert for the row that needed it', async () => {
  const text = schedule(SHORT, MIDDLE);
  const newer = await resultsOf(text, RANGE.replace(/C150.*\n/, ''));
  expect(await choices(await resultsOf(text), newer)).toEqual({ P1: 'not_rechecked', P2: ALERT });
});

it('a new row raises its group without any earlier choice failing', async () => {
  const [older, newer] = [await resultsOf(schedule(SHORT, MIDDLE)), await resultsOf(schedule(SHORT, MIDDLE, LONG))];
  expect(await choices(older, newer)).toEqual({ P1: 'not_rechecked', P2: 'still_passes', P3: '' });
});

const stored = (titles, ...rows) => ({
  name: 'results.csv',
  content: [`id,line,status,profile,mass_kg_m,total_mass_kg,next_profile${titles}`, ...rows].join('\n'),
});
const OLDER = stored('', 'P1,2,ok,X,4,12,', 'P2,3,ok,X,4,12,');

it('where no row alone accounts for the rise, the alert stays', async () => {
  const newer = stored(',group,profile_alone,mass_alone_kg_m', 'P1,2,ok,Y,5,15,,g,A,3', 'P2,3,ok,Y,5,15,,g,B,3.5');
  expect(await choices(OLDER, newer)).toEqual({ P1: ALERT, P2: ALERT });
});

it('results that do not show groups lose no alert', async () => {
  expect(await choices(OLDER, stored('', 'P1,2,ok,Y,5,15,', 'P2,3,ok,Y,5,15,'))).toEqual({ P1: ALERT, P2: ALERT });
});
