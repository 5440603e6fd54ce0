import type { Logger } from 'pino';
import type { Database } from '../db/database.js';
import { isValidationDue, validateStored } from '../store/findings/validate-stored.js';
import type { Job } from './job.js';
import { backgroundTask } from './threads/background.js';

const validateInThread = backgroundTask('jobs/validation', (database, _: undefined, { signal }) =>
  validateStored(database, { signal }),
);

/** Validates stored records against the XML schemas, which would slow a harvest down too much. */
export function validationJob(database: Database, logger: Logger): Job {
  return {
    name: 'validate',
    everyMs: 15_000,
    failure: 'Stored records were not validated',
    due: async () => ((await isValidationDue(database)) ? ['records'] : []),
    async run({ signal }): Promise<void> {
      const records = await validateInThread(database, undefined, { signal, report: (): void => undefined });
      logger.info({ records }, 'validated');
    },
  };
}
