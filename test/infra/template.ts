import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import { lightspanApp } from '../../infra/app.ts';

const ARN = { partition: 'aws', region: 'us-east-1', account: '000000000000' };

/** Synthesises our stack, or another app's, and resolves its references as if every resource were named by its logical id. */
export function synthesised(context = {}, appOf = lightspanApp) {
  const outdir = mkdtempSync(join(tmpdir(), 'lightspan-cdk-'));
  afterAll(() => rmSync(outdir, { recursive: true, force: true }));
  const { template } = appOf({ outdir, context }).synth().stacks.at(-1);
  const typeOf = (id) => template.Resources[id]?.Type.split('::').slice(1).join(':');
  const pseudo = { 'AWS::Partition': ARN.partition, 'AWS::Region': ARN.region, 'AWS::AccountId': ARN.account };
  const arnOf = (id) =>
    typeOf(id) === 'S3:Bucket'
      ? `arn:aws:s3:::${id.toLowerCase()}`
      : `arn:aws:${typeOf(id).split(':')[0].toLowerCase()}:${ARN.region}:${ARN.account}:${id}`;

  function resolved(value, queueUrls = {}) {
    const inner = (each) => resolved(each, queueUrls);
    if (Array.isArray(value)) return value.map(inner);
    if (value === null || typeof value !== 'object') return value;
    if (value.Ref)
      return (
        pseudo[value.Ref] ??
        queueUrls[value.Ref] ??
        (typeOf(value.Ref) === 'S3:Bucket' ? value.Ref.toLowerCase() : value.Ref)
      );
    if (value['Fn::GetAtt']) return arnOf(value['Fn::GetAtt'][0]);
    if (value['Fn::Join']) return inner(value['Fn::Join'][1]).join(value['Fn::Join'][0]);
    return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, inner(each)]));
  }

  const all = (type, queueUrls = {}) =>
    Object.entries(template.Resources)
      .filter(([, { Type }]) => Type === `AWS::${type}`)
      .map(([id, { Properties, ...rest }]) => ({ id, ...rest, ...resolved(Properties, queueUrls) }));

  const statementsOfRole = (arn) =>
    [...all('IAM::Policy'), ...all('IAM::ManagedPolicy')]
      .filter(({ Roles }) => Roles?.includes(idIn(arn)))
      .flatMap(({ PolicyDocument }) => PolicyDocument.Statement);

  return { outdir, template, all, statementsOfRole };
}

export const idIn = (arn) => arn.split(':').at(-1);

const matches = (patterns, text) =>
  [patterns]
    .flat()
    .some((pattern) => new RegExp(`^${RegExp.escape(pattern).replaceAll('\\*', '.*')}$`, 's').test(text));

/** IAM's rule for statements that only allow. */
export function allows(statements, action, resource, context = {}) {
  return statements.some(
    ({ Effect, Action, Resource, Condition = {} }) =>
      Effect === 'Allow' &&
      matches(Action, action) &&
      matches(Resource, resource) &&
      Object.entries(Condition).every(([operator, terms]) =>
        Object.entries(terms).every(([key, value]) =>
          operator === 'StringLike'
            ? key in context && matches(value, context[key])
            : operator === 'StringEquals' && context[key] === value,
        ),
      ),
  );
}

export const ACCOUNT = `${ARN.region}:${ARN.account}`;

/** The rights that AWS asks of a request. */
export function needsOf({ method, url, headers, body }) {
  const [service, operation] = headers['x-amz-target']?.split('.') ?? [];
  if (service)
    return [[`sqs:${operation.replace(/Batch$/, '')}`, `arn:aws:sqs:${ACCOUNT}:${body.QueueUrl?.split('/').at(-1)}`]];
  const [, bucket, key] = /^\/([^/?]+)\/?([^?]*)/.exec(url);
  const listing = ['s3:ListBucket', `arn:aws:s3:::${bucket}`];
  const object = `arn:aws:s3:::${bucket}/${decodeURIComponent(key)}`;
  if (key === '') return [listing];
  if (method === 'GET' || method === 'HEAD') return [['s3:GetObject', object], listing];
  if (method === 'DELETE') return [[url.includes('uploadId') ? 's3:AbortMultipartUpload' : 's3:DeleteObject', object]];
  return [['s3:PutObject', object], ...(headers['if-match'] ? [['s3:GetObject', object]] : [])];
}
