import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { DeleteObjectCommand } from '@aws-sdk/client-s3';
import { DeleteMessageBatchCommand, ReceiveMessageCommand } from '@aws-sdk/client-sqs';
import { onTestFinished } from 'vitest';
import { queueHandler } from '../../functions/handler.ts';
import { servicesOf } from '../../functions/services.ts';
import { STEPS } from '../../functions/steps/by-function.ts';
import { FUNCTION_NAMES } from '../../functions/wiring.ts';
import { contextOf, eventOf } from '../../local/event-source.ts';
import { createResources } from '../../local/resources.ts';
import { localClients, startServers } from '../../local/servers.ts';
import { run } from '../support/cli.ts';

/** The embedded deployment with no pollers: a test decides which queue is read, and when. */
export async function deployment(settings = {}, { prepare, handlerClients = localClients, commandEnvironment } = {}) {
  const [events, bulletins] = [[], []];
  const servers = await startServers({
    onEvent: (event) => events.push(event),
    onTopicMessage: (message) => bulletins.push(message),
    prepare,
  });
  onTestFinished(servers.close);
  const clients = localClients(servers.endpoint);
  const { queues, environment } = await createResources(clients, 'test');
  const variables = { ...environment, RETRY_SECONDS: '0', LOG_LEVEL: 'SILENT', ...settings };
  const user = servicesOf(variables, clients);
  const services = servicesOf(variables, handlerClients(servers.endpoint));
  const handlers = Object.fromEntries(FUNCTION_NAMES.map((name) => [name, queueHandler(name, STEPS[name], services)]));
  const handled = Object.fromEntries(FUNCTION_NAMES.map((name) => [name, 0]));

  /** The tasks that the handlers have queued. */
  const sent = [];
  for (const [name, queue] of Object.entries(services.queues)) {
    const send = queue.send.bind(queue);
    queue.send = (bodies) => (sent.push(...bodies.map((body) => ({ queue: name, ...JSON.parse(body) }))), send(bodies));
  }

  async function receive(name, most = 10) {
    const input = { QueueUrl: queues[name].url, MaxNumberOfMessages: most, MessageSystemAttributeNames: ['All'] };
    return (await clients.sqs.send(new ReceiveMessageCommand(input))).Messages ?? [];
  }
  async function remove(name, ...messages) {
    const Entries = messages.map(({ ReceiptHandle }, index) => ({ Id: String(index), ReceiptHandle }));
    if (Entries.length > 0)
      await clients.sqs.send(new DeleteMessageBatchCommand({ QueueUrl: queues[name].url, Entries }));
  }

  /** Gives the number of messages that it delivered. */
  async function deliver(name, most = 10) {
    const messages = await receive(name, most);
    if (messages.length === 0) return 0;
    const { batchItemFailures } = await handlers[name](eventOf(messages), contextOf(name));
    const failed = batchItemFailures.map(({ itemIdentifier }) => itemIdentifier);
    await remove(name, ...messages.filter(({ MessageId }) => !failed.includes(MessageId)));
    handled[name] += messages.length;
    return messages.length;
  }

  async function drain(names = FUNCTION_NAMES) {
    for (let delivered = 1; delivered > 0;) {
      delivered = 0;
      for (const name of names) delivered += await deliver(name);
    }
  }

  /** As Lambda does: every queue at once, with up to `concurrency` handlers each. */
  async function drainAtOnce(concurrency) {
    for (let delivered = [1]; delivered.some(Boolean);) {
      const workers = FUNCTION_NAMES.flatMap((name) => new Array(name === 'size' ? concurrency : 4).fill(name));
      delivered = await Promise.all(workers.map((name) => deliver(name, 1)));
    }
  }

  const text = async (key) => (await user.bucket.read(key))?.text;
  const json = async (key) => JSON.parse((await text(key)) ?? 'null');
  const status = (path, type = 'schedules') => json(`results/${type}/${path}/status.json`);
  return {
    ...{ endpoint: servers.endpoint, environment, user, services, handlers, handled, events, bulletins, sent },
    ...{ receive, remove, deliver, drain, drainAtOnce, text, json, status },
    put: (key, body) => user.bucket.put(key, body),
    delete: (Key) => clients.s3.send(new DeleteObjectCommand({ Bucket: 'test', Key })),
    accept: (path, job) => user.bucket.put(`acceptances/schedules/${path}`, JSON.stringify({ format_version: 1, job })),
    /** Runs the command, with the queues being read meanwhile. */
    async command(folder, ...args) {
      let answer;
      const call = [resolve('cli/main.ts'), ...args, '--bucket', 'test', '--endpoint', servers.endpoint];
      void run(process.execPath, call, folder, commandEnvironment).then((each) => (answer = each));
      while (!answer) await sleep(50).then(() => drain());
      return answer;
    },
    sweep: () => user.queues.rerun.send(['{"format_version":1,"step":"sweep"}']),
    result: async (path, file = 'results.csv', type = 'schedules') =>
      text((await status(path, type)).results.keys[file]),
    keys: async (prefix) => (await Array.fromAsync(user.bucket.list(prefix))).map(({ key }) => key),
  };
}
