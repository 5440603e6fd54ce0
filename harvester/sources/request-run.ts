import { sql } from 'kysely';
import type { Database } from '../../db/database.js';
import type { Source } from '../../db/schema/sources.js';

const REQUEST_PAUSE_MS = 600_000;

/** When the source can be asked for again, rounded up to the minute; undefined if it can be now. */
export function nextRequestAt({ asked_at: asked }: Source): Date | undefined {
  if (asked === null || Math.abs(Date.now() - asked.getTime()) >= REQUEST_PAUSE_MS) return undefined;
  return new Date(Math.ceil((asked.getTime() + REQUEST_PAUSE_MS) / 60_000) * 60_000);
}

/** A visitor's wish: makes an active source due. Returns false if it is not active, or was asked for too recently. */
export async function requestRun({ db }: Database, { id }: Source): Promise<boolean> {
  const { numUpdatedRows } = await db
    .updateTable('spica.source')
    .set({ asked_at: sql`now()`, next_run_at: sql`least(next_run_at, now())` })
    .where('id', '=', id)
    .where('paused', '=', false)
    .where('delisted', '=', false)
    // A time far ahead means that the clock was set back.
    .where(sql<boolean>`(asked_at IS NULL OR abs(extract(epoch FROM now() - asked_at)) * 1000 >= ${REQUEST_PAUSE_MS})`)
    .executeTakeFirstOrThrow();
  return numUpdatedRows > 0;
}
