/** The search indexes that would hold up a large load for too long. Until they are there, some queries scan. */
import type pg from 'pg';
import { runSideBySide } from '../../base/side-by-side.js';
import type { Database } from '../../db/database.js';
import { heldLocks, type SessionLock, tryLock } from '../../db/locks.js';
import { isOnExpression, SEARCH_INDEXES } from './index-definitions.js';
import { buildCost, lockDeferral, withBuildPool, withTargets } from './indexes.js';

const LOAD_LOCK = 'large load';

/** While this is held, none is begun: it would slow the load down, and keep VACUUM out of its table. */
export function announceLoad(database: Database): Promise<SessionLock | undefined> {
  return tryLock(database, LOAD_LOCK, 'shared');
}

export async function isLoadAnnounced(database: Database): Promise<boolean> {
  return (await heldLocks(database, [LOAD_LOCK])).size > 0;
}

/** Those that can be begun now. One whose build was stopped exists, but is not valid. */
export async function dueLateIndexes(database: Database): ReturnType<typeof withTargets> {
  const late = SEARCH_INDEXES.filter(({ isLate }) => isLate);
  const { rows } = await database.pool.query<{ name: string }>(
    'SELECT relname AS name FROM pg_class JOIN pg_index ON indexrelid = oid WHERE indisvalid AND relname = ANY($1)',
    [late.map(({ name }) => name)],
  );
  const missing = late.filter((index) => !rows.some(({ name }) => name === index.name));
  if (missing.length === 0 || (await isLoadAnnounced(database))) return [];
  // The words are missed most: without their index, a search stems every column.
  const urgency = ['words', 'cells', 'btree', 'trigrams'];
  return withTargets(
    database,
    missing.sort((a, b) => urgency.indexOf(a.kind) - urgency.indexOf(b.kind)),
  );
}

async function buildOneByOne(database: Database, pool: pg.Pool, signal: AbortSignal | undefined): Promise<void> {
  for (;;) {
    const [next] = await dueLateIndexes(database);
    if (next === undefined) return;
    await pool.query(`DROP INDEX CONCURRENTLY IF EXISTS ${next.schema}.${next.name}`);
    signal?.throwIfAborted();
    await pool.query(`CREATE INDEX CONCURRENTLY ${next.name} ${next.target}`);
    if (isOnExpression(next)) await pool.query(`ANALYZE ${next.table}`);
  }
}

async function buildAtOnce(database: Database, pool: pg.Pool, signal: AbortSignal | undefined): Promise<void> {
  const due = (await dueLateIndexes(database)).sort((a, b) => buildCost(b) - buildCost(a));
  for (const { schema, name } of due) await pool.query(`DROP INDEX CONCURRENTLY IF EXISTS ${schema}.${name}`);
  signal?.throwIfAborted();
  await runSideBySide(
    pool,
    due.map(({ name, target }) => `CREATE INDEX ${name} ${target}`),
  );
  for (const table of new Set(due.filter(isOnExpression).map(({ table }) => table)))
    await pool.query(`ANALYZE ${table}`);
}

/**
 * Builds them beside queries: one by one and beside writers too, or else on all cores while writers wait. Returns false
 * if it gave way to a large load or to another process's builds.
 */
export async function buildLateIndexes(
  database: Database,
  signal?: AbortSignal,
  writers: 'pass' | 'wait' = 'pass',
): Promise<boolean> {
  const lock = await lockDeferral(database);
  if (lock === undefined) return false;
  try {
    const build = writers === 'pass' ? buildOneByOne : buildAtOnce;
    await withBuildPool(database, signal, (pool) => build(database, pool, signal));
    return !(await isLoadAnnounced(database));
  } finally {
    await lock.release();
  }
}
