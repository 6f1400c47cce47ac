import pMap from 'p-map';
import type { Bucket } from '../../functions/aws/bucket.ts';
import { requireDocument } from '../../functions/state/document.ts';
import type { Results } from '../../functions/state/results.ts';
import { JOB_TYPES } from '../../jobs/job-types.ts';
import { storedRecords } from '../../jobs/results/stored-records.ts';
import { summaryCodec, type Summary } from '../../jobs/steps/summary.ts';
import { folderSink } from '../../node/folder-sink.ts';
import { FileError } from '../../tabular/errors.ts';
import type { ByteSource } from '../../tabular/source.ts';
import { exitStatusOf, printSummary, warnOfStaleFiles } from '../summary.ts';
import { warn, writeJsonLines } from '../terminal.ts';

type Files = Pick<Results, 'keys'>;

const SUMMARY = 'summary.json';

/** A name from the bucket must not lead out of the folder. */
const RESULT_FILE = /^(sheets\/)?[\w-]+\.[a-z]+$/;

async function resultFile(bucket: Bucket, { keys }: Files, file: string): Promise<ByteSource> {
  const key = keys[SUMMARY].slice(0, -SUMMARY.length) + file;
  const stored = RESULT_FILE.test(file) && (await bucket.head(key));
  if (!stored) throw new FileError(`${key} is not among the results`);
  return bucket.source(file, stored);
}

const summaryOf = (bucket: Bucket, { keys }: Files): Promise<Summary> =>
  requireDocument(bucket, keys[SUMMARY], summaryCodec);

/** Gives the exit status. `inputs` are local files that must not be overwritten. */
export async function download(bucket: Bucket, results: Files, out: string, inputs: string[]): Promise<0 | 1> {
  const summary = await summaryOf(bucket, results);
  const sink = folderSink(out, inputs);
  const save = async (file: string): Promise<void> =>
    sink.write(file, (await resultFile(bucket, results, file)).open());
  await pMap(summary.files, save, { concurrency: 4 });
  warnOfStaleFiles(summary, out);
  printSummary(summary, out);
  return exitStatusOf(summary);
}

export async function printRecords(bucket: Bucket, results: Results): Promise<0 | 1> {
  const summary = await summaryOf(bucket, results);
  warn(summary.warnings);
  const source = await resultFile(bucket, results, JOB_TYPES[summary.type].mainFile);
  for await (const records of storedRecords(source)) await writeJsonLines(records);
  return exitStatusOf(summary);
}
