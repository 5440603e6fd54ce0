import type { TransferListItem } from 'node:worker_threads';
import type { Piscina } from 'piscina';
import { errorCode } from '../../base/errors.js';
import { workerEntry } from './compiled.js';
import { ThreadError } from './errors.js';

export interface ThreadOptions {
  readonly concurrentTasks: number;
  readonly heapMegabytes: number;
  /** For new objects, beside the heap. Less than V8's 48 costs a little time. */
  readonly youngMegabytes?: number;
  /** After this time without work it ends, and gives back its memory. */
  readonly idleSeconds: number;
}

export interface Order<Input> {
  readonly task: string;
  readonly input: Input;
}

/** A worker thread that starts whenever it is needed, and never keeps the process alive while idle. */
export class Thread {
  /** It serves tasks of every type, so the type of an answer is the caller's to name. */
  private piscina: Promise<Piscina<Order<unknown>, never>> | undefined;

  constructor(private readonly options: ThreadOptions) {}

  /** Aborting the signal ends the thread. */
  async run<Answer>(
    order: Order<unknown>,
    options: { signal?: AbortSignal; transferList?: TransferListItem[] },
  ): Promise<Answer> {
    const piscina = await (this.piscina ??= this.start());
    try {
      return await piscina.run(order, options);
    } catch (error) {
      throw errorCode(error) === 'ERR_WORKER_OUT_OF_MEMORY' ? new ThreadError('memory') : error;
    }
  }

  async end(): Promise<void> {
    const { piscina } = this;
    this.piscina = undefined;
    await (await piscina)?.destroy();
  }

  private async start(): Promise<Piscina<Order<unknown>, never>> {
    // Most commands need no thread, and should not wait for this to load.
    const { Piscina } = await import('piscina');
    const piscina = new Piscina<Order<unknown>, never>({
      filename: workerEntry(),
      // One each, since Piscina cannot end a chosen thread of several.
      minThreads: 0,
      maxThreads: 1,
      concurrentTasksPerWorker: this.options.concurrentTasks,
      idleTimeout: 1000 * this.options.idleSeconds,
      resourceLimits: {
        maxOldGenerationSizeMb: this.options.heapMegabytes,
        maxYoungGenerationSizeMb: this.options.youngMegabytes,
      },
      execArgv: [],
      // A thread that sleeps in Atomics.wait neither collects its garbage nor closes its connections.
      atomics: 'disabled',
      recordTiming: false,
    });
    // A thread that fails between tasks is replaced, and nobody waits for it.
    return piscina.on('error', () => undefined);
  }
}
