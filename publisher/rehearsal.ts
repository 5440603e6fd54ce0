import type { Database, Transaction } from '../db/database.js';
import { refreshReports } from '../store/findings/refresh-reports.js';
import { inWritersTurn } from '../store/write-lock.js';

/** Writes in one transaction. A dry run does all the same work, and takes it back. */
export async function commitOrRehearse<T>(
  database: Database,
  isDryRun: boolean | undefined,
  write: (transaction: Transaction) => Promise<T>,
): Promise<T> {
  const result = await inWritersTurn(database, async (transaction) => {
    await transaction.client.query('SAVEPOINT rehearsal');
    const written = await write(transaction);
    if (isDryRun === true) await transaction.client.query('ROLLBACK TO rehearsal');
    return written;
  });
  if (isDryRun !== true) await refreshReports(database);
  return result;
}
