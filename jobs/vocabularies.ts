import type { Logger } from 'pino';
import type { Database } from '../db/database.js';
import { isJobDue } from '../store/job-outcomes.js';
import { refreshVocabularies } from '../store/vocabularies/refresh.js';
import type { Job } from './job.js';
import { backgroundTask } from './threads/background.js';

const refreshInThread = backgroundTask('jobs/vocabularies', (database, mirror: string | undefined, { signal }) =>
  refreshVocabularies(database, { mirror, signal }),
);

/** Loads the vocabularies and schemas at the first start, and then weekly. The catching up is another job's. */
export function vocabularyJob(
  database: Database,
  mirror: string | undefined,
  logger: Pick<Logger, 'info' | 'warn'>,
): Job {
  return {
    name: 'update vocabularies',
    everyMs: 600_000,
    failure: 'The vocabularies were not updated',
    async run({ signal }): Promise<void> {
      if (!(await isJobDue(database.db, 'vocabularies'))) return;
      const { stored, trouble } = await refreshInThread(database, mirror, { signal, report: () => undefined });
      if (trouble === null) logger.info({ stored }, 'vocabularies updated');
      else logger.warn({ stored, error: trouble }, 'The update of the vocabularies was incomplete');
    },
  };
}
