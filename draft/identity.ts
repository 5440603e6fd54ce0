import { existsSync } from 'node:fs';
import { join } from 'node:path';
import pg from 'pg';
import type { DatabaseSettings } from '../db/database.js';

/** Whether Spica has been set up there. Opening a database would create what is missing, which a draft must not. */
export async function hasDatabase({ dataDir, databaseUrl }: DatabaseSettings): Promise<boolean> {
  if (databaseUrl === undefined) return existsSync(join(dataDir, 'postgres', 'cluster', 'PG_VERSION'));
  const client = new pg.Client({ connectionString: databaseUrl, connectionTimeoutMillis: 10_000 });
  await client.connect();
  try {
    // Raw, since Kysely comes only with an opened database.
    return (
      (await client.query(`SELECT FROM pg_tables WHERE (schemaname, tablename) = ('spica', 'identity')`)).rowCount === 1
    );
  } finally {
    await client.end();
  }
}
