import { setTimeout as sleep } from 'node:timers/promises';
import type { Logger } from 'pino';
import { errorMessage } from '../base/errors.js';
import { followAborts } from '../base/signals.js';
import type { Database } from '../db/database.js';
import { type SessionLock, tryLock } from '../db/locks.js';
import type { Job } from './job.js';

export interface Scheduler {
  /** Looks for work at once, rather than after the pause. */
  wake(): void;
  /** Aborts the tasks that are under way, and waits for them. */
  stop(): Promise<void>;
}

export type JobLogger = Pick<Logger, 'error'>;

/** Runs the jobs until it is stopped. Any number of processes can share them, and no job holds up another. */
export function startScheduler(database: Database, jobs: readonly Job[], logger: JobLogger): Scheduler {
  const loops = jobs.map((job) => new JobLoop(database, job, logger));
  return {
    wake: () => loops.forEach((loop) => loop.wake()),
    stop: async () => void (await Promise.all(loops.map((loop) => loop.stop()))),
  };
}

/** Only timers count here, never the time of day, so a clock that jumps neither piles up looks nor delays one. */
class JobLoop implements Scheduler {
  private readonly running = new Map<string, { readonly abort: AbortController; readonly done: Promise<void> }>();
  /** Why each task failed last; under `undefined`, why the look did. */
  private readonly troubles = new Map<string | undefined, string>();
  private readonly loop: Promise<void>;
  private pause = new AbortController();
  private hasBacklog = false;
  private isStopped = false;

  constructor(
    private readonly database: Database,
    private readonly job: Job,
    private readonly logger: JobLogger,
  ) {
    this.loop = this.work();
  }

  wake(): void {
    this.pause.abort();
  }

  async stop(): Promise<void> {
    this.isStopped = true;
    this.wake();
    for (const { abort } of this.running.values()) abort.abort(new Error('The server was stopped.'));
    await this.loop;
    await Promise.all([...this.running.values()].map(({ done }) => done));
  }

  private async work(): Promise<void> {
    const { everyMs } = this.job;
    while (!this.isStopped) {
      this.pause = new AbortController();
      await this.attempt(undefined, () => this.look());
      const pauseMs = typeof everyMs === 'number' ? everyMs : everyMs();
      await sleep(pauseMs, undefined, { signal: this.pause.signal }).catch(() => undefined);
    }
  }

  private async look(): Promise<void> {
    const { name, concurrency = 1, abortsWhenNotDue, shared } = this.job;
    const due = new Set((await this.job.due?.()) ?? ['']);
    for (const key of this.troubles.keys()) if (key !== undefined && !due.has(key)) this.troubles.delete(key);
    if (abortsWhenNotDue === true) for (const [key, { abort }] of this.running) if (!due.has(key)) abort.abort();

    // Those that failed go last, or they could take every place for ever.
    const waiting = [...due].filter((key) => !this.running.has(key));
    waiting.sort((a, b) => Number(this.troubles.has(a)) - Number(this.troubles.has(b)));
    for (const key of waiting) {
      this.hasBacklog = this.running.size >= concurrency;
      if (this.hasBacklog || this.isStopped) return;
      const lock = await tryLock(this.database, key === '' ? name : `${name} ${key}`, shared ? 'shared' : undefined);
      if (lock !== undefined) await this.start(key, lock);
    }
    this.hasBacklog = false;
  }

  private async start(key: string, lock: SessionLock): Promise<void> {
    if (this.isStopped || lock.lost.aborted) return lock.release();
    const abort = new AbortController();
    const unfollow = followAborts(abort, lock.lost);
    const run = async (): Promise<void> => {
      const succeeded = await this.attempt(key, () => this.job.run({ key, signal: abort.signal, lost: lock.lost }));
      unfollow();
      await lock.release().catch(() => undefined);
      this.running.delete(key);
      if (succeeded && this.hasBacklog) this.wake();
    };
    this.running.set(key, { abort, done: run() });
  }

  /** A lasting fault, such as a database that is down, is logged once and not at every look. */
  private async attempt(key: string | undefined, work: () => Promise<void>): Promise<boolean> {
    try {
      await work();
      this.troubles.delete(key);
      return true;
    } catch (cause) {
      const [error, { name, failure = 'a background job failed' }] = [errorMessage(cause), this.job];
      const isNews = !this.isStopped && error !== this.troubles.get(key);
      if (isNews) this.logger.error({ job: name, task: key === '' ? undefined : key, error }, failure);
      this.troubles.set(key, error);
      return false;
    }
  }
}
