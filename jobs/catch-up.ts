import type { Logger } from 'pino';
import type { Database } from '../db/database.js';
import { readBacklog } from '../store/derived/stamps.js';
import { catchUp, isBehind } from '../store/upgrade/catch-up.js';
import type { Job } from './job.js';
import { backgroundTask } from './threads/background.js';

const catchUpInThread = backgroundTask('jobs/catch-up', (database, _: undefined, { signal }) =>
  catchUp(database, { signal }),
);

/** Derives again whatever another version derived, or whatever was marked as behind. */
export function catchUpJob(database: Database, logger: Logger): Job {
  return {
    name: 'derive',
    everyMs: 30_000,
    failure: 'Rows, findings or indexes were not brought up to date',
    due: async () => ((await isBehind(database)) ? ['again'] : []),
    async run({ signal }): Promise<void> {
      logger.info({ records: (await readBacklog(database.db)).records }, 'catching up');
      const context = { signal, report: (): void => undefined };
      const result = await catchUpInThread(database, undefined, context).catch((error: unknown) => {
        if (!signal.aborted) throw error;
      });
      if (result === undefined) return;
      for (const failure of result.failures) logger.warn(failure, 'A record keeps its old rows');
      if (!(await isBehind(database))) logger.info({ records: result.records }, 'caught up');
    },
  };
}
