import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { withDatabase } from '../../cli/context.js';
import type { Database, DatabaseSettings } from '../../db/database.js';
import { createDatabaseUrl, sqlRows } from '../support/database.js';
import { scratchFolder } from '../support/scratch.js';

let settings: DatabaseSettings;
beforeAll(async () => {
  settings = { dataDir: scratchFolder(), databaseUrl: await createDatabaseUrl() };
});

const brokenPipe = (database: Database) =>
  database.transaction(async ({ client }) => {
    const query = client.query('SELECT');
    client.connection.stream.destroy(Object.assign(new Error('write EPIPE'), { code: 'EPIPE' }));
    await query;
  });
const terminated = (database: Database) => sqlRows(database, 'SELECT pg_terminate_backend(pg_backend_pid())');

test.each([brokenPipe, terminated])('a command says that the database went away (%#)', async (work) => {
  await expect(withDatabase<unknown>(settings, work)).rejects.toThrow(/^The database went away: /);
});

test("a file's error is not blamed on the database", async () => {
  await expect(withDatabase(settings, () => readFile(join(settings.dataDir, 'none')))).rejects.toThrow(/^ENOENT/);
});

test('a statement that outlasts the time-out is no hang', async () => {
  const slow = (database: Database) => sqlRows(database, 'SELECT 1 FROM pg_sleep(2.5)');
  expect(await withDatabase({ ...settings, databaseTimeout: 2 }, slow)).toEqual([[1]]);
});
