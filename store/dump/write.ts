import type { Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { constants, createGzip } from 'node:zlib';
import type pg from 'pg';
import { to as copyTo } from 'pg-copy-streams';
import type { Database } from '../../db/database.js';
import { MIGRATIONS } from '../../migrations/index.js';
import { VERSION } from '../../package-info.js';
import {
  DUMPED_TABLES,
  type DumpSummary,
  END_OF_ROWS,
  FORMAT,
  FORMAT_VERSION,
  nameInDump,
  SUMMARY_QUERY,
} from './format.js';

const GZIP_OPTIONS = { level: constants.Z_BEST_SPEED, chunkSize: 256 * 1024 };

/** COPY leaves out generated columns. */
const COPIED_COLUMNS = `
  SELECT attname AS name FROM pg_attribute
  WHERE attrelid = $1::regclass AND attnum > 0 AND NOT attisdropped AND attgenerated = '' ORDER BY attnum`;

/** Streams the database as it is at one moment, while harvests and queries go on. */
export async function writeDump(database: Database, output: Writable): Promise<DumpSummary> {
  const client = await database.pool.connect();
  try {
    await client.query('BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY; SET LOCAL statement_timeout = 0');
    const [summary] = (await client.query<DumpSummary>(SUMMARY_QUERY)).rows;
    if (summary === undefined) throw new Error('PostgreSQL did not count the records.');
    await pipeline(dumpText(client, summary), createGzip(GZIP_OPTIONS), output);
    return summary;
  } finally {
    // A COPY whose output failed cannot be rolled back, only hung up on.
    client.release(true);
  }
}

async function* dumpText(client: pg.PoolClient, summary: DumpSummary): AsyncGenerator<string | Buffer> {
  const line = (value: object): string => `${JSON.stringify(value)}\n`;
  const migrations = Object.keys(MIGRATIONS);
  const tables = DUMPED_TABLES.map(nameInDump);
  yield line({
    format: FORMAT,
    version: FORMAT_VERSION,
    spica: VERSION,
    created: new Date(),
    migrations,
    tables,
    ...summary,
  });
  for (const table of DUMPED_TABLES) {
    const columns = await client.query<{ name: string }>(COPIED_COLUMNS, [table]);
    yield line({ table: nameInDump(table), columns: columns.rows.map(({ name }) => name) });
    const rows: AsyncIterable<Buffer> = client.query(copyTo(`COPY ${table} TO STDOUT`));
    yield* rows;
    yield END_OF_ROWS;
  }
  yield line({ end: true });
}
