import { pMapIterable } from 'p-map';
import type { Codec } from '../../jobs/steps/codec.ts';
import type { Range } from '../../jobs/steps/stint.ts';
import type { Bucket } from '../aws/bucket.ts';
import { decodeDocument, requireDocument } from './document.ts';
import { piecesPrefix, stageKey, stagePrefix, type Stage } from './keys.ts';

/** A stage of a run, which is whole when it has `count` outputs. */
export interface StageOfRun {
  readonly run: string;
  readonly stage: Stage;
  readonly count: number;
}

const READ_AHEAD = 6;

/** Stands for the output of a chunk that was handed back, once its pieces cover it. */
const IN_PIECES = '{"format_version":1,"in_pieces":true}';

const isWholeChunk = ({ from, to }: Range): boolean => from === 0 && to === undefined;

export function outputKey({ run, stage }: StageOfRun, index: number, range: Range): string {
  if (isWholeChunk(range)) return stageKey(run, stage, index);
  return `${piecesPrefix(run, stage, index)}${range.from}-${range.to ?? 'end'}.json`;
}

/**
 * The keys of pieces that cover a chunk end to end, if there are such. A repeated message may stop at another row than
 * it did before, so pieces can overlap. Any that join up give the same results.
 */
async function coverOf(bucket: Bucket, { run, stage }: StageOfRun, index: number): Promise<string[] | undefined> {
  const prefix = piecesPrefix(run, stage, index);
  const pieces: { key: string; from: string; to: string }[] = [];
  for await (const { key } of bucket.list(prefix)) {
    const [from, to] = key.slice(prefix.length).split(/[-.]/);
    pieces.push({ key, from, to });
  }
  const covers = new Map<string, string[]>([['0', []]]);
  for (const { key, from, to } of pieces.sort((a, b) => Number(a.from) - Number(b.from))) {
    const before = covers.get(from);
    if (before && !covers.has(to)) covers.set(to, [...before, key]);
  }
  return covers.get('end');
}

/** Whether the chunk has its output, now that this range of it is stored. */
export async function completeChunk(bucket: Bucket, of: StageOfRun, index: number, range: Range): Promise<boolean> {
  if (isWholeChunk(range)) return true;
  if (!(await coverOf(bucket, of, index))) return false;
  await bucket.put(stageKey(of.run, of.stage, index), IN_PIECES);
  return true;
}

/** In the order of the file's rows. */
export async function* readStage<T>(bucket: Bucket, of: StageOfRun, codec: Codec<T>): AsyncIterable<T> {
  const ahead = { concurrency: READ_AHEAD };
  async function read(index: number): Promise<{ output: T } | { pieces: string[] }> {
    const key = stageKey(of.run, of.stage, index);
    const text = (await bucket.read(key))?.text;
    const pieces = text === IN_PIECES ? await coverOf(bucket, of, index) : undefined;
    if (text === undefined) throw new Error(`${key} is missing`);
    return pieces ? { pieces } : { output: decodeDocument(key, codec, text) };
  }
  const readPiece = async (key: string): Promise<{ output: T }> => ({
    output: await requireDocument(bucket, key, codec),
  });
  for await (const found of pMapIterable(new Array(of.count).keys(), read, ahead)) {
    if ('output' in found) yield found.output;
    else for await (const { output } of pMapIterable(found.pieces, readPiece, ahead)) yield output;
  }
}

/** The outputs that this stage still lacks. */
export async function gapsOfStage(bucket: Bucket, { run, stage, count }: StageOfRun): Promise<number[]> {
  const keys = new Set<string>();
  for await (const { key } of bucket.list(stagePrefix(run, stage))) keys.add(key);
  return [...new Array(count).keys()].filter((index) => !keys.has(stageKey(run, stage, index)));
}

/** The last output that this function's latest listing lacked. */
let lastGap: { readonly prefix: string; readonly index: number } | undefined;

/** Whoever writes a stage's last output sees all the others, since S3 is strongly consistent. */
export async function isStageWhole(bucket: Bucket, of: StageOfRun, justWritten: number): Promise<boolean> {
  const prefix = stagePrefix(of.run, of.stage);
  // One look at an output that is likely to be missing spares most workers the listing.
  const likeliest = lastGap?.prefix === prefix ? lastGap.index : of.count - 1;
  if (likeliest !== justWritten && !(await bucket.head(stageKey(of.run, of.stage, likeliest)))) return false;
  const index = (await gapsOfStage(bucket, of)).at(-1);
  if (index !== undefined) lastGap = { prefix, index };
  return index === undefined;
}
