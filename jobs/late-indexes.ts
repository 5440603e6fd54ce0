import type { Logger } from 'pino';
import type { Database } from '../db/database.js';
import { buildLateIndexes, dueLateIndexes } from '../store/derived/late-indexes.js';
import { readStanding } from '../store/upgrade/digests.js';
import type { Job } from './job.js';
import { isPresent, presenceJob } from './presence.js';

const BUILDER = 'index builder';
const LOOK_MS = 5000;

/** Whether a server is running, which builds the late indexes unasked. */
export function hasIndexBuilder(database: Database): Promise<boolean> {
  return isPresent(database, BUILDER);
}

export function lateIndexJobs(database: Database, logger: Logger): Job[] {
  // Catching up rewrites all rows, which is quicker without them; and another version has indexes of its own.
  const isDue = async (): Promise<boolean> =>
    (await dueLateIndexes(database)).length > 0 && (await readStanding(database.db)) === 'completed';
  return [
    presenceJob(BUILDER),
    {
      name: 'late indexes',
      everyMs: LOOK_MS,
      failure: 'The late indexes were not built',
      due: async () => ((await isDue()) ? ['again'] : []),
      async run({ signal }): Promise<void> {
        try {
          if (await buildLateIndexes(database, signal)) logger.info('late indexes built');
        } catch (error) {
          if (!signal.aborted) throw error;
        }
      },
    },
  ];
}
