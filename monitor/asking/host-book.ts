import { counted } from '../../base/text.js';
import { isoDay } from '../../base/time.js';
import type { Database } from '../../db/database.js';
import { waitForLock } from '../../db/locks.js';
import type { Manners } from './manners.js';
import { type Claim, type HostBook, Postponed, refuseLongWait } from './turns.js';

const READ = `
  SELECT CASE WHEN day = $2 THEN requests ELSE 0 END AS requests,
    greatest(0, 1000 * extract(epoch FROM not_before - clock_timestamp()))::float8 AS "waitMs"
  FROM spica.asked_host WHERE host = $1`;

const WRITE = `
  INSERT INTO spica.asked_host VALUES ($1, $2, $3, clock_timestamp() + $4::float8 * interval '1 millisecond')
  ON CONFLICT (host) DO UPDATE SET day = $2, requests = $3, not_before = excluded.not_before`;

/** The turns, waits and daily budgets of all processes on one database. */
export class SharedHostBook implements HostBook {
  constructor(
    private readonly database: Database,
    private readonly manners: Manners,
    private readonly now: () => Date,
  ) {}

  async claim(host: string, signal: AbortSignal | undefined): Promise<Claim> {
    const { pool } = this.database;
    const { hostBudget } = this.manners;
    const lock = await waitForLock(this.database, `asking ${host}`, signal);
    try {
      const day = isoDay(this.now());
      const { rows } = await pool.query<{ requests: number; waitMs: number }>(READ, [host, day]);
      const { requests, waitMs } = rows[0] ?? { requests: 0, waitMs: 0 };
      if (requests >= hostBudget) throw new Postponed(host, overBudget(host, hostBudget));
      refuseLongWait(host, waitMs, this.manners);
      const release = async (nextWaitMs: number): Promise<void> => {
        // If the database is gone, the next claim says so.
        await pool.query(WRITE, [host, day, requests + 1, nextWaitMs]).catch(() => undefined);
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
