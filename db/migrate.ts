import { Migrator } from 'kysely';
import { errorCode, errorMessage } from '../base/errors.js';
import { MIGRATIONS } from '../migrations/index.js';
import type { Database } from './database.js';
import { DatabaseSetupError } from './errors.js';
import { lockInTransaction } from './locks.js';

const UNDEFINED_TABLE = '42P01';
const INSUFFICIENT_PRIVILEGE = '42501';

export async function migrate(database: Database): Promise<void> {
  if (await isUpToDate(database)) return;
  await database.transaction(async (transaction) => {
    // Kysely locks too, but only after it has created its own tables, at which two processes can collide.
    await lockInTransaction(transaction, 'migration');
    if (await isUpToDate(database)) return;
    const { error } = await new Migrator({
      db: database.db,
      provider: { getMigrations: (): Promise<typeof MIGRATIONS> => Promise.resolve(MIGRATIONS) },
      migrationTableSchema: 'spica',
    }).migrateToLatest();
    if (error !== undefined) {
      const hint = errorCode(error) === INSUFFICIENT_PRIVILEGE ? ' Make the role the owner of the database.' : '';
      throw new DatabaseSetupError(`The database could not be set up: ${errorMessage(error)}.${hint}`, {
        cause: error,
      });
    }
  });
}

async function isUpToDate(database: Database): Promise<boolean> {
  const applied = await appliedMigrations(database);
  const unknown = applied.filter((name) => !Object.hasOwn(MIGRATIONS, name));
  if (unknown.length > 0) {
    throw new DatabaseSetupError(
      `This database was written by a newer Spica (it has the migration ${unknown.join(', ')}) and was left ` +
        'untouched. Upgrade Spica to open it.',
    );
  }
  return applied.length === Object.keys(MIGRATIONS).length;
}

async function appliedMigrations(database: Database): Promise<string[]> {
  try {
    const { rows } = await database.pool.query<{ name: string }>('SELECT name FROM spica.kysely_migration');
    return rows.map((row) => row.name);
  } catch (error) {
    if (errorCode(error) === UNDEFINED_TABLE) return [];
    throw error;
  }
}
