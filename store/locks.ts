import type { Database, Transaction } from './database.js';

/** A lock that outlasts transactions. PostgreSQL frees it when its process dies, on whatever machine. */
export interface SessionLock {
  /** Aborts when the connection, and with it the lock, is lost. */
  readonly lost: AbortSignal;
  release(): Promise<void>;
}

const KEY = "hashtextextended('spica ' || $1, 0)";

/** Waits for the named lock and holds it to the end of the transaction. */
export async function lockInTransaction(transaction: Transaction, name: string, mode?: 'shared'): Promise<void> {
  const lock = mode === 'shared' ? 'pg_advisory_xact_lock_shared' : 'pg_advisory_xact_lock';
  await transaction.client.query(`SELECT ${lock}(${KEY})`, [name]);
}

/** Takes the named lock on a connection of its own; undefined if another session has it. */
export async function tryLock(database: Database, name: string): Promise<SessionLock | undefined> {
  // Keep-alives free the lock of a machine that vanished without closing its connections.
  const keepAlive = { tcp_keepalives_idle: '60', tcp_keepalives_interval: '10', tcp_keepalives_count: '6' };
  const pool = database.createPool({ max: 1, settings: { ...keepAlive, idle_session_timeout: '0' } });
  const client = await pool.connect().catch(async (error: unknown) => {
    await pool.end();
    throw error;
  });
  const loss = new AbortController();
  client.once('error', (error) => loss.abort(error));
  const disconnect = async (): Promise<void> => {
    client.release(true);
    if (!pool.ending) await pool.end();
  };
  const release = async (): Promise<void> => {
    // Closing alone would free the lock a moment after we return. A failure means that it is gone already.
    await client.query('SELECT pg_advisory_unlock_all()').catch(() => undefined);
    await disconnect();
  };
  let locked = false;
  try {
    locked = (await client.query(`SELECT WHERE pg_try_advisory_lock(${KEY})`, [name])).rowCount === 1;
  } finally {
    if (!locked) await disconnect();
  }
  return locked ? { lost: loss.signal, release } : undefined;
}
