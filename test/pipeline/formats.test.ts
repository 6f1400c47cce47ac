import { describe, expect, it } from 'vitest';
import { catalogueStatusCodec } from '../../functions/state/catalogue-status.ts';
import { acceptanceCodec } from '../../functions/state/acceptance.ts';
import { claimCodec } from '../../functions/state/claim.ts';
import { specificationsCodec } from '../../functions/steps/baselines.ts';
import { assessmentsCodec } from '../../jobs/steps/slow-rows.ts';
import { manifestCodec } from '../../functions/state/manifest.ts';
import { taskCodec } from '../../functions/state/messages.ts';
import { statusCodec } from '../../functions/state/status.ts';
import { chunkCodec, partCodec, summaryCodec, surveyCodec } from '../../jobs/job.ts';
import { folderWith, jsonLines, lightspan } from '../support/cli.ts';
import { beams, channels } from '../support/jobs.ts';
import { deployment } from './deployment.ts';

const CODECS = [
  [/^results\/catalogues\/.*\/status\.json$/, catalogueStatusCodec],
  [/^results\/(schedules|tables)\/.*\/status\.json$/, statusCodec],
  [/history\//, statusCodec],
  [/^acceptances/, acceptanceCodec],
  [/specifications\//, specificationsCodec],
  [/claims\//, claimCodec],
  [/line-\d+\//, assessmentsCodec],
  [/summary\.json$/, summaryCodec],
  [/job\.json$/, manifestCodec],
  [/chunks\//, chunkCodec],
  [/surveys\/|groups\.json$/, surveyCodec],
  [/parts\//, partCodec],
  [/^message$/, taskCodec],
];

/** Their keys are names of catalogues, files, columns or checks, not fields. */
const BY_NAME = ['catalogues', 'keys', 'settings', 'loads', 'governing', 'list'];

function withAddedFields(value, name = '') {
  if (Array.isArray(value)) return value.map((each) => withAddedFields(each, name));
  if (value === null || typeof value !== 'object' || BY_NAME.includes(name)) return value;
  const fields = Object.entries(value).map(([key, each]) => [key, withAddedFields(each, key)]);
  return { ...Object.fromEntries(fields), added_later: 1 };
}

it('all stored JSON is of format 1, may gain fields at any depth, and is refused in a later format', async () => {
  const aws = await deployment({ CHUNK_ROWS: '2', OVERDUE_SECONDS: '0' });
  const documents = [];
  for (const queue of Object.values(aws.services.queues)) {
    const send = queue.send.bind(queue);
    queue.send = (bodies) => (documents.push(...bodies.map((body) => ['message', body])), send(bodies));
  }
  await aws.put(
    'inbox/schedules/a.csv',
    beams(3, () => ({ catalogue: 'own', group: 'g', explain: 'yes' })),
  );
  await aws.put('inbox/tables/t.csv', 'spans_m,restraint,catalogue\n3..4/1,full,own\n');
  for (const depth of [200, 220]) {
    await aws.put('catalogues/own.csv', channels([depth, 2]));
    await aws.drain();
  }
  await aws.accept('a.csv', (await aws.status('a.csv')).job);
  await aws.drain();
  for (const key of await aws.keys('')) {
    if (/\.json$|^acceptances/.test(key)) documents.push([key, await aws.text(key)]);
  }

  const used = new Set();
  for (const [key, text] of documents) {
    const [, codec] = CODECS.find(([pattern]) => pattern.test(key));
    const json = JSON.parse(text);
    used.add(codec);
    expect(json.format_version, key).toBe(1);
    if (json.in_pieces) continue;
    expect(codec.decode(JSON.stringify(withAddedFields(json))), key).toEqual(codec.decode(text));
    expect(() => codec.decode(JSON.stringify({ ...json, format_version: 2 })), key).toThrow(/version 2.* reads 1/);
  }
  expect(used.size).toBe(new Set(CODECS.map(([, codec]) => codec)).size);
});

describe('lightspan status', () => {
  async function withLaterFormat() {
    const aws = await deployment();
    for (const name of ['a', 'b']) await aws.put(`inbox/schedules/${name}.csv`, beams(1));
    await aws.drain();
    await aws.put('results/schedules/a.csv/status.json', '{"format_version":2}');
    await aws.put('inbox/schedules/c.csv', beams(1));
    return (...args) => lightspan(folderWith(), 'status', ...args, '--bucket', 'test', '--endpoint', aws.endpoint);
  }

  it('lists the other jobs beside one that it cannot read', async () => {
    const { status, stdout } = await (await withLaterFormat())('--json');
    expect(status).toBe(1);
    expect(jsonLines(stdout)).toMatchObject([
      { format_version: 1, state: 'unreadable', reason: expect.stringMatching(/format version 2/) },
      { format_version: 1, state: 'done' },
      { format_version: 1, state: 'queued' },
    ]);
  });

  it('names the key of the one job that it was asked for and cannot read', async () => {
    expect(await (await withLaterFormat())('a.csv')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/results\/schedules\/a.csv\/status.json cannot be read: .*format version 2/),
    });
  });
});
