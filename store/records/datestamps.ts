import { sql } from 'kysely';
import type { Database, Transaction } from '../../db/database.js';
import { anyOf } from '../../db/expressions.js';
import { lockInTransaction } from '../../db/locks.js';

// A writer stamps its records last, under this lock, and keeps the lock until it has committed. So whoever gets the
// lock knows that all earlier stamps are visible, and that all later ones will be later than now.
const STAMP_LOCK = 'datestamps';

/** Must be the last step of the transaction, because readers of the clock wait from here to its end. */
export async function stampRecords(
  transaction: Transaction,
  ivoids: readonly string[],
  notBefore?: Date,
): Promise<void> {
  if (ivoids.length === 0) return;
  await lockInTransaction(transaction, STAMP_LOCK);
  await transaction.db
    .updateTable('spica.record')
    .set({ datestamp: sql`(SELECT greatest(date_trunc('milliseconds', clock_timestamp()), ${notBefore ?? null}))` })
    .where('ivoid', '=', anyOf(ivoids))
    .execute();
}

/** A time such that every change with an earlier datestamp is visible to the queries that follow. */
export async function visibleNow(database: Database): Promise<Date> {
  return database.transaction(async (transaction) => {
    await lockInTransaction(transaction, STAMP_LOCK, 'shared');
    const clock = transaction.db.selectNoFrom(sql<Date>`clock_timestamp()`.as('now'));
    return (await clock.executeTakeFirstOrThrow()).now;
  });
}
