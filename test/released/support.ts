import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import pg from 'pg';
import { openDatabase } from '../../store/open.js';
import { createDatabaseUrl } from '../support/database.js';
import { afterFile, scratchFolder } from '../support/scratch.js';

export const releasedFile = (name: string) => join(import.meta.dirname, name);

/** A database as version 0.1.0 left it, with a client to look at it before today's code does. */
export async function loadSnapshot() {
  const databaseUrl = await createDatabaseUrl('empty');
  const client = new pg.Client(databaseUrl);
  await client.connect();
  afterFile(() => client.end());
  const snapshot = readFileSync(releasedFile('schema-9.sql'), 'utf8');
  // On a build without LZ4, such as npm's, 0.1.0 stored the XML uncompressed.
  const { rowCount } = await client.query(
    "SELECT FROM pg_settings WHERE name = 'default_toast_compression' AND 'lz4' = ANY(enumvals)",
  );
  await client.query(rowCount === 1 ? snapshot : snapshot.replace('SET COMPRESSION lz4', 'SET STORAGE EXTERNAL'));
  async function open() {
    const database = await openDatabase({ dataDir: scratchFolder(), databaseUrl });
    afterFile(() => database.close());
    return database;
  }
  return { client, databaseUrl, open };
}
