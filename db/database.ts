import { Kysely, PostgresDialect, type PostgresPool } from 'kysely';
import type pg from 'pg';
import type { EmbeddedLease } from './embedded/lease.js';
import { createPool, type PoolOptions } from './pool.js';
import type { Db, Schema } from './schema/index.js';
import { Watchdog } from './watchdog.js';

const MAIN_POOL_SIZE = 12;

export interface DatabaseSettings {
  /** Holds the embedded server's cluster, and cached vocabularies. */
  readonly dataDir: string;
  /** The folder with the programs that the embedded server is to run on, instead of npm's. */
  readonly postgresBin?: string | undefined;
  readonly databaseUrl?: string | undefined;
  readonly readDatabaseUrl?: string | undefined;
  /** How many seconds the server may give no sign of life before it counts as down. */
  readonly databaseTimeout?: number | undefined;
}

/** One transaction, through the query builder or, for COPY and cursors, through the driver. */
export interface Transaction {
  readonly db: Db;
  readonly client: pg.PoolClient;
}

/** The connections of one process to a migrated database. */
export class Database {
  readonly pool: pg.Pool;
  readonly db: Db;
  private readonly pools = new Set<pg.Pool>();
  private readonly primary: Watchdog;
  private readonly replica: Watchdog | undefined;
  private closing: Promise<void> | undefined;

  constructor(
    readonly settings: DatabaseSettings,
    readonly connection: pg.ClientConfig,
    private readonly lease: EmbeddedLease | undefined,
  ) {
    const { readDatabaseUrl, databaseTimeout } = settings;
    this.primary = new Watchdog(connection, databaseTimeout);
    if (readDatabaseUrl !== undefined)
      this.replica = new Watchdog({ connectionString: readDatabaseUrl }, databaseTimeout);
    this.pool = this.createPool({ max: MAIN_POOL_SIZE });
    this.db = queryBuilder(this.pool);
  }

  /** A pool of its own keeps one kind of work from starving another. It ends with the database at the latest. */
  createPool(options: PoolOptions): pg.Pool {
    const pool = createPool((options.replica === true ? this.replica : undefined) ?? this.primary, options);
    for (const earlier of this.pools) if (earlier.ending) this.pools.delete(earlier);
    this.pools.add(pool);
    return pool;
  }

  /** With `snapshot`, the transaction is read-only and sees the database as it was at its start. */
  async transaction<T>(work: (transaction: Transaction) => Promise<T>, mode?: 'snapshot'): Promise<T> {
    const client = await this.pool.connect();
    let broken = false;
    try {
      await client.query(mode === 'snapshot' ? 'BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY' : 'BEGIN');
      const result = await work({ db: queryBuilder(onlyConnection(client)), client });
      await client.query('COMMIT');
      return result;
    } catch (error) {
      await client.query('ROLLBACK').catch(() => (broken = true));
      throw error;
    } finally {
      client.release(broken);
    }
  }

  close(): Promise<void> {
    this.closing ??= this.disconnect();
    return this.closing;
  }

  /** For a process that is about to exit in mid-work: lets go of the embedded server without waiting for queries. */
  abandon(): Promise<void> {
    return this.lease?.release(this.primary.isHung) ?? Promise.resolve();
  }

  private async disconnect(): Promise<void> {
    await Promise.all([...this.pools].filter((pool) => !pool.ending).map((pool) => pool.end()));
    this.primary.close();
    this.replica?.close();
    await this.lease?.release(this.primary.isHung);
  }
}

function queryBuilder(pool: PostgresPool): Db {
  return new Kysely<Schema>({ dialect: new PostgresDialect({ pool }) });
}

function onlyConnection(client: pg.PoolClient): PostgresPool {
  const borrowed = { query: client.query.bind(client), release: (): void => undefined };
  return { connect: () => Promise.resolve(borrowed), end: () => Promise.resolve() };
}
