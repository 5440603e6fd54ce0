import pg from 'pg';
import type { Watchdog } from './watchdog.js';

/** Results must not depend on how the server or the role happens to be configured. */
const SESSION_SETTINGS: Readonly<Record<string, string>> = {
  TimeZone: 'UTC',
  DateStyle: 'ISO, YMD',
  client_encoding: 'UTF8',
  extra_float_digits: '1',
  standard_conforming_strings: 'on',
  default_transaction_isolation: 'read committed',
  // Compiling takes longer than any registry query runs.
  jit: 'off',
  // The registry fits in memory, so PostgreSQL's defaults shun its indexes and spill its joins for no reason.
  random_page_cost: '1.1',
  work_mem: '32MB',
};

const CONNECT_TIMEOUT_MS = 30_000;

export interface PoolOptions {
  readonly max: number;
  /** Connect to the read replica, if there is one. */
  readonly replica?: boolean;
  /** Further session settings, such as `statement_timeout`. */
  readonly settings?: Readonly<Record<string, string>>;
  /** Runs on each new connection. */
  readonly prepare?: (client: pg.ClientBase) => Promise<void>;
}

const types = new pg.TypeOverrides();
// pg would read a timestamp without a zone in the machine's zone.
types.setTypeParser(pg.types.builtins.TIMESTAMP, (value: string) => new Date(`${value.replace(' ', 'T')}Z`));

export function createPool({ connection, Client }: Watchdog, options: PoolOptions): pg.Pool {
  const settings = { ...SESSION_SETTINGS, ...options.settings };
  const pool = new pg.Pool({
    ...connection,
    Client,
    application_name: 'spica',
    max: options.max,
    idleTimeoutMillis: 300_000,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    keepAlive: true,
    types,
    // eslint-disable-next-line @typescript-eslint/no-misused-promises -- pg awaits this hook, although its types do not say so.
    onConnect: async (client): Promise<void> => {
      // A lost connection fails the query that is using it; unheard, its error event would also end the process.
      client.on('error', () => undefined);
      await client.query('SELECT set_config(key, value, false) FROM json_each_text($1)', [settings]);
      await options.prepare?.(client);
    },
  });
  pool.on('error', () => undefined);
  return pool;
}
