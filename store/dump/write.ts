import type { Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { constants, createGzip } from 'node:zlib';
import type pg from 'pg';
import { to as copyTo } from 'pg-copy-streams';
import type { Database } from '../../db/database.js';
import { MIGRATIONS } from '../../migrations/index.js';
import { VERSION } from '../../package-info.js';
import { DUMPED_TABLES, type DumpSummary, END_OF_ROWS, FORMAT, FORMAT_VERSION, SUMMARY_QUERY } from './format.js';

const GZIP_OPTIONS = { level: constants.Z_BEST_SPEED, chunkSize: 256 * 1024 };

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
  yield line({ format: FORMAT, version: FORMAT_VERSION, spica: VERSION, created: new Date(), migrations, ...summary });
  for (const table of DUMPED_TABLES) {
    const { fields } = await client.query(`SELECT * FROM spica.${table} LIMIT 0`);
    yield line({ table, columns: fields.map(({ name }) => name) });
    const rows: AsyncIterable<Buffer> = client.query(copyTo(`COPY spica.${table} TO STDOUT`));
    yield* rows;
    yield END_OF_ROWS;
  }
  yield line({ end: true });
}
