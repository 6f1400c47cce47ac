import { join } from 'node:path';
import { follow } from '../cli/remote/follow.ts';
import { Bucket, STAMP_METADATA } from '../functions/aws/bucket.ts';
import { inboxKey } from '../functions/state/keys.ts';
import { FUNCTIONS, MEMORY_MB } from '../functions/wiring.ts';
import { handlersFolder } from '../infra/handlers-folder.ts';
import { startBundle, type BundledFunction } from '../local/bundled-function.ts';
import { poll } from '../local/event-source.ts';
import { createResources } from '../local/resources.ts';
import { localClients, startServers } from '../local/servers.ts';
import { fileSource } from '../node/file-source.ts';

const NAMES = ['split', 'size', 'merge'] as const;
const HANDLER_KEY = 'handler';

/** In dollars, for arm64 in us-east-1. */
const PRICES = { gigabyteSecond: 0.0000133334, invocation: 0.2e-6, sqs: 0.4e-6, write: 0.005e-3, read: 0.0004e-3 };

export interface LambdaRun {
  readonly functions: Readonly<Record<string, BundledFunction>>;
  readonly requests: { readonly write: number; readonly read: number; readonly sqs: number };
  readonly invocations: number;
  readonly seconds: number;
  readonly dollars: number;
}

/** Sends a schedule through the deployed bundles, one process each, and counts what AWS would bill. */
export async function runOnBundles(file: string): Promise<LambdaRun> {
  const requests = { write: 0, read: 0, sqs: 0 };
  const servers = await startServers({
    prepare: (app) =>
      app.addHook('preHandler', async ({ method, url, headers }) => {
        if (!headers.authorization?.includes(`=${HANDLER_KEY}/`)) return;
        const isRead = (method === 'GET' && !url.includes('list-type')) || method === 'HEAD';
        requests[headers['x-amz-target'] ? 'sqs' : isRead ? 'read' : 'write']++;
      }),
  });
  const clients = localClients(servers.endpoint);
  const { queues, environment } = await createResources(clients, 'bench');
  const stopping = new AbortController();
  const functions: Record<string, BundledFunction> = {};
  const pollers: Promise<void>[] = [];
  try {
    for (const name of NAMES) {
      const variables = { ...environment, FUNCTION: name, AWS_ACCESS_KEY_ID: HANDLER_KEY };
      const { handler } = (functions[name] = await startBundle(
        join(handlersFolder(), 'index.mjs'),
        servers.endpoint,
        variables,
      ));
      const source = { name, queueUrl: queues[name].url, batchSize: FUNCTIONS[name].batchSize, handler };
      pollers.push(poll(clients.sqs, source, stopping.signal));
    }
    const bucket = new Bucket(clients.s3, 'bench');
    const input = { type: 'schedules', path: 'bench.csv' } as const;
    await bucket.upload(inboxKey(input), (await fileSource(file)).open(), { Metadata: { [STAMP_METADATA]: 'bench' } });
    await follow(bucket, input, 'bench');
  } finally {
    stopping.abort();
    await Promise.all(pollers);
    for (const each of Object.values(functions)) each.stop();
    await servers.close();
  }

  const total = (key: 'invocations' | 'seconds'): number =>
    NAMES.reduce((sum, name) => sum + functions[name].usage[key], 0);
  const [invocations, seconds] = [total('invocations'), total('seconds')];
  // Lambda itself receives and deletes each message.
  requests.sqs += 2 * invocations;
  const forRequests = requests.write * PRICES.write + requests.read * PRICES.read + requests.sqs * PRICES.sqs;
  const dollars =
    forRequests + invocations * PRICES.invocation + ((seconds * MEMORY_MB) / 1024) * PRICES.gigabyteSecond;
  return { functions, requests, invocations, seconds, dollars };
}
