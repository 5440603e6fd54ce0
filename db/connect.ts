import type pg from 'pg';
import { errorMessage } from '../base/errors.js';
import { Database, type DatabaseSettings } from './database.js';
import { EmbeddedLease } from './embedded/lease.js';
import { DatabaseSetupError } from './errors.js';
import { migrate } from './migrate.js';
import { checkServerVersion } from './server-version.js';

/** Connects to the external server, or starts or joins the embedded one, and brings the schema up to date. */
export async function connect(settings: DatabaseSettings): Promise<Database> {
  checkUrl('SPICA_DATABASE_URL', settings.databaseUrl);
  checkUrl('SPICA_READ_DATABASE_URL', settings.readDatabaseUrl);
  const lease =
    settings.databaseUrl === undefined
      ? await EmbeddedLease.acquire(settings.dataDir, settings.postgresBin, settings.databaseTimeout)
      : undefined;
  const database = new Database(settings, lease?.connection ?? { connectionString: settings.databaseUrl }, lease);
  try {
    await checkServer(database.pool);
    await migrate(database);
    return database;
  } catch (error) {
    await database.close();
    throw error;
  }
}

function checkUrl(name: string, url: string | undefined): void {
  if (url !== undefined && !/^postgres(ql)?:\/\//.test(url)) {
    throw new DatabaseSetupError(`${name} must look like postgres://USER:PASSWORD@HOST:PORT/DATABASE.`);
  }
}

async function checkServer(pool: pg.Pool): Promise<void> {
  const { rows } = await pool
    .query<{ version: number; encoding: string }>(
      `SELECT current_setting('server_version_num')::int / 10000 AS version, getdatabaseencoding() AS encoding`,
    )
    .catch((cause: unknown) => {
      throw new DatabaseSetupError(`Cannot connect to PostgreSQL: ${errorMessage(cause)}`, { cause });
    });
  for (const { version, encoding } of rows) {
    checkServerVersion(version);
    if (encoding !== 'UTF8') {
      throw new DatabaseSetupError(
        `The database's encoding is ${encoding}, but Spica needs UTF8. ` +
          'Create one with: createdb --encoding=UTF8 --locale=C.UTF-8 --template=template0 NAME',
      );
    }
  }
}
