import { randomUUID } from 'node:crypto';
import pg from 'pg';
import { errorCode } from '../../base/errors.js';
import { PARALLEL_STATEMENTS, runSideBySide } from '../../base/side-by-side.js';
import type { Database } from '../../db/database.js';
import { type SessionLock, tryLock } from '../../db/locks.js';
import { indexMethod, SEARCH_INDEX_ENDING, SEARCH_INDEXES, type SearchIndex } from './index-definitions.js';

const DEFERRAL_LOCK = 'deferred indexes';
const LOCK_NOT_AVAILABLE = '55P03';

/** Up to this size, a table's late indexes take a moment, and are built with the others. */
const SMALL_TABLE_BYTES = 2_000_000;

/** Where the declarations go, indexes named after their table and a kind are ours. */
const PRESENT_INDEXES = `
  SELECT schemaname AS schema, indexname AS name, schemaname || '.' || tablename AS table FROM pg_indexes
  WHERE schemaname = ANY($1) AND starts_with(indexname, tablename || '_') AND indexname ~ $2`;

type PresentIndex = Pick<SearchIndex, 'schema' | 'name' | 'table'>;

async function presentIndexes({ pool }: Database): Promise<PresentIndex[]> {
  const schemas = [...new Set(SEARCH_INDEXES.map(({ schema }) => schema))];
  return (await pool.query<PresentIndex>(PRESENT_INDEXES, [schemas, SEARCH_INDEX_ENDING.source])).rows;
}

function lacking<T extends PresentIndex>(indexes: readonly T[], among: readonly PresentIndex[]): T[] {
  return indexes.filter(({ schema, name }) => !among.some((other) => other.schema === schema && other.name === name));
}

/** Each index with what follows its name in CREATE INDEX. Without pg_trgm, pattern searches are slower but right. */
export async function withTargets(
  { pool }: Database,
  indexes: readonly SearchIndex[],
): Promise<(SearchIndex & { readonly target: string })[]> {
  if (indexes.length === 0) return [];
  const { rows } = await pool.query<{ schema: string }>(
    "SELECT extnamespace::regnamespace::text AS schema FROM pg_extension WHERE extname = 'pg_trgm'",
  );
  const trigramSchema = rows[0]?.schema;
  return indexes
    .filter(({ kind }) => kind !== 'trigrams' || trigramSchema !== undefined)
    .map((index) => ({
      ...index,
      target: `ON ${index.table} USING ${indexMethod(index.column, index.kind, trigramSchema ?? '')}`,
    }));
}

async function withoutLate({ pool }: Database, indexes: readonly SearchIndex[]): Promise<SearchIndex[]> {
  const tables = indexes.filter(({ isLate }) => isLate).map(({ table }) => table);
  if (tables.length === 0) return [...indexes];
  const { rows } = await pool.query<{ name: string }>(
    'SELECT name FROM unnest($1::text[]) AS name WHERE pg_table_size(name) > $2',
    [tables, SMALL_TABLE_BYTES],
  );
  return indexes.filter(({ isLate, table }) => !isLate || !rows.some(({ name }) => name === table));
}

async function buildStatements(database: Database, present: readonly PresentIndex[]): Promise<string[]> {
  const missing = await withoutLate(database, lacking(SEARCH_INDEXES, present));
  // The slowest builds start first, so that the others fit in beside them.
  missing.sort((a, b) => buildCost(b) - buildCost(a));
  return (await withTargets(database, missing)).map(
    ({ name, target }) => `CREATE INDEX IF NOT EXISTS ${name} ${target}`,
  );
}

export function buildCost(index: SearchIndex): number {
  return (index.table === 'rr.table_column' || index.kind === 'cells' ? 2 : 0) + (index.kind === 'btree' ? 0 : 1);
}

/** Builds the search indexes that are missing, but for the late ones. Queries go on meanwhile; writers wait. */
export async function buildIndexes(database: Database, signal?: AbortSignal): Promise<void> {
  const statements = await buildStatements(database, await presentIndexes(database));
  await withBuildPool(database, signal, (pool) => runSideBySide(pool, statements));
}

/** Connections for building indexes. The signal cancels what they are doing. */
export async function withBuildPool(
  database: Database,
  signal: AbortSignal | undefined,
  build: (pool: pg.Pool) => Promise<void>,
): Promise<void> {
  signal?.throwIfAborted();
  // PostgreSQL's parallel workers would spend more on merging their results than they save.
  // With more memory, the sorts and trees outgrow the processor's cache and take longer.
  const settings = { maintenance_work_mem: '24MB', max_parallel_maintenance_workers: '0', statement_timeout: '0' };
  const name = `spica indexes ${randomUUID()}`;
  const pool = database.createPool({ max: PARALLEL_STATEMENTS, settings: { ...settings, application_name: name } });
  const cancel = (): void =>
    void database.pool
      .query('SELECT pg_cancel_backend(pid) FROM pg_stat_activity WHERE application_name = $1', [name])
      .catch(() => undefined);
  signal?.addEventListener('abort', cancel);
  try {
    await build(pool);
  } finally {
    signal?.removeEventListener('abort', cancel);
    await pool.end();
  }
}

/**
 * Makes the search indexes those that are declared. An outdated one serves until all new ones are built.
 * Returns false if something is left to do, because a bulk load or a query was in the way.
 */
export async function updateIndexes(database: Database, signal?: AbortSignal): Promise<boolean> {
  const present = await presentIndexes(database);
  const outdated = lacking(present, SEARCH_INDEXES);
  if (outdated.length + (await buildStatements(database, present)).length === 0) return true;
  const lock = await lockDeferral(database);
  if (lock === undefined) return false;
  try {
    await buildIndexes(database, signal);
    return await dropUnlessBusy(database, outdated);
  } finally {
    await lock.release();
  }
}

/** Whoever holds this lock may drop the search indexes, and builds them again before releasing it. */
export function lockDeferral(database: Database): Promise<SessionLock | undefined> {
  return tryLock(database, DEFERRAL_LOCK);
}

/**
 * Drops the search indexes for a bulk load, since building one is much cheaper than growing it.
 * Returns false if some are left, because a query or autovacuum was using their table.
 */
export async function dropIndexes(database: Database): Promise<boolean> {
  return dropUnlessBusy(database, await presentIndexes(database));
}

async function dropUnlessBusy(database: Database, indexes: readonly PresentIndex[]): Promise<boolean> {
  const busyTables = new Set<string>();
  for (const { schema, name, table } of indexes) {
    if (busyTables.has(table)) continue;
    try {
      // A drop that waited for a slow query would make all later queries wait too.
      await database.pool.query(
        `SET LOCAL lock_timeout = '200ms'; DROP INDEX IF EXISTS ${schema}.${pg.escapeIdentifier(name)}`,
      );
    } catch (error) {
      if (errorCode(error) !== LOCK_NOT_AVAILABLE) throw error;
      busyTables.add(table);
    }
  }
  return busyTables.size === 0;
}

/**
 * GIN keeps new entries in an unsorted list, which every query would have to read. That of the cells is left to
 * PostgreSQL: it has few rows, and even a small merge rewrites most of the index.
 */
export async function mergePendingEntries(database: Database): Promise<void> {
  const { rows } = await database.pool.query<{ oid: number }>(
    `SELECT pg_class.oid FROM pg_class JOIN pg_am ON pg_am.oid = relam JOIN pg_index ON indexrelid = pg_class.oid
     WHERE amname = 'gin' AND indisvalid AND relname = ANY($1) ORDER BY relpages DESC`,
    [SEARCH_INDEXES.filter(({ kind }) => kind !== 'cells').map(({ name }) => name)],
  );
  // Another load may drop an index meanwhile.
  const merge = ({ oid }: { oid: number }): string =>
    `SELECT gin_clean_pending_list(oid) FROM pg_class WHERE oid = ${oid}`;
  await runSideBySide(database.pool, rows.map(merge));
}
