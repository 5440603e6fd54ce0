import type pg from 'pg';
import { errorCode, errorMessage } from '../base/errors.js';
import type { Database } from './database.js';

const INSUFFICIENT_PRIVILEGE = '42501';
const INVALID_PARAMETER_VALUE = '22023';

async function setIfPossible(client: pg.ClientBase, statement: string, values: string[] = []): Promise<void> {
  await client.query(statement, values).catch((error: unknown) => {
    if (errorCode(error) !== INSUFFICIENT_PRIVILEGE && errorCode(error) !== INVALID_PARAMETER_VALUE) throw error;
  });
}

/** The bounds for visitors' queries that not every role may set, or not every system has. */
export async function boundSession(client: pg.ClientBase, temporaryBytes: number): Promise<void> {
  // Ends a query whose cancel request was lost. Windows lacks it.
  await setIfPossible(client, `SET client_connection_check_interval = '1s'`);
  if (temporaryBytes === Infinity) return;
  await setIfPossible(
    client,
    `SELECT set_config('temp_file_limit', $1, false) WHERE current_setting('temp_file_limit') = '-1'`,
    [`${Math.ceil(temporaryBytes / 1024)}kB`],
  );
}

/** Why the replica for queries cannot be reached; undefined if it can, or if there is none. */
export async function replicaFault(database: Database): Promise<string | undefined> {
  if (database.settings.readDatabaseUrl === undefined) return undefined;
  const pool = database.createPool({ max: 1, replica: true });
  return pool
    .query('SELECT')
    .then(() => undefined, errorMessage)
    .finally(() => pool.end());
}

/** What the operator must do so that queries are bounded, on the server that runs them. */
export async function unboundedQueryWarnings(database: Database): Promise<string[]> {
  const pool = database.createPool({ max: 1, replica: true });
  try {
    const { rows } = await pool.query<{ role: string }>(
      `SELECT quote_ident(current_user) AS role
       WHERE current_setting('temp_file_limit') = '-1' AND NOT has_parameter_privilege('temp_file_limit', 'SET')`,
    );
    return rows.map(({ role }) => `As a superuser, run: GRANT SET ON PARAMETER temp_file_limit TO ${role}`);
  } catch (error) {
    if (database.settings.readDatabaseUrl === undefined) throw error;
    // `replicaFault` tells of that.
    return [];
  } finally {
    await pool.end();
  }
}
