import { HttpError, transportError } from './error.js';

/** Bounds the waits of one request. Only time spent waiting for the server counts, not that of a slow reader. */
export class Patience {
  waitedMs = 0;

  constructor(
    private readonly url: URL,
    private readonly limits: { readonly idleMs: number; readonly totalMs: number },
    private readonly signal: AbortSignal | undefined,
  ) {}

  /** Throws an `HttpError`, or the signal's reason. */
  async wait<T>(work: Promise<T>): Promise<T> {
    const started = performance.now();
    const remainingMs = this.limits.totalMs - this.waitedMs;
    let interrupt = (): void => undefined;
    const interrupted = new Promise<never>((_, reject) => {
      interrupt = (): void => reject(this.timeout(remainingMs < this.limits.idleMs));
    });
    const timer = setTimeout(interrupt, Math.max(0, Math.min(remainingMs, this.limits.idleMs)));
    this.signal?.addEventListener('abort', interrupt);
    if (this.signal?.aborted || remainingMs <= 0) interrupt();
    try {
      return await Promise.race([interrupted, work]);
    } catch (error) {
      this.signal?.throwIfAborted();
      throw transportError(error, this.url);
    } finally {
      clearTimeout(timer);
      this.signal?.removeEventListener('abort', interrupt);
      this.waitedMs += performance.now() - started;
    }
  }

  private timeout(isTotal: boolean): HttpError {
    const { idleMs, totalMs } = this.limits;
    const what = isTotal ? `did not finish its answer in ${totalMs / 1000} s` : `sent nothing for ${idleMs / 1000} s`;
    return new HttpError('timeout', `${this.url.host} ${what}.`);
  }
}
