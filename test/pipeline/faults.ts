import { AsyncLocalStorage } from 'node:async_hooks';
import { S3Client } from '@aws-sdk/client-s3';
import { SNSClient } from '@aws-sdk/client-sns';
import { SQSClient } from '@aws-sdk/client-sqs';
import { loopbackConfig } from '../../functions/aws/loopback.ts';
import { FUNCTION_NAMES } from '../../functions/wiring.ts';
import { contextOf, eventOf } from '../../local/event-source.ts';
import { localClients } from '../../local/servers.ts';

const ACCESS_KEY = 'handler';
const JOB_STATUS = /\/results\/(schedules|tables)\/.*\/status\.json/;

/** The SDK's retries without its waits, which would be most of the test's time. */
const retryOnceAtOnce = {
  acquireInitialRetryToken: async () => ({ getRetryCount: () => 0, getRetryDelay: () => 0 }),
  async refreshRetryTokenForRetry(token, { errorType }) {
    if (token.getRetryCount() > 0 || errorType === 'CLIENT_ERROR') throw new Error('no retry');
    return { ...token, getRetryCount: () => 1 };
  },
  recordSuccess: () => undefined,
};

const errorXml = (code) => `<?xml version="1.0"?><Error><Code>${code}</Code><Message>injected</Message></Error>`;

/** `rates` gives the chance of each fault at each occasion; `seen` counts those that happened. */
export function faults(random, rates) {
  const seen = {};
  /** Every status that a handler has stored, and the body of every dead letter. */
  const [statuses, deadLetters] = [[], []];
  const invocation = new AsyncLocalStorage();
  const strikes = (fault) => random() < rates[fault] && (seen[fault] = (seen[fault] ?? 0) + 1);
  const isFromHandler = ({ headers }) => headers.authorization?.includes(`Credential=${ACCESS_KEY}/`);

  function prepare(app) {
    app.addHook('preHandler', async (request, reply) => {
      if (!isFromHandler(request)) return;
      const { headers, method } = request;
      const isConditionalWrite = method === 'PUT' && (headers['if-match'] || headers['if-none-match']);
      if (isConditionalWrite && strikes('conflict'))
        return reply.code(409).send(errorXml('ConditionalRequestConflict'));
      if (!strikes('unavailable')) return;
      return reply.code(503).send(headers['x-amz-target'] ? '{"__type":"ServiceUnavailable"}' : errorXml('SlowDown'));
    });
    app.addHook('onSend', async (request, reply, payload) => {
      if (!isFromHandler(request) || request.method !== 'PUT') return payload;
      if (reply.statusCode === 200 && JOB_STATUS.test(request.url)) statuses.push(JSON.parse(request.body));
      if (!strikes('lostAnswer')) return payload;
      reply.code(503);
      return errorXml('ServiceUnavailable');
    });
  }

  /** A handler that has died makes no further call, and its answer is not heard. */
  const mortal = (next) => async (args) => {
    const life = invocation.getStore();
    if ((life.dead ||= strikes('death'))) throw new Error('died');
    return next(args);
  };

  const partlyRefused = (next) => async (args) => {
    const { Entries } = args.input;
    if (!Entries || !strikes('partialBatch')) return next(args);
    const taken = Entries.filter(() => random() < 0.5);
    const answer =
      taken.length > 0 ? await next({ ...args, input: { ...args.input, Entries: taken } }) : { output: {} };
    answer.output.Failed = Entries.filter((entry) => !taken.includes(entry)).map(({ Id }) => ({
      Id,
      Code: 'InternalError',
    }));
    return answer;
  };

  function handlerClients(endpoint) {
    const credentials = { accessKeyId: ACCESS_KEY, secretAccessKey: 'local' };
    const config = { ...loopbackConfig(endpoint), credentials, retryStrategy: retryOnceAtOnce };
    const clients = {
      ...localClients(endpoint),
      sns: new SNSClient(config),
      s3: new S3Client({ ...config, forcePathStyle: true }),
      sqs: new SQSClient({ ...config, useQueueUrlAsEndpoint: false }),
    };
    for (const client of Object.values(clients)) client.middlewareStack.add(mortal, { step: 'initialize' });
    clients.sqs.middlewareStack.add(partlyRefused, { step: 'initialize', priority: 'high' });
    return clients;
  }

  async function invoke(aws, { name, message, isCopy }) {
    const life = { dead: false };
    const answer = await invocation.run(life, () => aws.handlers[name](eventOf([message]), contextOf(name)));
    if (isCopy) return;
    if (!life.dead && !strikes('death') && answer.batchItemFailures.length === 0) await aws.remove(name, message);
    else await aws.user.queues[name].redeliverAfter(message.ReceiptHandle, 0).catch(() => undefined);
  }

  /** Delivers in any order, several at once, until nothing is left. One of `actions` is taken between rounds. */
  async function storm(aws, actions, eachRound = () => undefined) {
    let held = [];
    do {
      eachRound();
      await actions.shift()?.();
      const due = held.filter(() => !strikes('delay')).sort(() => random() - 0.5);
      held = held.filter((each) => !due.includes(each));
      await Promise.all(due.map((each) => invoke(aws, each)));
      for (const name of FUNCTION_NAMES) {
        for (const message of await aws.receive(name)) {
          held.push({ name, message });
          if (strikes('duplicate')) held.push({ name, message: { ...message, ReceiptHandle: 'spent' }, isCopy: true });
          if (name === 'dead-letter') deadLetters.push(message.Body);
        }
      }
    } while (held.length > 0 || actions.length > 0);
  }

  return { seen, statuses, deadLetters, prepare, handlerClients, storm };
}
