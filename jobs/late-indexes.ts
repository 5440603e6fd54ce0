import type { Logger } from 'pino';
import type { Database } from '../db/database.js';
import { buildLateIndexes, dueLateIndexes, isLoadAnnounced } from '../store/derived/late-indexes.js';
import { areWordsPending, fillResourceWords } from '../store/derived/resource-words.js';
import { readStanding } from '../store/upgrade/digests.js';
import type { Job } from './job.js';
import { isPresent, presenceJob } from './presence.js';

const BUILDER = 'index builder';
const LOOK_MS = 5000;

/** Whether a server is running, which builds the late indexes unasked. */
export function hasIndexBuilder(database: Database): Promise<boolean> {
  return isPresent(database, BUILDER);
}

/** Only the search page reads them, so no command waits for them. */
async function areWordsDue(database: Database): Promise<boolean> {
  return (await areWordsPending(database)) && !(await isLoadAnnounced(database));
}

export function lateIndexJobs(database: Database, logger: Logger): Job[] {
  // Catching up rewrites all rows, which is quicker without them; and another version has indexes of its own.
  const isDue = async (): Promise<boolean> =>
    ((await dueLateIndexes(database)).length > 0 || (await areWordsDue(database))) &&
    (await readStanding(database.db)) === 'completed';
  return [
    presenceJob(BUILDER),
    {
      name: 'late indexes',
      everyMs: LOOK_MS,
      failure: 'The late indexes were not built',
      due: async () => ((await isDue()) ? ['again'] : []),
      async run({ signal }): Promise<void> {
        try {
          if (!(await buildLateIndexes(database, signal))) return;
          while (!signal.aborted && (await areWordsDue(database))) await fillResourceWords(database);
          if (!(await areWordsPending(database))) logger.info('late indexes built');
        } catch (error) {
          if (!signal.aborted) throw error;
        }
      },
    },
  ];
}
