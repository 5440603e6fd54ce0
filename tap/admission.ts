import { unavailable, type TapError } from './errors.js';
import type { Limits } from './limits.js';

type AdmissionLimits = Pick<
  Limits,
  'concurrentQueries' | 'slowQueries' | 'slowSeconds' | 'waitingQueries' | 'waitSeconds'
>;

interface Entry {
  since: number;
  readonly admit: () => void;
  readonly expel: (reason: TapError) => void;
}

export interface Load {
  readonly running: number;
  readonly waiting: number;
}

const REVIEW_MS = 100;
const QUICK_MS = 500;
const QUICK_QUERIES_A_CORE = 2;
const BUSY = 'Too many queries are running. Please try again shortly, or use /async.';
const EXPELLED =
  'The service is busy with slow queries, and this one had to give way to others. Please try again, or use /async.';

/**
 * Shares out the places for running queries. Nothing waits while there are places for all. When requests wait, slow
 * queries beyond their share give way, the newest first, so that neither they nor slow readers can starve cheap ones.
 */
export class Admission {
  /** In the order of admission. */
  private readonly running = new Set<Entry>();
  private waiting: Entry[] = [];
  private tookNewest = false;
  private timer: NodeJS.Timeout | undefined;

  /** `cores` are those of the database, if they are known. */
  constructor(
    private readonly limits: AdmissionLimits,
    private readonly cores = Infinity,
  ) {}

  get load(): Load {
    return { running: this.running.size, waiting: this.waiting.length };
  }

  /** Resolves once the query has a place, which it keeps until `lifetime` is aborted, by its owner or from here. */
  enter(lifetime: AbortController): Promise<void> {
    return new Promise((resolve, reject) => {
      const { signal } = lifetime;
      signal.throwIfAborted();
      const entry: Entry = { since: performance.now(), admit: resolve, expel: (reason) => lifetime.abort(reason) };
      signal.addEventListener('abort', () => {
        reject(signal.reason instanceof Error ? signal.reason : unavailable(BUSY));
        this.leave(entry);
      });
      this.waiting.push(entry);
      this.fill();
      if (this.waiting.length > this.limits.waitingQueries) entry.expel(unavailable(BUSY));
    });
  }

  private leave(entry: Entry): void {
    if (!this.running.delete(entry)) this.waiting = this.waiting.filter((other) => other !== entry);
    this.fill();
  }

  private fill(): void {
    while (this.running.size < this.limits.concurrentQueries && !this.isCrowded()) {
      // Behind a flood of slow queries, a newcomer would wait for all of them; so a queue that stalls is served from
      // its end. Only every other time, or steady clients would starve those at its head.
      const takesNewest = !this.tookNewest && this.waiting.some((entry) => this.isSlow(entry));
      const next = takesNewest ? this.waiting.pop() : this.waiting.shift();
      if (next === undefined) break;
      this.tookNewest = takesNewest;
      next.since = performance.now();
      this.running.add(next);
      next.admit();
    }
    if (this.waiting.length > 0) this.timer ??= setTimeout(() => this.review(), REVIEW_MS);
  }

  private review(): void {
    this.timer = undefined;
    const overdue = performance.now() - 1000 * this.limits.waitSeconds;
    for (const entry of this.waiting.filter(({ since }) => since < overdue)) entry.expel(unavailable(BUSY));

    const surplus = [...this.running].filter((entry) => this.isSlow(entry)).slice(this.limits.slowQueries);
    for (const entry of surplus.reverse().slice(0, Math.max(0, this.lackingPlaces))) entry.expel(unavailable(EXPELLED));
    this.fill();
  }

  private get lackingPlaces(): number {
    return this.running.size + this.waiting.length - this.limits.concurrentQueries;
  }

  /** Once there is a queue, more quick queries at a time would only share the cores, and draw out the longer ones. */
  private isCrowded(): boolean {
    if (this.lackingPlaces <= 0) return false;
    const lately = performance.now() - QUICK_MS;
    return [...this.running].filter(({ since }) => since > lately).length >= QUICK_QUERIES_A_CORE * this.cores;
  }

  private isSlow({ since }: Entry): boolean {
    return performance.now() - since >= 1000 * this.limits.slowSeconds;
  }
}
