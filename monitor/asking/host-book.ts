import { sql } from 'kysely';
import { counted } from '../../base/text.js';
import { isoDay } from '../../base/time.js';
import type { Database } from '../../db/database.js';
import { waitForLock } from '../../db/locks.js';
import type { Db } from '../../db/schema/index.js';
import type { Manners } from './manners.js';
import { type Claim, type HostBook, Postponed, refuseLongWait } from './turns.js';

function readHost(db: Db, host: string, day: string): Promise<{ requests: number; waitMs: number } | undefined> {
  return db
    .selectFrom('spica.asked_host')
    .select(sql<number>`CASE WHEN day = ${day} THEN requests ELSE 0 END`.as('requests'))
    .select(sql<number>`greatest(0, 1000 * extract(epoch FROM not_before - clock_timestamp()))::float8`.as('waitMs'))
    .where('host', '=', host)
    .executeTakeFirst();
}

async function writeHost(db: Db, host: string, day: string, requests: number, waitMs: number): Promise<void> {
  const row = {
    day,
    requests,
    not_before: sql<Date>`clock_timestamp() + ${waitMs}::float8 * interval '1 millisecond'`,
  };
  await db
    .insertInto('spica.asked_host')
    .values({ host, ...row })
    .onConflict((conflict) => conflict.column('host').doUpdateSet(row))
    .execute();
}

/** The turns, waits and daily budgets of all processes on one database. */
export class SharedHostBook implements HostBook {
  constructor(
    private readonly database: Database,
    private readonly manners: Manners,
    private readonly now: () => Date,
  ) {}

  async claim(host: string, signal: AbortSignal | undefined): Promise<Claim> {
    const { db } = this.database;
    const { hostBudget } = this.manners;
    const lock = await waitForLock(this.database, `asking ${host}`, signal);
    try {
      const day = isoDay(this.now());
      const { requests, waitMs } = (await readHost(db, host, day)) ?? { requests: 0, waitMs: 0 };
      if (requests >= hostBudget) throw new Postponed(host, overBudget(host, hostBudget));
      refuseLongWait(host, waitMs, this.manners);
      const release = async (nextWaitMs: number): Promise<void> => {
        // If the database is gone, the next claim says so.
        await writeHost(db, host, day, requests + 1, nextWaitMs).catch(() => undefined);
        await lock.release().catch(() => undefined);
      };
      return { waitMs, release };
    } catch (error) {
      await lock.release();
      throw error;
    }
  }
}

export function overBudget(host: string, budget: number): string {
  return `${host} has had its ${counted(budget, 'request')} for today.`;
}
