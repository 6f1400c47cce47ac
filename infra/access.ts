import { Validations } from 'aws-cdk-lib';
import { PolicyStatement } from 'aws-cdk-lib/aws-iam';
import type { IKey } from 'aws-cdk-lib/aws-kms';
import type { IBucket } from 'aws-cdk-lib/aws-s3';
import type { Construct } from 'constructs';
import type { FunctionName } from '../functions/wiring.ts';
import { jobTypeSchema } from '../jobs/steps/plan.ts';

/** Patterns of keys in the bucket. */
export interface BucketAccess {
  readonly reads: readonly string[];
  readonly writes: readonly string[];
  /** Written in parts, so a broken upload has to be aborted. */
  readonly uploads?: readonly string[];
  readonly deletes?: readonly string[];
  /** Their replaced versions can be read too. */
  readonly histories?: readonly string[];
  /** It may list only the keys that it reads, and not the whole bucket. */
  readonly isConfined?: boolean;
}

type FunctionAccess = Required<Pick<BucketAccess, 'reads' | 'writes' | 'uploads'>> & {
  readonly sendsTo: readonly FunctionName[];
};

const TYPES = jobTypeSchema.options;
const STATUSES = 'results/*/status.json';

function union(...parts: readonly Partial<FunctionAccess>[]): FunctionAccess {
  const all = <T>(of: (part: Partial<FunctionAccess>) => readonly T[] | undefined): T[] => [
    ...new Set(parts.flatMap((part) => of(part) ?? [])),
  ];
  return {
    reads: all(({ reads }) => reads),
    writes: all(({ writes }) => writes),
    uploads: all(({ uploads }) => uploads),
    sendsTo: all(({ sendsTo }) => sendsTo),
  };
}

/** Any function may be the one to end a run, record it and tell of it. */
const EVERY_FUNCTION: Partial<FunctionAccess> = {
  reads: [STATUSES, 'work/*'],
  writes: [STATUSES, 'results/*/history/*', 'work/*'],
  sendsTo: ['rerun', 'refresh'],
};

const split = union(EVERY_FUNCTION, {
  reads: ['inbox/*', 'catalogues/*', 'acceptances/*', 'results/*', 'snapshots/*'],
  writes: ['snapshots/*'],
  sendsTo: ['size'],
});
const size = union(EVERY_FUNCTION, { reads: ['snapshots/*'], sendsTo: ['size', 'merge'] });
const merge = union(EVERY_FUNCTION, {
  reads: ['inbox/*', 'results/*', 'snapshots/*'],
  uploads: TYPES.map((type) => `results/${type}/*`),
  sendsTo: ['size', 'split'],
});

/** No function can write to inbox/, catalogues/ or acceptances/, or delete anything. */
export const FUNCTION_ACCESS: Readonly<Record<FunctionName, FunctionAccess>> = {
  split,
  size,
  merge,
  rerun: union(EVERY_FUNCTION, { reads: ['catalogues/*', 'acceptances/*', 'results/*'], writes: ['snapshots/*'] }),
  refresh: union(split, size, merge),
  'dead-letter': union(EVERY_FUNCTION, { reads: ['inbox/*'] }),
};

/** `folder` is empty for the whole inbox, or ends in `/`. */
export function uploaderAccess(folder: string): BucketAccess {
  const within = (top: string): string[] => (folder ? TYPES.map((type) => `${top}/${type}/${folder}*`) : [`${top}/*`]);
  return {
    reads: [...['inbox', 'acceptances', 'results'].flatMap(within), ...(folder ? ['results/catalogues/*'] : [])],
    writes: within('acceptances'),
    uploads: within('inbox'),
    deletes: within('inbox'),
    isConfined: folder !== '',
  };
}

export const CATALOGUE_EDITOR_ACCESS: BucketAccess = {
  reads: ['catalogues/*', 'results/catalogues/*'],
  writes: [],
  uploads: ['catalogues/*'],
  deletes: ['catalogues/*'],
  histories: ['catalogues/*'],
};

/** The bucket, and the key that its objects are encrypted with where that is the user's own. */
export interface Store {
  readonly bucket: IBucket;
  readonly key: IKey | undefined;
}

export function bucketStatements({ bucket, key }: Store, access: BucketAccess): PolicyStatement[] {
  const { reads, writes, uploads = [], deletes = [], histories = [], isConfined } = access;
  const byAction = {
    's3:GetObject': reads,
    's3:GetObjectVersion': histories,
    's3:PutObject': [...writes, ...uploads],
    's3:AbortMultipartUpload': uploads,
    's3:DeleteObject': deletes,
  };
  const onKeys = Object.entries(byAction)
    .filter(([, keys]) => keys.length > 0)
    .map(([action, keys]) => ({ actions: [action], resources: keys.map((each) => bucket.arnForObjects(each)) }));
  // Without the right to list, a missing key answers 403 and not 404.
  const actions = ['s3:ListBucket', ...(histories.length > 0 ? ['s3:ListBucketVersions'] : [])];
  const conditions = isConfined ? { StringLike: { 's3:prefix': reads } } : undefined;
  const listing = { actions, resources: [bucket.bucketArn], conditions };
  const onKey = key ? [{ actions: ['kms:Decrypt', 'kms:GenerateDataKey'], resources: [key.keyArn] }] : [];
  return [listing, ...onKeys, ...onKey].map((statement) => new PolicyStatement(statement));
}

export function acknowledgeKeyPatterns(holder: Construct): void {
  Validations.of(holder).acknowledge({
    id: 'AwsSolutions-IAM5',
    reason: "The only wildcards are patterns of keys in the pipeline's bucket, since users choose their files' names.",
  });
}
