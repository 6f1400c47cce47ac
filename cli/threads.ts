import { extname } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { chunkStep, type ChunkRunner, type StepOutput, type StepSetup } from '../jobs/in-process.ts';
import type { Chunk } from '../jobs/job.ts';
import { tuneForLongRun } from '../node/v8-tuning.ts';

/** A job that ends sooner would only wait for its helpers to start. */
const ALONE_MILLISECONDS = 150;
const CHUNKS_A_HELPER = 2;
const CHUNKS_AHEAD_A_THREAD = 4;

/** A chunk's output, once there is one. */
interface Slot {
  output?: StepOutput;
}

class Helper {
  readonly #worker: Worker;
  readonly #slots: Slot[] = [];
  #isReady = false;
  error: unknown;

  constructor(workerData: StepSetup, onNews: () => void) {
    const file = new URL(`./worker${extname(import.meta.url)}`, import.meta.url);
    this.#worker = new Worker(file, { workerData });
    this.#worker.on('message', (output: StepOutput) => {
      const slot = this.#slots.shift();
      if (slot) slot.output = output;
      this.#isReady = true;
      onNews();
    });
    this.#worker.on('error', (error) => {
      this.error = error;
      onNews();
    });
  }

  get hasRoom(): boolean {
    return this.#isReady && this.#slots.length < CHUNKS_A_HELPER;
  }

  take(chunk: Chunk): Slot {
    this.#worker.postMessage(chunk);
    return this.#slots[this.#slots.push({}) - 1];
  }

  stop(): Promise<number> {
    return this.#worker.terminate();
  }
}

/** This thread reads and writes, and takes a chunk itself whenever no helper has room for it. */
export function threadedRunner(threads: number): ChunkRunner {
  return async function* (setup, chunks) {
    const workHere = chunkStep(setup);
    let helpFrom = Date.now() + ALONE_MILLISECONDS;
    const helpers: Helper[] = [];
    const slots: Slot[] = [];
    let wake = (): void => undefined;

    async function* finished(mostLeft: number): AsyncIterable<StepOutput> {
      while (slots.length > 0) {
        const failed = helpers.find(({ error }) => error !== undefined);
        if (failed) throw failed.error;
        const { output } = slots[0];
        if (output) {
          slots.shift();
          yield output;
        } else if (slots.length > mostLeft) await new Promise<void>((resolve) => (wake = resolve));
        else return;
      }
    }

    try {
      for await (const chunk of chunks) {
        if (Date.now() > helpFrom) {
          helpFrom = Infinity;
          tuneForLongRun();
          while (helpers.length < threads - 1) helpers.push(new Helper(setup, () => wake()));
        }
        await nextTurn();
        slots.push(helpers.find(({ hasRoom }) => hasRoom)?.take(chunk) ?? { output: workHere(chunk) });
        yield* finished(threads * CHUNKS_AHEAD_A_THREAD);
      }
      yield* finished(0);
    } finally {
      await Promise.all(helpers.map((helper) => helper.stop()));
    }
  };
}
