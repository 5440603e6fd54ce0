import { sql } from 'kysely';
import type { Database, Transaction } from '../../db/database.js';
import { noOutcomes, type OutcomeCounts } from '../../store/ingest/ingestion.js';
import type { OpenList, RunWarning, Source } from '../../db/schema/sources.js';
import { backoffMs, nextSlot } from '../timetable.js';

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
export async function noteWholeList({ db }: Transaction, list: OpenList): Promise<void> {
  await db
    .updateTable('spica.source')
    .set({ last_full_at: sql`now()` })
    .where('id', '=', list.source_id)
    .where('last_full_at', 'is', null)
    .execute();
}

export async function noteComparison({ db }: Transaction, { id }: Source): Promise<void> {
  await db
    .updateTable('spica.source')
    .set({ last_compared_at: sql`now()` })
    .where('id', '=', id)
    .execute();
}

export async function noteAcceptance({ db }: Transaction, { id }: Source): Promise<void> {
  await db
    .updateTable('spica.source')
    .set({ deletions_accepted_at: sql`clock_timestamp()` })
    .where('id', '=', id)
    .execute();
}

/** Moves the watermark and plans the next run: at once if one was requested meanwhile. */
export async function noteSuccess(transaction: Transaction, list: OpenList, watermark: Date): Promise<void> {
  const { db } = transaction;
  const slot = await nextSlot(transaction);
  await db
    .updateTable('spica.source')
    .set({
      watermark,
      uses_set: list.uses_set,
      failures: 0,
      last_success_at: sql`now()`,
      last_full_at: list.from_date === null ? sql`now()` : undefined,
      full_requests_served: list.full_requests,
      next_run_at: sql`CASE WHEN full_requests > ${list.full_requests} OR asked_at BETWEEN ${list.started_at} AND now()
        THEN now() ELSE ${slot} END`,
    })
    .where('id', '=', list.source_id)
    .execute();
  // A broken record that comes again with a new datestamp need not be kept twice.
  await db
    .deleteFrom('spica.set_aside as old')
    .using('spica.set_aside as newer')
    .where('old.source_id', '=', list.source_id)
    .where('newer.source_id', '=', list.source_id)
    .whereRef('newer.ivoid', '=', 'old.ivoid')
    .whereRef('newer.seen_at', '>', 'old.seen_at')
    .execute();
}

export async function noteFailure({ db }: Transaction, source: Source): Promise<void> {
  await db
    .updateTable('spica.source')
    .set((row) => ({
      failures: row('failures', '+', 1),
      next_run_at: sql`now() + ${backoffMs(source.failures + 1)} * interval '1 millisecond'`,
    }))
    .where('id', '=', source.id)
    .execute();
}
