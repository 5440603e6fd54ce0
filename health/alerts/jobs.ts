import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Database } from '../../db/database.js';
import { isConnectionLoss } from '../../db/errors.js';
import type { Job } from '../../jobs/job.js';
import type { Problem } from '../problem.js';
import { databaseAway } from '../problems/of-registry.js';
import type { Channel } from './channels.js';
import { dispatch, lockOf, NAMELESS_SENDER, senderOf } from './dispatch.js';
import { addAlerts } from './ledger.js';
import { startMessage } from './message.js';

const LOOK_MS = 10_000;
const MAX_BACKOFF = 32;

/** All that a server does to keep a channel told. */
export function alertJobs(database: Database, channel: Channel, lookMs = LOOK_MS): Job[] {
  return [dispatching(database, channel, lookMs), watchingDatabase(database, channel, lookMs)];
}

function dispatching(database: Database, channel: Channel, lookMs: number): Job {
  let failures = 0;
  return {
    name: lockOf(channel),
    everyMs: () => lookMs * Math.min(2 ** Math.max(failures - 1, 0), MAX_BACKOFF),
    failure: 'Alerts were not delivered, and will be tried again',
    async run({ signal }): Promise<void> {
      // A server that starts, or has just got its database back, first takes up its harvests.
      await sleep(lookMs / 10, undefined, { signal });
      await dispatch(database, channel, signal).catch((error: unknown) => {
        if (!isConnectionLoss(error)) failures += 1;
        throw error;
      });
      failures = 0;
    },
  };
}

interface Outage {
  readonly problems: readonly Problem[];
  readonly start: Date;
  isAnnounced: boolean;
}

/**
 * Without the database, processes cannot agree on who speaks. So they agree beforehand: the one that held this job's
 * lock when the database went away tells of it, and enters the outage in the books when it is over.
 */
function watchingDatabase(database: Database, channel: Channel, lookMs: number): Job {
  let [hasLock, isOnDuty, sender] = [false, false, NAMELESS_SENDER];
  let outage: Outage | undefined;

  async function announce(error: unknown): Promise<void> {
    outage ??= { problems: databaseAway(error), start: new Date(), isAnnounced: false };
    if (outage.isAnnounced) return;
    for (const problem of outage.problems) await channel.send(startMessage(sender, problem, outage.start));
    outage.isAnnounced = true;
  }

  return {
    name: 'watch the database for',
    everyMs: lookMs,
    failure: 'The database is away, and no alert could be sent about it',
    async due(): Promise<string[]> {
      try {
        sender = await senderOf(database);
      } catch (error) {
        if (!isConnectionLoss(error)) throw error;
        if (isOnDuty) await announce(error);
        return [];
      }
      if (outage !== undefined) {
        const course = { started_at: outage.start, ended_at: new Date(), is_announced: outage.isAnnounced };
        await addAlerts(database.db, channel.key, outage.problems, course);
      }
      [outage, isOnDuty] = [undefined, hasLock];
      return [channel.key];
    },
    async run({ signal }): Promise<void> {
      hasLock = isOnDuty = true;
      await once(signal, 'abort');
      hasLock = false;
    },
  };
}
