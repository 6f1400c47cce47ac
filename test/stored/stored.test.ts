import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { compare, ENGINE_VERSION } from '../../index.ts';
import { summaryCodec } from '../../jobs/steps/summary.ts';
import { deployment } from '../pipeline/deployment.ts';
import { folderWith, jsonLines } from '../support/cli.ts';
import { channels } from '../support/jobs.ts';

describe.each(readdirSync('test/stored').filter((name) => name.startsWith('release-')))('what %s stored', (release) => {
  // A bucket with one job done and one half run, and the messages then on the queues.
  const { objects, messages } = JSON.parse(readFileSync(`test/stored/${release}/bucket.json`, 'utf8'));
  const stored = (ending) =>
    Object.entries(objects).find(([key]) => key.includes('done.csv/') && key.endsWith(ending))[1];

  it('opens: its summary and its results', async () => {
    expect(summaryCodec.decode(stored('summary.json'))).toMatchObject({ rows: 3, counts: { ok: 3 } });
    const results = { name: 'results.csv', content: stored('results.csv') };
    expect((await compare(results, results)).changes).toEqual([]);
  });

  it('is carried on: the running job ends, and a new catalogue is compared with the old results', async () => {
    const aws = await deployment();
    for (const [key, text] of Object.entries(objects)) await aws.put(key, text);
    for (const [queue, bodies] of Object.entries(messages)) await aws.user.queues[queue].send(bodies);
    await aws.drain(['size', 'merge']);
    await aws.sweep();
    await aws.drain();
    expect((await aws.status('running.csv')).results.counts.ok).toBe(3);
    expect(aws.handled['dead-letter']).toBe(0);

    await aws.put('catalogues/own.csv', channels([250, 2]));
    await aws.drain();
    expect(await aws.result('done.csv', 'changes.csv')).toMatch(/\nA;withdrawn;C150x1.5;C250x2;.*\nC;withdrawn;/);
  });

  async function carriedOn() {
    const aws = await deployment();
    for (const [key, text] of Object.entries(objects)) await aws.put(key, text);
    // The notices of these uploads were dealt with by that release.
    for (const queue of ['split', 'rerun']) await aws.receive(queue);
    return aws;
  }
  const { job } = JSON.parse(stored('status.json'));

  it('has its results as the accepted ones, before any handler has looked at them', async () => {
    const aws = await carriedOn();
    const { stdout } = await aws.command(folderWith(), 'status', 'done.csv', '--history', '--json');
    expect(jsonLines(stdout)).toMatchObject([{ job, accepted: true, state: 'done', rows: 3 }]);
    expect(await aws.command(folderWith(), 'alerts', '--json')).toMatchObject({ status: 0, stdout: '' });
  });

  it('is re-run under this engine, and every later job is held against its results', async () => {
    const aws = await carriedOn();
    await aws.sweep();
    await aws.drain();
    expect(await aws.status('done.csv')).toMatchObject({
      engine_version: ENGINE_VERSION,
      accepted: { job },
      results: { alerts: { accepted_job: job, rows: 0 } },
    });
    for (const range of [channels([250, 2]), channels([250, 2], [300, 2])]) {
      await aws.put('catalogues/own.csv', range);
      await aws.drain();
    }
    const alerts = jsonLines((await aws.command(folderWith(), 'alerts', 'done.csv', '--json')).stdout);
    expect(alerts.map(({ id, profile_before }) => `${id} ${profile_before}`)).toEqual(['A C150x1.5', 'C C150x1.5']);
    const history = jsonLines((await aws.command(folderWith(), 'status', 'done.csv', '--history', '--json')).stdout);
    expect(history.map(({ accepted }) => accepted)).toEqual([true, false, false, false]);
  });

  it('gets an alert where it has an ok that this engine does not give', async () => {
    const aws = await carriedOn();
    const key = JSON.parse(stored('status.json')).results.keys['results.csv'];
    await aws.put(key, stored('results.csv').replace('B;ok;C250x2', 'B;ok;C150x1.5'));
    await aws.sweep();
    await aws.drain();
    expect(await aws.result('done.csv', 'alerts.csv')).toMatch(/\nB;no_longer_passes;C150x1.5;C250x2;/);
    expect(aws.bulletins).toHaveLength(1);
  });
});
