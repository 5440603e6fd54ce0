import type { Database, Transaction } from '../db/database.js';
import { lockInTransaction } from '../db/locks.js';

/** Writers take turns, which keeps tap_table and the decisions about authorities free of races. */
export function lockRecords(transaction: Transaction): Promise<void> {
  return lockInTransaction(transaction, 'records');
}

const lastInLine = new WeakMap<Database, Promise<unknown>>();

/** A transaction under the write lock. A process's writers queue here, where they do not use up its connections. */
export function inWritersTurn<T>(database: Database, work: (transaction: Transaction) => Promise<T>): Promise<T> {
  const write = (): Promise<T> =>
    database.transaction(async (transaction) => {
      await lockRecords(transaction);
      return work(transaction);
    });
  const turn = (lastInLine.get(database) ?? Promise.resolve()).then(write);
  const done = (): void => undefined;
  lastInLine.set(database, turn.then(done, done));
  return turn;
}
