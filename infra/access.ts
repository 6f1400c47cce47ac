import { Validations } from 'aws-cdk-lib';
import { PolicyStatement } from 'aws-cdk-lib/aws-iam';
import type { Bucket } from 'aws-cdk-lib/aws-s3';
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
}

const STATUSES = 'results/*/status.json';
const ERRORS = 'work/errors/*';

/** No function can write to inbox/ or catalogues/, or delete anything. */
export const FUNCTION_ACCESS: Readonly<Record<FunctionName, BucketAccess & { sendsTo: readonly FunctionName[] }>> = {
  split: {
    reads: ['inbox/*', 'catalogues/*', 'results/*', 'work/*'],
    writes: [STATUSES, 'snapshots/*', 'work/*'],
    sendsTo: ['size'],
  },
  size: { reads: [STATUSES, 'snapshots/*', 'work/*'], writes: [STATUSES, 'work/*'], sendsTo: ['merge'] },
  merge: {
    reads: ['inbox/*', STATUSES, 'snapshots/*', 'work/*'],
    writes: ['work/*'],
    uploads: jobTypeSchema.options.map((type) => `results/${type}/*`),
    sendsTo: ['size', 'split'],
  },
  rerun: {
    reads: ['catalogues/*', STATUSES],
    writes: [STATUSES, 'snapshots/*', ERRORS],
    sendsTo: ['split'],
  },
  'dead-letter': { reads: ['inbox/*', STATUSES, ERRORS], writes: [STATUSES], sendsTo: ['split'] },
};

export const USER_ACCESS: Readonly<Record<'uploader' | 'catalogue-editor', BucketAccess>> = {
  uploader: { reads: ['inbox/*', 'results/*'], writes: [], uploads: ['inbox/*'], deletes: ['inbox/*'] },
  'catalogue-editor': {
    reads: ['catalogues/*', 'results/catalogues/*'],
    writes: [],
    uploads: ['catalogues/*'],
    deletes: ['catalogues/*'],
    histories: ['catalogues/*'],
  },
};

export function bucketStatements(bucket: Bucket, access: BucketAccess): PolicyStatement[] {
  const { reads, writes, uploads = [], deletes = [], histories = [] } = access;
  const byAction = {
    's3:GetObject': reads,
    's3:GetObjectVersion': histories,
    's3:PutObject': [...writes, ...uploads],
    's3:AbortMultipartUpload': uploads,
    's3:DeleteObject': deletes,
  };
  const onKeys = Object.entries(byAction)
    .filter(([, keys]) => keys.length > 0)
    .map(([action, keys]) => ({ actions: [action], resources: keys.map((key) => bucket.arnForObjects(key)) }));
  // Without the right to list, a missing key answers 403 and not 404.
  const actions = ['s3:ListBucket', ...(histories.length > 0 ? ['s3:ListBucketVersions'] : [])];
  const listing = { actions, resources: [bucket.bucketArn] };
  return [listing, ...onKeys].map((statement) => new PolicyStatement(statement));
}

export function acknowledgeKeyPatterns(holder: Construct): void {
  Validations.of(holder).acknowledge({
    id: 'AwsSolutions-IAM5',
    reason: "The only wildcards are patterns of keys in this stack's bucket, since users choose their files' names.",
  });
}
