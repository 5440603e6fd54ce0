import { errorMessage } from '../../base/errors.js';
import { Database } from '../../db/database.js';
import { isConnectionLoss } from '../../db/errors.js';
import { type TaskOptions, threadTask } from './task.js';

/** All that a thread needs to connect. The main thread's lease keeps the embedded server up. */
export type DatabaseAddress = Pick<Database, 'settings' | 'connection'>;

/** SQLSTATE connection_failure. Only by a code can the main thread know what went wrong on this one's socket. */
const CONNECTION_FAILURE = '08006';

const shared = new Map<string, { readonly database: Database; users: number }>();

/** In a thread. The tasks under way on one database share their connections, and the last one closes them. */
export async function withOwnDatabase<Output>(
  { settings, connection }: DatabaseAddress,
  work: (database: Database) => Promise<Output>,
): Promise<Output> {
  const key = JSON.stringify(connection);
  const entry = shared.get(key) ?? { database: new Database(settings, connection, undefined), users: 0 };
  shared.set(key, entry);
  entry.users += 1;
  try {
    return await work(entry.database);
  } catch (error) {
    throw isConnectionLoss(error) ? Object.assign(new Error(errorMessage(error)), { code: CONNECTION_FAILURE }) : error;
  } finally {
    entry.users -= 1;
    if (entry.users === 0 && shared.delete(key)) await entry.database.close();
  }
}

/** A `threadTask` that reads the database itself, so that large values never pass through the main thread. */
export function databaseTask<Input, Output>(
  name: string,
  work: (database: Database, input: Input) => Promise<Output>,
  options?: TaskOptions,
): (database: Database, input: Input, signal?: AbortSignal) => Promise<Output> {
  const task = threadTask(
    name,
    (order: DatabaseAddress & { input: Input }) => withOwnDatabase(order, (database) => work(database, order.input)),
    options,
  );
  return ({ settings, connection }, input, signal) => task({ settings, connection, input }, signal);
}
