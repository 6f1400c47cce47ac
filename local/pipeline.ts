import { setMaxListeners } from 'node:events';
import { queueHandler } from '../functions/handler.ts';
import { servicesOf, type Environment, type Services } from '../functions/services.ts';
import { STEPS } from '../functions/steps/by-function.ts';
import { FUNCTION_NAMES, FUNCTIONS } from '../functions/wiring.ts';
import { poll } from './event-source.ts';
import { createResources } from './resources.ts';
import { localClients, startServers, type ServerOptions } from './servers.ts';

const BUCKET = 'lightspan';
/** Pollers share one thread, so a second helps only while the first waits for I/O. */
const POLLERS_A_QUEUE = 2;

export interface LocalPipeline {
  readonly endpoint: string;
  readonly services: Services;
  stop(): Promise<void>;
}

/** The real handlers and SDK clients, against servers in this process. */
export async function startPipeline(options: ServerOptions = {}, settings: Environment = {}): Promise<LocalPipeline> {
  const servers = await startServers(options);
  const clients = localClients(servers.endpoint);
  const { queues, environment } = await createResources(clients, BUCKET);
  const services = servicesOf({ ...environment, RETRY_SECONDS: '0', LOG_LEVEL: 'ERROR', ...settings }, clients);
  const stopping = new AbortController();
  setMaxListeners(0, stopping.signal);
  const pollers = FUNCTION_NAMES.flatMap((name) => {
    const handler = queueHandler(name, STEPS[name], services);
    const source = { name, queueUrl: queues[name].url, batchSize: FUNCTIONS[name].batchSize, handler };
    return Array.from({ length: POLLERS_A_QUEUE }, () => poll(clients.sqs, source, stopping.signal));
  });
  return {
    endpoint: servers.endpoint,
    services,
    async stop() {
      stopping.abort();
      await Promise.all(pollers);
      for (const client of Object.values(clients)) client.destroy();
      await servers.close();
    },
  };
}
