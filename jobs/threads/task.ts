import { errorCode } from '../../base/errors.js';
import { ThreadError } from './errors.js';
import { Places } from './places.js';
import { Pool } from './pool.js';
import { TASKS } from './registry.js';

const THREADS = 2;
const DEFAULT_SECONDS = 30;
const DEFAULT_WAITING = 200;

const pool = new Pool({ threads: THREADS, tasksPerThread: 1, heapMegabytes: 384 });
const places = new Places(THREADS);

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

type Answer<Output> =
  { readonly output: Output } | { readonly message: string; readonly isFault: boolean; readonly fields: object };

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
    try {
      return { output: await work(input) };
    } catch (error) {
      if (!(error instanceof Error)) throw error;
      const isFault = fault !== undefined && error instanceof fault;
      const { message, stack } = error;
      return {
        message,
        isFault,
        fields: { stack, ...(isFault ? Object.fromEntries(Object.entries(error)) : { code: errorCode(error) }) },
      };
    }
  });

  async function run(input: Input, signal: AbortSignal | undefined): Promise<Output> {
    const deadline = AbortSignal.timeout(1000 * seconds);
    const answer = await pool
      .run<Answer<Output>>({ task: name, input }, { signal: AbortSignal.any([deadline, ...(signal ? [signal] : [])]) })
      .catch((error: unknown) => {
        if (signal?.aborted) throw new ThreadError('cancelled');
        throw deadline.aborted ? new ThreadError('time') : error;
      });
    if ('output' in answer) return answer.output;
    const error: Error = Object.assign(new Error(answer.message), answer.fields);
    if (answer.isFault && fault !== undefined) Object.setPrototypeOf(error, fault.prototype);
    throw error;
  }
  return (input, signal) => places.use({ kind: name, waiting, signal }, () => run(input, signal));
}
