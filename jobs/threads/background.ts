import { once } from 'node:events';
import { MessageChannel, type MessagePort } from 'node:worker_threads';
import { errorMessage } from '../../base/errors.js';
import type { Database } from '../../db/database.js';
import { type DatabaseAddress, withOwnDatabase } from './database.js';
import { TASKS } from './registry.js';
import { Thread } from './thread.js';

/**
 * One thread, apart from the visitors' two. Its heap must hold the tree of the largest record. With a cap of 2048 MB or
 * more, V8 would let it grow to four times what is in use, rather than twice.
 */
const thread = new Thread({ concurrentTasks: 10_000, heapMegabytes: 2000, youngMegabytes: 24, idleSeconds: 1 });

export interface BackgroundContext<Event> {
  /** The work is to heed it, and end in good order. */
  readonly signal: AbortSignal;
  /** For progress and warnings, as plain data. */
  readonly report: (event: Event) => void;
}

export type BackgroundTask<Input, Output, Event> = (
  database: Database,
  input: Input,
  context: BackgroundContext<Event>,
) => Promise<Output>;

interface Envelope<Input> extends DatabaseAddress {
  readonly input: Input;
  /** Events go one way, and the reason to stop goes the other. */
  readonly port: MessagePort;
}

/**
 * Declares long work on the database, such as a harvest, and returns a function that does the same in the background
 * thread, on connections of that thread's own. The rules of `threadTask` for names and data hold; there is no deadline.
 */
export function backgroundTask<Input, Output, Event = never>(
  name: string,
  work: BackgroundTask<Input, Output, Event>,
): BackgroundTask<Input, Output, Event> {
  TASKS.set(name, (envelope: Envelope<Input>): Promise<Output> => {
    const { input, port } = envelope;
    const stop = new AbortController();
    port.once('message', (reason: unknown) => stop.abort(reason));
    const context = { signal: stop.signal, report: (event: Event): void => port.postMessage(event) };
    return withOwnDatabase(envelope, (database) => work(database, input, context)).finally(() => port.close());
  });

  return async ({ settings, connection }, input, { signal, report }) => {
    const { port1: here, port2: port } = new MessageChannel();
    // A DOMException would not survive the copy.
    const stop = (): void => here.postMessage(new Error(errorMessage(signal.reason)));
    signal.addEventListener('abort', stop);
    if (signal.aborted) stop();
    const allReported = once(here.on('message', report), 'close');
    try {
      const envelope: Envelope<Input> = { settings, connection, input, port };
      const output = await thread.run<Output>({ task: name, input: envelope }, { transferList: [port] });
      await allReported;
      return output;
    } finally {
      signal.removeEventListener('abort', stop);
      here.close();
    }
  };
}
