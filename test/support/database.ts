import { randomBytes } from 'node:crypto';
import pg from 'pg';
import { inject } from 'vitest';
import { type Database } from '../../db/database.js';
import { qualifiedName } from '../../regtap/declaration.js';
import { PUBLISHED_TABLES } from '../../regtap/schema.js';
import type { Provenance } from '../../store/ingest/ingestion.js';
import { RecordWriter } from '../../store/ingest/record-writer.js';
import { openDatabase } from '../../store/open.js';
import { readRecordFiles } from '../../voresource/read-files.js';
import { parseRecord } from '../../voresource/read-record.js';
import { afterFile, scratchFolder } from './scratch.js';

function urlOf(name: string) {
  const url = new URL(inject('serverUrl'));
  url.pathname = name;
  return url.href;
}

async function administer<T>(work: (client: pg.Client) => Promise<T>) {
  const client = new pg.Client(inject('serverUrl'));
  await client.connect();
  try {
    return await work(client);
  } finally {
    await client.end();
  }
}

/** The URL of a new database: migrated, or with `empty` as `createdb` leaves it. */
export async function createDatabaseUrl(state: 'migrated' | 'empty' = 'migrated'): Promise<string> {
  const name = `${inject('runName')}_${randomBytes(4).toString('hex')}`;
  await administer(async (client) => {
    const template = state === 'empty' ? 'template0' : await migratedTemplate(client);
    await client.query(`CREATE DATABASE ${name} TEMPLATE ${template}`);
  });
  return urlOf(name);
}

async function migratedTemplate(client: pg.Client) {
  const name = `${inject('runName')}_template`;
  await client.query('SELECT pg_advisory_lock(hashtext($1))', [name]);
  if ((await client.query('SELECT FROM pg_database WHERE datname = $1', [name])).rowCount === 0) {
    await client.query(`CREATE DATABASE ${name} TEMPLATE template0`);
    await (await openDatabase({ dataDir: scratchFolder(), databaseUrl: urlOf(name) })).close();
  }
  await client.query('SELECT pg_advisory_unlock_all()');
  return name;
}

/** A database of its own, closed when the test file is done. `settings.databaseUrl` opens it from another process. */
export async function createTestDatabase(): Promise<Database> {
  const database = await openDatabase({ dataDir: scratchFolder(), databaseUrl: await createDatabaseUrl() });
  afterFile(() => database.close());
  return database;
}

const IMPORTED: Provenance = { origin: 'import', location: 'test' };

/** Ingests records given as XML, and returns the counts. */
export async function storeRecords(database: Database, records: readonly string[], provenance = IMPORTED) {
  const writer = await RecordWriter.open(database);
  for (const xml of records) await writer.add({ entry: { kind: 'record', record: parseRecord(xml) }, provenance });
  await writer.finish();
  return writer.counts;
}

/** Ingests files and folders as `spica import` does, and returns the counts. */
export async function storeFiles(database: Database, paths: string[]) {
  const writer = await RecordWriter.open(database);
  for await (const { entry } of readRecordFiles(paths)) await writer.add({ entry, provenance: IMPORTED });
  await writer.finish();
  return writer.counts;
}

/** The rows of plain SQL, as arrays. */
export async function sqlRows(database: Database, text: string, values: unknown[] = []) {
  return (await database.pool.query({ text, values, rowMode: 'array' })).rows;
}

/** The sorted rows of every table that follows from the records, to compare two databases. */
export async function derivedTables(database: Database, schemas = ['rr', 'stdreg', 'lint', 'monitor']) {
  const tables: Record<string, string[]> = {};
  for (const table of PUBLISHED_TABLES.filter(({ schema, view }) => schemas.includes(schema) && !view)) {
    const rows = await sqlRows(database, `SELECT t::text COLLATE "C" FROM ${qualifiedName(table)} AS t ORDER BY 1`);
    tables[qualifiedName(table)] = rows.flat();
  }
  return tables;
}

/** The same, but for the one column that tells by which way the records came. It is the last of its table on disk. */
export async function tablesOfRecords(database: Database, schemas?: string[]) {
  const tables = await derivedTables(database, schemas);
  return { ...tables, 'rr.resource': tables['rr.resource']!.map((row) => row.replace(/,(ivo:[^,]*)?\)$/, ')')) };
}
