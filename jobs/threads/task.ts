import { getHeapStatistics } from 'node:v8';
import { errorCode } from '../../base/errors.js';
import { ThreadError } from './errors.js';
import { Places } from './places.js';
import { TASKS } from './registry.js';
import { type Order, Thread } from './thread.js';

const THREADS = 2;
const THREAD = { concurrentTasks: 1, heapMegabytes: 320, youngMegabytes: 12, idleSeconds: 60 };
/** A thread that has grown to this size is replaced: V8 would keep the garbage for long. */
const SWOLLEN_BYTES = 100_000_000;
const DEFAULT_SECONDS = 30;
const DEFAULT_WAITING = 200;

const places = new Places(THREADS);
const idle: Thread[] = [];

export interface TaskOptions {
  /** How long it may run, not counting its wait for a thread. */
  readonly seconds?: number;
  /** How many calls may wait for a thread, each holding its input. */
  readonly waiting?: number;
  /** Errors of this class keep their class and fields on their way back. Others keep message, code and stack. */
  readonly fault?: { new (...parameters: never[]): Error; readonly prototype: Error };
}

/** Aborting the signal stops the work. Throws a `ThreadError` if the threads are busy, or at a limit. */
export type ThreadTask<Input, Output> = (input: Input, signal?: AbortSignal) => Promise<Output>;

type Outcome<Output> =
  { readonly output: Output } | { readonly message: string; readonly isFault: boolean; readonly fields: object };

interface Answer<Output> {
  readonly outcome: Outcome<Output>;
  readonly isSwollen: boolean;
}

/** A copy of an error would have only its message. */
function describeError(error: unknown, fault: TaskOptions['fault']): Outcome<never> {
  if (!(error instanceof Error)) throw error;
  const isFault = fault !== undefined && error instanceof fault;
  const fields = isFault ? Object.fromEntries(Object.entries(error)) : { code: errorCode(error) };
  return { message: error.message, isFault, fields: { ...fields, stack: error.stack } };
}

/** The caller has a place. */
async function runInThread<Output>(
  order: Order<unknown>,
  seconds: number,
  signal?: AbortSignal,
): Promise<Outcome<Output>> {
  const thread = idle.pop() ?? new Thread(THREAD);
  const deadline = AbortSignal.timeout(1000 * seconds);
  const stop = signal === undefined ? deadline : AbortSignal.any([deadline, signal]);
  try {
    const { outcome, isSwollen } = await thread.run<Answer<Output>>(order, { signal: stop });
    if (isSwollen) await thread.end();
    idle.push(thread);
    return outcome;
  } catch (error) {
    void thread.end().catch(() => undefined);
    if (signal?.aborted) throw new ThreadError('cancelled');
    throw deadline.aborted ? new ThreadError('time') : error;
  }
}

/**
 * Declares work that would hold up the event loop, and returns the function that has a worker thread do it. Call it at
 * the top level of a module. `name` is that module's path without an extension, as in `tap/uploads`; if it has several
 * tasks, add `#` and a word.
 *
 * Input and output are copied, so they must be plain data, and a Buffer arrives as a Uint8Array. A few long strings
 * are copied much faster than many objects. The work must bound its own memory: the cap on the heap is a last resort,
 * and V8 ends the whole process if a single allocation overshoots it by far.
 */
export function threadTask<Input, Output>(
  name: string,
  work: (input: Input) => Output | Promise<Output>,
  { seconds = DEFAULT_SECONDS, waiting = DEFAULT_WAITING, fault }: TaskOptions = {},
): ThreadTask<Input, Output> {
  TASKS.set(name, async (input: Input): Promise<Answer<Output>> => {
    let outcome: Outcome<Output>;
    try {
      outcome = { output: await work(input) };
    } catch (error) {
      outcome = describeError(error, fault);
    }
    const heap = getHeapStatistics();
    return { outcome, isSwollen: heap.total_heap_size + heap.external_memory > SWOLLEN_BYTES };
  });

  return async (input, signal) => {
    const run = (): Promise<Outcome<Output>> => runInThread({ task: name, input }, seconds, signal);
    const outcome = await places.use({ kind: name, waiting, signal }, run);
    if ('output' in outcome) return outcome.output;
    const error: Error = Object.assign(new Error(outcome.message), outcome.fields);
    if (outcome.isFault && fault !== undefined) Object.setPrototypeOf(error, fault.prototype);
    throw error;
  };
}
