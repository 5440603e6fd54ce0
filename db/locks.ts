import { setMaxListeners } from 'node:events';
import type pg from 'pg';
import { sleep } from '../base/signals.js';
import type { Database, Transaction } from './database.js';

/** A lock that outlasts transactions. PostgreSQL frees it when its process dies, on whatever machine. */
export interface SessionLock {
  /** Aborts when the connection, and with it the lock, is lost. */
  readonly lost: AbortSignal;
  release(): Promise<void>;
}

const keyOf = (name: string): string => `hashtextextended('spica ' || ${name}, 0)`;
const KEY = keyOf('$1');
const POLL_MS = 100;

/** Keep-alives free the locks of a machine that vanished without closing its connections. */
const SESSION_SETTINGS = {
  tcp_keepalives_idle: '60',
  tcp_keepalives_interval: '10',
  tcp_keepalives_count: '6',
  idle_session_timeout: '0',
};

/** Waits for the named lock and holds it to the end of the transaction. */
export async function lockInTransaction(transaction: Transaction, name: string, mode?: 'shared'): Promise<void> {
  const lock = mode === 'shared' ? 'pg_advisory_xact_lock_shared' : 'pg_advisory_xact_lock';
  await transaction.client.query(`SELECT ${lock}(${KEY})`, [name]);
}

/** The one connection that holds a process's locks, however many sources it harvests. It ends with its last lock. */
class LockSession {
  readonly loss = new AbortController();
  /** PostgreSQL grants a session the same lock twice, so these are told apart here. */
  readonly names = new Set<string>();
  private readonly pool: pg.Pool;
  private readonly client: Promise<pg.PoolClient>;
  private lastQuery: Promise<unknown> = Promise.resolve();

  constructor(database: Database) {
    setMaxListeners(0, this.loss.signal);
    this.pool = database.createPool({ max: 1, settings: SESSION_SETTINGS });
    this.client = this.pool.connect().then((client) => client.once('error', (error) => this.loss.abort(error)));
  }

  async take(name: string, suffix: string): Promise<boolean> {
    if (this.names.has(name)) return false;
    this.names.add(name);
    let isTaken = false;
    try {
      isTaken = await this.ask(`pg_try_advisory_lock${suffix}`, name);
    } finally {
      if (!isTaken) await this.forget(name);
    }
    return isTaken;
  }

  async release(name: string, suffix: string): Promise<void> {
    // A failure means that the lock is gone already.
    await this.ask(`pg_advisory_unlock${suffix}`, name).catch(() => undefined);
    await this.forget(name);
  }

  private async ask(lockFunction: string, name: string): Promise<boolean> {
    const query = this.lastQuery.then(async () =>
      (await this.client).query(`SELECT WHERE ${lockFunction}(${KEY})`, [name]),
    );
    this.lastQuery = query.catch(() => undefined);
    return (await query).rowCount === 1;
  }

  private async forget(name: string): Promise<void> {
    if (!this.names.delete(name) || this.names.size > 0) return;
    (await this.client.catch(() => undefined))?.release(true);
    if (!this.pool.ending) await this.pool.end();
  }
}

const sessions = new WeakMap<Database, LockSession>();

/** Takes the named lock; undefined if somebody has it, in this process or another. Processes can share one. */
export async function tryLock(database: Database, name: string, mode?: 'shared'): Promise<SessionLock | undefined> {
  const open = sessions.get(database);
  const session =
    open !== undefined && open.names.size > 0 && !open.loss.signal.aborted ? open : new LockSession(database);
  sessions.set(database, session);
  const suffix = mode === 'shared' ? '_shared' : '';
  if (!(await session.take(name, suffix))) return undefined;
  let releasing: Promise<void> | undefined;
  return { lost: session.loss.signal, release: () => (releasing ??= session.release(name, suffix)) };
}

/** Asks for the named lock until it is free. Throws the signal's reason. */
export async function waitForLock(database: Database, name: string, signal?: AbortSignal): Promise<SessionLock> {
  for (;;) {
    const lock = await tryLock(database, name);
    if (lock !== undefined) return lock;
    await sleep(POLL_MS, signal);
  }
}

/** Those of the named locks that some process holds now. */
export async function heldLocks(database: Database, names: readonly string[]): Promise<Set<string>> {
  const { rows } = await database.pool.query<{ name: string }>(
    `SELECT name FROM unnest($1::text[]) AS name WHERE ${keyOf('name')} IN (
       SELECT (classid::bigint << 32) | objid::bigint FROM pg_locks JOIN pg_database ON pg_database.oid = database
       WHERE locktype = 'advisory' AND granted AND datname = current_database())`,
    [names],
  );
  return new Set(rows.map((row) => row.name));
}
