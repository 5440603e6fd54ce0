import type { Logger } from 'pino';
import type { Database } from '../db/database.js';
import type { Job } from '../jobs/job.js';
import { type BackgroundContext, backgroundTask } from '../jobs/threads/background.js';
import type { Manners } from './asking/manners.js';
import { contactOf, monitor } from './monitor.js';
import { describeOutage, type RoundReport } from './round/report.js';

/** Each look asks only what has not had its turn that day, such as the services of new records. */
const LOOK_EVERY_MS = 600_000;
/** After an outage of our own, the looks in between are left out. */
const AFTER_OUTAGE_MS = 3_600_000;

export const NO_CONTACT = 'Operators of services cannot tell who is asking. Give --contact, or run "spica init".';

function monitorDue(database: Database, manners: Manners, { signal }: BackgroundContext<never>): Promise<RoundReport> {
  return monitor(database, { manners, signal, onlyDue: true });
}

/** Parsing hundreds of megabytes of tables must not hold up a server's visitors. */
const monitorInThread = backgroundTask('monitor/schedule', monitorDue);

/** Gives each service a turn a day. One process runs the round; the others stand by. */
export function monitorJob(database: Database, manners: Manners, logger: Pick<Logger, 'info' | 'warn'>): Job {
  let [hasRun, hadOutage] = [false, false];
  return {
    name: 'monitor',
    everyMs: () => (hadOutage ? AFTER_OUTAGE_MS : LOOK_EVERY_MS),
    failure: "The monitor's round failed",
    run: async ({ signal }): Promise<void> => {
      if (!hasRun && (await contactOf(database, manners)) === undefined) logger.warn(NO_CONTACT);
      hasRun = true;
      const { counts, postponed, faults, outageHosts } = await monitorInThread(database, manners, {
        signal,
        report: () => undefined,
      });
      for (const fault of faults) logger.warn(fault);
      hadOutage = outageHosts !== undefined;
      if (outageHosts !== undefined) logger.warn(describeOutage(outageHosts));
      if (Object.values(counts).some((states) => Object.values(states).some((count) => count > 0))) {
        logger.info({ ...counts, postponed: Object.fromEntries(postponed) }, "The monitor's round has ended");
      }
    },
  };
}
