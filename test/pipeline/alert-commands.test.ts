import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { assuranceOf } from '../../cli/remote/assurance.ts';
import { folderWith, jsonLines, lightspan } from '../support/cli.ts';
import { beams } from '../support/jobs.ts';
import { accepting, GOOD, ordered, schedule, WEAK } from './ordered.ts';

const FILE = 'inbox/schedules/a.csv';

async function weakened() {
  const aws = await ordered();
  const { job: first } = await aws.status('a.csv');
  await aws.put('catalogues/own.csv', WEAK);
  await aws.drain();
  const folder = folderWith();
  return { aws, first, folder, run: (...args) => aws.command(folder, ...args) };
}

it('alerts lists a row until accept takes newer results, and status keeps its exit status', async () => {
  const { aws, first, folder, run } = await weakened();
  const alert = {
    file: FILE,
    id: 'long',
    earlier_choice: 'no_longer_passes',
    profile_before: 'C230x2',
    profile_after: 'C300x3',
  };
  expect(await run('alerts', '--json')).toEqual({ status: 1, stdout: `${JSON.stringify(alert)}\n`, stderr: '' });
  expect(await run('alerts', '--out', 'out')).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/long +no_longer_passes/),
  });
  expect(readFileSync(join(folder, 'out/alerts.csv'), 'utf8')).toBe(
    `\ufeff${Object.keys(alert)}\n${Object.values(alert)}\n`,
  );
  expect(await run('status')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/1 accepted no longer passing/),
  });

  const { job } = await aws.status('a.csv');
  expect(await run('accept', 'a.csv')).toMatchObject({ status: 0, stdout: expect.stringContaining(job) });
  expect(await run('alerts')).toEqual({
    status: 0,
    stdout: 'No alerts in the 1 file with accepted results.\n',
    stderr: '',
  });
  expect((await run('accept', FILE, '--job', first)).status).toBe(0);
  expect(jsonLines((await run('alerts', 'a.csv', '--json')).stdout)).toEqual([alert]);
});

it('status --history lists every job, and --job downloads one', async () => {
  const { aws, first, folder, run } = await weakened();
  const { job: second } = await aws.status('a.csv');
  await aws.put(FILE, 'id\n');
  await aws.put(`${FILE}/inner.csv`, beams(1));
  await aws.drain();
  const history = await run('status', 'a.csv', '--history', '--json');
  expect([history.status, ...jsonLines(history.stdout)]).toMatchObject([
    1,
    { job: first, state: 'done', accepted: true },
    { job: second, state: 'done', accepted: false, results: { alerts: { rows: 1 } } },
    { job: null, state: 'failed', reason: expect.stringMatching(/no rows/) },
  ]);
  expect((await run('status', 'a.csv', '--job', first, '--out', 'old')).status).toBe(0);
  expect(readFileSync(join(folder, 'old/results.csv'), 'utf8')).toContain('long,ok,C230x2');
  expect(await run('status', 'a.csv', '--job', 'nope', '--out', 'old')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/has no job nope/),
  });
});

describe('alerts gives no all-clear', () => {
  it.each([
    ['whose newest job failed', (aws) => aws.put(FILE, 'id\n'), /not checked: its newest job failed/],
    ['whose status cannot be read', (aws) => aws.put('results/schedules/a.csv/status.json', '{}'), /cannot be read/],
    [
      'whose accepted results are gone',
      async (aws) => {
        await aws.delete((await aws.status('a.csv')).results.keys['results.csv']);
        await aws.put('catalogues/own.csv', WEAK);
      },
      /results of its accepted job .* are gone/,
    ],
  ])('for a file %s', async (_, act, warning) => {
    const aws = await ordered();
    await act(aws);
    await aws.drain();
    expect(await aws.command(folderWith(), 'alerts')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(warning),
    });
  });

  it.each([
    ['judged', ['rerun']],
    ['not yet judged', []],
  ])('for a weaker catalogue that is %s, but waits for the re-run', async (_, queues) => {
    const aws = await ordered();
    await aws.put('catalogues/own.csv', WEAK);
    await aws.drain(queues);
    const place = ['--bucket', 'test', '--endpoint', aws.endpoint];
    expect(await lightspan(folderWith(), 'alerts', '--no-wait', ...place)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/a.csv has still to be sized again/),
    });
    const list = vi.spyOn(aws.user.bucket, 'list');
    vi.spyOn(console, 'error').mockImplementation(() => undefined);
    const assurance = assuranceOf(aws.user.bucket, undefined, true);
    await vi.waitUntil(() => list.mock.calls.length > 3);
    await aws.drain();
    expect(await assurance).toMatchObject({ pending: [], entries: [{ status: { results: { alerts: { rows: 1 } } } }] });
  });

  it('while an acceptance is still to be taken up', async () => {
    const { aws, first } = await weakened();
    await accepting(aws, (await aws.status('a.csv')).job);
    await aws.accept('a.csv', first);
    expect((await assuranceOf(aws.user.bucket, undefined, false)).pending).toHaveLength(1);
  });

  it('for a folder with no schedule, or a file that is deleted', async () => {
    const aws = await ordered();
    await aws.delete(FILE);
    for (const path of ['typo/', 'a.csv']) expect((await aws.command(folderWith(), 'alerts', path)).status).toBe(2);
  });

  it('without naming rows that it could not hold, and a catalogue that was rejected', async () => {
    const aws = await ordered();
    await aws.put(FILE, schedule('short,2,0.5', ',6,2'));
    await aws.put('catalogues/own.csv', 'name\n');
    await aws.drain();
    expect((await aws.command(folderWith(), 'alerts')).stderr).toMatch(
      /no longer has.*: 1.\n.*no accepted profile.*: 1.\n.*no id.*: 1.\n.*catalogue own is not in use/,
    );
  });
});

it('accept refuses what has no results to be held against', async () => {
  const aws = await ordered();
  await aws.put('inbox/schedules/bad.csv', 'id\n');
  await aws.put('inbox/tables/t.csv', 'spans_m,restraint,catalogue\n3,full,own\n');
  await aws.drain();
  const refusals = [
    [['bad.csv'], /no results to accept; it is failed/],
    [['inbox/tables/t.csv'], /not a schedule/],
    [['a.csv', '--job', '0123456789abcdef'], /no results of a job/],
  ];
  for (const [args, message] of refusals) {
    expect(await aws.command(folderWith(), 'accept', ...args)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(message),
    });
  }
  expect(await aws.keys('acceptances/')).toEqual([]);
});

it('status and submit tell of a file beside the inboxes, and of a catalogue that no row names', async () => {
  const aws = await ordered();
  const folder = folderWith({ 'maker.csv': GOOD, 'plain.csv': beams(1), 'named.csv': schedule('short,2,0.5') });
  const warnings = async (...args) => (await aws.command(folder, ...args)).stderr.match(/(?<=^Warning: ).*/gm);
  expect(await warnings('submit', 'named.csv')).toBeNull();
  expect(await warnings('submit', 'maker.csv', '--as-catalogue', '--name', 'own.csv')).toBeNull();

  const unused = expect.stringMatching(/^No row names the catalogue maker/);
  expect(await warnings('submit', 'maker.csv', '--as-catalogue')).toEqual([unused]);
  await aws.put('inbox/roof.csv', beams(1));
  await aws.put('inbox/schedule/roof.csv', beams(1));
  const strays = ['schedule/', 'roof.csv'].map((name) => expect.stringContaining(`inbox/${name} is ignored`));
  expect(await warnings('status')).toEqual([...strays, unused]);
  expect(await warnings('submit', 'plain.csv')).toEqual([
    ...strays,
    expect.stringMatching(/\(maker, own\), so the built-in pruszynski/),
  ]);
  expect((await aws.command(folder, 'status', 'roof.csv')).stderr).toMatch(/inbox\/roof.csv is ignored/);
});
