import { sql } from 'kysely';
import { connect } from '../db/connect.js';
import type { Database, DatabaseSettings } from '../db/database.js';
import { updateIndexes } from './derived/indexes.js';
import { adopt } from './upgrade/digests.js';

/** A database with no more XML than this catches up in a second or two, which is better than being told to. */
const CATCH_UP_BYTES = 2_000_000;

/** A migrated database that is ready for queries. A large one may be behind: see `readBacklog` and `catchUp`. */
export async function openDatabase(settings: DatabaseSettings, catchUpBytes = CATCH_UP_BYTES): Promise<Database> {
  const database = await connect(settings);
  try {
    if ((await adopt(database)) === 'completed') {
      // A bulk load that was killed leaves some out.
      await updateIndexes(database);
    } else if ((await storedBytes(database)) <= catchUpBytes) {
      // Loaded late, because most commands need neither the mapping nor the rules.
      await (await import('./upgrade/catch-up.js')).catchUp(database);
    }
    return database;
  } catch (error) {
    await database.close();
    throw error;
  }
}

async function storedBytes({ db }: Database): Promise<number> {
  const total = sql<number>`coalesce(sum(size), 0)::float8`.as('bytes');
  return (await db.selectFrom('spica.record').select(total).executeTakeFirstOrThrow()).bytes;
}
