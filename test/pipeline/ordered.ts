import Papa from 'papaparse';
import { channels } from '../support/jobs.ts';
import { deployment } from './deployment.ts';

export const GOOD = channels([120, 1.5], [230, 2], [300, 3]);
/** The maker keeps the name C230x2 and thins its steel. */
export const WEAK = GOOD.replace('18,18,2,3', '18,18,1.2,3');

/** Each row is its id, span and snow load. */
export const schedule = (...rows) =>
  `id,spans_m,snow_kn_m,restraint,bearing_mm,catalogue\n${rows.map((row) => `${row},full,cleat,own\n`).join('')}`;

/** A bucket whose a.csv has been sized once: `short` is a C120x1.5, and `long` a C230x2. */
export async function ordered(settings = {}, options = {}) {
  const aws = await deployment(settings, options);
  await aws.put('catalogues/own.csv', GOOD);
  await aws.put('inbox/schedules/a.csv', schedule('short,2,0.5', 'long,6,1.5'));
  await aws.drain();
  return aws;
}

export const rowsOf = (csv) => Papa.parse(csv.replace(/^\ufeff/, ''), { header: true, skipEmptyLines: true }).data;
export const listed = async (aws, file = 'alerts.csv') =>
  rowsOf(await aws.result('a.csv', file)).map((row) => `${row.id} ${row.earlier_choice} ${row.profile_before}`.trim());

export async function then(aws, key, text) {
  await (text === undefined ? aws.delete(key) : aws.put(key, text));
  await aws.drain();
  return aws.status('a.csv');
}

export async function accepting(aws, job) {
  await aws.accept('a.csv', job);
  await aws.drain();
  return aws.status('a.csv');
}
