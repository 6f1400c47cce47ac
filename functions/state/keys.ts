import { createHash } from 'node:crypto';
import * as z from 'zod';
import { catalogueName } from '../../catalogue/names.ts';
import { jobTypeSchema } from '../../jobs/steps/plan.ts';

export const inputSchema = z.object({ type: jobTypeSchema, path: z.string().min(1) });

/** An upload, by its place in the inbox. */
export type Input = z.infer<typeof inputSchema>;

export const INBOX = 'inbox/';
export const ACCEPTANCES = 'acceptances/';
export const CATALOGUES = 'catalogues/';
export const CATALOGUE_STATUSES = 'results/catalogues/';

/** Leaves room for every result's key within the 1,024 bytes of S3. */
export const LONGEST_PATH_BYTES = 850;
const LONGEST_KEY_BYTES = 1024;
const LONGEST_NAME = 200;

export const inboxKey = ({ type, path }: Input): string => `${INBOX}${type}/${path}`;
export const acceptanceKey = ({ type, path }: Input): string => `${ACCEPTANCES}${type}/${path}`;
export const resultsPrefix = ({ type, path }: Input): string => `results/${type}/${path}/`;
export const statusKey = (input: Input): string => `${resultsPrefix(input)}status.json`;
export const historyPrefix = (input: Input): string => `${resultsPrefix(input)}history/`;
export const jobPrefix = (input: Input, job: string): string => `${resultsPrefix(input)}${job}/`;
export const catalogueStatusKey = (name: string): string => `${CATALOGUE_STATUSES}${name}/status.json`;
export const catalogueOfStatus = (key: string): string => key.slice(CATALOGUE_STATUSES.length, key.lastIndexOf('/'));
export const snapshotKey = (hash: string): string => `snapshots/${hash}`;
export const specificationsKey = (inputHash: string): string => `snapshots/specifications/${inputHash}.json`;
export const errorKey = (messageId: string): string => `work/errors/${messageId}`;

export const sweepKey = (id: string): string => `work/sweeps/${id}.json`;

/** The last holds the assessments of the slow row on that line. */
export type Stage = 'chunks' | 'surveys' | 'parts' | `line-${number}`;

export const runKey = (run: string, name: 'job.json' | 'groups.json'): string => `work/${run}/${name}`;
export const stagePrefix = (run: string, stage: Stage): string => `work/${run}/${stage}/`;
export const stageKey = (run: string, stage: Stage, index: number): string => `${stagePrefix(run, stage)}${index}.json`;

/** Where the pieces of a chunk that was handed back are kept. */
export const piecesPrefix = (run: string, stage: Stage, index: number): string =>
  `work/${run}/pieces/${stage}/${index}/`;
export const claimKey = (run: string, name: string): string => `work/${run}/claims/${name}.json`;

/** The same for equal values, so it can name what is stored about them. */
export const hashOf = (value: unknown): string => createHash('sha256').update(JSON.stringify(value)).digest('hex');

export const JOB_ID_LENGTH = 16;
export const isJobId = (text: string): boolean => text.length === JOB_ID_LENGTH && /^[\da-f]+$/.test(text);

export const fileNameOf = (key: string): string => key.slice(key.lastIndexOf('/') + 1);

/** Nothing for a folder marker, a key outside the inboxes, or one too long to have a status. */
export function inputAt(key: string): Input | undefined {
  const [, type, path] = /^inbox\/([^/]+)\/(.*[^/])$/s.exec(key) ?? [];
  const input = inputSchema.safeParse({ type, path }).data;
  return input && Buffer.byteLength(statusKey(input)) <= LONGEST_KEY_BYTES ? input : undefined;
}

/** The file that an acceptance at this key is for. */
export const inputAcceptedAt = (key: string): Input | undefined =>
  key.startsWith(ACCEPTANCES) ? inputAt(INBOX + key.slice(ACCEPTANCES.length)) : undefined;

/** A row's cell may hold any text, but not all text fits in a key. */
export const canNameCatalogue = (name: string): boolean => name.length > 0 && name.length <= LONGEST_NAME;

/** Nothing for a folder marker, or a name that no row could use. */
export function catalogueAt(key: string): string | undefined {
  const name = key.startsWith(CATALOGUES) && !key.endsWith('/') ? catalogueName(key.slice(CATALOGUES.length)) : '';
  return canNameCatalogue(name) ? name : undefined;
}
