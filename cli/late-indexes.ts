import type { Database } from '../db/database.js';
import { hasIndexBuilder } from '../jobs/late-indexes.js';
import { buildLateIndexes, dueLateIndexes } from '../store/derived/late-indexes.js';
import { stopSignal } from './shutdown.js';
import { note } from './terminal.js';

/** For the end of a command that loads records, in an installation that has no server to do it. */
export async function buildLateIndexesNow(database: Database): Promise<void> {
  if ((await dueLateIndexes(database)).length === 0 || (await hasIndexBuilder(database))) return;
  const signal = stopSignal();
  if (signal.aborted) return;
  note(
    'The records can be queried. Building further indexes, which speed up some queries; Ctrl-C leaves that for later.',
  );
  await buildLateIndexes(database, signal, 'wait').catch((error: unknown) => {
    if (!signal.aborted) throw error;
  });
}
