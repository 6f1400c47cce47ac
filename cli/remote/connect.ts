import { S3Client } from '@aws-sdk/client-s3';
import { Bucket } from '../../functions/aws/bucket.ts';
import { isLoopback, loopbackConfig } from '../../functions/aws/loopback.ts';
import { inputAt, type Input } from '../../functions/state/keys.ts';
import { FileError } from '../../tabular/errors.ts';

export interface Place {
  readonly bucket: string;
  readonly endpoint?: string;
}

// The package carries its own copy of the SDK, so the warning that later ones leave Node 20 does not concern its user.
process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED ??= 'true';

/** On AWS, the region and credentials come from the usual places. */
export function connect({ bucket, endpoint }: Place): Bucket {
  if (endpoint === undefined) return new Bucket(new S3Client({ followRegionRedirects: true }), bucket);
  if (!/^https?:/.test(endpoint) || !URL.canParse(endpoint)) {
    throw new FileError(`--endpoint: "${endpoint}" is not an address such as http://127.0.0.1:4566`);
  }
  const config = isLoopback(endpoint) ? loopbackConfig(endpoint) : { endpoint };
  return new Bucket(new S3Client({ ...config, forcePathStyle: true }), bucket);
}

/** `path` may also be the whole key, as `lightspan status` lists it. */
export function inputNamed(path: string, isTable: boolean | undefined): Input {
  const input = inputAt(path) ?? inputAt(`inbox/${isTable ? 'tables' : 'schedules'}/${path}`);
  if (!input) throw new FileError(`"${path}" cannot be the path of a file in the inbox`);
  return input;
}
