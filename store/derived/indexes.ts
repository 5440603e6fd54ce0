import { errorCode } from '../../base/errors.js';
import { PARALLEL_STATEMENTS, runSideBySide } from '../../base/side-by-side.js';
import type { Database } from '../../db/database.js';
import { type SessionLock, tryLock } from '../../db/locks.js';
import { type ColumnDeclaration, type IndexKind, qualifiedName } from '../../regtap/declaration.js';
import { PUBLISHED_TABLES } from '../../regtap/schema.js';

const DEFERRAL_LOCK = 'deferred indexes';
const LOCK_NOT_AVAILABLE = '55P03';

/** The migrations index these, because ingestion itself looks rows up by them. */
const KEY_COLUMNS = new Set(['ivoid', 'resid', 'svcid', 'related_id', 'res_table.table_name']);

interface SearchIndex {
  readonly schema: string;
  readonly name: string;
  readonly table: string;
  readonly column: ColumnDeclaration;
  readonly kind: IndexKind;
}

/** The indexes that only queries need. They follow the declarations, so a new one needs no migration. */
const SEARCH_INDEXES: readonly SearchIndex[] = PUBLISHED_TABLES.flatMap((table) =>
  table.columns.flatMap((column) =>
    (column.indexes ?? [])
      .filter(
        (kind) =>
          kind !== 'btree' || !(KEY_COLUMNS.has(column.name) || KEY_COLUMNS.has(`${table.name}.${column.name}`)),
      )
      .map((kind) => {
        const name = `${table.name}_${column.name}_${kind}`;
        return { schema: table.schema, name, table: qualifiedName(table), column, kind };
      }),
  ),
);

function indexMethod({ column, kind }: SearchIndex, trigramSchema: string | undefined): string | undefined {
  const covering = column.covering?.length ? ` INCLUDE (${column.covering.join(', ')})` : '';
  switch (kind) {
    case 'btree':
      // No comparison finds a NULL, and some columns hold little else.
      return `btree (${column.name})${covering} WHERE ${column.name} IS NOT NULL`;
    case 'hash':
      return `hash (${column.name})`;
    case 'words':
      return column.storedWords === true ? `gin (${column.name}_words)` : `gin (spica.words(${column.name}))`;
    case 'trigrams':
      // Without pg_trgm, pattern searches are slower but still right.
      return trigramSchema === undefined ? undefined : `gin (${column.name} ${trigramSchema}.gin_trgm_ops)`;
    case 'hashlist':
      return `gin (string_to_array(${column.name}, '#'))`;
    case 'cells':
      return `gin (${column.name}_cells)`;
  }
}

async function missingIndexStatements(database: Database): Promise<string[]> {
  const { rows } = await database.pool.query<{ present: string[] | null; trigram_schema: string | null }>(
    `SELECT (SELECT array_agg(relname::text) FROM pg_class WHERE relkind = 'i' AND relname = ANY($1)) AS present,
            (SELECT extnamespace::regnamespace::text FROM pg_extension WHERE extname = 'pg_trgm') AS trigram_schema`,
    [SEARCH_INDEXES.map((index) => index.name)],
  );
  const present = new Set(rows[0]?.present);
  const missing = SEARCH_INDEXES.filter((index) => !present.has(index.name));
  // The slowest builds start first, so that the others fit in beside them.
  missing.sort((a, b) => buildCost(b) - buildCost(a));
  return missing.flatMap((index) => {
    const method = indexMethod(index, rows[0]?.trigram_schema ?? undefined);
    return method === undefined ? [] : [`CREATE INDEX IF NOT EXISTS ${index.name} ON ${index.table} USING ${method}`];
  });
}

function buildCost(index: SearchIndex): number {
  return (index.table === 'rr.table_column' || index.kind === 'cells' ? 2 : 0) + (index.kind === 'btree' ? 0 : 1);
}

/** Builds the search indexes that are missing. Queries go on meanwhile; writers wait. */
export async function buildIndexes(database: Database): Promise<void> {
  const statements = await missingIndexStatements(database);
  // PostgreSQL's parallel workers would spend more on merging their results than they save.
  // With more memory, the sorts and trees outgrow the processor's cache and take longer.
  const settings = { maintenance_work_mem: '24MB', max_parallel_maintenance_workers: '0', statement_timeout: '0' };
  const pool = database.createPool({ max: PARALLEL_STATEMENTS, settings });
  try {
    await runSideBySide(pool, statements);
  } finally {
    await pool.end();
  }
}

/** Completes the indexes of a new database, or those that a killed bulk load left out. */
export async function buildIndexesUnlessDeferred(database: Database): Promise<void> {
  if ((await missingIndexStatements(database)).length === 0) return;
  const lock = await tryLock(database, DEFERRAL_LOCK);
  if (lock === undefined) return;
  try {
    await buildIndexes(database);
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
  const busyTables = new Set<string>();
  for (const { schema, name, table } of SEARCH_INDEXES) {
    if (busyTables.has(table)) continue;
    try {
      // A drop that waited for a slow query would make all later queries wait too.
      await database.pool.query(`SET LOCAL lock_timeout = '200ms'; DROP INDEX IF EXISTS ${schema}.${name}`);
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
    `SELECT pg_class.oid FROM pg_class JOIN pg_am ON pg_am.oid = relam
     WHERE amname = 'gin' AND relname = ANY($1) ORDER BY relpages DESC`,
    [SEARCH_INDEXES.filter(({ kind }) => kind !== 'cells').map(({ name }) => name)],
  );
  // Another load may drop an index meanwhile.
  const merge = ({ oid }: { oid: number }): string =>
    `SELECT gin_clean_pending_list(oid) FROM pg_class WHERE oid = ${oid}`;
  await runSideBySide(database.pool, rows.map(merge));
}
