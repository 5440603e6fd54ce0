import type { TransferListItem } from 'node:worker_threads';
import type { Piscina } from 'piscina';
import { errorCode } from '../../base/errors.js';
import { workerEntry } from './compiled.js';
import { ThreadError } from './errors.js';

/** An idle thread ends after this time, and gives back its memory. */
const IDLE_MS = 60_000;

export interface PoolSize {
  readonly threads: number;
  readonly tasksPerThread: number;
  /** Of each thread. */
  readonly heapMegabytes: number;
}

export interface Order<Input> {
  readonly task: string;
  readonly input: Input;
}

/** Threads that start when they are needed, and never keep the process alive while idle. */
export class Pool {
  /** It serves tasks of every type, so the type of an answer is the caller's to name. */
  private piscina: Promise<Piscina<Order<unknown>, never>> | undefined;

  constructor(private readonly size: PoolSize) {}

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

  private async start(): Promise<Piscina<Order<unknown>, never>> {
    // Most commands need no thread, and should not wait for this to load.
    const { Piscina } = await import('piscina');
    const piscina = new Piscina<Order<unknown>, never>({
      filename: workerEntry(),
      minThreads: 0,
      maxThreads: this.size.threads,
      concurrentTasksPerWorker: this.size.tasksPerThread,
      idleTimeout: IDLE_MS,
      resourceLimits: { maxOldGenerationSizeMb: this.size.heapMegabytes },
      execArgv: [],
      // A thread that sleeps in Atomics.wait neither collects its garbage nor closes its connections.
      atomics: 'disabled',
      recordTiming: false,
    });
    // A thread that fails between tasks is replaced, and nobody waits for it.
    return piscina.on('error', () => undefined);
  }
}
