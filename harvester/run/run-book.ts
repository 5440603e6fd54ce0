import { sql } from 'kysely';
import type { Database, Transaction } from '../../db/database.js';
import { noOutcomes, type OutcomeCounts } from '../../store/ingest/ingestion.js';
import type { OpenList, Source } from '../../db/schema/sources.js';
import { backoffMs, nextSlot } from '../timetable.js';
import type { RunWarning } from '../warnings.js';

/** Per source: half a year at two runs a day. */
const KEPT_RUNS = 365;

export const INTERRUPTED = 'The run was interrupted.';

/** What a run has done so far. */
export interface RunState {
  readonly full: boolean;
  readonly counts: OutcomeCounts;
  readonly warnings: readonly RunWarning[];
}

/** Enters a new run and returns its id. The caller holds the source's lock, so any other open run is a dead one. */
export async function beginRun(database: Database, source: Source): Promise<number> {
  const { db } = database;
  const runs = db.selectFrom('spica.harvest_run').select('id').where('source_id', '=', source.id);
  await db
    .deleteFrom('spica.harvest_run')
    .where('id', 'in', runs.orderBy('id', 'desc').offset(KEPT_RUNS - 1))
    .execute();
  await db
    .updateTable('spica.harvest_run')
    .set({ error: INTERRUPTED })
    .where('id', 'in', runs.where('finished_at', 'is', null).where('error', 'is', null))
    .execute();
  const { id } = await db
    .insertInto('spica.harvest_run')
    .values({ source_id: source.id, counts: JSON.stringify(noOutcomes()) })
    .returning('id')
    .executeTakeFirstOrThrow();
  return id;
}

/** With `end`, the run is over: complete, or incomplete for that error. */
export async function saveRun(
  transaction: Transaction,
  id: number,
  { full, counts, warnings }: RunState,
  end?: { readonly error: string | null },
): Promise<void> {
  await transaction.db
    .updateTable('spica.harvest_run')
    .set({ is_full: full, counts: JSON.stringify(counts), warnings: JSON.stringify(warnings) })
    .$if(end !== undefined, (update) => update.set({ finished_at: sql`now()`, error: end?.error }))
    .where('id', '=', id)
    .execute();
}

/** All that the source publishes is stored, so mirrors no longer stand in for it. */
export async function noteWholeList({ client }: Transaction, list: OpenList): Promise<void> {
  await client.query('UPDATE spica.source SET last_full_at = now() WHERE id = $1 AND last_full_at IS NULL', [
    list.source_id,
  ]);
}

/** Moves the watermark and plans the next run: at once if a full one was requested meanwhile. */
export async function noteSuccess(transaction: Transaction, list: OpenList, watermark: Date): Promise<void> {
  const slot = await nextSlot(transaction);
  await transaction.client.query(
    `UPDATE spica.source SET watermark = $2, uses_set = $3, failures = 0, last_success_at = now(),
       last_full_at = CASE WHEN $4 THEN now() ELSE last_full_at END, full_requests_served = $5,
       next_run_at = CASE WHEN full_requests > $5 THEN now() ELSE $6 END
     WHERE id = $1`,
    [list.source_id, watermark, list.uses_set, list.from_date === null, list.full_requests, slot],
  );
  // A broken record that comes again with a new datestamp need not be kept twice.
  await transaction.client.query(
    `DELETE FROM spica.set_aside AS old USING spica.set_aside AS newer
     WHERE old.source_id = $1 AND newer.source_id = $1 AND newer.ivoid = old.ivoid AND newer.seen_at > old.seen_at`,
    [list.source_id],
  );
}

export async function noteFailure({ client }: Transaction, source: Source): Promise<void> {
  await client.query(
    `UPDATE spica.source SET failures = failures + 1, next_run_at = now() + $2 * interval '1 millisecond' WHERE id = $1`,
    [source.id, backoffMs(source.failures + 1)],
  );
}
