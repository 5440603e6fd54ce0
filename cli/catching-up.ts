import type { Logger } from 'pino';
import { counted } from '../base/text.js';
import type { Database } from '../db/database.js';
import type { Job } from '../jobs/job.js';
import { readBacklog } from '../store/derived/stamps.js';
import { catchUp, isBehind } from '../store/upgrade/catch-up.js';
import { note, ProgressLine, safeLine } from './terminal.js';

export function catchUpJob(database: Database, logger: Logger): Job {
  return {
    name: 'derive',
    everyMs: 30_000,
    failure: 'Rows, findings or indexes were not brought up to date',
    due: async () => ((await isBehind(database)) ? ['again'] : []),
    async run({ signal }): Promise<void> {
      logger.info({ records: (await readBacklog(database.db)).records }, 'catching up');
      const result = await catchUp(database, { signal }).catch((error: unknown) => {
        if (!signal.aborted) throw error;
      });
      if (result === undefined) return;
      for (const failure of result.failures) logger.warn(failure, 'A record keeps its old rows');
      if (!(await isBehind(database))) logger.info({ records: result.records }, 'caught up');
    },
  };
}

/** For an installation that has no server to do it. */
export async function catchUpNow(database: Database): Promise<void> {
  if (!(await isBehind(database))) return;
  const progress = new ProgressLine();
  const onProgress = (done: number): void => progress.update(`${counted(done, 'record')} brought up to date`);
  const result = await catchUp(database, { onProgress }).finally(() => progress.clear());
  for (const { ivoid, reason } of result?.failures ?? []) note(safeLine(`${ivoid} keeps its old rows: ${reason}`));
}
