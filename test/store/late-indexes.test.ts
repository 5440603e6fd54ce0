import { pino } from 'pino';
import { beforeAll, expect, test } from 'vitest';
import type { Database } from '../../db/database.js';
import { hasIndexBuilder, lateIndexJobs } from '../../jobs/late-indexes.js';
import { startScheduler } from '../../jobs/scheduler.js';
import { dropIndexes } from '../../store/derived/indexes.js';
import { buildLateIndexes, dueLateIndexes } from '../../store/derived/late-indexes.js';
import { BulkLoad } from '../../store/ingest/bulk-load.js';
import { createTestDatabase, sqlRows } from '../support/database.js';

const PATIENCE = { timeout: 20_000 };
// Writers that do not take turns would wait for each other in the tally, if they had the same values.
const insert = (rows: number) => `INSERT INTO rr.table_column (ivoid, table_index, flag, ucd, unit, datatype)
  SELECT 'ivo://fictional.example', 1, repeat('x', 1000), xid, xid, xid FROM txid_current() AS xid, generate_series(1, ${rows})`;

let database: Database;
const due = async () => (await dueLateIndexes(database)).map(({ table }) => table);

beforeAll(async () => {
  database = await createTestDatabase();
});

test('a small registry has them from the start', async () => {
  expect(await due()).toEqual([]);
});

test('a large load leaves out those of its large tables, and none is begun before its end', async () => {
  const load = new BulkLoad(database);
  await load.noteWritten(1, 20_000_000);
  await database.pool.query(insert(3000));
  expect([await due(), await buildLateIndexes(database)]).toEqual([[], false]);
  await load.finish();
  expect(new Set(await due())).toEqual(new Set(['rr.table_column']));
});

test('a build lets writers pass, and what a stop leaves of it does not count', async () => {
  const before = await due();
  await database.transaction(async ({ client }) => {
    await client.query(insert(1));
    const stop = new AbortController();
    const stopped = expect(buildLateIndexes(database, stop.signal)).rejects.toThrow(/cancel/);
    const waiting = `SELECT FROM pg_stat_activity
      WHERE datname = current_database() AND wait_event_type = 'Lock' AND query LIKE 'CREATE INDEX%'`;
    await expect.poll(() => sqlRows(database, waiting), PATIENCE).toHaveLength(1);
    await database.pool.query(insert(1));
    stop.abort();
    await stopped;
  });
  expect(await sqlRows(database, 'SELECT FROM pg_index WHERE NOT indisvalid')).toHaveLength(1);
  expect(await due()).toEqual(before);
});

test('a command builds them at once, also those that a stop has left, and the planner learns of their words', async () => {
  expect(await buildLateIndexes(database, undefined, 'wait')).toBe(true);
  expect(await due()).toEqual([]);
  expect(await sqlRows(database, "SELECT FROM pg_stats WHERE tablename LIKE 'table_column_name_words%'")).toHaveLength(
    1,
  );
  expect(await sqlRows(database, 'SELECT FROM pg_index WHERE NOT indisvalid')).toEqual([]);
  await dropIndexes(database);
  expect(await due()).not.toEqual([]);
});

test('a server builds them, and commands can tell that it will', async () => {
  expect(await hasIndexBuilder(database)).toBe(false);
  const logger = pino({ level: 'silent' });
  const scheduler = startScheduler(database, lateIndexJobs(database, logger), logger);
  await expect.poll(due, PATIENCE).toEqual([]);
  expect(await hasIndexBuilder(database)).toBe(true);
  await scheduler.stop();
  expect(await sqlRows(database, 'SELECT FROM pg_index WHERE NOT indisvalid')).toEqual([]);
});
