import pLimit, { type LimitFunction } from 'p-limit';

export interface Gate {
  /** Waits for the host's turn and returns the function that ends it, which may be called more than once. */
  enter(host: string, signal?: AbortSignal): Promise<() => void>;
}

/** Keeps all the clients that share it to one request at a time per host, first come first served. */
export class HostGate implements Gate {
  /** A host is listed while it is busy. */
  private readonly queues = new Map<string, LimitFunction>();

  async enter(host: string, signal?: AbortSignal): Promise<() => void> {
    signal?.throwIfAborted();
    const queue = this.queues.get(host) ?? pLimit(1);
    this.queues.set(host, queue);
    return new Promise((admit, reject) => {
      // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- the reason is the caller's own.
      const giveUp = (): void => reject(signal?.reason);
      signal?.addEventListener('abort', giveUp);
      void queue(async () => {
        signal?.removeEventListener('abort', giveUp);
        if (signal?.aborted !== true) await new Promise<void>((leave) => admit(leave));
        if (queue.pendingCount === 0) this.queues.delete(host);
      });
    });
  }
}
