import { sql } from 'kysely';
import { DAY_MS } from '../base/time.js';
import type { Database, Transaction } from '../db/database.js';
import { nextTime } from '../jobs/cron.js';

export interface Timetable {
  /** A cron expression, in UTC: when sources are harvested. */
  readonly pattern: string;
  /** After how many days a run is a full one. */
  readonly fullDays: number;
}

export const DEFAULT_TIMETABLE: Timetable = { pattern: '17 3,15 * * *', fullDays: 90 };

const FIRST_BACKOFF_MS = 5 * 60_000;
const MAX_BACKOFF_MS = DAY_MS;

/** Runs fall due by the database's clock, so they are planned by it too: this machine's may differ. */
async function databaseTime({ db }: Database | Transaction): Promise<Date> {
  return (await db.selectNoFrom(sql<Date>`clock_timestamp()`.as('now')).executeTakeFirstOrThrow()).now;
}

/** The timetable's next time. */
export async function nextSlot(database: Database | Transaction): Promise<Date> {
  return nextTime((await readTimetable(database)).pattern, await databaseTime(database));
}

/** How long a source is left alone after this many incomplete runs in a row. */
export function backoffMs(failures: number): number {
  return Math.min(FIRST_BACKOFF_MS * 2 ** (failures - 1), MAX_BACKOFF_MS);
}

/** The timetable is kept in the database, so that every process and command plans by the same one. */
export async function readTimetable(database: Database | Transaction): Promise<Timetable> {
  const stored = database.db.selectFrom('spica.timetable').select(['pattern', 'full_days as fullDays']);
  return (await stored.executeTakeFirst()) ?? DEFAULT_TIMETABLE;
}

/** Runs that were planned by another pattern move to this one's next time; those that are overdue stay so. */
export async function saveTimetable(database: Database, { pattern, fullDays }: Timetable): Promise<void> {
  const slot = nextTime(pattern, await databaseTime(database));
  const values = { pattern, full_days: fullDays };
  await database.db
    .with('saved', (db) =>
      db
        .insertInto('spica.timetable')
        .values(values)
        .onConflict((conflict) => conflict.column('only_row').doUpdateSet(values)),
    )
    .updateTable('spica.source')
    .set({ next_run_at: slot })
    .where('failures', '=', 0)
    .where('next_run_at', '>', sql<Date>`now()`)
    .where('next_run_at', '<>', slot)
    .execute();
}

/**
 * Brings back the runs that lie further ahead than any plan can, because the clock was set back since. Returns the
 * milliseconds to the timetable's next time.
 */
export async function replan(database: Database): Promise<number> {
  const now = await databaseTime(database);
  const slot = nextTime((await readTimetable(database)).pattern, now);
  // Raw, since it is nearly all arithmetic on times, which the builder has no words for.
  await database.pool.query(
    `WITH plan AS (
       SELECT id, CASE
         WHEN failures > 0 THEN now() + least($2 * 2 ^ least(failures - 1, 30), $3) * interval '1 millisecond'
         WHEN last_success_at IS NULL OR full_requests > full_requests_served THEN now()
         ELSE $1 END AS latest, next_run_at AS planned
       FROM spica.source WHERE $1 > now())
     UPDATE spica.source SET next_run_at = latest, last_full_at = CASE WHEN last_full_at > now() THEN now() ELSE last_full_at END
     FROM plan WHERE plan.id = source.id AND next_run_at = planned AND planned > latest`,
    [slot, FIRST_BACKOFF_MS, MAX_BACKOFF_MS],
  );
  return slot.getTime() - now.getTime();
}
