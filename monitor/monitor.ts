import { DAY_MS } from '../base/time.js';
import type { Database } from '../db/database.js';
import { tryLock } from '../db/locks.js';
import { refreshReports } from '../store/findings/refresh-reports.js';
import { readIdentity } from '../store/identity.js';
import { noteOutcome } from '../store/job-outcomes.js';
import { pruneObservations } from '../store/observations/write.js';
import { catchUp } from '../store/upgrade/catch-up.js';
import type { Manners } from './asking/manners.js';
import { planRound, type Selection } from './round/plan.js';
import { describeOutage, type RoundReport } from './round/report.js';
import { Round, type RoundOptions } from './round/round.js';

export interface MonitorOptions extends Selection, Partial<RoundOptions> {
  readonly manners: Manners;
}

/** The contact that was given, or else the one from `spica init`. */
export async function contactOf(database: Database, { contact }: Manners): Promise<string | undefined> {
  return contact ?? (await readIdentity(database))?.email;
}

/** For the judgement of health. A round in which nothing answered says nothing in favour of our network. */
async function noteNetwork({ db }: Database, { outageHosts, counts }: RoundReport): Promise<void> {
  if (outageHosts !== undefined) await noteOutcome(db, 'monitor', describeOutage(outageHosts), DAY_MS);
  else if (Object.values(counts).some(({ up }) => up > 0)) await noteOutcome(db, 'monitor', null, 0);
}

/** Asks the services whose turn it is, and brings the coverage and the reports up to date with what it saw. */
export async function monitor(database: Database, options: MonitorOptions): Promise<RoundReport> {
  const { now = (): Date => new Date(), signal } = options;
  const manners = { ...options.manners, contact: await contactOf(database, options.manners) };
  // It keeps the connection open that holds the hosts' locks, which would else end after each request.
  const lock = await tryLock(database, 'asking', 'shared');
  try {
    const plans = await planRound(database, options, now(), manners.hostBudget);
    const report = await new Round(database, plans, { ...options, manners, now }).run();
    if (plans.length === 0) return report;
    if (!report.isStopped) {
      await noteNetwork(database, report);
      await pruneObservations(database);
      if (report.counts.footprint.up > 0) await catchUp(database, { signal });
    }
    await refreshReports(database);
    return report;
  } finally {
    await lock?.release();
  }
}
