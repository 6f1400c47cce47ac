import { createHash } from 'node:crypto';
import Papa from 'papaparse';
import { expect, it } from 'vitest';
import { seeded } from '../../bench/random.ts';
import { beams, channels, localFiles } from '../support/jobs.ts';
import { deployment } from './deployment.ts';
import { faults } from './faults.ts';

const SEED = Number(process.env.SEED ?? 1993);
/** `SEEDS=100` tries that many, one after another. */
const SEEDS = Array.from({ length: Number(process.env.SEEDS ?? 1) }, (_, index) => SEED + index);
const FILES = 24;
const RANGES = [150, 160, 170].map((h) => channels([h, 1.5], [250, 2]));
const RATES = { conflict: 0.1, unavailable: 0.02, lostAnswer: 0.03, partialBatch: 0.2, duplicate: 0.2, delay: 0.5 };

const etagOf = (text) => `"${createHash('md5').update(text).digest('hex')}"`;
const mainFile = (type) => (type === 'tables' ? 'table.csv' : 'results.csv');

function randomInput(random, type) {
  const catalogue = random() < 0.5 ? 'own' : '';
  if (type === 'tables') return `spans_m,restraint,catalogue\n3..${4 + Math.floor(random() * 3)}/1,full,own\n`;
  const hasGroups = random() < 0.3;
  return beams(1 + Math.floor(random() * 9), (index) => ({
    catalogue,
    group: hasGroups ? `g${index % 2}` : '',
    wind_up_kn_m: random() < 0.1 ? 'gale' : random().toFixed(2),
  }));
}

/** The CLI takes a catalogue that it is given for the default too, so it gets one only where the rows name it. */
async function fromCli(type, text, own) {
  const catalogues = text.includes('own') ? { own } : {};
  return (await localFiles(text, { type, catalogues }))[mainFile(type)];
}

const rowsOf = (csv) => Papa.parse(csv, { header: true, skipEmptyLines: true }).data;

/** The ids of the accepted `ok` rows that are not `ok` when the command is given their profiles. */
async function failingAccepted(text, own, acceptedResults) {
  const accepted = new Map(
    rowsOf(acceptedResults).flatMap(({ id, status, profile }) => (status === 'ok' ? [[id, profile]] : [])),
  );
  const rows = rowsOf(text).map((row) => ({ ...row, group: '', profile: accepted.get(row.id) ?? '' }));
  const checked = rowsOf(await fromCli('schedules', Papa.unparse(rows), own));
  return checked.filter(({ id, status }) => accepted.has(id) && status !== 'ok').map(({ id }) => id);
}

it.each(
  SEEDS.flatMap((seed) => [
    ['often', seed, 0.01],
    ['most of the time', seed, 0.06],
  ]),
)('every job ends right or visibly failed when handlers die %s, seed %i', async (_, seed, death) => {
  const random = seeded(seed);
  const rates = { ...RATES, death };
  const chaos = faults(random, rates);
  const aws = await deployment({ CHUNK_ROWS: '3', CLAIM_SECONDS: '0' }, chaos);
  const files = Array.from({ length: FILES }, (_, index) => ({
    type: index % 8 ? 'schedules' : 'tables',
    path: `${index}.csv`,
  }));
  const uploads = new Map();
  const upload = (file, text) => () => {
    uploads.set(etagOf((file.text = text)), text);
    return aws.put(`inbox/${file.type}/${file.path}`, text);
  };
  const actions = [...files, ...files.slice(0, 8)].map((file) => upload(file, randomInput(random, file.type)));
  // Overwritten and deleted while their jobs are most likely running.
  for (const at of [20, 14]) actions.splice(at + 4, 0, upload(files[at], randomInput(random, 'schedules')));
  const [deleted] = files.splice(10, 1);
  actions.splice(14, 0, () => aws.delete(`inbox/schedules/${deleted.path}`));
  RANGES.forEach((text, index) => actions.splice(12 * index, 0, () => aws.put('catalogues/own.csv', text)));
  // Workers are short of time now and then, so that a repeated message stops elsewhere.
  function hurry() {
    Object.assign(aws.services.settings, {
      STINT_SECONDS: random() < 0.3 ? 0 : 30,
      OVERDUE_SECONDS: random() < 0.1 ? 0 : 120,
    });
  }
  const acceptances = new Map();
  async function accept({ path, type }) {
    const status = await aws.status(path, type);
    const { job } = (random() < 0.5 ? status?.results : status?.earlier_results) ?? {};
    if (job && type === 'schedules') await aws.accept(path, acceptances.set(path, job).get(path));
  }
  for (const [at, file] of files.slice(0, 8).entries()) actions.splice(22 + 3 * at, 0, () => accept(file));
  const ranges = new Map();
  for (const own of RANGES) {
    const summary = (await localFiles(beams(1), { catalogues: { own } }))['summary.json'];
    ranges.set(JSON.parse(summary).catalogues.pruszynski, own);
  }

  let alerts = 0;
  /** Each `done` that was ever stored, however briefly, is right for the upload and the catalogue that it names. */
  async function expectEveryDoneRight() {
    const ended = new Map(
      chaos.statuses.splice(0).flatMap((each) => (each.state === 'running' ? [] : [[each.run, each]])),
    );
    const announced = aws.events.map(({ Detail }) => JSON.parse(Detail).run);
    for (const { input, run, upload, catalogues, results, reason, accepted } of ended.values()) {
      expect(announced, `event of ${input}`).toContain(run);
      expect(await aws.json(`${input.replace('inbox', 'results')}/history/${run}.json`)).toMatchObject({ run });
      const type = input.split('/')[1];
      if (!results) expect(reason).toMatch(/failed 5 times: .|was deleted/);
      else {
        const expected = await fromCli(type, uploads.get(upload.etag), ranges.get(catalogues.own));
        expect(await aws.text(results.keys[mainFile(type)]), input).toBe(expected);
        if (!accepted || accepted.job === results.job) continue;
        const ofAccepted = await aws.text(results.keys['results.csv'].replace(results.job, accepted.job));
        const failing = await failingAccepted(uploads.get(upload.etag), ranges.get(catalogues.own), ofAccepted);
        expect(
          rowsOf(await aws.text(results.keys['alerts.csv'])).map(({ id }) => id),
          input,
        ).toEqual(failing);
        const isTold = (text) => text.includes(results.keys['report.html']);
        if (results.alerts.new_rows > 0)
          expect([...aws.bulletins.map(({ Message }) => Message), ...chaos.deadLetters].some(isTold), input).toBe(true);
        alerts += failing.length;
      }
    }
  }

  /** Gives the files that have failed. */
  async function expectSettled(isCatalogueNewest) {
    await expectEveryDoneRight();
    expect((await aws.status(deleted.path))?.state).not.toBe('running');
    const failed = [];
    for (const file of files) {
      const { state, upload, catalogues } = await aws.status(file.path, file.type);
      expect([state, upload.etag], file.path).toEqual([expect.stringMatching(/done|failed/), etagOf(file.text)]);
      if (state === 'failed') failed.push(file);
      else if (isCatalogueNewest && file.text.includes('own')) expect(ranges.get(catalogues.own)).toBe(RANGES.at(-1));
    }
    return failed;
  }

  await chaos.storm(aws, actions, hurry);
  expect(Object.keys(chaos.seen)).toEqual(expect.arrayContaining(Object.keys(rates)));
  // With no scheduled run yet, only a catalogue whose notice became a dead letter may be waiting for its check.
  await expectSettled(!chaos.deadLetters.some((body) => body.includes('catalogues')));

  for (const fault of Object.keys(rates)) rates[fault] = 0;
  await chaos.storm(aws, [aws.sweep]);
  const failed = await expectSettled(true);
  if (death < 0.05) expect(failed.length).toBeLessThan(FILES / 4);
  else expect(chaos.deadLetters).not.toEqual([]);

  await chaos.storm(
    aws,
    failed.map((file) => upload(file, file.text)),
  );
  expect(await expectSettled(true)).toEqual([]);
  for (const [path, job] of acceptances) expect((await aws.status(path)).accepted.job).toBe(job);
  if (death < 0.05) expect([alerts > 0, aws.sent.some(({ range }) => range)]).toEqual([true, true]);
});
