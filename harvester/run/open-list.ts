import { DAY_MS } from '../../base/time.js';
import type { Database, Transaction } from '../../db/database.js';
import { inWritersTurn } from '../../store/write-lock.js';
import { isFullRunRequested } from '../sources/sources.js';
import type { OpenList, Source } from '../../db/schema/sources.js';
import { readTimetable } from '../timetable.js';
import type { Warn } from '../warnings.js';

/** Registries stamp records some time before they show them. */
const OVERLAP_MS = DAY_MS;
const MAX_RESUME_AGE_MS = 7 * DAY_MS;

export interface ListWishes {
  readonly runId: number;
  readonly full: boolean;
  /** The time by the source's clock. */
  readonly sourceTime: Date | undefined;
  readonly warn: Warn;
}

/** The list for a run to read: the one that an earlier run left open, if it will do, or else a new one. */
export function openList(database: Database, source: Source, wishes: ListWishes): Promise<OpenList> {
  return inWritersTurn(database, async (transaction) => {
    const { db } = transaction;
    const from = await startDate(transaction, source, wishes);
    const left = await db
      .updateTable('spica.open_list')
      .set({ run_id: wishes.runId })
      .where('source_id', '=', source.id)
      .returningAll()
      .executeTakeFirst();
    if (left !== undefined && canResume(left, source, from)) return left;
    await closeList(transaction, source);
    // Each full run gives the set another chance.
    const usesSet = source.kind !== 'mirror' && (from === null || source.uses_set);
    return db
      .insertInto('spica.open_list')
      .values({
        source_id: source.id,
        run_id: wishes.runId,
        from_date: from,
        uses_set: usesSet,
        full_requests: source.full_requests,
      })
      .returningAll()
      .executeTakeFirstOrThrow();
  });
}

/** Null for a full list. */
async function startDate(transaction: Transaction, source: Source, wishes: ListWishes): Promise<Date | null> {
  const { watermark, last_full_at: lastFull } = source;
  if (wishes.full || watermark === null || lastFull === null || isFullRunRequested(source)) return null;
  if (Date.now() - lastFull.getTime() >= (await readTimetable(transaction)).fullDays * DAY_MS) return null;
  const from = new Date(watermark.getTime() - OVERLAP_MS);
  if (wishes.sourceTime === undefined || wishes.sourceTime >= from) return from;
  wishes.warn('clock', "The source's clock was set back by more than a day, so this is a full run.");
  return null;
}

function canResume(list: OpenList, source: Source, from: Date | null): boolean {
  if (list.token === null || list.full_requests !== source.full_requests) return false;
  return (list.from_date === null || from !== null) && Date.now() - list.started_at.getTime() < MAX_RESUME_AGE_MS;
}

/** Throws if the list is no longer this run's: the run has lost its lock to another, or the source was removed. */
export async function checkListIsOurs(transaction: Transaction, list: OpenList): Promise<void> {
  const ours = await transaction.db
    .selectFrom('spica.open_list')
    .select('run_id')
    .where('source_id', '=', list.source_id)
    .where('run_id', '=', list.run_id)
    .executeTakeFirst();
  if (ours === undefined) throw new Error('The source was removed, or another process has taken it over.');
}

export async function saveList(transaction: Transaction, list: OpenList): Promise<void> {
  await transaction.db.updateTable('spica.open_list').set(list).where('source_id', '=', list.source_id).execute();
}

export async function closeList(transaction: Transaction, source: Source): Promise<void> {
  await transaction.db.deleteFrom('spica.open_list').where('source_id', '=', source.id).execute();
}
