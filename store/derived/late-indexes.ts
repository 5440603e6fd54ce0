/** The search indexes that would hold up a large load for too long. Until they are there, some queries scan. */
import type { Database } from '../../db/database.js';
import { heldLocks, type SessionLock, tryLock } from '../../db/locks.js';
import { SEARCH_INDEXES } from './index-definitions.js';
import { lockDeferral, withBuildPool, withTargets } from './indexes.js';

const LOAD_LOCK = 'large load';

/** While this is held, none is begun: it would slow the load down, and keep VACUUM out of its table. */
export function announceLoad(database: Database): Promise<SessionLock | undefined> {
  return tryLock(database, LOAD_LOCK, 'shared');
}

/** Those that can be begun now. One whose build was stopped exists, but is not valid. */
export async function dueLateIndexes(database: Database): ReturnType<typeof withTargets> {
  const late = SEARCH_INDEXES.filter(({ isLate }) => isLate);
  const { rows } = await database.pool.query<{ name: string }>(
    'SELECT relname AS name FROM pg_class JOIN pg_index ON indexrelid = oid WHERE indisvalid AND relname = ANY($1)',
    [late.map(({ name }) => name)],
  );
  const missing = late.filter((index) => !rows.some(({ name }) => name === index.name));
  if (missing.length === 0 || (await heldLocks(database, [LOAD_LOCK])).size > 0) return [];
  return withTargets(database, missing);
}

/**
 * Builds them one by one, beside queries and writers. Returns false if it gave way to a large load or to another
 * process's builds.
 */
export async function buildLateIndexes(database: Database, signal?: AbortSignal): Promise<boolean> {
  const lock = await lockDeferral(database);
  if (lock === undefined) return false;
  try {
    await withBuildPool(database, signal, async (pool) => {
      for (;;) {
        const [next] = await dueLateIndexes(database);
        if (next === undefined) return;
        await pool.query(`DROP INDEX CONCURRENTLY IF EXISTS ${next.schema}.${next.name}`);
        signal?.throwIfAborted();
        await pool.query(`CREATE INDEX CONCURRENTLY ${next.name} ${next.target}`);
      }
    });
    return (await heldLocks(database, [LOAD_LOCK])).size === 0;
  } finally {
    await lock.release();
  }
}
