import { untilAborted } from '../base/signals.js';
import type { Database } from '../db/database.js';
import { heldLocks } from '../db/locks.js';
import type { Job } from './job.js';

/** Shows that this server does a kind of work. It only holds a lock, which no process outlives. */
export function presenceJob(name: string): Job {
  return { name, everyMs: 5000, shared: true, run: ({ signal }) => untilAborted(signal) };
}

/** Whether any server, on whatever machine, runs the `presenceJob` of this name. */
export async function isPresent(database: Database, name: string): Promise<boolean> {
  return (await heldLocks(database, [name])).size > 0;
}
