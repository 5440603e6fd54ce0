import type { Logger } from 'pino';
import type { Database } from '../db/database.js';
import type { Job, Task } from '../jobs/job.js';
import { isPresent, presenceJob } from '../jobs/presence.js';
import { pruneHistory } from '../store/records/records.js';
import type { ClientOptions } from './connect.js';
import { runInThread } from './run/run-in-thread.js';
import { dueSources } from './sources/sources.js';
import { DEFAULT_TIMETABLE, replan, saveTimetable, type Timetable } from './timetable.js';

/** Sources also fall due between the timetable's times: new ones, those that backed off, and a dead process's. */
const LOOK_MS = 5000;
const PRUNE_MS = 3_600_000;
const HARVESTER = 'harvester';

export interface ScheduleOptions extends Partial<Timetable> {
  readonly logger: Pick<Logger, 'info' | 'warn' | 'error'>;
  /** How long a replaced version of a record is kept; for ever by default. */
  readonly historyDays?: number;
  readonly client?: ClientOptions;
  /** Functions among the client's options cannot go to a thread, and need `runReporting`. */
  readonly run?: typeof runInThread;
}

/** All that a server does if it harvests on schedule. */
export function harvestJobs(database: Database, options: ScheduleOptions): Job[] {
  return [presenceJob(HARVESTER), harvesting(database, options), ...pruning(database, options)];
}

/** Whether any server, on whatever machine, is harvesting on schedule. */
export function isHarvesterRunning(database: Database): Promise<boolean> {
  return isPresent(database, HARVESTER);
}

/** What fell due while no server ran is done at once. A run that is stopped is resumed by whoever starts next. */
function harvesting(database: Database, options: ScheduleOptions): Job {
  const { pattern = DEFAULT_TIMETABLE.pattern, fullDays = DEFAULT_TIMETABLE.fullDays } = options;
  let isSaved = false;
  let pauseMs = LOOK_MS;
  return {
    // With the source's id, this is its `lockName`.
    name: 'harvest',
    everyMs: () => pauseMs,
    concurrency: Infinity,
    failure: 'the schedule cannot use the database',
    async due(): Promise<string[]> {
      pauseMs = LOOK_MS;
      if (!isSaved) await saveTimetable(database, { pattern, fullDays });
      isSaved = true;
      pauseMs = Math.min(await replan(database), LOOK_MS);
      return (await dueSources(database)).map(({ id }) => String(id));
    },
    run: (task) => harvestIfDue(database, task, options),
  };
}

async function harvestIfDue(database: Database, { key, signal }: Task, options: ScheduleOptions): Promise<void> {
  const { logger, client, run = runInThread } = options;
  // Another process may have harvested it between our look and our lock.
  const due = (await dueSources(database)).find(({ id }) => String(id) === key);
  if (due === undefined) return;
  logger.info({ source: due.url }, 'harvest started');
  const { source, full, resumed, counts, error } = await run(
    database,
    { source: due, client },
    {
      signal,
      report: ({ code, message }) => logger.warn({ source: due.url, code }, message),
    },
  );
  const fields = { source: source.url, full, resumed, ...counts };
  if (error === undefined) logger.info(fields, 'harvest complete');
  else logger.error({ ...fields, error }, 'harvest incomplete');
}

function pruning(database: Database, { historyDays, logger }: ScheduleOptions): Job[] {
  if (historyDays === undefined) return [];
  const run = async (): Promise<void> => {
    const versions = await pruneHistory(database.db, historyDays);
    if (versions > 0) logger.info({ versions }, 'history pruned');
  };
  return [{ name: 'prune history', everyMs: PRUNE_MS, run }];
}
