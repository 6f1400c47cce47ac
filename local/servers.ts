import type { IncomingMessage } from 'node:http';
import { buffer, json, text } from 'node:stream/consumers';
import { EventBridgeClient } from '@aws-sdk/client-eventbridge';
import { S3Client } from '@aws-sdk/client-s3';
import { SNSClient } from '@aws-sdk/client-sns';
import { SQSClient } from '@aws-sdk/client-sqs';
import { buildApp } from 'fauxqs';
import * as z from 'zod';
import { isLoopback, loopbackConfig } from '../functions/aws/loopback.ts';
import type { Clients } from '../functions/services.ts';

const eventsSchema = z.object({
  Entries: z.array(
    z.object({ EventBusName: z.string(), Source: z.string(), DetailType: z.string(), Detail: z.string() }),
  ),
});

export type BusEvent = z.infer<typeof eventsSchema>['Entries'][number];

/** The fields of a request to publish to a topic, such as `Subject` and `Message`. */
export type TopicMessage = Readonly<Record<string, string>>;

type App = ReturnType<typeof buildApp>;

export interface Servers {
  readonly endpoint: string;
  close(): Promise<void>;
}

export interface ServerOptions {
  readonly port?: number;
  readonly onEvent?: (event: BusEvent, request: IncomingMessage) => void;
  readonly onTopicMessage?: (message: TopicMessage, request: IncomingMessage) => void;
  /** Called with the server before it listens, to add hooks. */
  readonly prepare?: (app: App) => void;
}

/**
 * The servers check no signature, so no web page may reach them: neither from its own origin, nor under a name of its
 * own that it has pointed at this machine. fauxqs would allow every origin.
 */
function refuseWebPages(app: App): void {
  app.addHook('onRequest', async ({ headers: { origin, host = '' } }, reply) => {
    const address = `http://${host.replace(/^.*\.(?=localhost(:\d+)?$)/, '')}`;
    if (origin === undefined && URL.canParse(address) && isLoopback(address)) return;
    await reply.code(403).send('This server takes no request from a web page, or under another host name.');
  });
  app.addHook('onSend', async (_, reply) => {
    for (const name of Object.keys(reply.getHeaders()))
      if (name.startsWith('access-control-')) reply.removeHeader(name);
  });
}

/** fauxqs stops a body at 11 MiB where S3 takes 5 GB, reads curl's default type as a form, and fails on no body. */
function takeAnyBody(app: App): void {
  app.removeContentTypeParser(['*', 'application/x-www-form-urlencoded']);
  app.addContentTypeParser('*', (_: unknown, body: IncomingMessage) => buffer(body));
  app.addHook('preValidation', async (request) => {
    if (request.method === 'PUT') request.body ??= Buffer.alloc(0);
  });
}

/** Events and a topic's messages have no subscribers here, so they are handed to the caller. */
function hearPublishers(app: App, { onEvent, onTopicMessage }: ServerOptions): void {
  app.addHook('onRequest', async ({ method, url, headers, raw }, reply) => {
    if (headers['x-amz-target'] === 'AWSEvents.PutEvents') {
      const { Entries } = eventsSchema.parse(await json(raw));
      for (const entry of Entries) onEvent?.(entry, raw);
      await reply.send({ FailedEntryCount: 0, Entries: Entries.map(() => ({ EventId: crypto.randomUUID() })) });
    } else if (method === 'POST' && url === '/' && headers['content-type']?.includes('x-www-form-urlencoded')) {
      const form = Object.fromEntries(new URLSearchParams(await text(raw)));
      if (form.Action !== 'Publish') return void (await reply.code(400).send(`${form.Action} is not served here.`));
      onTopicMessage?.(form, raw);
      const result = `<PublishResult><MessageId>${crypto.randomUUID()}</MessageId></PublishResult>`;
      await reply.type('text/xml').send(`<PublishResponse>${result}</PublishResponse>`);
    }
  });
}

/** S3 and SQS on one loopback port, in memory. */
export async function startServers(options: ServerOptions = {}): Promise<Servers> {
  const app = buildApp({ logger: false });
  refuseWebPages(app);
  takeAnyBody(app);
  options.prepare?.(app);
  hearPublishers(app, options);
  return { endpoint: await app.listen({ host: '127.0.0.1', port: options.port ?? 0 }), close: () => app.close() };
}

export function localClients(endpoint: string): Clients {
  const config = loopbackConfig(endpoint);
  return {
    s3: new S3Client({ ...config, forcePathStyle: true }),
    sqs: new SQSClient({ ...config, useQueueUrlAsEndpoint: false }),
    sns: new SNSClient(config),
    eventBridge: new EventBridgeClient(config),
  };
}
