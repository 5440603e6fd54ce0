/** Keeps all the clients that share it to one request at a time per host, first come first served. */
export class HostGate {
  /** A host is listed while it is busy, with those who wait for it. */
  private readonly queues = new Map<string, Set<() => void>>();

  /** Waits for the host's turn and returns the function that ends it. */
  async enter(host: string, signal?: AbortSignal): Promise<() => void> {
    signal?.throwIfAborted();
    const queue = this.queues.get(host);
    if (queue === undefined) this.queues.set(host, new Set());
    else if (!(await this.wait(queue, signal))) signal?.throwIfAborted();

    let hasLeft = false;
    return () => {
      if (!hasLeft) this.admitNext(host);
      hasLeft = true;
    };
  }

  /** False if the signal came first. */
  private wait(queue: Set<() => void>, signal: AbortSignal | undefined): Promise<boolean> {
    return new Promise((resolve) => {
      const admit = (): void => {
        signal?.removeEventListener('abort', giveUp);
        resolve(true);
      };
      const giveUp = (): void => {
        queue.delete(admit);
        resolve(false);
      };
      queue.add(admit);
      signal?.addEventListener('abort', giveUp, { once: true });
    });
  }

  private admitNext(host: string): void {
    const queue = this.queues.get(host);
    const [next] = queue ?? [];
    if (next === undefined) {
      this.queues.delete(host);
    } else {
      queue?.delete(next);
      next();
    }
  }
}
