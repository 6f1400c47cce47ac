import pMap from 'p-map';
import { describe, expect, it, vi } from 'vitest';
import { contextOf, eventOf } from '../../local/event-source.ts';
import { beams, channels, localFiles } from '../support/jobs.ts';
import { deployment } from './deployment.ts';
import { GOOD, ordered, schedule, WEAK } from './ordered.ts';

const KEY = 'inbox/schedules/big.csv';
const grouped = (rows) => beams(rows, (index) => ({ group: `g${index % 3}`, catalogue: 'own' }));

function counts({ sent }) {
  return Object.fromEntries(
    Object.entries(Object.groupBy(sent, ({ step }) => step)).map(([step, all]) => [step, all.length]),
  );
}

describe('with 50 workers at once', () => {
  it.each([50, 1010])(
    '%i grouped chunks are each queued once a pass, and merged and announced once',
    async (chunks) => {
      const aws = await deployment({ CHUNK_ROWS: '1' });
      await aws.put('catalogues/own.csv', GOOD);
      await aws.drain();
      const list = vi.spyOn(aws.services.bucket, 'list');
      await aws.put(KEY, grouped(chunks));
      await aws.drainAtOnce(50);
      // A listing for each chunk would cost with the square of the file's length.
      expect(list.mock.calls.length).toBeLessThan(200 + chunks / 4);
      expect((await aws.status('big.csv')).progress).toEqual({ done: 2 * chunks, total: 2 * chunks });
      expect([counts(aws), aws.events.length]).toEqual([{ survey: chunks, agree: 1, size: chunks, merge: 1 }, 1]);
      expect(await aws.result('big.csv')).toBe(
        (await localFiles(grouped(chunks), { catalogues: { own: GOOD } }))['results.csv'],
      );
    },
  );

  it('it is the same when the catalogue comes with the file, and several messages set about splitting it', async () => {
    const aws = await deployment({ CHUNK_ROWS: '1' });
    await aws.put(KEY, grouped(50));
    await aws.put('catalogues/own.csv', GOOD);
    await aws.deliver('rerun');
    await aws.put(KEY, grouped(50));
    await aws.drainAtOnce(50);
    expect([counts(aws), aws.events.length]).toEqual([{ refresh: 1, survey: 50, agree: 1, size: 50, merge: 1 }, 1]);
  });
});

describe('a join whose claimer dies', () => {
  /** Its first message has claimed the merge, and never answers. */
  async function claimed(settings) {
    const aws = await deployment({ CHUNK_ROWS: '1', ...settings });
    await aws.put(KEY, beams(2));
    await aws.drain(['split']);
    const messages = await aws.receive('size');
    const handle = (message) => aws.handlers.size(eventOf([message]), contextOf('size'));
    await handle(messages[1]);
    const send = vi.spyOn(aws.services.queues.merge, 'send').mockReturnValueOnce(new Promise(() => undefined));
    void handle(messages[0]);
    await vi.waitUntil(() => send.mock.calls.length > 0);
    return { aws, messages, handle };
  }

  it.each([
    ['at once by a retry of its message', 0, '600'],
    ['by another message once the claim is old', 1, '1'],
  ])('is taken %s', async (_, which, CLAIM_SECONDS) => {
    const { aws, messages, handle } = await claimed({ CLAIM_SECONDS });
    await handle(messages[which]);
    for (const message of messages) await handle(message);
    await aws.drain(['merge']);
    expect([(await aws.status('big.csv')).state, aws.handled.merge]).toEqual(['done', 1]);
  });
});

describe('a re-run of many files', () => {
  async function backlog() {
    const aws = await ordered();
    for (let index = 0; index < 5; index++) await aws.put(`inbox/schedules/${index}.csv`, grouped(3));
    await aws.drain();
    aws.sent.length = 0;
    await aws.put('catalogues/own.csv', WEAK);
    await aws.deliver('rerun');
    return aws;
  }

  it('puts nothing on the queues of new uploads', async () => {
    const aws = await backlog();
    await aws.drain(['refresh']);
    expect(await aws.result('a.csv')).toContain('C300x3');
    expect(new Set(aws.sent.filter(({ step }) => step !== 'tell').map(({ queue }) => queue))).toEqual(
      new Set(['refresh']),
    );
  });

  it('is overtaken by a new file, and by one of its own that is uploaded again', async () => {
    const aws = await backlog();
    await aws.deliver('refresh');
    await aws.put(KEY, grouped(3));
    await aws.user.bucket.upload('inbox/schedules/0.csv', [Buffer.from(grouped(3))], {
      Metadata: { 'upload-id': 'again' },
    });
    await aws.drain(['split', 'size', 'merge']);
    const states = await pMap(['big.csv', '0.csv', '1.csv'], async (path) => (await aws.status(path)).state);
    expect(states).toEqual(['done', 'done', 'running']);
  });
});

describe('a sweep', () => {
  const FILES = 600;

  async function stocked(settings) {
    const aws = await ordered(settings);
    const status = await aws.text('results/schedules/a.csv/status.json');
    async function copy(index) {
      await aws.put(`inbox/schedules/m/${index}.csv`, schedule('short,2,0.5', 'long,6,1.5'));
      await aws.put(`results/schedules/m/${index}.csv/status.json`, status);
    }
    await pMap(new Array(FILES - 1).keys(), copy, { concurrency: 8 });
    aws.sent.length = 0;
    await aws.put('catalogues/own.csv', WEAK);
    return aws;
  }
  const refreshed = ({ sent }) => sent.filter(({ step }) => step === 'refresh').map(({ input }) => input.path);

  it('that fails goes on from its checkpoint', async () => {
    const aws = await stocked();
    const queue = aws.services.queues.refresh;
    const send = queue.send;
    vi.spyOn(queue, 'send').mockImplementationOnce(send).mockRejectedValueOnce(new Error('died'));
    await aws.drain(['rerun']);
    expect([refreshed(aws).length, new Set(refreshed(aws)).size]).toEqual([FILES, FILES]);
  });

  it('that runs short of time hands on the rest, and starts anew if the catalogue changes again', async () => {
    const aws = await stocked({ SWEEP_SECONDS: '0' });
    await aws.deliver('rerun');
    expect(counts(aws)).toEqual({ refresh: 250, sweep: 1 });
    aws.sent.length = 0;
    await aws.put('catalogues/own.csv', channels([300, 3]));
    await aws.drain(['rerun']);
    expect([refreshed(aws).length, new Set(refreshed(aws)).size]).toEqual([FILES, FILES]);
    expect((await aws.json('results/catalogues/own/status.json')).sweep_due).toBeUndefined();
  });

  it.each([
    ['rejected', channels([200, -2])],
    ['uploaded again', GOOD],
    ['saved in another order', channels([300, 3], [230, 2], [120, 1.5])],
  ])('is not started by a catalogue that is %s', async (_, text) => {
    const aws = await ordered();
    const list = vi.spyOn(aws.services.bucket, 'list');
    await aws.put('catalogues/own.csv', text);
    await aws.drain();
    expect(new Set(list.mock.calls.map(([prefix]) => prefix))).toEqual(new Set(['catalogues/']));
  });

  it('is started by a change that a job noticed first, even if it has been undone since', async () => {
    const aws = await ordered();
    const text = schedule('long,6,1.5');
    for (const [range, key] of [
      [WEAK, KEY],
      [GOOD, 'inbox/schedules/other.csv'],
    ]) {
      await aws.put('catalogues/own.csv', range);
      await aws.put(key, text);
      await aws.drain(['split', 'size', 'merge']);
    }
    expect(await aws.result('big.csv')).toContain('long,ok,C300x3');
    await aws.drain();
    expect(await aws.result('big.csv')).toContain('long,ok,C230x2');
  });
});
