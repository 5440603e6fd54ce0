import { ThreadError } from './errors.js';

const WAIT_MS = 30_000;

export interface Request {
  readonly kind: string;
  /** How many of this kind may wait. */
  readonly waiting: number;
  readonly signal?: AbortSignal | undefined;
}

interface Waiter {
  readonly kind: string;
  readonly admit: () => void;
}

/** Shares out threads among kinds of work. Piscina's own queue would not tell when a task's time begins. */
export class Places {
  private readonly running: string[] = [];
  private readonly waiting = new Set<Waiter>();

  constructor(private readonly count: number) {}

  async use<Result>(request: Request, work: () => Promise<Result>): Promise<Result> {
    const { kind, signal } = request;
    if (signal?.aborted) throw new ThreadError('cancelled');
    if (this.running.length < this.count) this.running.push(kind);
    else await this.wait(request);
    try {
      return await work();
    } finally {
      this.running.splice(this.running.indexOf(kind), 1);
      // A flood of one kind must not keep the others out.
      const waiting = [...this.waiting];
      (waiting.find((waiter) => !this.running.includes(waiter.kind)) ?? waiting[0])?.admit();
    }
  }

  private wait({ kind, waiting, signal }: Request): Promise<void> {
    const ofKind = [...this.waiting].filter((waiter) => waiter.kind === kind);
    if (ofKind.length >= waiting) throw new ThreadError('busy');
    return new Promise((resolve, reject) => {
      const leave = (): void => {
        this.waiting.delete(waiter);
        clearTimeout(timer);
        signal?.removeEventListener('abort', giveUp);
      };
      const giveUp = (): void => {
        leave();
        reject(new ThreadError(signal?.aborted ? 'cancelled' : 'busy'));
      };
      const admit = (): void => {
        leave();
        this.running.push(kind);
        resolve();
      };
      const waiter = { kind, admit };
      const timer = setTimeout(giveUp, WAIT_MS);
      signal?.addEventListener('abort', giveUp);
      this.waiting.add(waiter);
    });
  }
}
