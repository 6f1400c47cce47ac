import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { compare, ENGINE_VERSION, size } from '../../index.ts';
import { summaryCodec } from '../../jobs/steps/summary.ts';
import { deployment } from '../pipeline/deployment.ts';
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
});

/** Not expected values: a record that shows when results have changed. Add a line when the version is raised. */
const RESULTS_BY_ENGINE = { 1: '13a2d553c4121b9e', 2: 'f118ee5d59e90820' };

it("the examples' results change only with the engine's version", async () => {
  const hash = createHash('sha256');
  for (const file of readdirSync('examples')
    .filter((name) => name.endsWith('.csv'))
    .sort()) {
    for (const { status, profile, utilisation } of (await size(`examples/${file}`)).results) {
      hash.update([status, profile, utilisation.toFixed(3)].join());
    }
  }
  const advice = 'raise ENGINE_VERSION, or record the new digest if only the examples changed';
  expect(hash.digest('hex').slice(0, 16), advice).toBe(RESULTS_BY_ENGINE[ENGINE_VERSION]);
});
