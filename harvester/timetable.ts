import { createTask } from 'node-cron';
import type { Database, Transaction } from '../db/database.js';
import { tables } from './tables.js';

export interface Timetable {
  /** A cron expression, in UTC: when sources are harvested. */
  readonly pattern: string;
  /** After how many days a run is a full one. */
  readonly fullDays: number;
}

export const DEFAULT_TIMETABLE: Timetable = { pattern: '17 3,15 * * *', fullDays: 90 };

const FIRST_BACKOFF_MS = 5 * 60_000;
const MAX_BACKOFF_MS = 24 * 3_600_000;

/** The next time that a cron expression names. Throws if it is none, or never comes. */
export function nextSlot(pattern: string): Date {
  const task = createTask(pattern, () => undefined, { timezone: 'UTC' });
  try {
    const [next] = task.getNextRuns(1);
    if (next === undefined) throw new Error(`${pattern} names no time to come.`);
    return next;
  } finally {
    void task.destroy();
  }
}

/** How long a source is left alone after this many incomplete runs in a row. */
export function backoffMs(failures: number): number {
  return Math.min(FIRST_BACKOFF_MS * 2 ** (failures - 1), MAX_BACKOFF_MS);
}

/** The timetable is kept in the database, so that every process and command plans by the same one. */
export async function readTimetable(database: Database | Transaction): Promise<Timetable> {
  const stored = tables(database).selectFrom('spica.timetable').select(['pattern', 'full_days as fullDays']);
  return (await stored.executeTakeFirst()) ?? DEFAULT_TIMETABLE;
}

/** Runs that were planned by another pattern move to this one's next time; those that are overdue stay so. */
export async function saveTimetable(database: Database, { pattern, fullDays }: Timetable): Promise<void> {
  await database.pool.query(
    `WITH saved AS (
       INSERT INTO spica.timetable (pattern, full_days) VALUES ($1, $2)
       ON CONFLICT (only_row) DO UPDATE SET pattern = $1, full_days = $2
     )
     UPDATE spica.source SET next_run_at = $3 WHERE failures = 0 AND next_run_at > now() AND next_run_at <> $3`,
    [pattern, fullDays, nextSlot(pattern)],
  );
}
