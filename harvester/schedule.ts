import { setMaxListeners } from 'node:events';
import { schedule, type ScheduledTask } from 'node-cron';
import type { Logger } from 'pino';
import { errorMessage } from '../base/errors.js';
import type { Database } from '../db/database.js';
import { pruneHistory } from '../store/records/records.js';
import type { ClientOptions } from './connect.js';
import { tryHarvest } from './harvest.js';
import type { RunOptions, RunReport } from './run/run.js';
import { dueSources } from './sources/sources.js';
import type { Source } from './tables.js';
import { DEFAULT_TIMETABLE, saveTimetable, type Timetable } from './timetable.js';

/** Sources also fall due between the timetable's times: new ones, those that backed off, and a dead process's. */
const LOOK_FOR_WORK = '*/5 * * * * *';
const PRUNE_INTERVAL_MS = 3_600_000;

export interface ScheduleOptions extends Partial<Timetable> {
  readonly logger: Pick<Logger, 'debug' | 'info' | 'warn' | 'error'>;
  /** How long a replaced version of a record is kept; for ever by default. */
  readonly historyDays?: number;
  readonly client?: ClientOptions;
}

export interface Schedule {
  /** Ends the runs that are under way. They keep what they got, and are resumed by whoever starts next. */
  stop(): Promise<void>;
}

/**
 * Harvests each source when it is due. The database says when that is, and its locks say who does it, so any number
 * of processes can share the work, and what fell due while none was running is done at once.
 */
export function startSchedule(database: Database, options: ScheduleOptions): Schedule {
  return new Scheduler(database, options);
}

class Scheduler implements Schedule {
  private readonly timetable: Timetable;
  private readonly tasks: ScheduledTask[];
  private readonly stopping = new AbortController();
  private readonly runs = new Map<number, Promise<void>>();
  private looking: Promise<void> | undefined;
  private isSaved = false;
  private prunedAt = 0;
  private lastTrouble: string | undefined;

  constructor(
    private readonly database: Database,
    private readonly options: ScheduleOptions,
  ) {
    const { pattern = DEFAULT_TIMETABLE.pattern, fullDays = DEFAULT_TIMETABLE.fullDays } = options;
    this.timetable = { pattern, fullDays };
    setMaxListeners(0, this.stopping.signal);
    this.tasks = [pattern, LOOK_FOR_WORK].map((times) =>
      schedule(times, () => this.look(), { timezone: 'UTC', suppressMissedWarning: true }),
    );
    this.look();
  }

  async stop(): Promise<void> {
    this.stopping.abort(new Error('The server was stopped.'));
    for (const task of this.tasks) await task.destroy();
    await this.looking;
    await Promise.all(this.runs.values());
  }

  private look(): void {
    if (this.stopping.signal.aborted) return;
    this.looking ??= this.startDueRuns()
      .catch((error: unknown) => this.complain(error))
      .finally(() => (this.looking = undefined));
  }

  private async startDueRuns(): Promise<void> {
    if (!this.isSaved) await saveTimetable(this.database, this.timetable);
    this.isSaved = true;
    for (const source of await dueSources(this.database)) {
      if (this.runs.has(source.id) || this.stopping.signal.aborted) continue;
      const run = this.run(source).catch((error: unknown) => this.complain(error));
      this.runs.set(
        source.id,
        run.finally(() => this.runs.delete(source.id)),
      );
    }
    this.lastTrouble = undefined;
    await this.prune();
  }

  private async run(source: Source): Promise<void> {
    const { logger, client } = this.options;
    const options: RunOptions = {
      client,
      signal: this.stopping.signal,
      onWarning: ({ url }, code, message) => logger.warn({ source: url, code }, message),
    };
    const report = await tryHarvest(this.database, source, options, async ({ id, url }) => {
      // Another process may have harvested it between our look and our lock.
      const isDue = (await dueSources(this.database)).some((due) => due.id === id);
      if (isDue) logger.info({ source: url }, 'harvest started');
      return isDue;
    });
    if (report !== undefined) this.log(report);
  }

  private log({ source, full, resumed, counts, error }: RunReport): void {
    const fields = { source: source.url, full, resumed, ...counts };
    if (error === undefined) this.options.logger.info(fields, 'harvest complete');
    else this.options.logger.error({ ...fields, error }, 'harvest incomplete');
  }

  private async prune(): Promise<void> {
    const { historyDays, logger } = this.options;
    if (historyDays === undefined || Date.now() - this.prunedAt < PRUNE_INTERVAL_MS) return;
    const versions = await pruneHistory(this.database.db, historyDays);
    this.prunedAt = Date.now();
    if (versions > 0) logger.info({ versions }, 'history pruned');
  }

  /** A database that is down is reported once, not every few seconds. */
  private complain(cause: unknown): void {
    const error = errorMessage(cause);
    if (error !== this.lastTrouble) this.options.logger.error({ error }, 'the schedule cannot use the database');
    this.lastTrouble = error;
  }
}
