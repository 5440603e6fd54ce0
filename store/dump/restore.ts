import type { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import pg from 'pg';
import { from as copyFrom } from 'pg-copy-streams';
import { errorCode, errorMessage } from '../../base/errors.js';
import type { Database, Transaction } from '../../db/database.js';
import { logRecords } from '../changes/write.js';
import { replaceRows } from '../derived/rows.js';
import { stamp } from '../derived/stamps.js';
import { BulkLoad } from '../ingest/bulk-load.js';
import { deriveBatches, type Failure, type ReindexResult } from '../ingest/rederive.js';
import { tablesLiving } from '../lives.js';
import { inWritersTurn } from '../write-lock.js';
import {
  DUMPED_TABLES,
  DumpError,
  type DumpSummary,
  parseHeader,
  parseHeading,
  nameInDump,
  type TableHeading,
} from './format.js';
import { DumpReader } from './reader.js';

const PRECIOUS_TABLES = ['record', 'set_aside', 'source', 'identity'];
const NUMBERED_COLUMNS = `
  SELECT name AS table, quote_ident(attname) AS column, pg_get_serial_sequence(name, attname) AS sequence
  FROM unnest($1::text[]) AS name JOIN pg_attribute ON attrelid = name::regclass
  WHERE CASE WHEN NOT attisdropped THEN pg_get_serial_sequence(name, attname) IS NOT NULL END`;
/** SQLSTATEs that blame the rows: bad value, violated constraint, unknown column. */
const BAD_ROWS = /^(22|23|42703)/;

/** A record whose rows cannot be derived is restored without them, so that it never costs the whole backup. */
export type Restoration = DumpSummary & Pick<ReindexResult, 'failures'>;

/** Loads a dump in one transaction: all of it or nothing. Only with `overwrite` does it replace existing data. */
export async function restoreDump(database: Database, input: Readable, overwrite = false): Promise<Restoration> {
  const reader = new DumpReader(input);
  const load = new BulkLoad(database);
  try {
    const summary = parseHeader(await reader.line());
    if (!overwrite) await checkIsEmpty(database.pool);
    // Announced beforehand, because the search indexes cannot be put off from within the transaction.
    await load.noteWritten(summary.records, summary.bytes);
    const failures: Failure[] = [];
    await inWritersTurn(database, async (transaction) => {
      if (!overwrite) await checkIsEmpty(transaction.client);
      await replaceTables(transaction, reader);
      for await (const batch of deriveBatches(transaction.client, transaction.db, 'all')) {
        await replaceRows(transaction, batch.derived, []);
        await stamp(
          transaction,
          batch.failures.map(({ ivoid }) => ivoid),
          true,
        );
        failures.push(...batch.failures);
      }
      await logRecords(transaction, new Map(failures.map(({ ivoid }) => [ivoid, new Map()])));
    });
    return { ...summary, failures };
  } finally {
    reader.close();
    await load.finish();
  }
}

async function checkIsEmpty(client: Pick<pg.PoolClient, 'query'>): Promise<void> {
  const anyRow = PRECIOUS_TABLES.map((table) => `EXISTS (SELECT FROM spica.${table})`).join(' OR ');
  if ((await client.query(`SELECT WHERE ${anyRow}`)).rowCount === 0) return;
  throw new DumpError('The database already has records, sources or an identity. Add --force to replace them all.');
}

async function replaceTables({ client }: Transaction, reader: DumpReader): Promise<void> {
  await client.query('SET LOCAL statement_timeout = 0');
  // Unlike TRUNCATE, this lets queries see the old state until the commit.
  for (const table of tablesLiving('derived', 'observed', 'primary').toReversed()) {
    await client.query(`DELETE FROM ${table}`);
  }
  for (let next = parseHeading(await reader.line()); next !== undefined; next = parseHeading(await reader.line())) {
    await copyRows(client, next, reader);
  }
  await reader.end();
  const numbered = await client.query<{ table: string; column: string; sequence: string }>(NUMBERED_COLUMNS, [
    DUMPED_TABLES,
  ]);
  for (const { table, column, sequence } of numbered.rows) {
    // Only ever forwards, because a sequence is not rolled back.
    await client.query(`SELECT setval($1, greatest(nextval($1), (SELECT max(${column}) FROM ${table})))`, [sequence]);
  }
}

/** Columns go by name, so those that a later migration added take their defaults. */
async function copyRows(client: pg.PoolClient, { table, columns }: TableHeading, reader: DumpReader): Promise<void> {
  const names = columns.map((column) => pg.escapeIdentifier(column)).join(', ');
  try {
    await pipeline(reader.rows(), client.query(copyFrom(`COPY ${table} (${names}) FROM STDIN`)));
  } catch (cause) {
    if (!BAD_ROWS.test(errorCode(cause) ?? '')) throw cause;
    throw new DumpError(`The dump is damaged in the table ${nameInDump(table)}: ${errorMessage(cause)}.`, { cause });
  }
}
