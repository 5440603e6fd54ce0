import { connect } from '../db/connect.js';
import type { Database, DatabaseSettings } from '../db/database.js';
import { buildIndexesUnlessDeferred } from './derived/indexes.js';

/** A migrated database that is ready for queries. */
export async function openDatabase(settings: DatabaseSettings): Promise<Database> {
  const database = await connect(settings);
  try {
    await buildIndexesUnlessDeferred(database);
    return database;
  } catch (error) {
    await database.close();
    throw error;
  }
}
